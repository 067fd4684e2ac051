// Adds to a program the code that calls one of its functions, and the arrays and strings that the call points to.
// Both lie where no layout puts anything, so the program's own addresses stay as they are.

import { TEST_CALLER } from "@mipskit/debugger";
import { Binding, type Executable, SectionFlag, SectionType, SegmentFlag, SymbolType } from "@mipskit/elf";
import { encodeBlock } from "../blocks.ts";
import type { Argument, BlockArgument } from "../spec/model.ts";

/** Just past the caller's code. It starts a page, since Linux maps whole ones. */
export const FINISH = 0x0c000000;
/** `jalr $t9`, as position-independent code expects, and `nop`. */
const CODE = [0x0320f809, 0];
const FIRST_BLOCK = 0x0c010000;

/** Each block is followed by at least this much junk, so that reading past it is wrong and writing past it shows. */
export const GUARD_SIZE = 64;
export const GUARD_BYTE = 0x5a;

export interface PlacedBlock extends BlockArgument {
  /** Among all of the arguments. */
  readonly index: number;
  readonly address: number;
}

interface Part {
  readonly label: string;
  readonly address: number;
  readonly size: number;
  readonly bytes: Uint8Array;
  readonly isCode: boolean;
}

export function placeBlocks(args: readonly Argument[]): PlacedBlock[] {
  let next = FIRST_BLOCK;
  return args.flatMap((argument, index) => {
    if (argument.kind !== "block") return [];
    const address = next;
    next += 8 * Math.ceil((argument.size + GUARD_SIZE) / 8);
    return [{ ...argument, index, address }];
  });
}

export function withCaller(executable: Executable, blocks: readonly PlacedBlock[]): Executable {
  const code = encodeBlock({ kind: "words", items: CODE }, executable.endian);
  const entry = FINISH - code.length;
  const data = blocks.map(({ index, address, size, contents }): Part => {
    const bytes = new Uint8Array(size + GUARD_SIZE).fill(GUARD_BYTE, size);
    bytes.set(encodeBlock(contents, executable.endian));
    return { label: `argument${index + 1}`, address, size, bytes, isCode: false };
  });
  const parts = [{ label: TEST_CALLER, address: entry, size: 0, bytes: code, isCode: true }, ...data];
  return { ...parts.reduce(withPart, executable), entry };
}

function withPart(executable: Executable, { label, address, size, bytes, isCode }: Part): Executable {
  const { sections, segments, symbols } = executable;
  const place = { address, size: bytes.length, bytes };
  const section = {
    ...place,
    name: label,
    type: SectionType.Bits,
    flags: SectionFlag.Allocate | (isCode ? SectionFlag.Execute : SectionFlag.Write),
    alignment: 8,
    relocations: [],
  };
  const segment = { ...place, flags: SegmentFlag.Read | (isCode ? SegmentFlag.Execute : SegmentFlag.Write) };
  const symbol = {
    name: label,
    section: sections.length,
    value: address,
    size,
    binding: Binding.Local,
    type: SymbolType.None,
  };
  return {
    ...executable,
    sections: [...sections, section],
    segments: [...segments, segment].sort((a, b) => a.address - b.address),
    symbols: [...symbols, symbol],
  };
}
