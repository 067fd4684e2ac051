import { expect, it } from "vitest";
import { GLIMPSE, IN_FULL, Transcript } from "./transcript.ts";

const CUT_SHORT = "[earlier output is not shown]\n";

/** Each text comes at the step of its index. */
function transcriptOf(texts, kindAt = (_step) => "stdout") {
  const transcript = new Transcript();
  for (const [step, text] of texts.entries()) transcript.add(step, kindAt(step), new TextEncoder().encode(text));
  return transcript;
}

const shown = (transcript, step = Infinity, extent = GLIMPSE) =>
  transcript.before(step, extent).map(({ text }) => text);

it("joins neighbours of one kind, and shows only what came before a step", () => {
  const transcript = transcriptOf(["n", "? ", "4\n", "24"], (step) => (step === 2 ? "input" : "stdout"));
  expect(shown(transcript)).toEqual(["n? ", "4\n", "24"]);
  expect(shown(transcript, 1)).toEqual(["n"]);
  expect(shown(transcript, 0)).toEqual([]);
});

it("forgets a future that will not happen", () => {
  const transcript = transcriptOf(["a", "b", "c"]);
  transcript.forgetFrom(1);
  transcript.add(5, "stdout", Uint8Array.of(0x7a));
  expect(shown(transcript)).toEqual(["az"]);
});

it("shows the last lines of much output, and more of them when asked", () => {
  const lines = Array.from({ length: 5000 }, (_, index) => `${index}\n`);
  expect(shown(transcriptOf(lines))).toEqual([CUT_SHORT, lines.slice(-1000).join("")]);
  expect(shown(transcriptOf(lines), Infinity, IN_FULL)).toEqual([lines.join("")]);
});

it("never cuts a character in two, even of one write that overflows it", () => {
  const [notice, text] = shown(transcriptOf([`${"€".repeat(1_000_000)}end`]));
  expect(notice).toBe(CUT_SHORT);
  expect(text).toMatch(/^€{10000,}end$/);
});

it("gives few pieces for streams that take turns", () => {
  const pieces = shown(transcriptOf(Array(20_000).fill("x"), (step) => (step % 2 ? "stderr" : "stdout")));
  expect([pieces[0], pieces.length]).toEqual([CUT_SHORT, 501]);
});

it("keeps what was drawn long ago, and goes back through a drawing", () => {
  const frames = Array.from({ length: 200_000 }, (_, index) => `\x1b[2;1H${index}`);
  const transcript = transcriptOf(["\x1b[2Jwall", ...frames]);
  expect(shown(transcript)).toEqual(["wall\n199999"]);
  expect(shown(transcript, 199_000)).toEqual(["wall\n198998"]);
});
