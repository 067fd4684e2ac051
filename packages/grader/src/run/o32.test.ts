import { registerName } from "@mipskit/isa";
import { expect, it } from "vitest";
import { passArguments } from "./o32.ts";

const KINDS = { i: "integer", f: "float", d: "double" };
const pass = (signature, endian = "little") =>
  passArguments(
    [...signature].map((letter) => ({ kind: KINDS[letter], value: 1 })),
    endian,
  );

it.each([
  ["iiiii", "$a0 $a1 $a2 $a3"],
  ["dd", "$f12 $f14"],
  ["fff", "$f12 $f14 $a2"],
  ["fi", "$f12 $a1"],
  ["di", "$f12 $a2"],
  ["if", "$a0 $a1"],
  ["id", "$a0 $a2 $a3"],
  ["iiid", "$a0 $a1 $a2"],
])("passes %s in %s", (signature, names) => {
  expect(pass(signature).registers.map(([register]) => registerName(register))).toEqual(names.split(" "));
});

it("leaves 16 bytes free, and aligns a double on the stack", () => {
  const stack = new DataView(pass("iiiiid").stack.buffer);
  expect([stack.getInt32(16, true), stack.getFloat64(24, true)]).toEqual([1, 1]);
  expect(pass("").stack).toHaveLength(16);
});

it("splits a double between two registers in the order of memory", () => {
  const halves = (endian) => pass("id", endian).registers.map(([, { value }]) => value);
  expect(halves("little")).toEqual([1, 0, 0x3ff00000]);
  expect(halves("big")).toEqual([1, 0x3ff00000, 0]);
});
