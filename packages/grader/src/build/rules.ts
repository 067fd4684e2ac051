// A course's rules on which instructions a submission may use. The teacher's own files are exempt.

import { ProgramMap } from "@mipskit/debugger";
import { type Diagnostic, listed } from "@mipskit/diagnostics";
import { SegmentFlag } from "@mipskit/elf";
import { decode } from "@mipskit/isa";
import type { Program } from "@mipskit/pipeline";
import { decodeItems } from "../blocks.ts";
import type { Recipe } from "../spec/model.ts";
import { baseName } from "./harness.ts";

export function isTeachersFile({ harness, includes }: Recipe, file: string): boolean {
  return harness.some(({ name }) => name === file) || includes.some(({ name }) => baseName(name) === baseName(file));
}

/** To an instruction as it is typed. */
export function objectionTo(recipe: Recipe, mnemonic: string, isReal: boolean, file: string): string | undefined {
  const { forbidden, allowedPseudoInstructions: allowed } = recipe;
  if (forbidden.includes(mnemonic) && !isTeachersFile(recipe, file))
    return `\`${mnemonic}\` is not allowed in this assignment`;
  if (isReal || !allowed || allowed.includes(mnemonic) || isTeachersFile(recipe, file)) return undefined;
  const names = allowed.map((each) => `\`${each}\``);
  const permitted = names.length === 0 ? "none" : `only ${listed(names, "and")}`;
  return `this use of \`${mnemonic}\` is a pseudo-instruction, and the assignment allows ${permitted}`;
}

/** The first forbidden instruction that was not typed as such, as `div` comes of `rem` or of a `.word`. */
export function hiddenForbidden(recipe: Recipe, { executable, sources }: Program): Diagnostic | undefined {
  if (recipe.forbidden.length === 0) return undefined;
  const map = new ProgramMap(executable, (line) => sources.sourceOf(line));
  for (const { address: start, bytes, flags } of executable.segments) {
    if (!(flags & SegmentFlag.Execute)) continue;
    for (const [index, word] of decodeItems("words", bytes, executable.endian).entries()) {
      const mnemonic = word === 0 ? undefined : decode(word)?.instruction.mnemonic;
      if (!mnemonic || !recipe.forbidden.includes(mnemonic)) continue;
      const address = start + 4 * index;
      const row = map.rowAt(address);
      if (!row || isTeachersFile(recipe, (row.macroBody ?? row).file)) continue;
      const message = `this becomes \`${mnemonic}\`, which is not allowed in this assignment`;
      return { severity: "error", message, location: map.locate(address) };
    }
  }
  return undefined;
}
