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

function groupOperands(tokens: readonly Token[], { macros }: Language): readonly (readonly Token[])[] {
  if (macros === "gnu") return splitArguments(tokens);
  const isHalfTypedCall = tokens[0]?.tokenType === Open && !tokens.some(({ tokenType }) => tokenType === Close);
  return operandArguments(isHalfTypedCall ? tokens.slice(1) : tokens);
}

function describe(tokens: readonly Token[], language: Language, offsetOf: (offset: number) => number): TypedStatement {
  const wordOf = (token: Token): Word => {
    const kind = kindOf(token);
    const value = numberIn(kind, token, language);
    return { kind, text: token.image, value, start: offsetOf(token.startOffset), end: offsetOf(endOf(token)) };
  };
  const words = tokens.map(wordOf);
  // MARS reads `.data:` as the directive, and `0:10` carries on a list.
  const canLabel = ({ kind, text }: Word): boolean =>
    language.tokens === "gnu"
      ? kind === "name" || kind === "number"
      : kind === "name" && !/^\.k?(?:data|text)$/.test(text);
  const labels: Word[] = [];
  let at = 0;
  for (let word = words[0]; word && canLabel(word) && tokens[at + 1]?.tokenType === Colon; word = words[at]) {
    labels.push(word);
    at += 2;
  }
  const rest = tokens.slice(at + 1);
  const operands = groupOperands(rest, language).map((group) => group.map(wordOf));
  return {
    start: words[0]?.start ?? 0,
    end: words.at(-1)?.end ?? 0,
    labels,
    head: words[at],
    words: words.slice(at + 1),
    operands,
    argumentCounts: [singleTokenArguments(rest)?.length ?? operands.length, operands.length],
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
