import { expect, it } from "vitest";
import { bitmapHints } from "./bitmap-hints.ts";

const hintsIn = (text) => bitmapHints([{ name: "a.s", text }]);

it("reads the settings as MARS's window names them", () => {
  const text = `# - Unit width in pixels: 8
    # - Unit height in pixels: 4
    # - Display width in pixels: 256
    # - Display height in pixels: 128
    # - Base Address for Display: 0x10008000 ($gp)`;
  expect(hintsIn(text)).toEqual({ width: 256, height: 128, unitWidth: 8, unitHeight: 4, base: 0x10008000 });
});

it("takes MARS's own for what is left unsaid, with square units", () => {
  expect(hintsIn("# unit width = 2")).toEqual({
    width: 512,
    height: 256,
    unitWidth: 2,
    unitHeight: 2,
    base: 0x10010000,
  });
});

it.each(['.asciiz "display width: 64"', "# display width: 0", "# display width: 99999", "# base address: 0x10010000"])(
  "finds no display in %s",
  (text) => expect(hintsIn(text)).toBeUndefined(),
);
