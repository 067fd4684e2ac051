// Judges whether a function came back, and left alone what its caller counts on.

import { counted, type Note } from "@mipskit/diagnostics";
import { Register, registerName } from "@mipskit/isa";
import { FINISH, GUARD_BYTE, GUARD_SIZE, type PlacedBlock } from "../run/caller.ts";
import { whereWasChanged } from "../run/replay.ts";
import { junkIn } from "../run/stage.ts";
import type { Trial } from "../run/trial.ts";
import { type Finding, finding } from "./finding.ts";

const S0 = 16;
const PRESERVED: readonly number[] = [...Array.from({ length: 8 }, (_, index) => S0 + index), Register.Fp, Register.Sp];

export function judgeReturn({ machine, map, hasExited }: Trial, label: string): Finding[] {
  const { pc } = machine.cpu;
  if (pc === FINISH) return [];
  const problem = hasExited
    ? "ends the program here, and does not return"
    : "runs off the end of the code, and does not return";
  return [finding(`\`${label}\` ${problem}`, { location: map.locate(pc - 4), help: "a function ends with `jr $ra`" })];
}

function valueAtStart({ test, firstStackPointer }: Trial, register: number): number {
  if (register === Register.Sp) return firstStackPointer;
  return (test.registers.find((each) => each.register === register)?.value.value ?? junkIn(register)) | 0;
}

function changesOf(trial: Trial, register: number): Note[] {
  const { map } = trial;
  const { first, last } = whereWasChanged(trial, ({ cpu }) => cpu.gpr(register));
  const note = (verb: string, address: number): Note => ({
    message: `${registerName(register)} is ${verb} at ${map.place(address)}`,
    location: map.locate(address),
  });
  if (first === undefined || last === undefined) return [];
  return map.place(first) === map.place(last)
    ? [note("changed", first)]
    : [note("first changed", first), note("last changed", last)];
}

export function judgePreserved(trial: Trial, label: string): Finding[] {
  const { cpu } = trial.machine;
  const location = trial.map.locate(cpu.jumpSource);
  return PRESERVED.flatMap((register) => {
    const change = cpu.gpr(register) - valueAtStart(trial, register);
    if (change === 0) return [];
    const name = registerName(register);
    const isStack = register === Register.Sp;
    const amount = isStack ? `, which is ${counted(Math.abs(change), "byte")} too ${change < 0 ? "low" : "high"}` : "";
    const help = isStack
      ? "on every path, add back to $sp just what was taken from it"
      : `save ${name} on the stack and load it from the same slot before returning, or use a $t register`;
    return [
      finding(`\`${label}\` returns without restoring ${name}${amount}`, {
        location,
        notes: changesOf(trial, register),
        help,
      }),
    ];
  });
}

export function judgeBounds(trial: Trial, { index, address, size }: PlacedBlock): Finding[] {
  const spoilt = trial.machine.memory.peek(address + size, GUARD_SIZE).findIndex((byte) => byte !== GUARD_BYTE);
  if (spoilt < 0) return [];
  const { first } = whereWasChanged(trial, ({ memory }) => memory.peek(address + size + spoilt, 1)[0] ?? 0);
  const location = first === undefined ? undefined : trial.map.locate(first);
  return [
    finding(`the function writes past the end of argument ${index + 1}, which has ${counted(size, "byte")}`, {
      location,
    }),
  ];
}
