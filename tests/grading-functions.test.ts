// Tests that call one function.

import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { grade, outcome, outcomes } from "./support/grading.ts";
import { describeWith } from "./support/tools.ts";

const SUM = `sum: li $v0, 0
more: beqz $a1, done
  nop
  lw $t0, 0($a0)
  addu $v0, $v0, $t0
  addiu $a0, $a0, 4
  addiu $a1, $a1, -1
  b more
  nop
done: jr $ra
  nop
`;
const SUM_TESTS = `[[test]]
call = "sum"
args = [{ words = [600, 70, 8] }, 3]
returns = 678
[[test]]
call = "sum"
args = [[], 0]
returns = 0
`;
const call = (keys, body) => outcome(`call = "f"\n${keys}`, `f: ${body}`);

describe.each(["course", "mars", "spim", "gnu"])("under %s", (dialect) => {
  it.each(["", "delay_slots = true", 'endian = "big"', 'layout = "compact-data"', 'layout = "compact-text"'])(
    "calls a local label with or without a main, and --check is quiet: %s",
    (setting) => {
      const spec = `dialect = "${dialect}"\ncheck = true\n${setting}\n${SUM_TESTS}`;
      for (const main of ["", "main: break\n", ".globl main\nmain: break\n"]) {
        expect(outcomes(spec, main + SUM)).toEqual(["pass", "pass"]);
      }
    },
  );

  it.each(["li $v0, 1", "li $v0, 1\njal g\nnop\njr $ra\nnop\ng: jr $ra\nnop"])(
    "fails what never returns: %j",
    (body) => {
      expect(call(`dialect = "${dialect}"\nmax_steps = 5000\nreturns = 1`, body)).toMatch(
        /runs? off|ran off|step limit|past/,
      );
    },
  );

  it("gives a string as the dialect's own .asciiz would hold it", () => {
    const source = `.data\ntext: .asciiz "héllo€"\n.text
      f: la $v0, text\nmove $t1, $v0
      next: lbu $t2, ($a0)\nlbu $t3, ($t1)\ntne $t2, $t3\naddiu $a0, $a0, 1\naddiu $t1, $t1, 1\nbnez $t2, next\njr $ra`;
    expect(outcome(`dialect = "${dialect}"\ncall = "f"\nargs = ["héllo€"]\nreturns = "héllo€"`, source)).toBe("pass");
  });
});

describe("the convention", () => {
  it.each(["$s0", "$s1", "$s2", "$s3", "$s4", "$s5", "$s6", "$s7", "$fp"])("needs %s restored", (register) => {
    const [{ findings }] = grade('[[test]]\ncall = "f"', `f: nop\nli ${register}, 0\njr $ra`).verdicts;
    expect(findings).toMatchObject([
      {
        message: `\`f\` returns without restoring ${register}`,
        location: { line: 3 },
        notes: [{ message: `${register} is changed at p.s:2` }],
      },
    ]);
  });

  it.each([
    ["addi $sp, $sp, -8\njr $ra", "2: `f` returns without restoring $sp, which is 8 bytes too low"],
    ["sw $s0, 0($sp)\nsw $s1, 4($sp)\nlw $s1, 0($sp)\nlw $s0, 4($sp)\njr $ra", "5: `f` returns without restoring $s0"],
    ["sw $s0, 0($sp)\nli $s0, 1\nlw $s0, 0($sp)\njr $ra", "pass"],
    ["li $v0, 10\nsyscall", "2: `f` ends the program here, and does not return"],
    ["nop\nnop", "2: `f` runs off the end of the code, and does not return"],
  ])("judges %j", (body, verdict) => {
    expect(call("", body)).toBe(verdict);
  });

  it("lets a test give saved registers values, and expect results in them", () => {
    expect(call("registers_before = { s0 = 1.5, s1 = 4 }\nregisters = { s1 = 5 }", "addi $s1, $s1, 1\njr $ra")).toBe(
      "pass",
    );
  });

  it.each([
    ["returns = 5", "addu $v0, $v0, $a0"],
    ["returns = 5", "addu $v0, $t0, $a0"],
    ["returns = 5", "addu $v0, $a1, $a0"],
    ["returns = 5", "mflo $v0\naddu $v0, $v0, $a0"],
    ["returns = 5.0\ntolerance = 0.01", "mtc1 $a0, $f2\ncvt.s.w $f2, $f2\nadd.s $f0, $f0, $f2"],
    ["returns = { double = 5 }", "mtc1 $a0, $f2\ncvt.d.w $f2, $f2\nadd.d $f0, $f0, $f2"],
  ])("fails a function that counts on a register starting at 0: %j, %j", (keys, body) => {
    expect(call(`args = [5]\n${keys}`, `${body}\njr $ra`)).toMatch(/^`f` returned .*, and not 5/);
  });
});

