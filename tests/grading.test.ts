// `mips test` as a teacher runs it: the example assignment in every format, and classes that are not to be trusted.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { parse as parseCsv } from "csv-parse/sync";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { parse as parseToml } from "smol-toml";
import { describe, expect, it } from "vitest";
import { folderWith, mips, root } from "./support/mips.ts";

const read = (...path) => readFileSync(join(...path), "utf8");
const total = (scores) => scores.reduce((sum, score) => sum + score);
const jsonOf = ({ stdout }) => JSON.parse(stdout).submissions;

function suitesOf({ stdout }) {
  expect(XMLValidator.validate(stdout)).toBe(true);
  const isArray = (name) => name === "testsuite" || name === "testcase";
  return new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "", isArray }).parse(stdout).testsuites
    .testsuite;
}

describe("the example assignment", () => {
  const POINTS = [2, 4, 1, 3];
  const SCORES = {
    "wrong.s": [0, 0, 0, 3],
    "empty.s": [0, 0, 0, 0],
    "forbidden.s": [0, 0, 0, 0],
    "nosy.s": [0, 0, 0, 0],
    "right.s": POINTS,
    "two-files": [2, 0, 0, 0],
    "unruly.s": [0, 0, 0, 0],
  };
  const NAMES = Object.keys(SCORES);
  const ROWS = Object.entries(SCORES);
  const cwd = join(root, "examples/assignment/submissions");
  const test = (...args) => mips(["test", "../spec.toml", ...args], { cwd });

  it("has no submission that these tests leave out", () => {
    expect(readdirSync(cwd).sort()).toEqual(NAMES.toSorted());
  });

  it("is scored in text", () => {
    const { status, stdout, stderr } = test(...NAMES);
    expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
    expect(stdout.match(/^\S.*/gm)).toEqual([
      ...ROWS.map(([name, scores]) => `${name}: ${total(scores)}/10`),
      "1 of 7 submissions passed every test",
    ]);
  });

  it("is scored in JSON", () => {
    const found = jsonOf(test(...NAMES, "--format=json"));
    expect(found.map(({ name, score, tests }) => [name, score, tests.map((each) => each.score)])).toEqual(
      ROWS.map(([name, scores]) => [name, total(scores), scores]),
    );
  });

  it("is scored in CSV", () => {
    const [header, ...rows] = parseCsv(test(...NAMES, "--format=csv").stdout, { cast: true });
    expect(header.join()).toBe("submission,score,max_score,doubles its input,sum,sum of nothing,shout,first problem");
    expect(rows.map((row) => row.slice(0, -1))).toEqual(
      ROWS.map(([name, scores]) => [name, total(scores), 10, ...scores]),
    );
  });

  it("is scored in JUnit", () => {
    const found = suitesOf(test(...NAMES, "--format=junit")).map(({ name, properties, testcase }) => [
      name,
      Number(properties.property[0].value),
      testcase.map(({ failure }, index) => (failure ? 0 : POINTS[index])),
    ]);
    expect(found).toEqual(ROWS.map(([name, scores]) => [name, total(scores), scores]));
  });

  it.each(ROWS)("is scored for Gradescope: %s", (name, scores) => {
    const { status, stdout } = test(name, "--format=gradescope");
    const tests = scores.map((score, at) => ({ score, max_score: POINTS[at], status: score ? "passed" : "failed" }));
    expect(JSON.parse(stdout)).toMatchObject({ score: total(scores), output_format: "text", tests });
    expect(status).toBe(name === "right.s" ? 0 : 1);
  });

  it("gives the same report on several threads", () => {
    const names = Array(6).fill(NAMES).flat();
    expect(test(...names, "--jobs=3")).toEqual(test(...names, "--jobs=1"));
  });

  it("is dealt out among shards, and narrowed by --only", () => {
    const shards = ["1/2", "2/2"].map((shard) =>
      jsonOf(test(...NAMES, "--format=json", "--only=shout", `--shard=${shard}`)),
    );
    expect(shards.map((shard) => shard.map(({ name, score }) => `${name} ${score}`))).toEqual([
      ["wrong.s 3", "forbidden.s 0", "right.s 3", "unruly.s 0"],
      ["empty.s 0", "nosy.s 0", "two-files 0"],
    ]);
  });

  it.each([
    ["doubles its input", "continue\n", "Twice:  42"],
    ["sum", "print $a1\n", "$a1 = 3"],
  ])("opens %j in the debugger", (name, input, shown) => {
    expect(mips(["test", "../spec.toml", "wrong.s", `--debug=${name}`], { cwd, input }).stdout).toMatch(shown);
  });
});

