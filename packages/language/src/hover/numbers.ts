// A number in the other ways that it can be read.

import { hex } from "@mipskit/isa";
import type { Paragraph } from "../model.ts";
import { text } from "./paragraphs.ts";

export function describeInteger(value: number): Paragraph[] {
  if (value < -(2 ** 31) || value >= 2 ** 32) return [text("This does not fit in a word of 32 bits.")];
  const [signed, unsigned] = [value | 0, value >>> 0];
  const bits = unsigned.toString(2);
  const nibbles = bits.padStart(Math.ceil(bits.length / 8) * 8, "0").replace(/.{4}(?!$)/g, "$& ");
  const readings = [
    signed < 0 ? `\`${signed}\`, or \`${unsigned}\` unsigned` : `\`${signed}\``,
    `hexadecimal \`${hex(value)}\``,
    `binary \`${nibbles}\``,
    ...(value >= 0x20 && value < 0x7f && value !== 0x60 ? [`character \`'${String.fromCharCode(value)}'\``] : []),
  ];
  return [text(`Decimal ${readings.join("; ")}.`)];
}

export function describeReal(value: number): Paragraph[] {
  if (Number.isNaN(value)) return [];
  const view = new DataView(new ArrayBuffer(12));
  view.setFloat32(0, value);
  view.setFloat64(4, value);
  const double = hex(view.getUint32(4)) + hex(view.getUint32(8)).slice(2);
  return [text(`As a single, \`${hex(view.getUint32(0))}\`; as a double, \`${double}\`.`)];
}
