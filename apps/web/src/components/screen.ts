// A program's output as a terminal would leave it: cleared, or drawn on, by the escapes that the character display sends.
// Any other control is spelt out.

import { printable } from "@mipskit/diagnostics";
import type { Piece } from "../worker/protocol.ts";

const ESCAPE = "\x1b";
const CLEAR = `${ESCAPE}[2J`;
const MOVE = new RegExp(`${ESCAPE}\\[(?:(\\d{1,4});(\\d{1,4}))?H`, "g");
const MAX_ROWS = 200;
const MAX_COLUMNS = 300;
const MAX_LINES = 1000;

function drawn(text: string): string {
  const rows: string[][] = [];
  let row = 0;
  let column = 0;
  const write = (part: string): void => {
    for (const character of part) {
      if (character === "\n") [row, column] = [row + 1, 0];
      else {
        const cells = rows[row] ?? [];
        cells[column++] = character;
        rows[row] = cells;
      }
    }
  };
  let done = 0;
  for (const { 0: found, 1: y = "1", 2: x = "1", index } of text.matchAll(MOVE)) {
    write(text.slice(done, index));
    [row, column] = [Math.max(0, Math.min(Number(y), MAX_ROWS) - 1), Math.max(0, Math.min(Number(x), MAX_COLUMNS) - 1)];
    done = index + found.length;
  }
  write(text.slice(done));
  return Array.from(rows, (cells = []) => Array.from(cells, (cell = " ") => cell).join("")).join("\n");
}

function plain(text: string): string {
  const lines = text.split(/\r?\n/);
  const kept = lines.length > MAX_LINES ? ["[earlier lines are not shown]", ...lines.slice(-MAX_LINES)] : lines;
  return kept.join("\n").replace(/[^\n\t]+/g, printable);
}

export function onScreen(pieces: readonly Piece[]): Piece[] {
  const whole = pieces.map(({ text }) => text).join("");
  const cleared = whole.lastIndexOf(CLEAR);
  if (cleared < 0 && whole.search(MOVE) < 0) return pieces.map(({ kind, text }) => ({ kind, text: plain(text) }));
  return [{ kind: "stdout", text: plain(drawn(cleared < 0 ? whole : whole.slice(cleared + CLEAR.length))) }];
}
