// Judges whether a function came back, and left alone what its caller counts on.

import { counted, type Note } from "@mipskit/diagnostics";
import { Register, registerName } from "@mipskit/isa";
import { FINISH, GUARD_BYTE, GUARD_SIZE, type PlacedBlock } from "../run/caller.ts";
import { whereWasChanged } from "../run/replay.ts";
import type { Trial } from "../run/trial.ts";
import { type Finding, finding } from "./finding.ts";

const S0 = 16;
/** `$sp` is first, since the others are often lost because of it. */
const PRESERVED: readonly number[] = [Register.Sp, ...Array.from({ length: 8 }, (_, index) => S0 + index), Register.Fp];

export function judgeReturn({ machine, map, hasExited }: Trial, label: string): Finding[] {
  const { pc } = machine.cpu;
  if (pc === FINISH) return [];
  const problem = hasExited
    ? "ends the program here, and does not return"
    : "runs off the end of the code, and does not return";
  return [finding(`\`${label}\` ${problem}`, { location: map.locate(pc - 4), help: "a function ends with `jr $ra`" })];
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

function unrestored(trial: Trial, label: string, register: number, change: number): Finding {
  const name = registerName(register);
  const message = `\`${label}\` returns without restoring ${name}`;
  const details = { location: trial.map.locate(trial.machine.cpu.jumpSource), notes: changesOf(trial, register) };
  if (register !== Register.Sp) {
    const help = `save ${name} on the stack and load it from the same slot before returning, or use a $t register`;
    return finding(message, { ...details, help });
  }
  const amount = `${counted(Math.abs(change), "byte")} too ${change < 0 ? "low" : "high"}`;
  const help = "on every path, add back to $sp just what was taken from it";
  return finding(`${message}, which is ${amount}`, { ...details, help });
}

/** A register of which the test expects some value is the function's to change. */
export function judgePreserved(trial: Trial, label: string, most: number): Finding[] {
  const { machine, atStart, test } = trial;
  const changeOf = (register: number): number => (machine.cpu.gpr(register) - (atStart[register] ?? 0)) | 0;
  const isResult = (register: number): boolean => test.expected.registers.some((each) => each.register === register);
  const changed = PRESERVED.filter((register) => changeOf(register) !== 0 && !isResult(register));
  return changed.slice(0, most).map((register) => unrestored(trial, label, register, changeOf(register)));
}

export function judgeBounds(trial: Trial, { index, address, size }: PlacedBlock): Finding[] {
  const spoilt = trial.machine.memory.peek(address + size, GUARD_SIZE).findIndex((byte) => byte !== GUARD_BYTE);
  if (spoilt < 0) return [];
  const { first } = whereWasChanged(trial, ({ memory }) => memory.peek(address + size + spoilt, 1)[0] ?? 0);
  const location = first === undefined ? undefined : trial.map.locate(first);
  const message = `the function writes past the end of argument ${index + 1}, which has ${counted(size, "byte")}`;
  return [finding(message, { location })];
}
