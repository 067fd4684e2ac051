// Explains an instruction in words, and shows the machine code that it became.

import type { Word } from "@mipskit/assembler";
import { counted } from "@mipskit/diagnostics";
import type { Paragraph } from "../model.ts";
import { formsStarting } from "../operands.ts";
import type { Program } from "../program.ts";
import { instructionSignatures } from "../signatures.ts";
import type { Document } from "../text/document.ts";
import type { Statement } from "../text/outline.ts";
import { helpFor } from "../vocabulary.ts";
import { code, quoted, text, withRegistersQuoted } from "./paragraphs.ts";
import { phraseFor, type Spoken } from "./phrases.ts";
import { serviceAt } from "./services.ts";

const MAX_WORDS = 16;

function spoken(document: Document, operand: readonly Word[]): Spoken {
  const typed = document.slice({ start: operand[0]?.start ?? 0, end: operand.at(-1)?.end ?? 0 });
  const value = quoted(typed);
  const [open, base, close] = operand.slice(-3);
  if (open?.text !== "(" || close?.text !== ")" || !base || !/^[%$]/.test(base.text)) return { value, address: value };
  const offset = typed.slice(0, typed.lastIndexOf("(")).trim();
  if (offset === "" || offset === "0") return { value, address: quoted(base.text) };
  const term = /^-\w+$/.test(offset) ? `- ${quoted(offset.slice(1))}` : `+ ${quoted(offset)}`;
  return { value, address: `${quoted(base.text)} ${term}` };
}

/** Of an instruction or a macro's call. Nothing if it made none, or names a label that has no address. */
export function machineCodeOf(program: Program, document: Document, statement: Statement): Paragraph[] {
  const { names, code: machine } = program;
  const isMissing = (word: Word): boolean =>
    !word.text.startsWith("%") && names.usesOf(document, word)[0]?.entity.definitions.length === 0;
  if (machine.isProvisional && statement.words.some(isMissing)) return [];
  const words = machine.wordsOf(document, statement, MAX_WORDS + 1);
  if (words.length === 0) return [];
  const isCut = words.length > MAX_WORDS;
  const count = isCut ? `more than ${MAX_WORDS} instructions` : counted(words.length, "instruction");
  const where = statement.macro ? ", in the macro's first call" : "";
  const caveat = machine.isProvisional ? " (addresses may move once the errors are mended)" : "";
  return [text(`Assembles to ${count}${where}${caveat}:`), code(machine.list(words.slice(0, MAX_WORDS)).join("\n"))];
}

export function describeInstruction(program: Program, document: Document, statement: Statement): Paragraph[] {
  const { keyword, operands } = statement;
  const form = formsStarting(program, document, keyword, operands).find(
    ({ slots }) => slots.length === operands.length,
  );
  const phrase =
    form &&
    phraseFor(
      keyword,
      form,
      operands.map((operand) => spoken(document, operand)),
    );
  const isPseudo = !program.vocabulary.formsOf(keyword).some(({ isReal }) => isReal);
  const ways = instructionSignatures(program.vocabulary, keyword).map(({ label }) => label);
  return [
    ...(phrase ? [text(`${phrase}.`)] : []),
    text(`\`${keyword}\`${isPseudo ? ", a pseudo-instruction" : ""}: ${withRegistersQuoted(helpFor(keyword))}.`),
    ...serviceAt(program, document, statement),
    ...(form ? machineCodeOf(program, document, statement) : [code(ways.join("\n"))]),
  ];
}
