// A hover's paragraphs as Markdown or plain text. Nothing that a user wrote can become a link, an image or HTML.

import { printable } from "@mipskit/diagnostics";
import type { Paragraph } from "@mipskit/language";

const visible = (text: string): string => text.replace(/[^\n\t]+/g, printable);

function fenced(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}asm\n${code}\n${fence}`;
}

/** Inline code is literal already. */
const escaped = (text: string): string =>
  text.replace(/`[^`\n]+`|[\\`*_[\]<>&~#|$!]/g, (found) => (found.length > 1 ? found : `\\${found}`));

export function asMarkdown(paragraphs: readonly Paragraph[]): string {
  return paragraphs.map(({ kind, text }) => (kind === "code" ? fenced : escaped)(visible(text))).join("\n\n");
}

export function asPlainText(paragraphs: readonly Paragraph[]): string {
  return paragraphs.map(({ text }) => visible(text)).join("\n\n");
}
