// Numbers into and out of any register, by the numbering of `isa`.

import type { Cpu } from "@mipskit/emulator";
import { FIRST_FLOAT_REGISTER, HI, LO } from "@mipskit/isa";
import { decodeItems, encodeBlock } from "../blocks.ts";
import type { Scalar } from "../spec/model.ts";

function bitsIn(cpu: Cpu, register: number): number {
  if (register >= HI) return register === LO ? cpu.lo : cpu.hi;
  return register < FIRST_FLOAT_REGISTER ? cpu.gpr(register) : cpu.fpr(register - FIRST_FLOAT_REGISTER);
}

export function readRegister(cpu: Cpu, register: number, kind: Scalar["kind"]): Scalar {
  const low = bitsIn(cpu, register);
  if (kind === "integer") return { kind, value: low };
  const items = kind === "double" ? [low, cpu.fprHigh(register - FIRST_FLOAT_REGISTER)] : [low];
  const [value = 0] = decodeItems(`${kind}s`, encodeBlock({ kind: "words", items }));
  return { kind, value };
}

export function writeRegister(cpu: Cpu, register: number, { kind, value }: Scalar): void {
  const [low = 0, high] =
    kind === "integer" ? [value] : decodeItems("words", encodeBlock({ kind: `${kind}s`, items: [value] }));
  if (register === HI) cpu.hi = low;
  else if (register === LO) cpu.lo = low;
  else if (register < FIRST_FLOAT_REGISTER) cpu.setGpr(register, low);
  else cpu.setFpr(register - FIRST_FLOAT_REGISTER, low);
  if (high !== undefined) cpu.setFprHigh(register - FIRST_FLOAT_REGISTER, high);
}
