// Tests of whole programs, and the course's rules.

import { describe, expect, it } from "vitest";
import { grade, outcome, outcomes } from "./support/grading.ts";

const EXIT = "li $v0, 10\nsyscall\n";
const printing = (text) =>
  `main: la $a0, text\nli $v0, 4\nsyscall\n${EXIT}.data\ntext: .asciiz ${JSON.stringify(text)}`;
const open = (name, flags) => `la $a0, ${name}\nli $a1, ${flags}\nli $v0, 13\nsyscall\nmove $a0, $v0\n`;
const COPY = `main: ${open("from", 0)}la $a1, buffer\nli $a2, 64\nli $v0, 14\nsyscall\nmove $s0, $v0
  ${open("to", 1)}la $a1, buffer\nmove $a2, $s0\nli $v0, 15\nsyscall\n${EXIT}
  .data\nfrom: .asciiz "in.txt"\nto: .asciiz "out.txt"\nbuffer: .space 64`;

describe("a program", () => {
  it.each([
    ['stdout = "a b"', "a b", "pass"],
    ['stdout = "a b"', "a b\n", "3: the output should have ended at line 1, column 4, which this prints"],
    ['stdout = "a\\nb"', "a\n", "the output ends too soon, at line 2, column 1"],
    ['stdout = "é"\ndialect = "mars"', "é", "pass"],
    ['stdout = "a b"\ncompare = "trimmed"', "a b \n\n", "pass"],
    ['stdout = "a=1"\ncompare = "ignore-whitespace"', " a = 1\n", "pass"],
    ["stdout = '.*is \\d+\\n'\ncompare = 'pattern'", "Hello\nit is 42\n", "pass"],
    ["stdout = 'is \\d+'\ncompare = 'pattern'", "it is 42", "the output does not match the pattern"],
    ['stdout = "pi 3.14"\ntolerance = 0.01', "pi 3.1415927", "pass"],
    ["exit_status = 3", "", "the exit status is 0, and not 3"],
  ])("is judged by %j when it prints %j", (keys, text, verdict) => {
    expect(outcome(keys, printing(text))).toBe(verdict);
  });

  it("is shown the call that printed the first wrong byte", () => {
    const source = `main: li $a0, 1\njal show\nli $a0, 3\njal show\n${EXIT}show: li $v0, 1\nsyscall\njr $ra`;
    const [{ findings }] = grade('[[test]]\nstdout = "12"', source).verdicts;
    expect(findings[0]).toMatchObject({
      location: { line: 8 },
      backtrace: [{ function: "show" }, { function: "main", place: "p.s:4" }],
      diff: ["- 12", "+ 13"],
    });
  });

  it("fails if it faults after the right output", () => {
    expect(outcome('stdout = ""', "main: lw $t0, ($zero)")).toMatch(/^1: cannot load a word/);
  });

  it("takes its arguments as they are written", () => {
    expect(outcome('args = [1.0]\nstdout = "1.0"', "main: lw $a0, ($a1)\nli $v0, 4\nsyscall")).toBe("pass");
  });

  it("has files of its own in each test", () => {
    const spec = `[[test]]\nfiles."in.txt" = { file = "data" }\nfiles_after."out.txt" = "one"
      [[test]]\nfiles = { "in.txt" = "two" }\nfiles_after = { "./out.txt" = "too" }
      [[test]]\nfiles."in.txt" = ""\nfiles_after.other = ""`;
    expect(outcomes(spec, COPY, { data: "one" })).toEqual([
      "pass",
      "the file ./out.txt is wrong from line 1, column 2",
      "the program made no file other",
    ]);
  });

  it("has its registers and memory set before, and judged after", () => {
    const source = "main: lw $t1, x+4\nadd $t1, $t1, $t0\nsw $t1, y\n.data\nx: .word 0, 0\ny: .word 0";
    const before = 'check = true\nregisters_before = { t0 = 2 }\nmemory_before = { "x+4" = 40 }\n';
    expect(outcome(`${before}registers = { "$t1" = 42 }\nmemory = { x = [0, 40], y = 42 }`, source)).toBe("pass");
    expect(outcome(`${before}memory = { y = 41 }`, source)).toBe("`y` is 42, and not 41");
    expect(outcome(`${before}memory = { z = 1 }`, source)).toBe("there is no label `z`, which the test needs");
  });

  it("starts each test afresh, with the same clock and seed", () => {
    const source = `main: lw $s0, n\naddi $s0, $s0, 1\nsw $s0, n\nli $v0, 30\nsyscall\nmove $s1, $a0
      li $a0, 0\nli $v0, 41\nsyscall\n.data\nn: .word 0`;
    // The last is what Java's `new Random(0)` first gives.
    const test = `[[test]]\nregisters = { s0 = 1, s1 = ${Date.UTC(2020, 0, 1, 12) | 0}, a0 = -1155484576 }\n`;
    expect(outcomes(test + test, source)).toEqual(["pass", "pass"]);
  });
});

