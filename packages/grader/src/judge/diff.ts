// Shows where two texts part, with nothing in them left invisible.

import { printable } from "@mipskit/diagnostics";
import { diffArrays } from "diff";
import type { Parting } from "./match-text.ts";

const LINES_BEFORE = 2;
const LINES_FROM = 8;
const WIDTH = 100;
const SIGNS: Readonly<Record<string, string>> = { " ": "·", "\t": "→", "\n": "↵" };

/** One space between two words is plain enough as it is. */
export function visible(text: string): string {
  const marked = text
    .replace(/(?<!\S) | (?!\S)|[\t\n]/g, (space) => SIGNS[space] ?? space)
    .replace(/(?! )[\p{Zs}\p{Cf}]/gu, (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`);
  return printable(marked);
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** Each keeps its newline. */
function linesFrom(text: string, start: number, count: number): { lines: string[]; hasMore: boolean } {
  const lines: string[] = [];
  let at = start;
  while (at < text.length && lines.length < count) {
    const end = text.indexOf("\n", at) + 1 || text.length;
    lines.push(text.slice(at, end));
    at = end;
  }
  return { lines, hasMore: at < text.length };
}

function shown(sign: string, line: string, column = 0): string {
  const from = column > WIDTH / 2 && line.length > WIDTH ? column - WIDTH / 2 : 0;
  // A copy, since a slice would keep the whole output in memory until the class is graded.
  const part = [...line.slice(from, from + WIDTH)].join("");
  return `${sign} ${from > 0 ? "..." : ""}${visible(part)}${line.length > from + WIDTH ? "..." : ""}`;
}

/** The first few lines of `text`, each behind `sign`. */
export function excerpt(sign: string, text: string): string[] {
  const { lines, hasMore } = linesFrom(text, 0, LINES_FROM);
  return [...lines.map((line) => shown(sign, line)), ...(hasMore ? ["  ..."] : [])];
}

/** Lines behind `-` are expected and missing, and those behind `+` are the program's own. */
export function diff(expected: string, actual: string, parting: Parting): string[] {
  const expectedStart = lineStart(expected, parting.expected);
  const actualStart = lineStart(actual, parting.actual);
  const wanted = linesFrom(expected, expectedStart, LINES_FROM);
  const given = linesFrom(actual, actualStart, LINES_FROM);
  const before = actual
    .slice(0, actualStart)
    .split("\n")
    .slice(-LINES_BEFORE - 1, -1);
  const changes = diffArrays(wanted.lines, given.lines).flatMap(({ added, removed, value }) => {
    const column = removed ? parting.expected - expectedStart : parting.actual - actualStart;
    const first = removed ? wanted.lines[0] : given.lines[0];
    return value.map((line) => shown(removed ? "-" : added ? "+" : " ", line, line === first ? column : 0));
  });
  return [
    ...before.map((line) => shown(" ", `${line}\n`)),
    ...changes,
    ...(wanted.hasMore || given.hasMore ? ["  ..."] : []),
  ];
}
