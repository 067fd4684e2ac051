import { expect, it } from "vitest";
import { legible, Screen } from "./screen.ts";

function after(...writes) {
  const screen = new Screen();
  for (const text of writes) screen.write(text);
  return screen;
}

it("is not drawn on by plain text, or by an escape that it does not know", () => {
  expect(after("one\n\x1b[31mtwo").isDrawnOn).toBe(false);
});

it("clears, and writes over what is at the cursor", () => {
  expect(after("gone\x1b[2J\x1b[Habc\x1b[3;2Hz\x1b[1;2HX").text).toBe("aXc\n\n z");
});

it("takes a command that comes a character at a time", () => {
  expect(after(..."\x1b[2;3Hx").text).toBe("\n  x");
});

it("keeps to its size, wherever the cursor is sent and however much is written", () => {
  const rows = after("\x1b[9999;9999H", "x".repeat(100_000)).text.split("\n");
  expect([rows.length, Math.max(...rows.map((row) => row.length))]).toEqual([200, 300]);
});

it("leaves the original alone when a copy is written to", () => {
  const screen = after("\x1b[2;1Hab");
  screen.copy().write("\x1b[2;1Hz");
  expect(screen.text).toBe("\nab");
});

it("spells out controls, but for tabs and the ends of lines", () => {
  expect(legible("a\tb\r\nc\n")).toBe("a\tb\nc\n");
  expect(legible("\x07\x1b\u202e")).toMatch(/^[\x20-\x7e\u2400-\u2421]{3,}$/);
});