describe("the published schema", () => {
  const validate = new Ajv({ strict: false }).compile(JSON.parse(read(root, "docs/spec.schema.json")));

  it.each(["examples/assignment", "tests/fixtures/spec-1"])("takes the spec in %s", (folder) => {
    expect(validate(parseToml(read(root, folder, "spec.toml")))).toBe(true);
  });

  it.each(["stdot = ''", "points = 'two'", "args = [true]"])("refuses %s", (keys) => {
    expect(validate(parseToml(`[[test]]\n${keys}`))).toBe(false);
  });
});

const SPEC = '[[test]]\nname = "t"\nstdout = "7"\n';
const SEVEN = "li $a0, 7\nli $v0, 1\nsyscall\n";

describe("a class that is not to be trusted", () => {
  it("scores 0 with the reason, and spoils nobody else's grade", () => {
    const cwd = folderWith({
      "spec.toml": SPEC,
      "secret.s": SEVEN,
      "class/right.s": SEVEN,
      "class/blank.s": " \r\n",
      "class/binary.s": new Uint8Array(300).map((_, at) => at),
      "class/huge.s": "nop\n".repeat(300_000),
      "class/up.s": '.include "../secret.s"',
      "class/copier.s": '.include "right.s"',
      "class/by-link.s": '.include "link.inc"',
      "class/links/notes.txt": "",
      "class/no-sources/notes.txt": "",
    });
    writeFileSync(join(cwd, "class/absolute.s"), `.include "${join(cwd, "secret.s")}"`);
    for (const link of ["link.inc", "link.s", "links/main.s"])
      symlinkSync(join(cwd, "secret.s"), join(cwd, "class", link));
    execFileSync("mkfifo", [join(cwd, "class/fifo.s")]);
    const reasons = {
      "blank.s": "is empty",
      "binary.s": "binary file",
      "huge.s": "larger than the limit of 1 MiB",
      "missing.s": "no such file",
      "fifo.s": "not an ordinary file",
      "no-sources": "no source files",
      "copier.s": "another submission",
      ...Object.fromEntries(["up.s", "absolute.s", "by-link.s", "link.s", "links"].map((name) => [name, "outside"])),
    };
    const names = [...Object.keys(reasons), "right.s"].map((name) => `class/${name}`);
    const [, ...rows] = parseCsv(mips(["test", "spec.toml", ...names, "--format=csv"], { cwd }).stdout);
    expect(rows.map((row) => [row[1], row.at(-1)])).toEqual([
      ...Object.values(reasons).map((reason) => ["0", expect.stringContaining(reason)]),
      ["1", ""],
    ]);
  });

  it("reads and writes none of the host's files", () => {
    const opening = (name, flags) => `la $a0, n\nli $a1, ${flags}\nli $v0, 13\nsyscall\n.data\nn: .asciiz "${name}"`;
    const cwd = folderWith({
      "spec.toml": "[[test]]\nregisters = { v0 = -1 }",
      "reader.s": opening("spec.toml", 0),
      "writer.s": opening("made", 1),
      "quoter.s": '.module fp=32\n.file 1 "spec.toml"\n.loc 1 2\nlw $t0, 0($zero)',
    });
    const { stdout } = mips(["test", "spec.toml", "reader.s", "writer.s", "quoter.s"], { cwd });
    expect(stdout).toMatch(/^reader.s: 1\/1\nwriter.s: 0\/1\n.*quoter.s:4:1: error: cannot load/s);
    expect(stdout).not.toContain("registers =");
    expect(readdirSync(cwd)).not.toContain("made");
  });

  it("stays text, whatever it is called and whatever it prints", () => {
    const names = ["=1+1", "-x.s", '@a,"b".s', "<&'>]]>.s", "\x1b[2J\n.s"];
    const source = 'la $a0, t\nli $v0, 4\nsyscall\n.data\nt: .ascii "]]></failure>&"\n.byte 27, 1, 0xef, 0xbf, 0xbf, 0';
    const cwd = folderWith({ "spec.toml": SPEC, ...Object.fromEntries(names.map((name) => [name, source])) });
    const test = (format) => mips(["test", `--format=${format}`, "--", "spec.toml", ...names], { cwd });
    const [text, csv, junit, json] = ["text", "csv", "junit", "json"].map(test);
    const shown = [...names.slice(0, -1), "\\x1b[2J\\n.s"];
    for (const { stdout } of [text, csv, junit, json]) expect(stdout).not.toMatch(/(?!\n)\p{Cc}/u);
    expect(text.stdout).toContain("mips test spec.toml ./-x.s --debug=t");
    expect(parseCsv(csv.stdout, { from: 2 }).map(([name]) => name)).toEqual(
      shown.map((name) => name.replace(/^(?=[-=@])/, "'")),
    );
    expect(suitesOf(junit).map(({ name }) => name)).toEqual(shown);
    expect(suitesOf(junit)[0].testcase[0].failure["#text"]).toContain("+ ]]></failure>&\\x1b\\x01");
    expect(jsonOf(json).map(({ name }) => name)).toEqual(names);
  });
});