describe("the limits", () => {
  it.each([
    ["max_steps = 1000", "j main", "step limit of 1,000"],
    ["max_steps = 1000", "li $a0, 100000\nli $v0, 32\nsyscall\nj main", "step limit"],
    ["max_steps = 1000", "li $a1, 100000\nli $v0, 33\nsyscall\nj main", "step limit"],
    ["max_steps = 1e15\ntimeout = 0.05", "j main", "time limit of 0.05"],
    ['max_output = "1K"', "li $v0, 1\nsyscall\nj main", "output limit of 1 KiB"],
    ['max_memory = "1M"', "li $a0, 4096\nli $v0, 9\nsyscall\nsw $a0, ($v0)\nj main", "memory limit of 1 MiB"],
    ['stack_size = "64K"', "addi $sp, $sp, -4\nsw $ra, ($sp)\njal main", "stack overflow"],
    [
      "",
      `${open("n", 1)}la $a1, n\nli $a2, 1000000\nagain: li $v0, 15\nsyscall\nj again\n.data\nn: .byte 65`,
      "limit of 16 MiB",
    ],
    ["", ".data\n.space 2000000000", "larger than the memory limit"],
  ])("%j stops %j", (keys, body, words) => {
    expect(outcome(keys, `main: ${body}`)).toContain(words);
  });

  it("may be overridden by a test", () => {
    const spec = "max_steps = 2\n[[test]]\n[[test]]\nmax_steps = 3";
    expect(outcomes(spec, "nop\nnop\nnop")).toEqual([expect.stringContaining("step limit"), "pass"]);
  });

  it("allow as much data as the memory limit is raised for", () => {
    expect(outcome('max_memory = "256M"', "main: nop\n.data\n.space 40000000")).toBe("pass");
  });

  it("are shared by the sources of a folder", () => {
    const files = Object.fromEntries(Array.from({ length: 32 }, (_, at) => [`${at}.s`, ".data\n.space 20000000"]));
    expect(outcome("", files)).toContain("larger than the memory limit of 2 MiB");
  });

  it("stop a macro that doubles itself forty times", () => {
    const macros = Array.from({ length: 40 }, (_, at) => `.macro m${at + 1}\nm${at}\nm${at}\n.end_macro\n`);
    expect(outcome("", `.macro m0\nnop\n.end_macro\n${macros.join("")}m40`)).toContain("larger than the limit");
  });
});

