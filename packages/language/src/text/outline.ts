// The shape of one file by itself: which macro and section each statement is in, and what it plainly declares.

import type { Language, TypedStatement, Word } from "@mipskit/assembler";
import { MAX_INCLUDES } from "../limits.ts";

export interface Statement extends TypedStatement {
  readonly index: number;
  /** The head in lower case. Empty if there is none, or if it is being given a value. */
  readonly keyword: string;
  /** The macro whose header or body this is. */
  readonly macro: Macro | undefined;
  readonly isInData: boolean;
}

export interface Macro {
  readonly name: Word;
  readonly parameters: readonly Word[];
  /** The index of its `.macro`. */
  readonly header: number;
  /** Where its last statement ends. */
  end: number;
}

export interface Declaration {
  /** An alias is a name for any text, as `.eqv` makes. */
  readonly kind: "label" | "constant" | "alias" | "macro" | "parameter";
  readonly word: Word;
  readonly statement: Statement;
}

export interface Outline {
  readonly statements: readonly Statement[];
  readonly declarations: readonly Declaration[];
  /** The file names that `.include` gives, in their quotes. */
  readonly includes: readonly Word[];
  /** The names that it offers to other files. */
  readonly exports: readonly string[];
}

const DECLARERS: ReadonlyMap<string, Declaration["kind"]> = new Map([
  [".eqv", "alias"],
  [".equ", "constant"],
  [".equiv", "constant"],
  [".set", "constant"],
  [".comm", "label"],
  [".lcomm", "label"],
  [".extern", "label"],
]);
const SHARERS = [".globl", ".global", ".weak"];
const MACRO_ENDS = [".end_macro", ".endm"];

const isName = (word: Word | undefined): word is Word => word?.kind === "name";

function startMacro(
  { words, operands }: TypedStatement,
  header: number,
  custom: Language["macros"],
): Macro | undefined {
  const [name, ...rest] = words;
  if (!isName(name)) return undefined;
  // What follows one of GNU's parameters is its default or its qualifier.
  const candidates = custom === "gnu" ? operands.slice(1).map(([first]) => first) : rest;
  return { name, parameters: candidates.filter(isName), header, end: name.end };
}

/** Nothing if the statement does not change the section. */
function entersData(keyword: string, { words }: TypedStatement): boolean | undefined {
  if (keyword === ".section") return !words[0]?.text.includes(".text");
  if (/^\.k?text$/.test(keyword)) return false;
  return /^\.(?:(?:k|s|r|ro)?data|s?bss)$/.test(keyword) || undefined;
}

function declarationsIn(statement: Statement, custom: Language["macros"]): Declaration[] {
  const { labels, head, words, keyword, macro } = statement;
  if (labels.length === 0 && keyword !== "" && !keyword.startsWith(".")) return [];
  const declare = (kind: Declaration["kind"], word: Word): Declaration => ({ kind, word, statement });
  const found = labels.map((label) => declare("label", label));
  const [first, second] = words;
  const kind = custom === "gnu" && keyword === ".eqv" ? "constant" : DECLARERS.get(keyword);
  if (macro?.header === statement.index) {
    return [...found, declare("macro", macro.name), ...macro.parameters.map((word) => declare("parameter", word))];
  }
  if (isName(head) && head.text !== "." && first?.text === "=") {
    found.push(declare(second?.kind === "register" ? "alias" : "constant", head));
  } else if (kind && isName(first) && second && (second.text !== "=" || kind === "alias")) {
    found.push(declare(second.kind === "register" ? "alias" : kind, first));
  }
  return found;
}

function placeStatements(typed: readonly TypedStatement[], custom: Language["macros"]): Statement[] {
  const open: Macro[] = [];
  let isInData = false;
  return typed.map((statement, index) => {
    const { start, end, labels, head, words, operands, argumentCounts } = statement;
    const keyword = isName(head) && words[0]?.text !== "=" ? head.text.toLowerCase() : "";
    const started = keyword === ".macro" ? startMacro(statement, index, custom) : undefined;
    // MARS's macros do not nest, so the last one was left unclosed.
    if (started && custom !== "gnu") open.pop();
    if (started) open.push(started);
    const macro = open.at(-1);
    if (macro) macro.end = end;
    else isInData = entersData(keyword, statement) ?? isInData;
    if (MACRO_ENDS.includes(keyword)) open.pop();
    return { start, end, labels, head, words, operands, argumentCounts, index, keyword, macro, isInData };
  });
}

function exportsIn({ keyword, words }: Statement): string[] {
  const shared = SHARERS.includes(keyword) ? words : keyword === ".comm" ? words.slice(0, 1) : [];
  return shared.filter(isName).map(({ text }) => text);
}

export function outlineOf(typed: readonly TypedStatement[], custom: Language["macros"]): Outline {
  const statements = placeStatements(typed, custom);
  const directives = statements.filter(({ keyword }) => keyword.startsWith("."));
  return {
    statements,
    declarations: statements.flatMap((statement) => declarationsIn(statement, custom)),
    includes: directives
      .flatMap(({ keyword, words: [path] }) => (keyword === ".include" && path?.kind === "string" ? [path] : []))
      .slice(0, MAX_INCLUDES),
    exports: directives.flatMap(exportsIn),
  };
}
