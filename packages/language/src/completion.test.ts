import { expect, it } from "vitest";
import { analysed } from "../testing/cursor.ts";

const NAMES = ".eqv N 4\n.eqv count $t0\n.macro m(%a)\nown: nop\n.end_macro\n.data\nx: .word 1\n.text\nmain:\n";

function completed(source, options) {
  const { analysis, at, texts } = analysed(source, options);
  const found = analysis.complete(...at);
  return found && { typed: texts[at[0]].slice(found.start, at[1]), labels: found.items.map(({ label }) => label) };
}

it.each([
  ["ad‸", "ad", ["add", "li", "m", ".word"], ["$t0", "main"]],
  ["l: ‸", "", ["add"], ["$t0"]],
  ["nop; ‸", "", ["add"], ["$t0"]],
  [".as‸", ".as", [".asciiz"], ["add", ".rept"]],
  [".data\ny: ‸", "", [".word"], ["add"]],
  ["add $t‸", "$t", ["$t0", "count"], ["$f0", "main", "N"]],
  ["add $t0, $t1, ‸\nnop", "", ["$t2", "N"], ["main"]],
  ["add.d $f0, ‸", "", ["$f2"], ["$f1", "$t0"]],
  ["beq $t0, $t1, ma‸", "ma", ["main"], ["x", "own", "$t0"]],
  ["lw $t0, ‸", "", ["x", "N"], ["$t0"]],
  ["lw $t0, 4(‸)", "", ["$sp"], ["x"]],
  ["li $v0, ‸", "", ["N", "10"], ["$t0"]],
  [".globl ‸", "", ["main", "x"], ["$t0", "N"]],
  ["m(‸", "", ["$t0", "x", "N"], ["add"]],
  [".macro n(%p)\nin: j %‸", "%", ["%p", "in", "main"], ["%a", "own"]],
])("completes %j", (line, typed, offered, withheld) => {
  const found = completed(NAMES + line);
  expect(found).toEqual({ typed, labels: expect.arrayContaining(offered) });
  expect(found.labels.filter((label) => withheld.includes(label))).toEqual([]);
});

it.each(["nop # ad‸", "# ‸", '.asciiz "a‸', '.asciiz "a.‸"', "li $t0, '‸a'", "jr $ra, ‸", ".macro ‸"])(
  "offers nothing in %j",
  (line) => expect(completed(NAMES + line)).toBeUndefined(),
);

it("offers nothing inside a C comment, and carries on after it", () => {
  expect(completed("/* a\n‸ */", { dialect: "gnu" })).toBeUndefined();
  expect(completed("/* # */ ‸", { dialect: "gnu" }).labels).toContain("add");
});

it("offers data before code as an address", () => {
  expect(completed(`${NAMES}la $a0, ‸`).labels).toEqual(["x", "main", "N"]);
});

it("offers only what the imitated tool has", () => {
  expect(completed("‸", { dialect: "mars" }).labels).toContain("subi");
  expect(completed("‸", { dialect: "spim" }).labels).not.toContain("subi");
});

it("offers other files' global labels, and not their own", () => {
  expect(completed({ "a.s": "jal ‸", "b.s": ".globl f\nf: g: nop" }).labels.slice(0, 2)).toEqual(["f", "$zero"]);
});

it("offers files to include", () => {
  const files = { "lib/io.inc": "", "util.inc": "", "notes.pdf.inc": "" };
  expect(completed({ "main.s": '.include "u‸', ...files })).toEqual({
    typed: "u",
    labels: ["util.inc", "notes.pdf.inc"],
  });
  expect(completed({ "main.s": '.include "lib/‸"', ...files })).toEqual({ typed: "", labels: ["io.inc"] });
});
