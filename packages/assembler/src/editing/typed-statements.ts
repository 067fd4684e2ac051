// A file's statements as they were typed, with nothing expanded. An editor needs those that are never assembled too:
// the body of an unused macro, the other side of an `.if`, and whatever follows a fatal mistake.

import type { SourceFile } from "@mipskit/diagnostics";
import { splitArguments } from "../expand/gnu/arguments.ts";
import { operandArguments, singleTokenArguments } from "../expand/mars/macros.ts";
import { StatementReader } from "../lex/lexer.ts";
import { characterValue, integerValue } from "../lex/literals.ts";
import { Close, Colon, endOf, Name, Numeral, Open, QuotedWord, Register, type Token } from "../lex/tokens.ts";
import type { Language } from "../options.ts";
import type { Grammar } from "../parse/grammar.ts";
import { Portability } from "../portability.ts";
import { Reporter } from "../reporter.ts";
import { Sources, type Span } from "../sources.ts";

export interface Word extends Span {
  readonly kind: "name" | "register" | "number" | "character" | "string" | "mark";
  readonly text: string;
  /** A register's number, or the value of a whole number or a character. */
  readonly value: number | undefined;
}

export interface TypedStatement extends Span {
  readonly labels: readonly Word[];
  /** The first word after the labels: a mnemonic, a directive, a macro or a constant's name. */
  readonly head: Word | undefined;
  /** All that follow the head. */
  readonly words: readonly Word[];
  /** Those words, grouped. */
  readonly operands: readonly (readonly Word[])[];
  /** How many arguments it may be giving a macro, in the order that they are tried. */
  readonly argumentCounts: readonly number[];
}

/** Assembling the file reports its mistakes, so here they do not even stop the reading. */
class Unheard extends Reporter {
  override stop(): undefined {
    return undefined;
  }
}

function kindOf({ tokenType, image }: Token): Word["kind"] {
  if (tokenType === Name) return "name";
  if (tokenType === Register) return "register";
  if (tokenType === Numeral) return "number";
  if (image.startsWith('"')) return "string";
  return image.startsWith("'") && tokenType !== QuotedWord && image.length > 1 ? "character" : "mark";
}

function numberIn(kind: Word["kind"], { image, payload }: Token, language: Language): number | undefined {
  if (kind === "number") return integerValue(image, language.leadingZeroIsOctal);
  if (kind === "character") return characterValue(image);
  return kind === "register" ? payload : undefined;
}

/** MARS reads `.data:` as the directive, and `0:10` carries on a list. */
function canLabel({ kind, text }: Word, { tokens }: Language): boolean {
  if (tokens === "gnu") return kind === "name" || kind === "number";
  return kind === "name" && !/^\.k?(?:data|text)$/.test(text);
}

function groupOperands(tokens: readonly Token[], { macros }: Language): readonly (readonly Token[])[] {
  if (macros === "gnu") return splitArguments(tokens);
  const isHalfTypedCall = tokens[0]?.tokenType === Open && !tokens.some(({ tokenType }) => tokenType === Close);
  return operandArguments(isHalfTypedCall ? tokens.slice(1) : tokens);
}

/** A parenthesis right after an offset belongs to it, even if what is inside is not yet a register. */
function operandsOf(
  groups: readonly (readonly Token[])[],
  words: readonly Word[],
  offsetOf: (offset: number) => number,
): Word[][] {
  const operands: Word[][] = [];
  let next = 0;
  for (const group of groups) {
    const start = offsetOf(group[0]?.startOffset ?? 0);
    while ((words[next]?.start ?? start) < start) next++;
    const operand = words.slice(next, next + group.length);
    const previous = operands.at(-1);
    const last = previous?.at(-1);
    const isBase = operand[0]?.text === "(" && last?.end === start && last.kind !== "register";
    if (previous && isBase) for (const word of operand) previous.push(word);
    else operands.push(operand);
  }
  return operands;
}

function describe(tokens: readonly Token[], language: Language, offsetOf: (offset: number) => number): TypedStatement {
  const words = tokens.map((token): Word => {
    const kind = kindOf(token);
    const value = numberIn(kind, token, language);
    return { kind, text: token.image, value, start: offsetOf(token.startOffset), end: offsetOf(endOf(token)) };
  });
  const labels: Word[] = [];
  let at = 0;
  for (let word = words[0]; word && tokens[at + 1]?.tokenType === Colon && canLabel(word, language); word = words[at]) {
    labels.push(word);
    at += 2;
  }
  const rest = tokens.slice(at + 1);
  const groups = groupOperands(rest, language);
  return {
    start: words[0]?.start ?? 0,
    end: words.at(-1)?.end ?? 0,
    labels,
    head: words[at],
    words: words.slice(at + 1),
    operands: operandsOf(groups, words, offsetOf),
    argumentCounts: [singleTokenArguments(rest)?.length ?? groups.length, groups.length],
  };
}

/** `offsetOf` turns an offset into the file's text into one of the caller's own. */
export function readTypedStatements(
  file: SourceFile,
  language: Language,
  grammar: Grammar,
  offsetOf: (offset: number) => number,
): TypedStatement[] {
  const sources = new Sources(file);
  const report = new Unheard(sources);
  const lexer = grammar.lexer(language.tokens, sources.size);
  const reader = new StatementReader(lexer, language.tokens, report, new Portability(undefined, report));
  const statements: TypedStatement[] = [];
  reader.read(sources.add(file), (tokens) => statements.push(describe(tokens, language, offsetOf)));
  return statements;
}
