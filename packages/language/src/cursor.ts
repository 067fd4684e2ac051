// Where the cursor stands in a statement that may be half typed.

import type { Word } from "@mipskit/assembler";
import type { Document } from "./text/document.ts";
import type { Macro, Statement } from "./text/outline.ts";

export interface Cursor {
  /** Where the word that is being typed starts. */
  readonly start: number;
  /** Set once the cursor is past a statement's first word. */
  readonly statement: Statement | undefined;
  /** The operands before the one that is being typed. */
  readonly finished: readonly (readonly Word[])[];
  /** The string or character that it is inside. */
  readonly quoted: Word | undefined;
  readonly macro: Macro | undefined;
  readonly isInData: boolean;
}

const WORD_CHARACTER = /[\w.$%\\\u00c0-\u1fff\u3040-\ufaff]/;
const COMMENT = /#[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;

/** `gap` runs from the last word to the cursor. */
function endsInComment(gap: string): boolean {
  const last = [...gap.matchAll(COMMENT)].at(-1);
  return last !== undefined && last.index + last[0].length === gap.length && !/^\/\*[\s\S]*\*\/$/.test(last[0]);
}

function finishedOperands({ text }: Document, { operands }: Statement, offset: number): (readonly Word[])[] {
  const started = operands.filter(([first]) => !first || first.start < offset);
  const last = started.at(-1)?.findLast(({ start }) => start < offset);
  if (!last) return started;
  const gap = text.slice(last.end, offset);
  const isFinished = gap.includes(",") || (gap !== "" && (last.kind !== "mark" || last.text === ")"));
  return isFinished ? started : started.slice(0, -1);
}

/** Nothing inside a comment. */
export function cursorAt(document: Document, offset: number): Cursor | undefined {
  const { text } = document;
  const before = document.statementBefore(offset - 1);
  const words = before ? [...before.labels, before.head, ...before.words] : [];
  const last = words.findLast((word) => word && word.start < offset);
  const gap = text.slice(last?.end ?? 0, offset);
  if (endsInComment(gap)) return undefined;
  let start = offset;
  while (WORD_CHARACTER.test(text.charAt(start - 1))) start--;
  const isPastHead = before?.head && before.head.end <= start && !/[\r\n;]/.test(gap);
  const statement = isPastHead ? before : undefined;
  const isQuoted = last?.kind === "string" || last?.kind === "character";
  const isUnclosed = isQuoted && (last.text.length < 2 || !last.text.endsWith(last.text.charAt(0)));
  const hasEnded = before?.keyword === ".end_macro" || before?.keyword === ".endm";
  return {
    start,
    statement,
    finished: statement ? finishedOperands(document, statement, offset) : [],
    quoted: isQuoted && offset < last.end + (isUnclosed ? 1 : 0) ? last : undefined,
    macro: hasEnded ? undefined : before?.macro,
    isInData: before?.isInData ?? false,
  };
}
