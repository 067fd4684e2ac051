// What to say of the word under the pointer.

import type { Word } from "@mipskit/assembler";
import { counted } from "@mipskit/diagnostics";
import { hex } from "@mipskit/isa";
import type { Hover, Paragraph } from "../model.ts";
import type { Entity, Site } from "../names/entity.ts";
import { definitionOf, type Use } from "../names/names.ts";
import { formsStarting } from "../operands.ts";
import type { Program } from "../program.ts";
import { directiveSignature } from "../signatures.ts";
import { withCommentAbove } from "../text/comments.ts";
import type { Document } from "../text/document.ts";
import { describeInstruction, machineCodeOf } from "./instructions.ts";
import { describeInteger, describeReal } from "./numbers.ts";
import { code, quoted, text } from "./paragraphs.ts";
import { describeControlRegister, describeRegister } from "./registers.ts";
import { serviceAt } from "./services.ts";

function describeLabel(program: Program, { name, owner, isGlobal, assembled }: Entity, definition: Site): Paragraph {
  if (owner) return text(`A label of the macro ${quoted(owner.name.text)}. Each call gets its own.`);
  const address = program.code.addressOf(name, definition.document, definition.statement);
  const size = assembled?.size ? ` on ${counted(assembled.size, "byte")} of data` : "";
  const caveat = program.code.isProvisional ? " for now" : "";
  const place = address === undefined ? "" : `, at \`${hex(address)}\`${caveat}`;
  return text(`A ${isGlobal ? "global " : ""}label${size}${place}.`);
}

/** Of a register or a number, or of a name that stands for one. */
function describeValue(program: Program, { document, statement, word }: Site): Paragraph[] {
  const { keyword, operands } = statement;
  const index = operands.findIndex((operand) => operand.some(({ start }) => start === word.start));
  const operand = operands[index] ?? [];
  const isNegated = operand[0]?.text === "-" && operand[1]?.start === word.start;
  const plain = program.names.plainWord(document, isNegated && word.value !== undefined ? operand.slice(0, 2) : [word]);
  if (plain?.value === undefined) {
    return plain?.kind === "number" ? describeReal((isNegated ? -1 : 1) * Number(plain.text)) : [];
  }
  if (plain.kind !== "register") {
    const isService = keyword !== "syscall" && index === operands.length - 1;
    return [...(isService ? serviceAt(program, document, statement) : []), ...describeInteger(plain.value)];
  }
  const [form] = formsStarting(program, document, keyword, operands);
  return form?.slots[index]?.kind === "control"
    ? describeControlRegister(plain.value, keyword)
    : describeRegister(plain.value);
}

function describeMeaning(program: Program, use: Use, definition: Site): Paragraph[] {
  const { entity, document, statement, word } = use;
  switch (entity.kind) {
    case "label":
      return [describeLabel(program, entity, definition)];
    case "parameter":
      return [text(`A parameter of the macro ${quoted(entity.owner?.name.text ?? "")}.`)];
    case "macro":
      return word === statement.head ? machineCodeOf(program, document, statement) : [];
    default:
      return describeValue(program, use);
  }
}

function describeName(program: Program, use: Use): Paragraph[] {
  const definition = definitionOf(use);
  if (!definition) return [];
  const { document, word } = definition;
  const file = document.name.split("/").at(-1) ?? "";
  return [
    code(withCommentAbove(document, word.start)),
    ...describeMeaning(program, use, definition),
    ...(document === use.document ? [] : [text(`Defined in ${quoted(file)}.`)]),
  ];
}

function describeWord(program: Program, site: Site): Paragraph[] {
  const { document, statement, word } = site;
  if (word !== statement.head || word.kind !== "name") return describeValue(program, site);
  const directive = program.vocabulary.directives.get(statement.keyword);
  if (directive) return [code(directiveSignature(directive).label), text(`${directive.help}.`)];
  return program.vocabulary.isMnemonic(statement.keyword) ? describeInstruction(program, document, statement) : [];
}

export function hover(program: Program, document: Document, offset: number): Hover | undefined {
  const over = (word: Word, paragraphs: Paragraph[]): Hover | undefined =>
    paragraphs.length > 0 ? { span: document.span(word), paragraphs } : undefined;
  const use = program.names.at(document, offset);
  if (use) return over(use.word, describeName(program, use));
  const found = document.wordAt(offset);
  return found && over(found.word, describeWord(program, { document, ...found }));
}
