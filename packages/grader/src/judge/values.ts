// Judges the numbers, arrays and strings that a run has left in registers and memory.

import { abridge, counted } from "@mipskit/diagnostics";
import { Access } from "@mipskit/emulator";
import { FIRST_FLOAT_REGISTER, hex, Register, registerName } from "@mipskit/isa";
import { formatJava, type Machine } from "@mipskit/runtime";
import { ARRAY_OF, decodeItems, encodeBlock, isFloating, isScalar, readItems, readString, widthOf } from "../blocks.ts";
import { readRegister } from "../run/registers.ts";
import { whereWasChanged } from "../run/replay.ts";
import { isUntouched } from "../run/stage.ts";
import type { Trial } from "../run/trial.ts";
import type { ArrayBlock, ArrayKind, Block, Scalar, StringBlock, Value } from "../spec/model.ts";
import { diff } from "./diff.ts";
import { type Finding, finding } from "./finding.ts";
import { findParting, isWithin } from "./match-text.ts";

const ITEMS_AROUND = 8;
/** Enough of a string to show what is wrong with it, past the length that was expected. */
const STRING_REACH = 256;

export const resultRegister = ({ kind }: Value): number =>
  kind === "float" || kind === "double" ? FIRST_FLOAT_REGISTER : Register.V0;

function isSame(kind: ArrayKind, expected: number, actual: number, tolerance = 0): boolean {
  const [stored] = decodeItems(kind, encodeBlock({ kind, items: [expected] }));
  if (stored === actual || (Number.isNaN(expected) && Number.isNaN(actual))) return true;
  return isFloating(kind) && isWithin(tolerance, expected, actual);
}

/** An integer is shown unsigned if the expected one is. */
export function show(kind: ArrayKind, value: number, expected = 0): string {
  if (kind === "floats") return formatJava(Math.fround(value), "single");
  if (kind === "doubles") return formatJava(value, "double");
  const range = 2 ** (8 * widthOf(kind));
  return String(value < 0 && expected >= range / 2 ? value + range : value);
}

/** Where the last instruction to change it stands. */
function lastChange(trial: Trial, read: (machine: Machine) => number): Partial<Finding> {
  const { last } = whereWasChanged(trial, read);
  const location = last === undefined ? undefined : trial.map.locate(last);
  return location ? { notes: [{ message: `it was last changed at ${trial.map.place(last ?? 0)}`, location }] } : {};
}

export function judgeRegister(trial: Trial, register: number, expected: Scalar, subject?: string): Finding[] {
  const { machine, test } = trial;
  const read = ({ cpu }: Machine): number => readRegister(cpu, register, expected.kind).value;
  const kind = ARRAY_OF[expected.kind];
  if (isSame(kind, expected.value, read(machine), test.matching.tolerance)) return [];
  const name = registerName(register);
  const wanted = show(kind, expected.value);
  if (isUntouched(trial, machine.cpu, register)) {
    return [finding(`${name} should be ${wanted}, but nothing was put there`)];
  }
  const given = show(kind, read(machine), expected.value);
  return [finding(`${subject ?? `${name} is`} ${given}, and not ${wanted}`, lastChange(trial, read))];
}

function judgeString({ machine }: Trial, address: number, expected: StringBlock, subject: string): Finding[] {
  const given = readString(machine.memory, address, expected, STRING_REACH);
  const parting = findParting(expected.text, given, { compare: "exact", tolerance: undefined });
  if (!parting) return [];
  const message = `${subject} is the wrong string, from index ${parting.actual}`;
  return [finding(message, { diff: diff(expected.text, given, parting) })];
}

/** The items on either side of `index`. */
function around(items: readonly string[], index: number): string {
  const [from, to] = [Math.max(0, index - ITEMS_AROUND), index + ITEMS_AROUND + 1];
  return [...(from > 0 ? ["..."] : []), ...items.slice(from, to), ...(to < items.length ? ["..."] : [])].join(", ");
}

function judgeArray(trial: Trial, address: number, expected: ArrayBlock, subject: string): Finding[] {
  const { kind, items } = expected;
  const actual = readItems(trial.machine.memory, address, expected);
  const index = items.findIndex((item, at) => !isSame(kind, item, actual[at] ?? 0, trial.test.matching.tolerance));
  if (index < 0) return [];
  const wanted = items.map((item) => show(kind, item));
  const given = actual.map((item, at) => show(kind, item, items[at]));
  const problem = `${given[index]}, and not ${wanted[index]}`;
  const itemAddress = address + index * widthOf(kind);
  const change = lastChange(trial, ({ memory }) => readItems(memory, itemAddress, { kind, items: [0] })[0] ?? 0);
  if (items.length === 1) return [finding(`${subject} is ${problem}`, change)];
  const details = { ...change, diff: [`- ${around(wanted, index)}`, `+ ${around(given, index)}`] };
  return [finding(`at index ${index}, ${subject} has ${problem}`, details)];
}

export function judgeBlock(trial: Trial, address: number, expected: Block, subject: string): Finding[] {
  return expected.kind === "string"
    ? judgeString(trial, address, expected, subject)
    : judgeArray(trial, address, expected, subject);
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
