// Judges the numbers, arrays and strings that a run has left in registers and memory.

import { abridge, counted } from "@mipskit/diagnostics";
import { Access } from "@mipskit/emulator";
import { FIRST_FLOAT_REGISTER, hex, Register, registerName } from "@mipskit/isa";
import { formatJava, type Machine } from "@mipskit/runtime";
import { ARRAY_OF, decodeItems, encodeBlock, readBlock, widthOf } from "../blocks.ts";
import { readRegister } from "../run/registers.ts";
import { whereWasChanged } from "../run/replay.ts";
import { junkIn } from "../run/stage.ts";
import type { Trial } from "../run/trial.ts";
import type { ArrayKind, Block, Scalar, Value } from "../spec/model.ts";
import { isScalar } from "../spec/values.ts";
import { diff } from "./diff.ts";
import { type Finding, finding } from "./finding.ts";
import { findParting, isWithin } from "./match-text.ts";

const ITEMS_AROUND = 8;

export const resultRegister = ({ kind }: Value): number =>
  kind === "float" || kind === "double" ? FIRST_FLOAT_REGISTER : Register.V0;

function isSame(kind: ArrayKind, expected: number, actual: number, tolerance = 0): boolean {
  const [stored] = decodeItems(kind, encodeBlock({ kind, items: [expected] }));
  return stored === actual || ((kind === "floats" || kind === "doubles") && isWithin(tolerance, expected, actual));
}

/** An integer is shown unsigned if the expected one is. */
export function show(kind: ArrayKind, value: number, expected = 0): string {
  if (kind === "floats" || kind === "doubles")
    return formatJava(kind === "floats" ? Math.fround(value) : value, kind === "floats" ? "single" : "double");
  const range = 2 ** (8 * widthOf(kind));
  return String(value < 0 && expected >= range / 2 ? value + range : value);
}

/** Where the last instruction to change it stands. */
function lastChange(trial: Trial, read: (machine: Machine) => number): Partial<Finding> {
  const { last } = whereWasChanged(trial, read);
  const location = last === undefined ? undefined : trial.map.locate(last);
  return location ? { notes: [{ message: `it was last changed at ${trial.map.place(last ?? 0)}`, location }] } : {};
}

export function judgeRegister(
  trial: Trial,
  register: number,
  expected: Scalar,
  subject = `${registerName(register)} is`,
): Finding[] {
  const { machine, test, staging } = trial;
  const read = ({ cpu }: Machine): number => readRegister(cpu, register, expected.kind).value;
  const kind = ARRAY_OF[expected.kind];
  if (isSame(kind, expected.value, read(machine), test.matching.tolerance)) return [];
  const wanted = show(kind, expected.value);
  if (
    staging.junk.includes(register) &&
    readRegister(machine.cpu, register, "integer").value === (junkIn(register) | 0)
  ) {
    return [finding(`${registerName(register)} should be ${wanted}, but nothing was put there`)];
  }
  return [
    finding(`${subject} ${show(kind, read(machine), expected.value)}, and not ${wanted}`, lastChange(trial, read)),
  ];
}

export function judgeBlock(trial: Trial, address: number, expected: Block, subject: string): Finding[] {
  const actual = readBlock(trial.machine.memory, address, expected);
  if (expected.kind === "string" || actual.kind === "string") {
    const [wanted = "", given = ""] = [expected, actual].map((block) => (block.kind === "string" ? block.text : ""));
    const parting = findParting(wanted, given, { compare: "exact", tolerance: undefined });
    return parting
      ? [
          finding(`${subject} is the wrong string, from index ${parting.actual}`, {
            diff: diff(wanted, given, parting),
          }),
        ]
      : [];
  }
  const { kind, items } = expected;
  const index = items.findIndex(
    (item, at) => !isSame(kind, item, actual.items[at] ?? 0, trial.test.matching.tolerance),
  );
  if (index < 0) return [];
  const shown = (list: readonly number[], at: number): string => show(kind, list[at] ?? 0, items[at]);
  const itemAt = ({ memory }: Machine): number =>
    decodeItems(kind, memory.peek(address + index * widthOf(kind), widthOf(kind)), memory.endian)[0] ?? 0;
  const problem = `${shown(actual.items, index)}, and not ${shown(items, index)}`;
  if (items.length === 1) return [finding(`${subject} is ${problem}`, lastChange(trial, itemAt))];
  const from = Math.max(0, index - ITEMS_AROUND);
  const around = (list: readonly number[]): string => {
    const part = list.slice(from, index + ITEMS_AROUND + 1).map((_, at) => shown(list, from + at));
    return [...(from > 0 ? ["..."] : []), ...part, ...(from + part.length < list.length ? ["..."] : [])].join(", ");
  };
  const details = { ...lastChange(trial, itemAt), diff: [`- ${around(items)}`, `+ ${around(actual.items)}`] };
  return [finding(`at index ${index}, ${subject} has ${problem}`, details)];
}

export function judgeResult(trial: Trial, label: string, expected: Value): Finding[] {
  if (isScalar(expected)) return judgeRegister(trial, resultRegister(expected), expected, `\`${label}\` returned`);
  const { cpu, memory } = trial.machine;
  const address = cpu.gpr(Register.V0) >>> 0;
  if (memory.accessAt(address) & Access.Read) return judgeBlock(trial, address, expected, "what $v0 points to");
  const wanted = expected.kind === "string" ? `"${abridge(expected.text)}"` : counted(expected.items.length, "item");
  return [
    finding(`\`${label}\` should return the address of ${wanted}, but $v0 is ${hex(address)}, which is no address`),
  ];
}
