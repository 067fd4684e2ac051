// A word of code, cut into the fields of its format.

import { decode, funct, imm, jumpTarget, opcode, rd, registerName, rs, rt, shift } from "@mipskit/isa";

export interface Field {
  readonly name: string;
  readonly bits: string;
  /** As a register, if the instruction takes it for one. */
  readonly meaning: string;
}

type Layout = readonly (readonly [name: string, position: number, width: number, read: (word: number) => number])[];

const HEAD: Layout = [
  ["opcode", 26, 6, opcode],
  ["rs", 21, 5, rs],
  ["rt", 16, 5, rt],
];
const R_FORMAT: Layout = [...HEAD, ["rd", 11, 5, rd], ["shamt", 6, 5, shift], ["funct", 0, 6, funct]];
const I_FORMAT: Layout = [...HEAD, ["immediate", 0, 16, imm]];
const J_FORMAT: Layout = [
  ["opcode", 26, 6, opcode],
  ["target", 0, 26, jumpTarget],
];
const FLOAT_NAMES: Readonly<Record<string, string>> = { rs: "fmt", rt: "ft", rd: "fs", shamt: "fd" };
const COP1 = 0x11;

export function fieldsOf(word: number): Field[] {
  const { operands = [] } = decode(word)?.instruction ?? {};
  const widths = operands.map(({ width }) => width);
  const layout = widths.includes(26) ? J_FORMAT : widths.includes(16) ? I_FORMAT : R_FORMAT;
  return layout.map(([name, position, width, read]) => {
    const raw = (word >>> position) & (2 ** width - 1);
    const kind = operands.find((operand) => operand.position === position && operand.width === width)?.kind;
    const isGeneral = kind === "register" || kind === "base";
    const register = isGeneral ? registerName(raw) : (kind === "float" || kind === "double") && `$f${raw}`;
    return {
      name: (opcode(word) === COP1 && !isGeneral && FLOAT_NAMES[name]) || name,
      bits: raw.toString(2).padStart(width, "0"),
      meaning: register || String(kind === "unsigned" ? raw : read(word)),
    };
  });
}
