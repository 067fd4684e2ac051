// A program's output as a terminal would leave it: cleared, or drawn on, by the escapes that the character display sends.

import { printable } from "@mipskit/diagnostics";

export const ESCAPE = "\x1b";
const COMMAND = new RegExp(`${ESCAPE}\\[(?:(2J)|(?:(\\d{1,4});(\\d{1,4}))?H)`, "g");
const UNFINISHED_COMMAND = new RegExp(`${ESCAPE}(?:\\[[\\d;]{0,9})?$`);
const MAX_ROWS = 200;
const MAX_COLUMNS = 300;

/** Controls are spelt out, but for tabs and the ends of lines. */
export function legible(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(/[^\n\t]+/g, printable);
}

const within = (count: number, ordinal: string): number => Math.max(0, Math.min(Number(ordinal), count) - 1);

export class Screen {
  /** Whether it has been cleared, or its cursor moved. Until then it shows nothing that plain text would not. */
  isDrawnOn = false;
  private rows: string[][] = [];
  private row = 0;
  private column = 0;
  /** What may be the start of a command. */
  private held = "";

  get text(): string {
    return Array.from(this.rows, (cells = []) => Array.from(cells, (cell = " ") => cell).join("")).join("\n");
  }

  copy(): Screen {
    return Object.assign(new Screen(), this, { rows: this.rows.map((cells) => cells.slice()) });
  }

  write(more: string): void {
    const whole = this.held + more;
    this.held = UNFINISHED_COMMAND.exec(whole)?.[0] ?? "";
    const text = whole.slice(0, whole.length - this.held.length);
    let done = 0;
    for (const { 0: command, 1: clears, 2: row = "1", 3: column = "1", index } of text.matchAll(COMMAND)) {
      this.print(text.slice(done, index));
      if (clears) this.rows = [];
      this.row = within(MAX_ROWS, row);
      this.column = within(MAX_COLUMNS, column);
      this.isDrawnOn = true;
      done = index + command.length;
    }
    this.print(text.slice(done));
  }

  private print(text: string): void {
    for (const character of text) {
      if (character === "\r") this.column = 0;
      else if (character === "\n") this.beginLine();
      else {
        if (this.column === MAX_COLUMNS) this.beginLine();
        const cells = this.rows[this.row] ?? [];
        cells[this.column++] = character;
        this.rows[this.row] = cells;
      }
    }
  }

  private beginLine(): void {
    this.column = 0;
    if (this.row < MAX_ROWS - 1) this.row++;
    else this.rows.shift();
  }
}
