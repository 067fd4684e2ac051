// Reads the values of a spec: arguments, results, and the contents of registers and labels.

import { didYouMean, nearest } from "@mipskit/diagnostics";
import { FIRST_FLOAT_REGISTER, HI, REGISTER_NAMES, registerNumber } from "@mipskit/isa";
import { ARRAY_OF, encodeBlock, isFloating, isScalar, widthOf } from "../blocks.ts";
import type { Path } from "./document.ts";
import type { Argument, ArrayKind, Block, MemoryValue, RegisterValue, Scalar, Value } from "./model.ts";
import type { Reading } from "./reading.ts";
import type { ValueTable, WrittenArgument, WrittenValue } from "./schema.ts";

type WrittenValues = Readonly<Record<string, WrittenValue>>;

const ARRAY_KINDS: readonly ArrayKind[] = ["words", "halves", "bytes", "floats", "doubles"];
/** Stands in for a value that has been refused. */
const ZERO: Scalar = { kind: "integer", value: 0 };
const NOTHING: Block = { kind: "words", items: [] };
const LABEL_AND_OFFSET = /^\s*([^\s+]+)\s*(?:\+\s*(\d{1,9}|0x[\da-f]{1,7})\s*)?$/i;

const isTable = (written: WrittenArgument): written is ValueTable =>
  typeof written === "object" && !Array.isArray(written);

export class ValueReader {
  constructor(
    private readonly reading: Reading,
    private readonly isLatin1: boolean,
  ) {}

  /** A bare list is of `kind`, if that is known, and otherwise of words or floats, as its numbers are written. */
  value(path: Path, written: WrittenValue, kind?: ArrayKind): Value {
    const { document } = this.reading;
    if (typeof written === "string") return { kind: "string", text: written, isLatin1: this.isLatin1 };
    if (typeof written === "number") {
      if (document.isFloat(path)) return { kind: "float", value: written };
      this.checkFits(path, written, "words");
      return { kind: "integer", value: written };
    }
    if (!Array.isArray(written)) return this.table(path, written);
    const actual = kind ?? (written.some((_, index) => document.isFloat([...path, index])) ? "floats" : "words");
    for (const [index, item] of written.entries()) this.checkFits([...path, index], item, actual);
    return { kind: actual, items: written };
  }

  argument(path: Path, written: WrittenArgument): Argument {
    const { reading } = this;
    const { space, after, label, ...form } = isTable(written) ? written : {};
    const hasForm = !isTable(written) || Object.keys(form).length > 0;
    const isBuffer = space !== undefined || after !== undefined;
    if (label !== undefined) {
      const help = "`memory` checks what a label holds afterwards";
      if (hasForm || isBuffer) reading.refuse(path, "can have nothing besides `label`", help);
      return { kind: "label", name: label };
    }
    if (!hasForm && space !== undefined) return this.buffer(path, undefined, { space, after });
    const contents = this.value(path, isTable(written) ? form : written);
    if (!isScalar(contents)) return this.buffer(path, contents, { space, after });
    if (hasForm && isBuffer) reading.refuse(path, "is a number, so it has no `space` or `after`");
    return contents;
  }

  registers(table: Path, written: WrittenValues = {}): RegisterValue[] {
    return Object.entries(written).flatMap(([key, each]) => this.register([...table, key], key, each) ?? []);
  }

  memory(table: Path, written: WrittenValues = {}): MemoryValue[] {
    return Object.entries(written).map(([key, each]) => {
      const path = [...table, key];
      const [, label = "", offset = "0"] = LABEL_AND_OFFSET.exec(key) ?? [];
      if (!label) this.reading.refuse(path, 'must be a label, or a label and an offset such as "table+8"');
      return { key, label, offset: Number(offset), value: this.block(path, each) };
    });
  }

  /** A number stands for a list of one. */
  private block(path: Path, written: WrittenValue, kind?: ArrayKind): Block {
    const value = this.value(path, kind && typeof written === "number" ? [written] : written, kind);
    return isScalar(value) ? { kind: ARRAY_OF[value.kind], items: [value.value] } : value;
  }

  private buffer(path: Path, given: Block | undefined, { space, after }: ValueTable): Argument {
    const { reading } = this;
    const contents = given ?? NOTHING;
    const needed = encodeBlock(contents).length;
    const size = space ?? needed;
    if (size < needed) reading.refuse([...path, "space"], `is less than the ${needed} bytes of the contents`);
    const kind = given?.kind === "string" ? "bytes" : given?.kind;
    const expected = after === undefined ? undefined : this.block([...path, "after"], after, kind);
    if (expected && encodeBlock(expected).length > size) {
      reading.refuse([...path, "after"], `is more than the argument's ${size} bytes`, "give it room with `space`");
    }
    return { kind: "block", contents, size, after: expected };
  }

  private register(path: Path, key: string, written: WrittenValue): RegisterValue | undefined {
    const refuse = (problem: string, help?: string): undefined => void this.reading.refuse(path, problem, help);
    const name = key.startsWith("$") ? key : `$${key}`;
    const register = registerNumber(name) ?? REGISTER_NAMES.indexOf(name);
    if (register < 0) {
      return refuse("is no register", didYouMean(nearest(name, REGISTER_NAMES).map((near) => near.slice(1))));
    }
    const value = this.value(path, written);
    const isFloat = register >= FIRST_FLOAT_REGISTER && register < HI;
    if (!isScalar(value)) return refuse("must be a number");
    if (value.kind === "double" && (!isFloat || register % 2 === 1)) return refuse("cannot hold a double");
    return { key, register, value: isFloat && value.kind === "integer" ? { ...value, kind: "float" } : value };
  }

  private table(path: Path, table: ValueTable): Value {
    const [first, second] = Object.keys(table);
    const kind = ARRAY_KINDS.find((each) => table[each]);
    if (second) this.reading.refuse(path, `cannot have both \`${first}\` and \`${second}\``);
    else if (kind) return { kind, items: table[kind] ?? [] };
    else if (table.string !== undefined) return this.value(path, table.string);
    else if (table.char !== undefined) return { kind: "integer", value: table.char.charCodeAt(0) };
    else if (table.float !== undefined) return { kind: "float", value: table.float };
    else if (table.double !== undefined) return { kind: "double", value: table.double };
    else this.reading.refuse(path, "needs a value, such as `words = [1, 2]`");
    return ZERO;
  }

  private checkFits(path: Path, value: number, kind: ArrayKind): void {
    const bits = 8 * widthOf(kind);
    if (isFloating(kind) || (Number.isInteger(value) && value >= -(2 ** (bits - 1)) && value < 2 ** bits)) return;
    this.reading.refuse(path, `must be a whole number that fits in ${bits} bits`);
  }
}
