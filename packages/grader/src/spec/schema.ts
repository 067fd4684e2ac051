// The keys of a spec. This one definition validates a spec and gives the published JSON Schema.

import { DIALECTS, LAYOUTS } from "@mipskit/pipeline";
import * as z from "zod";

const MAX_BLOCK_SIZE = 16 << 20;
export const SIZE = /^(\d+) ?([kKmMgG])(?:i?[bB])?$/;

const integer = (bits: number): z.ZodInt =>
  z
    .int()
    .min(-(2 ** (bits - 1)))
    .max(2 ** bits - 1);
/** `z.number` would refuse TOML's `nan` and `inf`, which a function may well be given or return. */
const real = z
  .custom<number>()
  .check(({ value: input, issues }) => {
    if (typeof input !== "number") issues.push({ code: "invalid_type", expected: "number", input });
  })
  .meta({ type: "number" });
const name = z.string().min(1);
const names = z.array(name);
const size = z.union([z.int().min(1), z.string().regex(SIZE, 'must be a size, such as 4096, "64K" or "16M"')]);
const text = z
  .union([z.string(), z.strictObject({ file: name.describe("A path from the spec's folder") })])
  .meta({ id: "text" });

const FORMS = {
  words: z.array(integer(32)),
  halves: z.array(integer(16)),
  bytes: z.array(integer(8)),
  floats: z.array(real),
  doubles: z.array(real),
  string: z.string(),
  char: z.string().regex(/^[\t\n\r -~]$/, "must be one ASCII character"),
  float: real,
  double: real,
};
export const FORM_NAMES: readonly string[] = Object.keys(FORMS);
const BARE = [real, z.string(), z.array(real)] as const;
const value = z.union([...BARE, z.strictObject(FORMS).partial()]).meta({ id: "value" });
const argumentTable = z
  .strictObject({
    ...FORMS,
    label: name.describe("The address of one of the program's labels"),
    space: z.int().min(1).max(MAX_BLOCK_SIZE).describe("The size of the buffer, in bytes"),
    after: value.describe("What it must hold once the function has returned"),
  })
  .partial();
const argument = z.union([...BARE, argumentTable]).meta({ id: "argument" });
const values = z.record(name, value);

const settings = z
  .strictObject({
    points: z.number().min(0).max(1e9).describe("What a pass is worth; 1 by default"),
    hidden: z.boolean().describe("Reports for students show the verdict, and never the values"),
    compare: z.enum(["exact", "trimmed", "ignore-whitespace", "pattern"]).describe("How text is compared"),
    tolerance: z.number().min(0).describe("How far a number in text, or a float, may be from the expected one"),
    max_steps: z.int().min(1).describe("The budget of instructions; 10 million by default"),
    timeout: z.number().positive().describe("In seconds; 10 by default"),
    max_memory: size.describe("32M by default"),
    max_output: size.describe("1M by default"),
    stack_size: size.describe("The dialect's own by default"),
    seed: z.int().describe("For the random syscalls; 0 by default"),
    check: z.boolean().describe("Any warning of --check fails the test"),
    dialect: z.enum(DIALECTS),
    delay_slots: z.boolean(),
    endian: z.enum(["little", "big"]),
    layout: z.enum(LAYOUTS),
    entry: name.describe("The label at which the program starts"),
    writable_text: z.boolean(),
    sources: names.min(1).describe("The files to take from a folder; all of its sources by default"),
    harness: names.describe("The teacher's sources, linked with each submission"),
    includes: names.describe("The teacher's files that .include can name"),
    forbid: names.describe("Instructions that a submission may not use"),
    pseudo_instructions: z.union([z.boolean(), names]).describe("false for none, or those that are allowed"),
  })
  .partial();

const test = z
  .strictObject({
    name,
    stdin: text,
    args: z.array(argument).describe("The function's arguments, or the program's"),
    files: z.record(name, text).describe("The files that the program finds"),
    registers_before: values,
    memory_before: values,
    call: name.describe("The label of a function, to call it alone"),
    returns: value,
    stdout: text,
    stderr: text,
    exit_status: z.int().min(0).max(255),
    files_after: z.record(name, text),
    registers: values.describe("What registers must hold at the end"),
    memory: values.describe("What labels must hold at the end"),
    ...settings.shape,
  })
  .partial();

export const SPEC = z
  .strictObject({
    format: z.literal(1, "must be 1; a later format needs a later mipskit").optional(),
    ...settings.shape,
    test: z.array(test).min(1),
  })
  .meta({ title: "A spec for mips test" });

export type WrittenSpec = z.infer<typeof SPEC>;
export type WrittenSettings = z.infer<typeof settings>;
export type WrittenTest = z.infer<typeof test>;
export type WrittenText = z.infer<typeof text>;
export type WrittenValue = z.infer<typeof value>;
export type WrittenArgument = z.infer<typeof argument>;
export type ValueTable = z.infer<typeof argumentTable>;

export const KEYS: Readonly<Record<"top" | "test" | "value", readonly string[]>> = {
  top: Object.keys(SPEC.shape),
  test: Object.keys(test.shape),
  value: [...Object.keys(argumentTable.shape), "file"],
};

export function specJsonSchema(): object {
  return z.toJSONSchema(SPEC, { target: "draft-7", unrepresentable: "any" });
}
