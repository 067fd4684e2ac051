// Turns the tests that fit the schema into the model's, and finds the mistakes that no schema can.

import { LANGUAGES } from "@mipskit/pipeline";
import { patternMistake } from "../judge/match-text.ts";
import type { Path } from "./document.ts";
import type { Call, Expected, Recipe, Test } from "./model.ts";
import type { Reading } from "./reading.ts";
import type { WrittenSpec, WrittenTest } from "./schema.ts";
import { limitsOf, readRecipe } from "./settings.ts";
import { ValueReader } from "./values.ts";

export function expectsNothing({ call, expected }: Test): boolean {
  const { stdout, stderr, status, files, registers, memory } = expected;
  const afters = call?.args.map((argument) => (argument.kind === "block" ? argument.after : undefined)) ?? [];
  const expectations = [stdout, stderr, status, call?.returns, ...afters, ...files, ...registers, ...memory];
  return expectations.every((each) => each === undefined);
}

/** Equal recipes become one object, which is how a build is found again. */
export function readTests(reading: Reading, spec: WrittenSpec): { tests: Test[]; recipes: Recipe[] } {
  const recipes = new Map<string, Recipe>();
  const names = new Set<string>();
  const tests = spec.test.map((written, index): Test => {
    const test = new TestReader(reading, spec, written, index).read();
    if (names.has(test.name)) reading.refuse(["test", index, "name"], "is that of an earlier test");
    names.add(test.name);
    const key = JSON.stringify(test.recipe, (name, value: unknown) => (name === "bytes" ? undefined : value));
    const recipe = recipes.get(key) ?? test.recipe;
    recipes.set(key, recipe);
    return { ...test, recipe };
  });
  return { tests, recipes: [...recipes.values()] };
}

class TestReader {
  /** The test's own keys, over the settings at the top of the spec. */
  private readonly keys: WrittenTest;
  private readonly values: ValueReader;

  constructor(
    private readonly reading: Reading,
    spec: WrittenSpec,
    private readonly own: WrittenTest,
    private readonly index: number,
  ) {
    this.keys = { ...spec, ...own };
    this.values = new ValueReader(reading, LANGUAGES[this.keys.dialect ?? "course"].latin1Strings);
  }

  read(): Test {
    const { reading, keys, values, index } = this;
    const test: Test = {
      name: keys.name ?? `test ${index + 1}`,
      points: keys.points ?? 1,
      hidden: keys.hidden ?? false,
      seed: keys.seed ?? 0,
      check: keys.check ?? false,
      recipe: readRecipe(reading, keys, (key) => this.at(key)),
      limits: limitsOf(keys),
      matching: { compare: keys.compare ?? "exact", tolerance: keys.tolerance },
      stdin: reading.text(this.at("stdin"), keys.stdin) ?? "",
      programArgs: keys.call === undefined ? this.programArgs() : [],
      files: reading.files(this.at("files"), keys.files),
      registers: values.registers(this.at("registers_before"), keys.registers_before),
      memory: values.memory(this.at("memory_before"), keys.memory_before),
      call: this.call(),
      expected: this.expected(),
    };
    if (keys.compare === "pattern") this.checkPatterns(test.expected);
    if (expectsNothing(test)) {
      const help = "say what it should give, or fill that in from a solution with `--record`";
      reading.warn(["test", index], "this test expects nothing, so whatever finishes passes", help);
    }
    return test;
  }

  /** Where a key is written: in the test, or else at the top. */
  private at(key: string, ...inner: Path): Path {
    return [...(key in this.own ? ["test", this.index] : []), key, ...inner];
  }

  private programArgs(): string[] {
    const help = "to test a function, name it with `call`";
    return (this.keys.args ?? []).map((each, index) => {
      const path = this.at("args", index);
      if (typeof each === "object") this.reading.refuse(path, "must be text, since it is for the whole program", help);
      // As it is written, so that `1.0` does not become `1`.
      return typeof each === "string" ? each : this.reading.document.textAt(path);
    });
  }

  private call(): Call | undefined {
    const { reading, values } = this;
    const { call: label, args = [], returns, exit_status: status } = this.keys;
    if (label === undefined && returns !== undefined) {
      reading.refuse(this.at("returns"), "needs a `call`", "a whole program has an `exit_status`");
    }
    if (label === undefined) return undefined;
    if (status !== undefined) {
      reading.refuse(this.at("exit_status"), "cannot go with `call`, since a function must return");
    }
    return {
      label,
      args: args.map((each, index) => values.argument(this.at("args", index), each)),
      returns: returns === undefined ? undefined : values.value(this.at("returns"), returns),
    };
  }

  private expected(): Expected {
    const { reading, keys, values } = this;
    return {
      stdout: reading.text(this.at("stdout"), keys.stdout),
      stderr: reading.text(this.at("stderr"), keys.stderr),
      status: keys.exit_status,
      files: reading.files(this.at("files_after"), keys.files_after),
      registers: values.registers(this.at("registers"), keys.registers),
      memory: values.memory(this.at("memory"), keys.memory),
    };
  }

  private checkPatterns({ stdout = "", stderr = "", files }: Expected): void {
    const check = (path: Path, pattern: string): void => {
      const problem = patternMistake(pattern);
      if (problem) this.reading.refuse(path, `is no valid pattern: ${problem}`, "patterns have RE2's syntax");
    };
    check(this.at("stdout"), stdout);
    check(this.at("stderr"), stderr);
    for (const [name, bytes] of files) check(this.at("files_after", name), new TextDecoder().decode(bytes));
  }
}
