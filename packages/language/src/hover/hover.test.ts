import { describe, expect, it } from "vitest";
import { analysed } from "../../testing/cursor.ts";

function said(source, options) {
  const { analysis, at } = analysed(source, options);
  return analysis.hover(...at)?.paragraphs.map(({ text }) => text);
}
const all = (source, options) => said(source, options).join("\n");

describe("an instruction", () => {
  it.each([
    ["add $t0, $t1, $t2", "Sets `$t0` to `$t1` + `$t2`."],
    ["addi $t0, -1", "Sets `$t0` to `$t0` + `-1`."],
    ["lw $ra, -8($sp)", "Loads the word at address `$sp` - `8` into `$ra`."],
    ["sb $t0, x+1($t1)", "Stores the low byte of `$t0` at address `$t1` + `x+1`."],
    ["bge $t0, 10, x", "Branches to `x` if `$t0` is at least `10`."],
    ["div $t0, $t1", "Divides `$t0` by `$t1`, and leaves the quotient in LO and the remainder in HI."],
    ["div $t0, $t1, 3", "Sets `$t0` to `$t1` divided by `3`."],
    ["ext $t0, $t1, 4, 8", "Extract `8` bits of `$t1`, from bit `4` upward."],
    ["li $a0, '`'", "Sets `$a0` to `'\\x60'`."],
  ])("is said with its own operands: %s", (line, words) => {
    expect(said(`x: ‸${line}`)[0]).toBe(words);
  });

  // The words are those that MARS, SPIM and GNU's assembler make.
  it.each([
    ["mars", ["0x3c011234", "0x34285678"]],
    ["spim", ["0x3c011234", "0x34285678"]],
    ["gnu", ["0x3c081234", "0x35085678"]],
  ])("shows its expansion under %s", (dialect, words) => {
    const listing = said("main: __start: ‸li $t0, 0x12345678", { dialect }).at(-1);
    expect(listing.split("\n").map((line) => line.split("  ")[1])).toEqual(words);
  });

  it("shows its expansion while other lines are wrong", () => {
    expect(all(".data\nx: .word 1\n.text\n‸la $a0, x\nbeq $t0, $t1, gone\nadd $t0,")).toMatch(
      /may move.*\n0x00400000 {2}0x3c011001 {2}lui \$at, 0x1001\n/,
    );
  });

  it("shows its expansion in a compiler's output, whose lines are those of another file", () => {
    const source = '.module fp=32\n.file 1 "p.c"\n.globl main\nmain: .loc 1 40\n‸li $t0, 0x12345678';
    expect(all(source)).toContain("0x3c081234");
  });

  it("shows no words for a label that is not defined", () => {
    expect(all("‸j gone")).not.toContain("0x");
  });

  it("shows the ways to write it while it is half typed", () => {
    expect(said("‸lw $t0").at(-1)).toContain("lw rt, offset(base)");
  });

  it("does not count the padding after it, but does count its delay slot", () => {
    expect(all("‸nop\n.align 4\nnop")).toContain("Assembles to 1 instruction:");
    expect(all("__start: ‸jr $ra", { dialect: "gnu" })).toContain("Assembles to 2 instructions:");
  });

  it("is told from its neighbour on the line", () => {
    expect(said("nop; ‸jr $ra").at(-1)).toBe("0x00400004  0x03e00008  jr $ra");
  });
});

describe("a service", () => {
  it.each([
    "li $v0, 4\nla $a0, 0\n‸syscall",
    "‸li $v0, 4\nsw $v0, 0($sp)\nsyscall",
    "li $v0, ‸4\nsyscall",
    ".eqv PRINT 4\nli $v0, ‸PRINT\nsyscall",
    "PRINT = 2 + 2\nori $2, $zero, PRINT\n‸syscall",
  ])("is named in %j", (text) => {
    expect(all(text)).toMatch(/Service 4 is `print_string`.*Reads `\$a0`/);
  });

  it.each([
    "‸li $v0, 4\njr $ra\nsyscall",
    "li $v0, 4\nmove $v0, $t0\n‸syscall",
    "li $v0, 4\nagain: nop\n‸syscall",
    "f: li $v0, 4\njal f\n‸syscall",
  ])("is not guessed in %j", (text) => {
    expect(all(text)).not.toContain("Service");
  });

  it("is the dialect's own", () => {
    expect(all("li $v0, 4004\n‸syscall", { dialect: "gnu" })).toContain("Linux's `write`");
    expect(all("main: li $v0, 42\n‸syscall", { dialect: "spim" })).toContain("There is no service 42");
  });
});

it.each([
  ["move ‸$16, $t0", "`$s0` is register 16. A saved register"],
  ["mov.s ‸$f12, $f0", "A floating-point argument"],
  ["mfc0 $k0, ‸$13", "Cause"],
  [".eqv count $t0\nli ‸count, 1", "`$t0` is register 8"],
  ["‸.space 4", ".space size"],
  ["lw $t0, -‸4($sp)", "`-4`, or `4294967292` unsigned; hexadecimal `0xfffffffc`"],
  ["li $t0, ‸0x41", "binary `0100 0001`; character `'A'`"],
  [".data\n.float ‸1.5", "`0x3fc00000`; as a double, `0x3ff8000000000000`"],
  ["N = 3 * 4\nli $t0, ‸N", "N = 3 * 4\nDecimal `12`"],
  [".macro m(%a)\nli $t0, ‸%a\n.end_macro", "A parameter of the macro `m`"],
  [
    "# Stops.\n.macro stop\nli $v0, 10\nsyscall\n.end_macro\n‸stop",
    "# Stops.\n.macro stop\nAssembles to 2 instructions",
  ],
])("explains %j", (text, words) => {
  expect(all(text)).toContain(words);
});

it("gives a label's address and the comment above it", () => {
  expect(said("jal ‸f\n# Not this.\n\n# Squares $a0.\n.globl f\nf: jr $ra")).toEqual([
    "# Squares $a0.\nf: jr $ra",
    "A global label, at `0x00400004`.",
  ]);
});

it("gives each file's own address for a label that two have", () => {
  expect(all({ "a.s": "x: nop\nnop", "b.s": "nop\nx: j ‸x" })).toContain("0x0040000c");
});

it.each(["nop # a‸dd", "j ‸gone", '.ascii "a‸dd"', "nop\n‸\nnop"])("says nothing in %j", (text) => {
  expect(said(text)).toBeUndefined();
});
