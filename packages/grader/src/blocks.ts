// Arrays and strings as the bytes that they are in a program's memory.

import type { Endian } from "@mipskit/elf";
import type { Memory } from "@mipskit/emulator";
import { decodeGuestText, narrowToLatin1 } from "@mipskit/runtime";
import type { ArrayBlock, ArrayKind, Block, Scalar, StringBlock, Value } from "./spec/model.ts";

const ELEMENTS = {
  words: { width: 4, type: "Int32" },
  halves: { width: 2, type: "Int16" },
  bytes: { width: 1, type: "Int8" },
  floats: { width: 4, type: "Float32" },
  doubles: { width: 8, type: "Float64" },
} as const;

export const ARRAY_OF: Readonly<Record<Scalar["kind"], ArrayKind>> = {
  integer: "words",
  float: "floats",
  double: "doubles",
};

export const isScalar = (value: Value): value is Scalar => "value" in value;

export const isFloating = (kind: ArrayKind): boolean => kind === "floats" || kind === "doubles";

export const widthOf = (kind: ArrayKind): number => ELEMENTS[kind].width;

export function encodeBlock(block: Block, endian: Endian = "little"): Uint8Array {
  if (block.kind === "string") {
    const utf8 = new TextEncoder().encode(`${block.text}\0`);
    return block.isLatin1 ? narrowToLatin1(utf8) : utf8;
  }
  const { width, type } = ELEMENTS[block.kind];
  const view = new DataView(new ArrayBuffer(width * block.items.length));
  for (const [index, item] of block.items.entries()) view[`set${type}`](index * width, item, endian === "little");
  return new Uint8Array(view.buffer);
}

export function decodeItems(kind: ArrayKind, bytes: Uint8Array, endian: Endian = "little"): number[] {
  const { width, type } = ELEMENTS[kind];
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: Math.floor(bytes.length / width) }, (_, index) =>
    view[`get${type}`](index * width, endian === "little"),
  );
}

export function readItems(memory: Memory, address: number, { kind, items }: ArrayBlock): number[] {
  return decodeItems(kind, memory.peek(address, items.length * widthOf(kind)), memory.endian);
}

/** As far as its NUL, or `reach` bytes past the length of `like`. */
export function readString(memory: Memory, address: number, like: StringBlock, reach: number): string {
  const bytes = memory.peek(address, encodeBlock(like).length + reach);
  const end = bytes.indexOf(0);
  const text = end < 0 ? bytes : bytes.subarray(0, end);
  return like.isLatin1 ? decodeGuestText(text) : new TextDecoder("utf-8", { ignoreBOM: true }).decode(text);
}
