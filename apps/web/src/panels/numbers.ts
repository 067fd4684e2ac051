// A word as the user has chosen to see it.

import { hex } from "@mipskit/isa";
import type { Radix } from "../state/view.ts";

const ESCAPES: Readonly<Record<number, string>> = { 0: "\\0", 9: "\\t", 10: "\\n", 13: "\\r" };

/** Where code starts. Anything from here up is likelier to be an address or a colour than a count. */
const LARGE = 0x400000;

export const RADIXES: readonly (readonly [Radix, string])[] = [
  ["auto", "Auto"],
  ["hex", "Hex"],
  ["decimal", "Decimal"],
  ["text", "Text"],
];

function character(byte: number): string {
  return (ESCAPES[byte] ?? (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·")).padStart(2);
}

/** Text is in order of address. */
export function showWord(value: number, radix: Radix, isLittleEndian = false): string {
  if (radix === "auto")
    return showWord(value, value >= LARGE || value < -LARGE || value >>> 8 === 0xffff00 ? "hex" : "decimal");
  if (radix !== "text") return radix === "hex" ? hex(value) : String(value | 0);
  const shifts = isLittleEndian ? [0, 8, 16, 24] : [24, 16, 8, 0];
  return shifts.map((shift) => character((value >>> shift) & 0xff)).join(" ");
}
