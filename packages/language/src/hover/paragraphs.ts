// The pieces that a hover is made of.

import { abridge } from "@mipskit/diagnostics";
import type { Paragraph } from "../model.ts";

export const text = (words: string): Paragraph => ({ kind: "text", text: words });
export const code = (lines: string): Paragraph => ({ kind: "code", text: lines });

/** A user's text as inline code. A backtick of its own would end that early, so it is spelt as an escape. */
export const quoted = (typed: string): string => `\`${abridge(typed).replace(/\s+/g, " ").replaceAll("`", "\\x60")}\``;

/** For the tables' lines of help, which are plain. */
export const withRegistersQuoted = (help: string): string =>
  help.replace(/`[^`]*`|\$\w+/g, (found) => (found.startsWith("$") ? `\`${found}\`` : found));