it("shows the values of a hidden test in JSON alone", () => {
  const cwd = folderWith({
    "spec.toml": `hidden = true\n[[test]]\nstdin = "31337"\nstdout = "27182"
      [[test]]\ncall = "f"\nargs = [31337]\nreturns = 27182`,
    "p.s": "li $v0, 5\nsyscall\nmove $a0, $v0\nli $v0, 1\nsyscall\nli $v0, 10\nsyscall\nf: move $v0, $a0\njr $ra",
  });
  const tellers = ["text", "json", "csv", "junit", "gradescope"].filter((format) => {
    const { status, stdout, stderr } = mips(["test", "spec.toml", "p.s", `--format=${format}`], { cwd });
    expect(status).toBe(1);
    return /31337|27182/.test(stdout + stderr);
  });
  expect(tellers).toEqual(["json"]);
});

it.each([
  ["none.toml p.s", 66, "cannot read none.toml"],
  ["bad.toml p.s -o old", 65, "bad.toml:2:1: error: there is no key `stdot`"],
  ["spec.toml endless.s -o none/report", 66, "cannot write none/report"],
  ["spec.toml endless.s -o .", 66, "it is a folder"],
  ["spec.toml p.s -o p.s", 64, "would overwrite the submission"],
  ["spec.toml p.s -o spec.toml", 64, "would overwrite the input"],
  ["spec.toml p.s --only=u", 64, "no test named `u`"],
  ["spec.toml p.s --shard=3/2", 64, "K/N"],
  ["spec.toml p.s p.s --format=gradescope", 64, "exactly one submission"],
])("refuses %s before grading anything", (words, status, reason) => {
  const files = {
    "spec.toml": `max_steps = 1e15\ntimeout = 1000\n${SPEC}`,
    "bad.toml": "[[test]]\nstdot = ''",
    "p.s": SEVEN,
    "endless.s": "main: j main",
    old: "an earlier report",
  };
  const cwd = folderWith(files);
  expect(mips(["test", ...words.split(" ")], { cwd })).toEqual({
    status,
    stdout: "",
    stderr: expect.stringContaining(reason),
  });
  for (const [name, text] of Object.entries(files)) expect(read(cwd, name)).toBe(text);
});

describe("--record", () => {
  const BLANK = "# é\r\n[[test]]\r\nname = 't'\r\n";

  it.each([
    ["UTF-8", BLANK],
    ["UTF-16", Buffer.from(`\ufeff${BLANK}`, "utf16le")],
  ])("completes a spec saved on Windows as %s", (_, saved) => {
    const cwd = folderWith({ "spec.toml": saved, "p.s": SEVEN });
    expect(mips(["test", "spec.toml", "p.s", "--record"], { cwd })).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(read(cwd, "spec.toml")).toBe(`${BLANK}stdout = "7"\r\n`);
  });

  it("leaves the spec alone if the solution faults", () => {
    const cwd = folderWith({ "spec.toml": BLANK, "p.s": "break" });
    const { status, stderr } = mips(["test", "spec.toml", "p.s", "--record"], { cwd });
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/p.s:1.*nothing was recorded/s) });
    expect(read(cwd, "spec.toml")).toBe(BLANK);
  });
});
