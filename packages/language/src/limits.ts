// An analysis is made at every keystroke, so it gives up far sooner than a build does.

import type { Diagnostic } from "@mipskit/diagnostics";

/** Characters of one file with all that it includes and expands to: some 70,000 lines. */
export const MAX_ANALYSED_SIZE = 2 << 20;
/** Bytes of code and data that one file may make. */
export const MAX_ANALYSED_MEMORY = 64 << 20;
/** Names in one file, past which it has diagnostics and nothing else. Numbers are cheap, and do not count. */
export const MAX_NAMES = 100_000;
/** The `.include`s of one file that are followed beyond those that the assembler has read. */
export const MAX_INCLUDES = 200;
/** The files, and the characters in all, that are searched for what includes a file or exports a label. */
export const MAX_NEIGHBOURS = 500;
export const MAX_NEIGHBOURS_SIZE = 2 * MAX_ANALYSED_SIZE;

/** To pass a limit of size need be no mistake. */
export function excuseSize(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.code?.kind !== "too-large") return diagnostic;
  return {
    ...diagnostic,
    severity: "warning",
    message: `the program is too large to check as you type: ${diagnostic.message}`,
    help: "running it checks it, with higher limits",
  };
}
