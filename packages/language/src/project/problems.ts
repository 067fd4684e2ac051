// A program's diagnostics as they concern one of its files, which may be only a part of a program.

import { type Diagnostic, type Note, place } from "@mipskit/diagnostics";
import { folderOf, START_RULES } from "@mipskit/pipeline";
import type { Analysis, Span } from "../model.ts";
import type { Outline } from "../text/outline.ts";

export interface Problem {
  readonly severity: Diagnostic["severity"];
  readonly span: Span;
  readonly message: string;
  readonly help: string | undefined;
  readonly notes: readonly { readonly message: string; readonly span: Span | undefined }[];
}

export interface Subject {
  readonly file: string;
  /** Another file includes it. */
  readonly isIncluded: boolean;
  outline(): Outline;
}

/** Whether it complains of what another file, or the C library, may well supply. */
function isForOthersToMend({ code, location, help }: Diagnostic, { dialect }: Analysis, subject: Subject): boolean {
  if (code?.kind === "nothing-to-run" || (subject.isIncluded && !location)) return true;
  if (code?.kind !== "undefined-label") return false;
  const { exports, declarations } = subject.outline();
  if (location) {
    const isForC =
      START_RULES[dialect].isProcess === true && exports.length > 0 && !exports.some((name) => /^__?start$/.test(name));
    return isForC && help?.includes("--libc") === true && !/^[$.]/.test(code.word);
  }
  // A library has nowhere to start. A file that names the place, as in `.globl main` or `Main:`, means to have one.
  const named = [...exports, ...declarations.map(({ word }) => word.text)];
  return !named.some((name) => name.toLowerCase() === code.word);
}

export function problemsIn(analysis: Analysis, subject: Subject): Problem[] {
  const { file } = subject;
  // Messages name files in full, and the reader knows the folder.
  const brief = (message: string): string =>
    folderOf(file).length > 1 ? message.replaceAll(` ${folderOf(file)}`, " ") : message;
  const located = ({ message, location }: Note): Problem["notes"][number] => ({
    message: brief(message),
    span: location && analysis.spanOf(location),
  });
  return analysis.diagnostics.flatMap((diagnostic): Problem | [] => {
    if (isForOthersToMend(diagnostic, analysis, subject)) return [];
    const { severity, message, location, help } = diagnostic;
    const notes = (diagnostic.notes ?? []).map(located);
    const span = (location && analysis.spanOf(location)) ?? { file, start: 0, end: 0 };
    const problem = { severity, span, message: brief(message), help: help && brief(help), notes };
    if (!location || span.file === file) return problem;
    const inclusion = analysis.inclusionOf(file, span.file);
    if (!inclusion) return [];
    const origin = located({ message, location });
    return {
      ...problem,
      span: inclusion,
      message: brief(`in ${place(location)}: ${message}`),
      notes: [origin, ...notes],
    };
  });
}
