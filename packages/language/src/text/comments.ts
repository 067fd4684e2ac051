// A definition as its author wrote it, with the comment that stands over it.

import { abridge } from "@mipskit/diagnostics";
import type { Document } from "./document.ts";

const MAX_LINES = 20;
const MAX_WIDTH = 160;

/** The line around `offset`, after the unbroken run of comment lines above it. */
export function withCommentAbove(document: Document, offset: number): string {
  const { text } = document;
  let line = document.lineAround(offset);
  const lines = [document.slice(line).trim()];
  while (line.start > 0 && lines.length <= MAX_LINES) {
    line = document.lineAround(line.start - (text.startsWith("\r\n", line.start - 2) ? 2 : 1));
    const above = document.slice(line).trim();
    // A function's `.globl` often stands between it and its comment.
    if (/^\.(?:globa?l|ent|type)\s/.test(above)) continue;
    if (!/^(?:#|\/?\*)/.test(above)) break;
    lines.unshift(above);
  }
  return lines.map((each) => abridge(each, MAX_WIDTH)).join("\n");
}
