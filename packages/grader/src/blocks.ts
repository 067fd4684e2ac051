// Arrays and strings as the bytes that they are in a program's memory.

import type { Endian } from "@mipskit/elf";
import type { Memory } from "@mipskit/emulator";
import type { ArrayKind, Block, Scalar } from "./spec/model.ts";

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

/** Enough of a string to show what is wrong with it, past the length that was expected. */
const STRING_REACH = 256;

export const widthOf = (kind: ArrayKind): number => ELEMENTS[kind].width;

export function encodeBlock(block: Block, endian: Endian = "little"): Uint8Array {
  if (block.kind === "string") return new TextEncoder().encode(`${block.text}\0`);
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

/** What is at `address`, of the same kind and length as `like`. A string runs to its NUL. */
export function readBlock(memory: Memory, address: number, like: Block, stringReach = STRING_REACH): Block {
  const size = encodeBlock(like).length;
  if (like.kind !== "string")
    return { kind: like.kind, items: decodeItems(like.kind, memory.peek(address, size), memory.endian) };
  const bytes = memory.peek(address, size + stringReach);
  const end = bytes.indexOf(0);
  return {
    kind: "string",
    text: new TextDecoder("utf-8", { ignoreBOM: true }).decode(end < 0 ? bytes : bytes.subarray(0, end)),
  };
}
