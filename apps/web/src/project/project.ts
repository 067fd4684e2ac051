// A project: the files of one program, and how to run it. This shape is stored and shared, so it is promised for good.

import { DIALECTS, LAYOUTS } from "@mipskit/pipeline";
import * as z from "zod/mini";

export const FORMAT_VERSION = 1;
export const MAX_FILE_SIZE = 1 << 20;
export const MAX_FILES = 64;
export const MAX_NAME_LENGTH = 200;

const name = z.string().check(z.minLength(1), z.maxLength(MAX_NAME_LENGTH));
const side = z.int().check(z.gte(1), z.lte(1024));

const FILE = z.object({
  name,
  text: z.string(),
  breakpoints: z._default(z.array(z.int().check(z.gte(1))), []),
  /** Under `mips ui`: what the file on disk held when it was last read or saved. */
  disk: z.optional(z.object({ text: z.string(), version: z.string() })),
});

const BITMAP = z.object({
  width: side,
  height: side,
  unitWidth: side,
  unitHeight: side,
  base: z.int().check(z.gte(0), z.lt(2 ** 32), z.multipleOf(4)),
});

const SETTINGS = z.object({
  dialect: z._default(z.enum(DIALECTS), "course"),
  layout: z._default(z.enum(LAYOUTS), "default"),
  delaySlots: z._default(z.boolean(), false),
  check: z._default(z.boolean(), false),
  /** Otherwise all of the sources are linked. */
  runsOpenFileOnly: z._default(z.boolean(), false),
  args: z._default(z.string(), ""),
  /** Absent until it is set by hand. */
  bitmap: z.optional(BITMAP),
});

export const PROJECT = z.object({
  version: z.literal(FORMAT_VERSION),
  name,
  files: z.array(FILE).check(
    z.minLength(1),
    z.maxLength(MAX_FILES),
    z.refine((files) => new Set(files.map((file) => file.name)).size === files.length),
  ),
  settings: SETTINGS,
});

export type Project = z.infer<typeof PROJECT>;
export type ProjectFile = z.infer<typeof FILE>;
export type ProjectSettings = z.infer<typeof SETTINGS>;

export function newProject(name: string, files: readonly Omit<ProjectFile, "breakpoints">[]): Project {
  return {
    version: FORMAT_VERSION,
    name: name.slice(0, MAX_NAME_LENGTH),
    files: files.map((file) => ({ ...file, breakpoints: [] })),
    settings: SETTINGS.parse({}),
  };
}
