// One file as an editor has it. The assembler reads it without a byte-order mark or CRs, so offsets are carried over.

import { type Grammar, type Language, readTypedStatements, type Word } from "@mipskit/assembler";
import type { SourceFile } from "@mipskit/diagnostics";
import { MAX_ANALYSED_SIZE, MAX_NAMES } from "../limits.ts";
import type { Span } from "../model.ts";
import { type Outline, outlineOf, type Statement } from "./outline.ts";
import { countWhile } from "./search.ts";

export type Extent = Pick<Span, "start" | "end">;

const NAME = /(?<![\w$])[a-z_\u0080-\uffff][\w\u0080-\uffff]*|\b\d+(?::|[bf]\b)/gi;
const BYTE_ORDER_MARK = /^\ufeff?(?:ï»¿)?/;

/** The text that an editor would have for these bytes. In another encoding than UTF-8, that is the assembler's. */
export function editedText(bytes: Uint8Array, source: SourceFile): string {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return text.replace(BYTE_ORDER_MARK, "").replace(/\r\n?/g, "\n").startsWith(source.text) ? text : source.text;
}

export class Document {
  private readonly markLength: number;
  /** Where each line that ends in CRLF does so, in the assembler's text. */
  private readonly shortenedEnds: number[];
  private knownOutline: Outline | undefined;

  constructor(
    readonly name: string,
    readonly text: string,
    readonly source: SourceFile,
    private readonly language: Language,
    private readonly grammar: Grammar,
  ) {
    this.markLength = BYTE_ORDER_MARK.exec(text)?.[0].length ?? 0;
    this.shortenedEnds = Array.from(text.matchAll(/\r\n/g), ({ index }, earlier) => index - earlier - this.markLength);
  }

  /** Its outline is empty. */
  get isTooLarge(): boolean {
    const { text } = this.source;
    if (text.length <= 2 * MAX_NAMES) return false;
    return text.length > MAX_ANALYSED_SIZE || (text.replace(/#.*/g, "").match(NAME)?.length ?? 0) > MAX_NAMES;
  }

  get outline(): Outline {
    const { source, language, grammar } = this;
    this.knownOutline ??= outlineOf(
      this.isTooLarge ? [] : readTypedStatements(source, language, grammar, (offset) => this.fromSource(offset)),
      language.macros,
    );
    return this.knownOutline;
  }

  fromSource(offset: number): number {
    return offset + this.markLength + countWhile(this.shortenedEnds, (end) => end < offset);
  }

  /** Both count from 1, as in a diagnostic. */
  offsetAt(line: number, column: number): number {
    return Math.min(this.fromSource(this.source.lineStart(line) + column - 1), this.text.length);
  }

  span({ start, end }: Extent): Span {
    return { file: this.name, start, end };
  }

  slice({ start, end }: Extent): string {
    return this.text.slice(start, end);
  }

  /** Without its ending. */
  lineAround(offset: number): Extent {
    const { text } = this;
    const isInLine = (at: number): boolean => at >= 0 && at < text.length && text[at] !== "\n" && text[at] !== "\r";
    let [start, end] = [offset, offset];
    while (isInLine(start - 1)) start--;
    while (isInLine(end)) end++;
    return { start, end };
  }

  /** The last to start at or before the offset. */
  statementBefore(offset: number): Statement | undefined {
    const { statements } = this.outline;
    return statements[countWhile(statements, ({ start }) => start <= offset) - 1];
  }

  /** A cursor just after a word is on it too. */
  wordAt(offset: number): { readonly statement: Statement; readonly word: Word } | undefined {
    const statement = this.statementBefore(offset);
    if (!statement) return undefined;
    const { labels, head, words } = statement;
    // Only the last two to start by the offset can touch it.
    const lastTwo = (list: readonly Word[]): Word[] => {
      const count = countWhile(list, ({ start }) => start <= offset);
      return list.slice(Math.max(0, count - 2), count);
    };
    const word = [...lastTwo(labels), head, ...lastTwo(words)].findLast(
      (each) => each && each.kind !== "mark" && each.start <= offset && offset <= each.end,
    );
    return word && { statement, word };
  }
}
