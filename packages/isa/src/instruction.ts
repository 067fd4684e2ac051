// What a row of the instruction table holds, and the shorthand in which rows are written.

import { fieldMask, type Operand, parseOperands } from "./operands.ts";

export type InstructionKind =
  "arithmetic" | "logic" | "multiply" | "move" | "load" | "store" | "branch" | "jump" | "float" | "trap" | "system";

export interface Instruction {
  readonly mnemonic: string;
  readonly syntax: string;
  readonly operands: readonly Operand[];
  /** A word is this instruction if its bits under `mask` equal `bits`. */
  readonly bits: number;
  readonly mask: number;
  /** Operand names, and `hi`, `lo` and `ra`. */
  readonly writes: readonly string[];
  readonly reads: readonly string[];
  readonly kind: InstructionKind;
  /** The bytes that a load or store moves; otherwise 0. */
  readonly width: number;
  readonly help: string;
}

/** `use` reads "written <- read". */
export type Row = readonly [mnemonic: string, syntax: string, bits: number, use: string, help: string, width?: number];

export const primary = (opcode: number): number => opcode << 26;
export const special = (funct: number): number => funct;
export const regimm = (rt: number): number => primary(1) | (rt << 16);
export const special2 = (funct: number): number => primary(0x1c) | funct;
export const special3 = (funct: number): number => primary(0x1f) | funct;
export const cop = (unit: number, rs: number): number => primary(0x10 + unit) | (rs << 21);
export const cop1x = (funct: number): number => primary(0x13) | funct;

/** The manual has `clo` and `clz` repeat rd in the rt field, which nothing reads. */
export const repeatsDestination = (mnemonic: string): boolean => mnemonic === "clo" || mnemonic === "clz";

export function family(kind: InstructionKind, rows: readonly Row[]): Instruction[] {
  // Most rows share their syntax with others, and this runs at every start.
  const bySyntax = new Map<string, Operand[]>();
  return rows.map(([mnemonic, syntax, bits, use, help, width = 0]) => {
    const operands = bySyntax.get(syntax) ?? parseOperands(syntax);
    bySyntax.set(syntax, operands);
    const free = operands.reduce(
      (mask, operand) => mask | fieldMask(operand),
      repeatsDestination(mnemonic) ? 31 << 16 : 0,
    );
    const [writes = [], reads = []] = use.split("<-").map((names) => names.match(/\w+/g) ?? []);
    return { mnemonic, syntax, operands, bits, mask: ~free, writes, reads, kind, width, help };
  });
}
