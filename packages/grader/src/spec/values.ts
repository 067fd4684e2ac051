// Reads the values of a spec: arguments, results, and the contents of registers and labels.

import { didYouMean, listed, nearest } from "@mipskit/diagnostics";
import { FIRST_FLOAT_REGISTER, HI, REGISTER_NAMES, registerNumber } from "@mipskit/isa";
import { ARRAY_OF, encodeBlock } from "../blocks.ts";
import type { Path } from "./document.ts";
import type { Argument, ArrayKind, Block, MemoryValue, RegisterValue, Scalar, Value } from "./model.ts";
import type { Reading } from "./reading.ts";
import type { ValueTable, WrittenArgument, WrittenValue } from "./schema.ts";

const ARRAY_KINDS: readonly ArrayKind[] = ["words", "halves", "bytes", "floats", "doubles"];
const BITS: Partial<Readonly<Record<ArrayKind, number>>> = { words: 32, halves: 16, bytes: 8 };
const ZERO: Scalar = { kind: "integer", value: 0 };
const LABEL_AND_OFFSET = /^\s*([^\s+]+)\s*(?:\+\s*(\d{1,9}|0x[\da-f]{1,7})\s*)?$/i;

const isTable = (written: WrittenArgument): written is ValueTable =>
  typeof written === "object" && !Array.isArray(written);

export const isScalar = (value: Value): value is Scalar => "value" in value;

function asBlock(value: Value): Block {
  return isScalar(value) ? { kind: ARRAY_OF[value.kind], items: [value.value] } : value;
}

function checkFits(reading: Reading, path: Path, value: number, bits: number | undefined): void {
  if (bits === undefined || (Number.isInteger(value) && value >= -(2 ** (bits - 1)) && value < 2 ** bits)) return;
  reading.refuse(path, `must be a whole number that fits in ${bits} bits`);
}

/** A bare list is of `kind`, if that is known, and otherwise of words or floats, as its numbers are written. */
export function readValue(reading: Reading, path: Path, written: WrittenValue, kind?: ArrayKind): Value {
  const { document } = reading;
  if (typeof written === "string") return { kind: "string", text: written };
  if (typeof written === "number") {
    if (document.isFloat(path)) return { kind: "float", value: written };
    checkFits(reading, path, written, 32);
    return { kind: "integer", value: written };
  }
  if (!Array.isArray(written)) return readTable(reading, path, written);
  const actual = kind ?? (written.some((_, index) => document.isFloat([...path, index])) ? "floats" : "words");
  for (const [index, item] of written.entries()) checkFits(reading, [...path, index], item, BITS[actual]);
  return { kind: actual, items: written };
}

function readTable(reading: Reading, path: Path, table: ValueTable): Value {
  const forms = Object.keys(table);
  const kind = ARRAY_KINDS.find((each) => table[each]);
  if (forms.length > 1)
    reading.refuse(
      path,
      `cannot have both ${listed(
        forms.slice(0, 2).map((form) => `\`${form}\``),
        "and",
      )}`,
    );
  else if (kind) return { kind, items: table[kind] ?? [] };
  else if (table.string !== undefined) return { kind: "string", text: table.string };
  else if (table.char !== undefined) return { kind: "integer", value: table.char.charCodeAt(0) };
  else if (table.float !== undefined) return { kind: "float", value: table.float };
  else if (table.double !== undefined) return { kind: "double", value: table.double };
  else reading.refuse(path, "needs a value, such as `words = [1, 2]`");
  return ZERO;
}

export function readArgument(reading: Reading, path: Path, written: WrittenArgument): Argument {
  const { space, after, label, ...form } = isTable(written) ? written : {};
  const hasForm = !isTable(written) || Object.keys(form).length > 0;
  if (label !== undefined) {
    if (hasForm || space !== undefined || after !== undefined) {
      reading.refuse(path, "can have nothing besides `label`", "`memory` checks what a label holds afterwards");
    }
    return { kind: "label", name: label };
  }
  const isEmptyBuffer = !hasForm && space !== undefined;
  const contents: Value = isEmptyBuffer
    ? { kind: "words", items: [] }
    : readValue(reading, path, isTable(written) ? form : written);
  if (isScalar(contents)) {
    if (space !== undefined || after !== undefined)
      reading.refuse(path, "is a number, so it has no `space` or `after`");
    return contents;
  }
  const needed = encodeBlock(contents).length;
  const size = space ?? needed;
  if (size < needed) reading.refuse([...path, "space"], `is less than the ${needed} bytes of the contents`);
  const kind = contents.kind === "string" ? "bytes" : isEmptyBuffer ? undefined : contents.kind;
  const expected = after === undefined ? undefined : asBlock(readValue(reading, [...path, "after"], after, kind));
  if (expected && encodeBlock(expected).length > size) {
    reading.refuse([...path, "after"], `is more than the argument's ${size} bytes`, "give it room with `space`");
  }
  return { kind: "block", contents, size, after: expected };
}

export function readRegisters(
  reading: Reading,
  table: Path,
  written: Readonly<Record<string, WrittenValue>> = {},
): RegisterValue[] {
  return Object.entries(written).flatMap(([key, each]): RegisterValue[] => {
    const path = [...table, key];
    const name = key.startsWith("$") ? key : `$${key}`;
    const register = registerNumber(name) ?? REGISTER_NAMES.indexOf(name);
    const value = readValue(reading, path, each);
    const isFloat = register >= FIRST_FLOAT_REGISTER && register < HI;
    if (register < 0)
      reading.refuse(path, "is no register", didYouMean(nearest(name, REGISTER_NAMES).map((near) => near.slice(1))));
    else if (!isScalar(value)) reading.refuse(path, "must be a number");
    else if (value.kind === "double" && (!isFloat || register % 2 === 1)) reading.refuse(path, "cannot hold a double");
    else return [{ key, register, value: isFloat && value.kind === "integer" ? { ...value, kind: "float" } : value }];
    return [];
  });
}

export function readMemory(
  reading: Reading,
  table: Path,
  written: Readonly<Record<string, WrittenValue>> = {},
): MemoryValue[] {
  return Object.entries(written).map(([key, each]) => {
    const path = [...table, key];
    const [, label = "", offset = "0"] = LABEL_AND_OFFSET.exec(key) ?? [];
    if (!label) reading.refuse(path, 'must be a label, or a label and an offset such as "table+8"');
    return { key, label, offset: Number(offset), value: asBlock(readValue(reading, path, each)) };
  });
}
