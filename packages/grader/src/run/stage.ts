// Arranges the start of one test: the call, if it has one, and whatever it puts in registers and memory.

import type { Cpu } from "@mipskit/emulator";
import { REGISTER_COUNT, Register } from "@mipskit/isa";
import type { Program } from "@mipskit/pipeline";
import type { Staging } from "@mipskit/runtime";
import { encodeBlock } from "../blocks.ts";
import type { Refused } from "../build/builds.ts";
import type { Call, Scalar, Test } from "../spec/model.ts";
import { FINISH, type PlacedBlock, placeBlocks, withCaller } from "./caller.ts";
import { findLabels } from "./labels.ts";
import { type Assignment, passArguments } from "./o32.ts";
import { readRegister, writeRegister } from "./registers.ts";

export interface Staged {
  readonly test: Test;
  readonly program: Program;
  readonly staging: Staging;
  readonly blocks: readonly PlacedBlock[];
  /** Of each label that the test names. */
  readonly addresses: ReadonlyMap<string, number>;
}

const { Zero, K0, K1, Gp, Sp, Ra, T9 } = Register;
const NEVER_JUNK: readonly number[] = [Zero, K0, K1, Gp, Sp, Ra];

/**
 * No two are alike, so that registers restored to the wrong places show. None is a usable address, and each is far from 0
 * as a float and as a double too, so that a sum does not lose it in rounding.
 */
export const junkIn = (register: number): number => (0xc1ad0001 + (register << 8)) | 0;

/** Whether a register still holds the junk that it was given. */
export function isUntouched({ staging }: Staged, cpu: Cpu, register: number): boolean {
  return staging.junk.includes(register) && readRegister(cpu, register, "integer").value === junkIn(register);
}

const integer = (value: number): Scalar => ({ kind: "integer", value });
const halvesOf = ([register, { kind }]: Assignment): number[] =>
  kind === "double" ? [register, register + 1] : [register];

export function stage(test: Test, program: Program): Staged | Refused {
  const addresses = findLabels(test, program);
  if ("errors" in addresses) return addresses;
  const { executable } = program;
  const { call } = test;
  const blocks = placeBlocks(call?.args ?? []);
  const passing = call && passArguments(valuesOf(call, blocks, addresses), executable.endian);
  const assignments: Assignment[] = [
    ...(passing?.registers ?? []),
    ...test.registers.map(({ register, value }): Assignment => [register, value]),
    ...(call ? [[T9, integer(addresses.get(call.label) ?? 0)] as const] : []),
  ];
  const given = assignments.flatMap(halvesOf);
  const all = Array.from({ length: call ? REGISTER_COUNT : 0 }, (_, register) => register);
  const junk = all.filter((register) => !NEVER_JUNK.includes(register) && !given.includes(register));
  const prepare = (cpu: Cpu): void => {
    for (const register of junk) writeRegister(cpu, register, integer(junkIn(register)));
    if (passing) push(cpu, passing.stack);
    for (const [register, value] of assignments) writeRegister(cpu, register, value);
    for (const { label, offset, value } of test.memory) {
      cpu.memory.poke((addresses.get(label) ?? 0) + offset, encodeBlock(value, executable.endian));
    }
  };
  const staging = { prepare, given, junk, finish: call && FINISH };
  return {
    test,
    program: call ? { ...program, executable: withCaller(executable, blocks) } : program,
    staging,
    blocks,
    addresses,
  };
}

function push(cpu: Cpu, bytes: Uint8Array): void {
  cpu.setGpr(Sp, (cpu.gpr(Sp) & ~7) - bytes.length);
  cpu.memory.poke(cpu.gpr(Sp) >>> 0, bytes);
}

function valuesOf({ args }: Call, blocks: readonly PlacedBlock[], addresses: ReadonlyMap<string, number>): Scalar[] {
  return args.map((argument, index) => {
    if (argument.kind === "label") return integer(addresses.get(argument.name) ?? 0);
    return argument.kind === "block" ? integer(blocks.find((block) => block.index === index)?.address ?? 0) : argument;
  });
}
