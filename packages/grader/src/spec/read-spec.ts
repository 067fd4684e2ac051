// A spec's file to its tests, or to every mistake in it. Nothing is run until there are none.

import { type Diagnostic, hasErrors, inSourceOrder, SourceFile } from "@mipskit/diagnostics";
import type { InputFile, Workspace } from "@mipskit/pipeline";
import { checkHarness } from "../build/harness.ts";
import { patternMistake } from "../judge/match-text.ts";
import { Document, type Path } from "./document.ts";
import type { Call, Expected, Recipe, Spec, Test } from "./model.ts";
import { Reading } from "./reading.ts";
import { SPEC, type WrittenSettings, type WrittenTest } from "./schema.ts";
import { schemaMistakes } from "./schema-mistakes.ts";
import { limitsOf, readRecipe } from "./settings.ts";
import { readArgument, readMemory, readRegisters, readValue } from "./values.ts";

export interface ReadSpec {
  readonly diagnostics: readonly Diagnostic[];
  /** Both are absent after an error. */
  readonly spec?: Spec;
  readonly document?: Document;
}

/** `workspace` gives the files that the spec names. */
export function readSpec({ name, bytes }: InputFile, workspace: Workspace): ReadSpec {
  const document = Document.parse(new SourceFile(name, bytes));
  if (!(document instanceof Document)) return { diagnostics: [document] };
  const { data, error } = SPEC.safeParse(document.contents);
  if (error) return { diagnostics: inSourceOrder(schemaMistakes(document, error.issues)) };
  const reading = new Reading(document, workspace);
  const reader = new TestReader(reading, data);
  const tests = data.test.map((written, index) => reader.read(written, index));
  const diagnostics = inSourceOrder(reading.diagnostics);
  if (!hasErrors(diagnostics)) diagnostics.push(...checkHarness([...reader.recipes.values()], workspace));
  return hasErrors(diagnostics) ? { diagnostics } : { diagnostics, spec: { tests }, document };
}

function expectsNothing({ call, expected }: Test): boolean {
  const { stdout, stderr, status, files, registers, memory } = expected;
  const afters = call?.args.map((argument) => (argument.kind === "block" ? argument.after : undefined)) ?? [];
  return [stdout, stderr, status, call?.returns, ...afters, ...files, ...registers, ...memory].every(
    (each) => each === undefined,
  );
}

class TestReader {
  readonly recipes = new Map<string, Recipe>();
  private readonly names = new Set<string>();

  constructor(
    private readonly reading: Reading,
    private readonly common: WrittenSettings,
  ) {}

  read(written: WrittenTest, index: number): Test {
    const { reading } = this;
    const at = (key: string): Path => ["test", index, key];
    const settings = { ...this.common, ...written };
    const {
      name = `test ${index + 1}`,
      points = 1,
      hidden = false,
      seed = 0,
      check = false,
      compare = "exact",
      tolerance,
    } = settings;
    if (this.names.size === this.names.add(name).size) reading.refuse(at("name"), "is that of an earlier test");
    const test: Test = {
      name,
      points,
      hidden,
      seed,
      check,
      recipe: this.share(readRecipe(reading, settings, (key) => (key in written ? at(key) : [key]))),
      limits: limitsOf(settings),
      matching: { compare, tolerance },
      stdin: reading.text(at("stdin"), written.stdin) ?? "",
      programArgs: written.call === undefined ? this.programArgs(written, at) : [],
      files: reading.files(at("files"), written.files),
      registers: readRegisters(reading, at("registers_before"), written.registers_before),
      memory: readMemory(reading, at("memory_before"), written.memory_before),
      call: this.call(written, at),
      expected: this.expected(written, at),
    };
    if (compare === "pattern") this.checkPatterns(test.expected, at);
    if (expectsNothing(test)) {
      const help = "say what it should give, or fill that in from a solution with `--record`";
      const warning = reading.document.mistake(
        ["test", index],
        "this test expects nothing, so whatever finishes passes",
        help,
      );
      reading.diagnostics.push({ ...warning, severity: "warning" });
    }
    return test;
  }

  /** Equal recipes become one object, which is how a build is found again. */
  private share(recipe: Recipe): Recipe {
    const key = JSON.stringify(recipe, function skipContents(name, value: unknown) {
      return name === "bytes" ? undefined : value;
    });
    const shared = this.recipes.get(key) ?? recipe;
    this.recipes.set(key, shared);
    return shared;
  }

  private programArgs({ args = [] }: WrittenTest, at: (key: string) => Path): string[] {
    return args.map((each, index) => {
      if (typeof each === "object") {
        this.reading.refuse(
          [...at("args"), index],
          "must be text, since it is for the whole program",
          "to test a function, name it with `call`",
        );
      }
      return String(each);
    });
  }

  private call(
    { call: label, args = [], returns, exit_status }: WrittenTest,
    at: (key: string) => Path,
  ): Call | undefined {
    const { reading } = this;
    if (label === undefined) {
      if (returns !== undefined)
        reading.refuse(at("returns"), "needs a `call`", "a whole program has an `exit_status`");
      return undefined;
    }
    if (exit_status !== undefined)
      reading.refuse(at("exit_status"), "cannot go with `call`, since a function must return");
    return {
      label,
      args: args.map((each, index) => readArgument(reading, [...at("args"), index], each)),
      returns: returns === undefined ? undefined : readValue(reading, at("returns"), returns),
    };
  }

  private expected(written: WrittenTest, at: (key: string) => Path): Expected {
    const { reading } = this;
    return {
      stdout: reading.text(at("stdout"), written.stdout),
      stderr: reading.text(at("stderr"), written.stderr),
      status: written.exit_status,
      files: reading.files(at("files_after"), written.files_after),
      registers: readRegisters(reading, at("registers"), written.registers),
      memory: readMemory(reading, at("memory"), written.memory),
    };
  }

  private checkPatterns({ stdout = "", stderr = "", files }: Expected, at: (key: string) => Path): void {
    const patterns: [Path, string][] = [
      [at("stdout"), stdout],
      [at("stderr"), stderr],
      ...files.map(([name, bytes]): [Path, string] => [[...at("files_after"), name], new TextDecoder().decode(bytes)]),
    ];
    for (const [path, pattern] of patterns) {
      const problem = patternMistake(pattern);
      if (problem) this.reading.refuse(path, `is no valid pattern: ${problem}`, "patterns have RE2's syntax");
    }
  }
}