describe("arguments and results", () => {
  it.each([
    ["returns = 1", "nop", "$v0 should be 1, but nothing was put there"],
    ["returns = 0xffffffff", "li $v0, -1", "pass"],
    ["args = [{ char = 'a' }]\nreturns = 97", "move $v0, $a0", "pass"],
    ["args = [1, 2, 3, 4, 5, 6]\nreturns = 6", "lw $v0, 20($sp)", "pass"],
    ["args = [0.1]\nreturns = 0.1", "mov.s $f0, $f12", "pass"],
    ["args = [nan]\nreturns = nan", "mov.s $f0, $f12", "pass"],
    ["args = [-inf]\nreturns = -inf", "mov.s $f0, $f12", "pass"],
    ["args = [nan]\nreturns = 1.0\ntolerance = 9", "mov.s $f0, $f12", "`f` returned NaN, and not 1.0"],
    ["args = [1.25]\nreturns = 1.0\ntolerance = 0.25", "mov.s $f0, $f12", "pass"],
    ["returns = 1\ntolerance = 5", "li $v0, 2", "`f` returned 2, and not 1"],
    ["args = [{ halves = [1, 2], after = [1, 0] }]", "sh $zero, 2($a0)", "pass"],
    ["args = [{ doubles = [1.5], after = 1.5 }]", "nop", "pass"],
    ["args = [{ words = [1, 2], after = [1, 2] }]", "sw $zero, 4($a0)", "at index 1, argument 1 has 0, and not 2"],
    ["args = [{ space = 4, after = 'A' }]", "li $t0, 65\nsb $t0, ($a0)", "pass"],
    ["args = [[1]]", "sw $zero, 4($a0)", "1: the function writes past the end of argument 1, which has 4 bytes"],
    ["args = ['ab']\nreturns = 'b'", "addi $v0, $a0, 1", "pass"],
    [
      "returns = [1]",
      "li $v0, 0",
      "`f` should return the address of 1 item, but $v0 is 0x00000000, which is no address",
    ],
  ])("judges %j on %j", (keys, body, verdict) => {
    expect(call(keys, `${body}\njr $ra`)).toBe(verdict);
  });

  it("does not take an argument of 0 for a register that nothing has set", () => {
    const [{ findings }] = grade('[[test]]\ncall = "f"\nargs = [0]', "f: lw $v0, ($a0)").verdicts;
    expect(findings[0].message).toContain("cannot load a word from 0x00000000");
    expect(JSON.stringify(findings)).not.toContain("nothing has set");
  });

  it("explains a lost $ra once", () => {
    const [{ findings }] = grade('[[test]]\ncall = "f"\nmax_steps = 999', "f: jal g\njr $ra\ng: jr $ra").verdicts;
    expect(findings).toMatchObject([{ help: expect.stringContaining("save $ra on the stack") }]);
  });

  it("passes a label's address", () => {
    const source = "f: lw $v0, ($a0)\njr $ra\n.data\nx: .word 7";
    expect(outcome('call = "f"\nargs = [{ label = "x" }]\nreturns = 7', source)).toBe("pass");
  });

  it("names a function that is missing, or is data", () => {
    expect(outcome('call = "total"', SUM)).toBe("there is no function `total` to call");
    expect(outcome('call = "x"', `${SUM}.data\nx: .word 0`)).toBe("there is no function `x` to call");
  });

  it("prefers a global function to another file's label of that name", () => {
    const files = { "a.s": "main: nop\nsum: break", "b.s": `.globl sum\n${SUM}` };
    expect(outcomes(SUM_TESTS, files)).toEqual(["pass", "pass"]);
  });

  it("calls a function though the spec's entry is missing", () => {
    expect(outcomes(`entry = "begin"\n${SUM_TESTS}`, SUM)).toEqual(["pass", "pass"]);
  });

  it("fails a right answer that --check objects to", () => {
    expect(call("check = true\nreturns = 1", "addu $t1, $t0, $t0\nli $v0, 1\njr $ra")).toMatch(/^1: \$t0 is read here/);
  });
});

describeWith(["mipsel-linux-gnu-gcc"], "gcc's own functions", () => {
  const TYPES = { i: "int", f: "float", d: "double" };
  const SIGNATURES = [
    "iiiiii",
    "ff",
    "fff",
    "dd",
    "ddd",
    "fd",
    "df",
    "id",
    "if",
    "fi",
    "di",
    "fif",
    "iiid",
    "ffff",
    "ffffd",
    "ifdif",
  ];
  const valueAt = (type, index) => (type === "i" ? index + 2 : index + 1.25);
  const written = (type, value) => (type === "d" ? `{ double = ${value} }` : value);

  it.each([
    ["little", "-EL"],
    ["big", "-EB"],
  ])("find every argument where it was put, %s-endian", (endian, flag) => {
    const functions = SIGNATURES.map((name) => {
      const parameters = [...name].map((type, index) => `${TYPES[type]} x${index}`);
      return `double take_${name}(${parameters}) { return ${[...name].map((_, at) => `x${at} * ${10 ** at}.0`).join(" + ")}; }`;
    });
    const tests = SIGNATURES.map((name) => {
      const values = [...name].map(valueAt);
      const args = values.map((value, index) => written(name[index], value));
      const total = values.reduce((sum, value, index) => sum + value * 10 ** index, 0);
      return `[[test]]\ncall = "take_${name}"\nargs = [${args}]\nreturns = { double = ${total} }\n`;
    });
    const flags = [flag, "-O1", "-S", "-xc", "-", "-o", "-"];
    const source = execFileSync("mipsel-linux-gnu-gcc", flags, { input: functions.join("\n"), encoding: "utf8" });
    expect(outcomes(`endian = "${endian}"\n${tests.join("")}`, source)).toEqual(SIGNATURES.map(() => "pass"));
  });
});
