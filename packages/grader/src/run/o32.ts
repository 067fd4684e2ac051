// Where the o32 convention puts a function's arguments.

import type { Endian } from "@mipskit/elf";
import { FIRST_FLOAT_REGISTER, Register } from "@mipskit/isa";
import { ARRAY_OF, decodeItems, encodeBlock } from "../blocks.ts";
import type { Scalar } from "../spec/model.ts";

export type Assignment = readonly [register: number, value: Scalar];

export interface Passing {
  readonly registers: readonly Assignment[];
  /** What lies from `$sp` up, a multiple of 8 bytes. Its first 16 are the function's to use. */
  readonly stack: Uint8Array;
}

const IN_REGISTERS = 4;
const FIRST_FLOAT_ARGUMENT = FIRST_FLOAT_REGISTER + 12;

/**
 * Arguments are laid out as the fields of a structure, whose first four words go in `$a0` to `$a3`. The first two go in
 * `$f12` and `$f14` instead, if they are floating-point and follow no integer.
 */
export function passArguments(args: readonly Scalar[], endian: Endian): Passing {
  const registers: Assignment[] = [];
  const stack = new Uint8Array(8 * Math.max(2, args.length));
  let slot = 0;
  for (const [index, argument] of args.entries()) {
    const { kind, value } = argument;
    const bytes = encodeBlock({ kind: ARRAY_OF[kind], items: [value] }, endian);
    if (kind === "double") slot += slot % 2;
    if (index < 2 && kind !== "integer" && args[0]?.kind !== "integer") {
      registers.push([FIRST_FLOAT_ARGUMENT + 2 * index, argument]);
    } else if (slot >= IN_REGISTERS) stack.set(bytes, 4 * slot);
    else {
      for (const [part, word] of decodeItems("words", bytes, endian).entries()) {
        registers.push([Register.A0 + slot + part, { kind: "integer", value: word }]);
      }
    }
    slot += bytes.length / 4;
  }
  return { registers, stack };
}
