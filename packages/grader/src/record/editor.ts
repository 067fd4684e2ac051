// Changes the values of a TOML file, and leaves its comments and layout as they are.

import type { Document, Path } from "../spec/document.ts";

export class Editor {
  private readonly edits: { start: number; end: number; text: string }[] = [];

  constructor(readonly document: Document) {}

  /** Replaces the value at `path`, or adds its key at the end of its table. */
  set(path: Path, literal: string): void {
    const { document } = this;
    const node = document.at(path)?.node;
    if (node && node.type !== "TOMLTable") {
      this.edits.push({ start: node.range[0], end: node.range[1], text: literal });
      return;
    }
    const table = document.at(path.slice(0, -1))?.node;
    const pair = `${String(path.at(-1))} = ${literal}`;
    if (node || (table?.type !== "TOMLTable" && table?.type !== "TOMLInlineTable")) return;
    const last = table.body.at(-1)?.range[1];
    if (table.type === "TOMLInlineTable") this.insert(last ?? table.range[0] + 1, last ? `, ${pair}` : pair);
    else this.insert(`${document.file.text}\n`.indexOf("\n", last ?? table.key.range[1]), `\n${pair}`);
  }

  finish(): string {
    const { text } = this.document.file;
    let result = "";
    let done = 0;
    for (const edit of this.edits.toSorted((a, b) => a.start - b.start)) {
      result += text.slice(done, edit.start) + edit.text;
      done = edit.end;
    }
    return `${result}${text.slice(done)}\n`;
  }

  private insert(offset: number, text: string): void {
    this.edits.push({ start: offset, end: offset, text });
  }
}
