// Which addresses a program may use, and for what.

import { type Executable, type Segment, SegmentFlag } from "@mipskit/elf";
import { Access, type Memory, PAGE_SIZE } from "@mipskit/emulator";
import { contains, type MachineOptions, type MemoryMap, type Range } from "../options.ts";
import type { System } from "../system.ts";

export interface AddressSpace {
  /** The executable's code, in order of address. */
  readonly code: readonly Range[];
  /** From the first break to the highest. */
  readonly heap: Range;
  readonly stack: Range;
  readonly hasHandler: boolean;
  /** A union of `Access`. */
  readonly dataAccess: number;
}

const READ_WRITE = Access.Read | Access.Write;
const EVERYTHING = READ_WRITE | Access.Execute;
/** The symbol that marks a run of data in a text section. */
const DATA_IN_TEXT = "$d";

export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

/** Later ranges lie over earlier ones, so code keeps its protection wherever it was put. */
export function mapAddressSpace(memory: Memory, executable: Executable, options: MachineOptions): AddressSpace {
  const rules = options.memory;
  const map = ({ start, end }: Range, access: number): void => memory.map(start, end - start, access);
  const dataAccess = rules.dataIsExecutable ? EVERYTHING : READ_WRITE;
  const data = executable.segments.filter((segment) => !isCode(segment));
  const code = executable.segments.filter(isCode).map((segment) => rangeOf(segment, 4));
  const stack = stackOf(rules, options.limits?.stack);

  if (rules.textIsWritable) for (const area of rules.textAreas) map(area, READ_WRITE);
  for (const area of [...rules.dataAreas, stack]) map(area, dataAccess);
  for (const segment of data) map(rangeOf(segment, 1), segment.flags & SegmentFlag.Write ? dataAccess : Access.Read);
  for (const range of code) map(range, codeAccess(rules));
  for (const { name, value, size } of executable.symbols) {
    const end = value + size;
    if (name === DATA_IN_TEXT && code.some((range) => contains(range, value) && end <= range.end)) {
      map({ start: value, end }, EVERYTHING);
    }
  }
  const hasHandler = code.some((range) => contains(range, options.exceptions.handler));
  return { code, heap: heapOf(rules, data, stack), stack, hasHandler, dataAccess };
}

/** Lets the PC reach an instruction that the program has stored past its own code. Returns whether it did. */
export function adoptWrittenCode({ cpu: { pc }, memory, options }: System): boolean {
  if (!options.memory.textIsWritable || !isInText(options.memory, pc) || memory.peekWord(pc) === 0) return false;
  memory.map(pc, 4, EVERYTHING);
  return true;
}

/** Whether the PC has left the code in a way that counts as finishing. */
export function isNormalExit({ cpu: { pc }, memory, options, space }: System): boolean {
  const { exitsAt } = options.process;
  if (pc === options.staging?.finish) return true;
  if (exitsAt === "nowhere" || memory.accessAt(pc) & Access.Execute) return false;
  return space.code.some(({ end }) => end === pc) || (exitsAt === "text-area" && isInText(options.memory, pc));
}

function isInText(rules: MemoryMap, address: number): boolean {
  return address % 4 === 0 && rules.textAreas.some((area) => contains(area, address));
}

function isCode(segment: Segment): boolean {
  return (segment.flags & SegmentFlag.Execute) !== 0;
}

function rangeOf({ address, size }: Segment, alignment: number): Range {
  return { start: address, end: alignUp(address + size, alignment) };
}

function codeAccess({ textIsReadable, textIsWritable }: MemoryMap): number {
  if (textIsWritable) return EVERYTHING;
  return textIsReadable ? Access.Read | Access.Execute : Access.Execute;
}

/** A size that the user gives is all for frames, so it is counted from where `$sp` starts. It stops at the heap. */
function stackOf({ stackTop, stackSize, stackPointer, heap }: MemoryMap, limit: number | undefined): Range {
  const start = limit === undefined ? stackTop - stackSize : Math.max(heap.start, stackPointer - limit);
  return { start, end: stackTop };
}

function heapOf({ heap, heapFollowsData }: MemoryMap, data: readonly Segment[], stack: Range): Range {
  // In the compact layouts the two share their space.
  const end = stack.start > heap.start ? Math.min(heap.end, stack.start - PAGE_SIZE) : heap.end;
  const below = heapFollowsData ? data.filter(({ address }) => address < end) : [];
  return { start: below.reduce((start, segment) => Math.max(start, rangeOf(segment, 8).end), heap.start), end };
}
