// What of a project goes to the worker to be built.

import type { Settings } from "@mipskit/pipeline";
import type { Project } from "./project.ts";

export interface NamedText {
  readonly name: string;
  readonly text: string;
}

export interface Sources {
  /** All of them: those that are not roots can be included, or opened by the program. */
  readonly files: readonly NamedText[];
  /** The names of those to link, in order. */
  readonly roots: readonly string[];
  readonly settings: Partial<Settings>;
}

const SOURCE_NAME = /\.(?:s|asm|mips)$/i;

/** As for a folder on the command line, `main.s` goes first. */
export function sourcesOf({ files, settings }: Project, openFile: string): Sources {
  const { dialect, layout, delaySlots, runsOpenFileOnly } = settings;
  const rank = (name: string): number => (/^main\.\w+$/i.test(name) ? 0 : 1);
  const sources = files.map(({ name }) => name).filter((name) => SOURCE_NAME.test(name));
  return {
    files: files.map(({ name, text }) => ({ name, text })),
    roots: runsOpenFileOnly || sources.length === 0 ? [openFile] : sources.sort((a, b) => rank(a) - rank(b)),
    // Left unsaid, the dialect is `course` unless a compiler's marks say otherwise, and the rest follows it.
    settings: { dialect: dialect === "course" ? undefined : dialect, layout, delaySlots: delaySlots || undefined },
  };
}
