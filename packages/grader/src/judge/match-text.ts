// Compares what a program wrote with what it should have, and finds where they first part.

import { RE2JS, RE2JSException } from "re2js";
import type { Comparison, Matching } from "../spec/model.ts";

/** Offsets into the two texts. */
export interface Parting {
  readonly expected: number;
  readonly actual: number;
}

const NUMBER = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const SPACE = String.raw`[ \t\n\r\f\v]`;
/** Rounding must not turn a difference of exactly the tolerance into a miss. */
const SLACK = 1 + 1e-9;

/** RE2 takes time in step with the text, so no output can make a pattern hang. */
const compile = (pattern: string): RE2JS => RE2JS.compile(pattern, RE2JS.DOTALL | RE2JS.MULTILINE);

export function patternMistake(pattern: string): string | undefined {
  try {
    compile(pattern);
    return undefined;
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    return error.message.replace(/^error parsing regexp: /, "");
  }
}

export function matchesPattern(pattern: string, actual: string): boolean {
  return compile(pattern).matcher(actual).matches();
}

export function isWithin(tolerance: number, expected: number, actual: number): boolean {
  return Math.abs(expected - actual) <= tolerance * SLACK;
}

interface Piece {
  readonly text: string;
  readonly offset: number;
}

/** What counts of a run of white space. `trimmed` drops what ends a line or the text. */
function* spacePieces(run: Piece, isAtEnd: boolean, compare: Comparison): Generator<Piece> {
  if (compare === "ignore-whitespace" || (compare === "trimmed" && isAtEnd)) return;
  const lastLine = compare === "trimmed" ? run.text.lastIndexOf("\n") : 0;
  for (let at = 0; at < run.text.length; at++) {
    const text = run.text.charAt(at);
    if (at >= lastLine || text === "\n") yield { text, offset: run.offset + at };
  }
}

/** The pieces that count: each a number or one character. A number is whole, so that `1 23` never passes for `12 3`. */
function* piecesOf(whole: string, { compare, tolerance }: Matching): Generator<Piece, undefined> {
  const number = tolerance !== undefined ? `${NUMBER}|` : compare === "ignore-whitespace" ? "\\d+|" : "";
  const piece = new RegExp(`${number}(${SPACE}+)|[^]`, "gu");
  for (const { 0: text, 1: space, index: offset } of whole.matchAll(piece)) {
    if (space) yield* spacePieces({ text, offset }, offset + text.length === whole.length, compare);
    else yield { text, offset };
  }
}

function isSame(expected: string, actual: string, tolerance: number | undefined): boolean {
  if (expected === actual) return true;
  const areNumbers = /\d/.test(expected) && /\d/.test(actual);
  return tolerance !== undefined && areNumbers && isWithin(tolerance, Number(expected), Number(actual));
}

/** Nothing if they match. For any comparison but `pattern`. */
export function findParting(expected: string, actual: string, matching: Matching): Parting | undefined {
  if (expected === actual) return undefined;
  const wanted = piecesOf(expected, matching);
  const given = piecesOf(actual, matching);
  for (;;) {
    const { value: left } = wanted.next();
    const { value: right } = given.next();
    if (!left && !right) return undefined;
    if (!left || !right || !isSame(left.text, right.text, matching.tolerance)) {
      return { expected: left?.offset ?? expected.length, actual: right?.offset ?? actual.length };
    }
  }
}
