import { describe, expect, it } from "vitest";
import { analysed, edited } from "../../testing/cursor.ts";

const GNU = { dialect: "gnu" };

function definedAt(source, options) {
  const { analysis, at, texts } = analysed(source, options);
  const span = analysis.definition(...at);
  return span && `${span.file}:${texts[span.file].slice(0, span.start).split("\n").length}`;
}

function renamed(source, name, options) {
  const { analysis, at, texts } = analysed(source, options);
  const spans = analysis.rename(...at, name);
  if (spans.problem) return spans.problem;
  const result = edited(texts, spans, name);
  return typeof source === "string" ? result["main.s"] : result;
}

describe("a definition", () => {
  it.each([
    ["of the macro that takes the arguments", ".macro m\n.end_macro\n.macro m(%a)\n.end_macro\n‸m(1)", 3],
    ["of a macro's own label", "l: nop\n.macro m\nl: b ‸l\n.end_macro", 3],
    ["of a label that a macro's argument names", ".macro v(%n)\n%n: .word 0\n.end_macro\n.data\nv(x)\n.word ‸x", 5],
    ["of the constant's last setting", "N = 1\nN = 2\nli $t0, ‸N\nN = 3", 2],
    ["below a missing file", 'j ‸l\n.include "gone.s"\nl: nop', 3],
    ["below a half-typed line", 'j ‸l\nlw $t0, (\n.asciiz "a\nl: nop', 4],
  ])("is found %s", (_, text, line) => expect(definedAt(text)).toBe(`main.s:${line}`));

  it("is not a macro that only shares an instruction's name", () => {
    expect(definedAt(".macro add(%a)\n.end_macro\n‸add $t0, $t1, $t2")).toBeUndefined();
  });

  it("is the nearest numbered label in the right direction", () => {
    expect(definedAt("1: nop\n1: b ‸1f\n1: nop\n1: nop", GNU)).toBe("main.s:3");
    expect(definedAt("1: nop\n1: b ‸1b\n1: nop", GNU)).toBe("main.s:2");
  });

  it("is in another file only if that exports it, or is included", () => {
    expect(definedAt({ "a.s": "jal ‸f", "b.s": "f: nop", "c.s": ".globl f\nf: nop" })).toBe("c.s:2");
    expect(definedAt({ "a.s": "jal ‸f", "b.s": "f: nop" })).toBeUndefined();
    expect(definedAt({ "a.s": '.include "gone"\n.include "b.inc"\njal ‸f', "b.inc": "\nf: nop" })).toBe("b.inc:2");
  });

  it("of a file's name is the file", () => {
    expect(definedAt({ "a.s": '.include "b‸.inc"', "b.inc": "nop" })).toBe("b.inc:1");
  });
});

describe("renaming", () => {
  it.each([
    ['‸x: la $a0, x+4 # x\n.word x\n.ascii "x"\nxx: nop', "y", 'y: la $a0, y+4 # x\n.word y\n.ascii "x"\nxx: nop'],
    ["‸l: b l\n.macro m\nl: b l\n.end_macro", "y", "y: b y\n.macro m\nl: b l\n.end_macro"],
    ["l: b l\n.macro m\nl: b ‸l\n.end_macro", "y", "l: b l\n.macro m\ny: b y\n.end_macro"],
    ["‸l: nop\n.macro unused\nb l\n.end_macro", "y", "y: nop\n.macro unused\nb y\n.end_macro"],
    [
      ".macro m(‸%a)\nj %a\n.end_macro\n.macro n(%a)\n.end_macro",
      "%b",
      ".macro m(%b)\nj %b\n.end_macro\n.macro n(%a)\n.end_macro",
    ],
    [".eqv ‸N 4\n.eqv M N\nli $t0, N", "SIZE", ".eqv SIZE 4\n.eqv M SIZE\nli $t0, SIZE"],
    ["‸b: b b", "y", "y: b y"],
    ["‸lop: j loop", "loop", "loop: j loop"],
  ])("changes only what is meant in %j", (text, name, expected) => expect(renamed(text, name)).toBe(expected));

  it("follows GNU's parameters into words and strings, and its macros in any case", () => {
    const text = '.macro m a\nl\\a\\(): .ascii "\\a"\nb a\n.endm\nM x\nm a=y';
    expect(renamed(text.replace("m a", "m ‸a"), "b2", GNU)).toBe(
      '.macro m b2\nl\\b2\\(): .ascii "\\b2"\nb a\n.endm\nM x\nm b2=y',
    );
    expect(renamed(text.replace("M", "‸M"), "n", GNU)).toContain(".endm\nn x\nn a=y");
  });

  it("keeps apart the labels of different files, and joins those that are shared", () => {
    const files = { "a.s": "l: jal f", "b.s": ".globl f\nf: l: b l", "c.s": "f: b f" };
    expect(renamed({ ...files, "a.s": "‸l: jal f" }, "y")).toEqual({ ...files, "a.s": "y: jal f" });
    expect(renamed({ ...files, "a.s": "l: jal ‸f" }, "y")).toEqual({
      ...files,
      "a.s": "l: jal y",
      "b.s": ".globl y\ny: l: b l",
    });
  });

  it("is refused if a file that may use the name is too large to read", () => {
    const files = { "a.s": '‸x: nop\n.include "b.inc"', "b.inc": ".word x, x, x, x\n".repeat(25_000) };
    expect(renamed(files, "y")).toContain("too large");
  });

  it("joins what one included line means in each file", () => {
    const files = { "a.s": '.include "m.inc"\n‸end: nop', "b.s": '.include "m.inc"\nend: nop', "m.inc": "j end" };
    expect(Object.values(renamed(files, "y")).join()).not.toContain("end");
  });

  it.each([
    ["‸x: nop", "2x", "is not a name"],
    ["‸x: nop", "a b", "is not a name"],
    ["‸x: nop", "", "is not a name"],
    ["‸x: nop", "$t0", "is a register"],
    ["‸x: nop", "ADD", "is an instruction"],
    ["‸x: nop", ".word", "is a directive"],
    ["‸x: y: nop", "y", "already the name of a label"],
    ["‸x: nop\n.eqv y 1", "y", "already the name of an `.eqv`"],
    ["‸x: nop\n.macro m\ny: b x\n.end_macro", "y", "already the name of a label"],
    ["y: nop\n.macro m\n‸x: b y\n.end_macro", "y", "already the name of a label"],
    [".macro m(‸%a, %b)\n.end_macro", "%b", "already the name of a parameter"],
    [".macro m(‸%a)\n.end_macro", "b", "starts with `%`"],
    [{ "a.s": "‸x: jal y", "b.s": ".globl y\ny: nop" }, "y", "already the name of a label"],
    [{ "a.s": "y: jal x", "b.s": ".globl x\n‸x: nop" }, "y", "already the name of a label"],
    ["j ‸gone", "y", "is not defined"],
    ["‸nop", "y", "only a label"],
    ["jr ‸$ra", "y", "only a label"],
  ])("refuses %j to %j", (source, name, problem) => expect(renamed(source, name)).toContain(problem));
});
