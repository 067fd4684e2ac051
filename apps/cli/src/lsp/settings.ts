// The settings that a client may give, which are those of `mips run`'s options that change how source is read.

import type { AnalysisOptions } from "@mipskit/language";
import { DIALECTS, joinPath, LAYOUTS } from "@mipskit/pipeline";
import * as z from "zod";
import { describeMismatch } from "./parameters.ts";

export const SECTION = "mips";

const SETTINGS = z
  .object({
    dialect: z.enum(DIALECTS),
    delaySlots: z.boolean(),
    endian: z.enum(["little", "big"]),
    layout: z.enum(LAYOUTS),
    includeFolders: z.array(z.string()),
  })
  .partial();

/** Clients differ on whether they wrap them in the section's name. Folders are counted from `root`. */
export function readSettings(given: unknown, root: string): AnalysisOptions | { readonly problem: string } {
  const own = given instanceof Object && SECTION in given ? given[SECTION] : given;
  // Lua's empty table becomes an empty list.
  if (own === undefined || own === null || (Array.isArray(own) && own.length === 0)) return {};
  const { data, error } = SETTINGS.safeParse(own);
  if (error) return { problem: describeMismatch(error, SECTION) };
  const includeFolders = data.includeFolders?.map((folder) => joinPath(root, folder));
  return { ...data, ...(includeFolders && { includeFolders }) };
}
