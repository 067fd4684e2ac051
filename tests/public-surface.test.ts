// What the installed package exports is promised for good. A name joins these lists on purpose, and never leaves.

import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { mips } from "./support/mips.ts";

const SURFACE = {
  emulator: {
    values: "Access Cpu CpuCode Memory MemoryCode traceOf",
    types: "CpuFailure CpuOptions Device Logger MemoryFailure MemoryOptions TraceStep Width",
  },
  isa: {
    values: "INSTRUCTIONS decode disassemble encode findInstruction funct imm jumpTarget opcode rd rs rt shift",
    types: "Decoded Instruction Operand",
  },
  pipeline: {
    values: "run",
    types: "RunOptions RunResult",
  },
};

const MEMBERS = {
  Cpu: `memory instructionMemory delaySlots failure pc steps gpr setGpr hi lo fpr setFpr cp0 setCp0
    step run skip enterHandler`,
  CpuOptions: "memory instructionMemory delaySlots coprocessors logger",
  Memory: "endian value failure map mapDevice read write peek poke",
};

const BUILDING = `--dialect --encoding -I --include --diagnostics --color --delay-slots --endian --layout --text-base
  --data-base --entry --writable-text -h --help`;
const LINKING = `${BUILDING} --libc -l --library -L --library-path`;
const RUNNING = `${LINKING} --seed --engine --max-steps --timeout --max-memory --stack-size --max-output --files --check`;
const FLAGS = {
  run: `${RUNNING} --trace --stats --report --gdb --bitmap --bitmap-size --bitmap-unit --bitmap-base`,
  debug: `${RUNNING} --commands --stdin`,
  as: `${BUILDING} -o --output --listing`,
  ld: `${LINKING} -o --output --map`,
  dump: `${LINKING} -o --output --format --section`,
  test: "-o --output --format --only --shard --jobs --watch --record --debug --color -h --help",
  lsp: "--stdio --clientProcessId -h --help",
  ui: "--port -h --help",
};

const names = (list) => list.split(/\s+/).sort();
const declarationFile = (subpath) => fileURLToPath(new URL(`../apps/library/dist/${subpath}.d.ts`, import.meta.url));
const program = ts.createProgram(Object.keys(SURFACE).map(declarationFile), {
  strict: true,
  types: [],
  lib: ["lib.es2022.d.ts"],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
});
const checker = program.getTypeChecker();
const declared = (subpath) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarationFile(subpath))));
const isPublic = ({ valueDeclaration }) => !(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private);

describe.each(Object.entries(SURFACE))("mipskit/%s", (subpath, { values, types }) => {
  it("exports the promised values", async () => {
    expect(Object.keys(await import(`../apps/library/dist/${subpath}.js`)).sort()).toEqual(names(values));
  });

  it("declares those and the promised types", () => {
    const found = declared(subpath).map(({ name }) => name);
    expect(found.sort()).toEqual(names(`${values} ${types}`));
  });
});

it.each(Object.entries(MEMBERS))("%s declares only its promised members", (name, members) => {
  const symbol = checker.getAliasedSymbol(declared("emulator").find((candidate) => candidate.name === name));
  const found = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isPublic);
  expect(found.map((member) => member.name).sort()).toEqual(names(members));
});

it("has declarations that compile with nothing beside them", () => {
  const errors = ts.getPreEmitDiagnostics(program);
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});

it.each([
  [
    "RunOptions",
    "stdin args files seed check maxSteps maxMemory maxOutput dialect delaySlots endian layout textBase dataBase entry writableText",
  ],
  ["RunResult", "outcome status steps diagnostics stdout stderr explanation"],
])("%s has its promised fields", (name, fields) => {
  const symbol = checker.getAliasedSymbol(declared("pipeline").find((candidate) => candidate.name === name));
  expect(
    checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .map((field) => field.name)
      .sort(),
  ).toEqual(names(fields));
});

it("has the promised commands", () => {
  expect(
    mips(["--help"])
      .stdout.match(/(?<=^ {2})[a-z]+/gm)
      .sort(),
  ).toEqual([...Object.keys(FLAGS), "mars", "spim", "help"].sort());
});

it.each(Object.entries(FLAGS))("mips %s has its promised flags", (command, flags) => {
  const listed = mips([command, "--help"]).stdout.match(/(?<=^ {2})(?:-\w, )?--[\w-]+/gm);
  expect(listed.flatMap((each) => each.split(", ")).sort()).toEqual(names(flags));
});

it("mips test has its promised JSON fields", () => {
  const files = ["spec.toml", "submissions/wrong.s"].map((name) => `examples/assignment/${name}`);
  const report = JSON.parse(mips(["test", ...files, "--format=json"]).stdout);
  const [submission] = report.submissions;
  const [test] = submission.tests;
  expect([report, submission, test, test.diagnostics[0]].map((each) => Object.keys(each).sort())).toEqual([
    names("submissions"),
    names("name score max_score passed tests"),
    names("name passed score max_score hidden steps diagnostics"),
    names("severity message file line column length notes backtrace diff"),
  ]);
});
