// The ways to write the statement that the cursor is in, and the operand that it has come to.

import type { DirectiveInfo, Form } from "@mipskit/assembler";
import { cursorAt } from "./cursor.ts";
import type { Signature, SignatureHelp } from "./model.ts";
import type { Entity } from "./names/entity.ts";
import { formsStarting, operandNames } from "./operands.ts";
import type { Program } from "./program.ts";
import type { Document } from "./text/document.ts";
import { helpFor, type Vocabulary } from "./vocabulary.ts";

function signatureOf(name: string, operands: readonly string[], documentation: string, separator = ", "): Signature {
  let end = name.length + 1 - separator.length;
  const parameters = operands.map((operand): [number, number] => {
    const start = end + separator.length;
    end = start + operand.length;
    return [start, end];
  });
  return { label: `${name} ${operands.join(separator)}`.trimEnd(), parameters, documentation };
}

const formSignature = (mnemonic: string, form: Form): Signature =>
  signatureOf(mnemonic, operandNames(form), helpFor(mnemonic));

/** Forms that differ only in how large a number they take are written alike. */
export function instructionSignatures(vocabulary: Vocabulary, mnemonic: string): Signature[] {
  const forms = vocabulary.formsOf(mnemonic).toSorted((a, b) => Number(b.isReal) - Number(a.isReal));
  const signatures = forms.map((form) => formSignature(mnemonic, form));
  return [...new Map(signatures.map((signature) => [signature.label, signature])).values()];
}

export function macroSignatures({ name, definitions }: Entity): Signature[] {
  return definitions.map(({ statement }) =>
    signatureOf(name, statement.macro?.parameters.map(({ text }) => text) ?? [], "A macro"),
  );
}

export function directiveSignature({ name, syntax, help }: DirectiveInfo): Signature {
  const separator = /^[^(]*,/.test(syntax) ? ", " : " ";
  // A list of parameters in parentheses counts as one operand.
  const operands = syntax.split(separator === " " ? / (?![^(]*\))/ : separator);
  return signatureOf(name, syntax === "" ? [] : operands, help, separator);
}

export function signatureHelp(program: Program, document: Document, offset: number): SignatureHelp | undefined {
  const { statement, finished = [] } = cursorAt(document, offset) ?? {};
  if (!statement?.head) return undefined;
  const { keyword, operands } = statement;
  const activeParameter = finished.length;
  const directive = program.vocabulary.directives.get(keyword);
  if (directive) {
    const signature = directiveSignature(directive);
    // The last operand of a directive is often a list, or text of several words.
    const last = signature.parameters.length - (directive.syntax.endsWith(", ...") ? 2 : 1);
    return {
      signatures: [signature],
      activeSignature: 0,
      activeParameter: Math.max(0, Math.min(activeParameter, last)),
    };
  }
  const macro = program.names.scopeOf(document)?.macroNamed(statement.head.text);
  const ofMacro = macro ? macroSignatures(macro) : [];
  const signatures = [...ofMacro, ...instructionSignatures(program.vocabulary, keyword)];
  if (signatures.length === 0) return undefined;
  const labelsFor = (typed: typeof operands): string[] =>
    formsStarting(program, document, keyword, typed).map((form) => formSignature(keyword, form).label);
  const [fitting, starting] = [labelsFor(operands), labelsFor(finished)];
  const needed = Math.max(activeParameter + 1, operands.length);
  const firstAmong = (labels: readonly string[]): number =>
    signatures.findIndex(
      (each, index) => each.parameters.length >= needed && (index < ofMacro.length || labels.includes(each.label)),
    );
  const activeSignature = [firstAmong(fitting), firstAmong(starting)].find((index) => index >= 0) ?? 0;
  return { signatures, activeSignature, activeParameter };
}
