import { expect, it } from "vitest";
import { analysed } from "../testing/cursor.ts";

/** The active signature, with its active operand in angle brackets. */
function active(source, options) {
  const { analysis, at } = analysed(source, options);
  const help = analysis.signatureHelp(...at);
  if (!help) return undefined;
  const { label, parameters } = help.signatures[help.activeSignature];
  const [start, end] = parameters[help.activeParameter];
  return `${label.slice(0, start)}<${label.slice(start, end)}>${label.slice(end)}`;
}

it.each([
  ["add ‸", "add <rd>, rs, rt"],
  ["add $t0, $t‸", "add rd, <rs>, rt"],
  ["add $t0 $t1 ‸", "add rd, rs, <rt>"],
  ["add $t0, $t1, 5‸", "add rd, rs, <imm>"],
  ["add $t0‸, $t1, 5", "add <rd>, rs, imm"],
  ["x: lw $t0, 4($s‸", "lw rt, <offset(base)>"],
  ["li $t0, 1 + ‸", "li rd, <imm>"],
  [".extern x ‸", ".extern name <size>"],
  [".word 1, 2, ‸", ".word <value[:count]>, ..."],
  [".macro m(%a)\n.end_macro\n.macro m(%a, %b)\n.end_macro\nm(1, ‸", "m %a, <%b>"],
  [".macro m(%a, %b)\n.end_macro\nm(‸1, 2)", "m <%a>, %b"],
  ["ad‸d", undefined],
  ["add $t0, # ‸", undefined],
  ["add $t0,\n‸", undefined],
])("follows %j", (text, expected) => expect(active(text)).toBe(expected));

it("follows one of GNU's macros", () => {
  expect(active(".macro m a, b=2\n.endm\nm 1, ‸", { dialect: "gnu" })).toBe("m a, <b>");
});
