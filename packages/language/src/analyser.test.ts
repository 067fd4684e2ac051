import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { analysed } from "../testing/cursor.ts";

const messages = (source, options) => analysed(source, options).analysis.diagnostics.map(({ message }) => message);

describe("diagnostics", () => {
  it("has the assembler's and the linker's together", () => {
    expect(messages("ad $t0, $t1, $t2\nj nowhere")).toEqual([
      expect.stringContaining("`ad`"),
      "the label `nowhere` is not defined",
    ]);
  });

  it("does not assemble on its own a root that another includes", () => {
    expect(messages({ "lib.s": ".globl f\nf: jr $ra", "main.s": 'main: jal f\n.include "lib.s"' })).toEqual([]);
  });

  it("reports roots that include each other", () => {
    expect(messages({ "a.s": '.include "b.s"', "b.s": '.include "a.s"' })).toEqual([
      expect.stringContaining("includes itself"),
    ]);
  });

  it.each([
    ["a repetition", ".rept 3000000\nnop\n.endr", "gnu"],
    ["data", ".data\n.space 400000000", "course"],
    ["a long file", "nop\n".repeat(600_000), "course"],
  ])("only warns of %s too large to check", (_, text, dialect) => {
    const { analysis } = analysed(text, { dialect });
    expect(analysis.diagnostics).toMatchObject([
      { severity: "warning", message: expect.stringContaining("too large") },
    ]);
  });
});

describe.each([
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["CR", (text) => text.replaceAll("\n", "\r")],
  ["a byte-order mark and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
])("offsets with %s", (_, save) => {
  const { analysis, at, texts } = analysed({
    "main.s": save('.include "a.inc"\n\n.data\ns: .asciiz "😀"; t: .word gone\n.text\nla $a0, ‸far\nla $a0, t\n'),
    "a.inc": save("# 😀\n.data\nfar: .word 1\n"),
  });
  const slice = ({ file, start, end }) => `${file}: ${texts[file].slice(start, end)}`;

  it("are right in a root and in what it includes", () => {
    expect(analysis.references(...at).map(slice)).toEqual(["main.s: far", "a.inc: far"]);
    expect(slice(analysis.definition("main.s", texts["main.s"].lastIndexOf("t")))).toBe("main.s: t");
  });

  it("are right for a diagnostic", () => {
    expect(analysis.diagnostics.map(({ location }) => slice(analysis.spanOf(location)))).toEqual(["main.s: gone"]);
  });
});

it("lists a file's symbols, each with what belongs to it", () => {
  const text = ".eqv N 1\n.macro m(%a)\nl: b l\n.end_macro\n.data\nx: .word 1\n.text\nmain: nop\nnop\nf: jr $ra";
  const { analysis } = analysed(text);
  const shape = ({ name, kind, span, children }) => [
    name,
    kind,
    text.slice(span.start, span.end),
    ...children.map(shape),
  ];
  expect(analysis.symbols("main.s").map(shape)).toEqual([
    ["N", "constant", ".eqv N 1"],
    ["m", "macro", ".macro m(%a)\nl: b l\n.end_macro", ["l", "code", "l: b l"]],
    ["x", "data", "x: .word 1"],
    ["main", "code", "main: nop\nnop"],
    ["f", "code", "f: jr $ra"],
  ]);
});

it("answers with spans inside the text, wherever the cursor is in any jumble", () => {
  const pieces = String.raw`.macro .end_macro .endm .eqv .include .set .data .globl .if m x x: 1: 1f %a \a \ $t0 $v0 $f2
    li lw add syscall ( ) , = - 4 1.5 " "main.s" ' # ; /* */ : 😀`.split(/\s+/);
  const piece = fc.constantFrom(...pieces, " ", " ", " ", "\n", "\n", "\r\n");
  const jumble = fc.array(fc.tuple(piece, fc.constantFrom("", " ", " ", "\n")), { maxLength: 24, size: "max" });
  const property = fc.property(jumble, fc.constantFrom("course", "spim", "gnu"), (parts, dialect) => {
    const text = parts.flat().join("");
    const { analysis } = analysed(text, { dialect });
    const spans = analysis.symbols("main.s").map(({ span }) => span);
    for (let offset = 0; offset <= text.length; offset++) {
      const at = ["main.s", offset];
      const { activeSignature = 0, signatures = [undefined] } = analysis.signatureHelp(...at) ?? {};
      expect(activeSignature).toBeLessThan(signatures.length);
      spans.push(analysis.hover(...at)?.span, analysis.definition(...at), ...analysis.references(...at));
      spans.push({ start: analysis.complete(...at)?.start ?? 0, end: offset });
    }
    expect(
      spans.filter((span) => span && !(span.start >= 0 && span.start <= span.end && span.end <= text.length)),
    ).toEqual([]);
  });
  fc.assert(property, { seed: 8, numRuns: 40 });
});