describe.each(["course", "mars", "spim"])("a harness under %s", (dialect) => {
  const TWICE = "twice: add $v0, $a0, $a0\njr $ra\n";
  const MAIN = `main: li $a0, 21\njal twice\nmove $a0, $v0\nli $v0, 1\nsyscall\n${EXIT}`;
  const withHarness = (keys, source, harness) =>
    outcome(`dialect = "${dialect}"\nharness = ["h.s"]\n${keys}`, source, { "h.s": harness });

  it.each(["", `main: ${EXIT}`, `.globl main\nmain: ${EXIT}`])("starts at its own main, beside %j", (own) => {
    expect(withHarness('stdout = "42"', own + TWICE, MAIN)).toBe("pass");
  });

  it("lends its labels to the submission's main, and is exempt from the rules", () => {
    expect(withHarness('stdout = "42"\nforbid = ["add"]', MAIN, TWICE)).toBe("pass");
  });

  it("replaces a folder's copy of it", () => {
    expect(withHarness('stdout = "42"', { "h.s": "spoilt", "p.s": TWICE }, MAIN)).toBe("pass");
  });

  it("does not stand in for the function under test", () => {
    const keys = 'call = "twice"\nargs = [4]\nreturns = 8';
    expect(withHarness(keys, "twice: li $v0, 0\njr $ra", `.globl twice\n${TWICE}`)).toBe(
      "`twice` returned 0, and not 8",
    );
  });

  it("owns the data that both sides declare", () => {
    const harness = `main: li $t0, 7\nsw $t0, n\n${EXIT}.data\nn: .word 0`;
    expect(withHarness("memory = { n = 7 }", `${TWICE}.data\nn: .word 1`, harness)).toBe("pass");
  });
});

describe("the rules on instructions", () => {
  const SQUARE = ".macro square (%r)\nmul %r, %r, %r\n.end_macro\n";

  it.each([
    ['forbid = ["MUL"]', "nop\nmul $t0, $t0, $t0", "2: `mul` is not allowed in this assignment"],
    ['forbid = ["mul"]', `${SQUARE}square ($t0)`, "4: `mul` is not allowed in this assignment"],
    ['forbid = ["mul"]', `${SQUARE}mul: nop # mul`, "pass"],
    ['forbid = ["div"]', "rem $t0, $t0, 3", "1: this becomes `div`, which is not allowed in this assignment"],
    ['forbid = ["mult"]', "nop\n.word 0x01090018", "2: this becomes `mult`, which is not allowed in this assignment"],
    ['forbid = ["sll"]', "nop", "pass"],
    ['forbid = ["jal"]\ndialect = "spim"', "jr $ra", "pass"],
    ["pseudo_instructions = false", "addi $t0, $t0, 1\nnop", "pass"],
    ["pseudo_instructions = false", "addi $t0, $t0, 100000", expect.stringMatching(/pseudo-instruction.*allows none/)],
    ['pseudo_instructions = ["li"]', "li $t0, 1\nmove $t1, $t0", expect.stringMatching(/^2: .*allows only `li`/)],
  ])("%j on %j", (keys, body, verdict) => {
    expect(outcome(keys, body.startsWith(".macro") ? body : `main: ${body}`)).toEqual(verdict);
  });

  it("spare the teacher's macros, which win over a folder's own copy", () => {
    const folder = { "p.s": '.include "macros.s"\nli $t0, 3\nsquare ($t0)', "macros.s": "spoilt" };
    const keys = 'forbid = ["mul"]\nincludes = ["macros.s"]\nregisters = { t0 = 9 }';
    expect(outcome(keys, folder, { "macros.s": SQUARE })).toBe("pass");
  });

  it.each([
    ["naming a teacher's file in a `.loc`", '.file 1 "macros.s"\n.text\n__start: .loc 1 1'],
    ["bringing empty debug information", ".section .debug_info\n.text\n__start:"],
  ])("cannot be escaped by %s", (_, start) => {
    const source = `.module fp=32\n.globl __start\n${start}\n.word 0x01090018\njr $ra`;
    expect(outcome('forbid = ["mult"]\nincludes = ["macros.s"]', source, { "macros.s": SQUARE })).toBe(
      "6: this becomes `mult`, which is not allowed in this assignment",
    );
  });

  it("cannot be escaped by taking the name of a teacher's file", () => {
    expect(outcome('forbid = ["mul"]\nincludes = ["p.s"]', "mul $t0, $t0, $t0", { "p.s": "" })).toMatch(
      /has the name of/,
    );
  });
});

it("takes from a folder only the sources that the spec names", () => {
  expect(outcome('sources = ["b.s"]\nstdout = "b"', { "a.s": printing("a"), "b.s": printing("b") })).toBe("pass");
});
