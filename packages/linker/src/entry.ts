// Chooses the instruction at which a program starts.

import { abridge, type Diagnostic, didYouMean, nearest } from "@mipskit/diagnostics";
import { type ElfSymbol, type Endian, SectionFlag } from "@mipskit/elf";
import type { Globals } from "./globals.ts";
import type { Block } from "./image.ts";
import type { EntryRule } from "./options.ts";

export interface Linked {
  readonly blocks: readonly Block[];
  readonly symbols: readonly ElfSymbol[];
  readonly globals: Globals;
  readonly endian: Endian;
  readonly textBase: number;
}

const isReturn = (word: number): boolean => (word & 0xfc1fffff) === 0x08;
const isJump = (word: number): boolean => word >>> 26 === 2;
const isAlwaysBranch = (word: number): boolean => word >>> 16 === 0x0401 || word >>> 16 === 0x1000;
/** `li $v0, 10` as either tool expands it, and then `syscall`. */
const isExit = (first: number, second: number): boolean =>
  (first === 0x2402000a || first === 0x3402000a) && second === 0x0c;

function destinationOf(word: number, address: number): number | undefined {
  const opcode = word >>> 26;
  if (opcode === 2 || opcode === 3) return ((address & 0xf0000000) | ((word & 0x03ffffff) << 2)) >>> 0;
  return opcode === 1 || (opcode >= 4 && opcode <= 7) ? address + 4 + ((word << 16) >> 14) : undefined;
}

const holds = ({ address, bytes }: Block, target: number): boolean =>
  target >= address && target < address + bytes.length;

/** Past any data that was placed at the start of the text. */
function firstInstruction(block: Block, { symbols }: Linked): number | undefined {
  let address = block.address;
  for (const { value, size } of symbols.filter(({ name }) => name === "$d").sort((a, b) => a.value - b.value)) {
    if (value === address) address += size + (-size & 3);
  }
  return holds(block, address) ? address : undefined;
}

/** Whether the code from `first` to `main` is functions, as in a program written for SPIM, and no way into `main`. */
function onlyFunctionsPrecede(block: Block, first: number, main: number, { endian }: Linked): boolean {
  const view = new DataView(block.bytes.buffer, block.bytes.byteOffset);
  let last = 0;
  let beforeLast = 0;
  let returns = false;
  let reachesMain = false;
  for (let address = first; address + 4 <= main; address += 4) {
    const word = view.getInt32(address - block.address, endian === "little");
    if (word !== 0) [beforeLast, last] = [last, word];
    returns ||= isReturn(word);
    reachesMain ||= destinationOf(word, address) === main;
  }
  return (
    isReturn(last) || (returns && !reachesMain && (isJump(last) || isAlwaysBranch(last) || isExit(beforeLast, last)))
  );
}

function guess(linked: Linked, block: Block): number | undefined {
  const { globals } = linked;
  const first = firstInstruction(block, linked);
  const definition = globals.findLabel("main");
  const main = definition && globals.addressOf(definition);
  if (main === undefined || !linked.blocks.some((each) => each.name === ".text" && holds(each, main))) return first;
  if (first === undefined || main < first || !holds(block, main)) return main;
  const firstFile = block.pieces.find(({ address, size }) => first < address + size)?.from?.unit;
  return definition?.unit !== firstFile || onlyFunctionsPrecede(block, first, main, linked) ? main : first;
}

function missing(name: string, { symbols }: Linked, fallback: string): Diagnostic {
  const labels = symbols.map((symbol) => symbol.name);
  return {
    severity: "error",
    message: `there is no label \`${abridge(name)}\` for the program to start at`,
    code: { kind: "undefined-label", word: name },
    help: didYouMean(nearest(name, labels)) ?? fallback,
  };
}

const NOTHING_TO_RUN: Diagnostic = {
  severity: "error",
  message: "there are no instructions to run",
  code: { kind: "nothing-to-run" },
  help: "a program needs `.text`, and instructions after it",
};

/** As in GNU ld, a program with no `__start` starts at its first instruction. That is never right for one with `main`. */
function startOfProcess(linked: Linked, block: Block | undefined, diagnostics: Diagnostic[]): number {
  const problem = missing("__start", linked, "write `__start:` before the first instruction");
  const help = "to start at `main` by way of the C library, link with `--libc`";
  if (!block) diagnostics.push(NOTHING_TO_RUN);
  else diagnostics.push(linked.globals.findLabel("main") ? { ...problem, help } : { ...problem, severity: "warning" });
  return block?.address ?? 0;
}

export function chooseEntry({ label, otherwise }: EntryRule, linked: Linked, diagnostics: Diagnostic[]): number {
  const { globals, blocks, textBase } = linked;
  const addressOf = (name: string): number | undefined => {
    const definition = globals.findLabel(name);
    const address = definition && globals.addressOf(definition);
    return address !== undefined && blocks.some((each) => each.flags & SectionFlag.Execute && holds(each, address))
      ? address
      : undefined;
  };
  const named = label === undefined ? undefined : addressOf(label);
  if (named !== undefined) return named;
  // MARS starts at the base all the same, so there these are only warnings.
  const severity = otherwise === "base" ? "warning" : "error";
  if (label !== undefined) diagnostics.push({ ...missing(label, linked, "it must label an instruction"), severity });
  const block = blocks.find(({ name }) => name === ".text");
  if (otherwise === "base") {
    if (!block) diagnostics.push({ ...NOTHING_TO_RUN, severity });
    return (block?.address === textBase ? firstInstruction(block, linked) : undefined) ?? textBase;
  }
  if (otherwise === "process") {
    if (label !== undefined) return textBase;
    return addressOf("__start") ?? addressOf("_start") ?? startOfProcess(linked, block, diagnostics);
  }
  const start = addressOf("__start") ?? (otherwise === "guess" && block ? guess(linked, block) : undefined);
  const startsUp = globals.findLabel("__start")?.unit.input.isStartUp;
  if (startsUp && !globals.findLabel("main"))
    diagnostics.push(missing("main", linked, "write `main:` before the first instruction"));
  else if (start === undefined && label === undefined) {
    diagnostics.push(
      otherwise === "start" && block
        ? missing("__start", linked, "with no start-up code, it needs one")
        : NOTHING_TO_RUN,
    );
  }
  return start ?? textBase;
}
