// Reads the settings that a test takes from the top of the spec, unless it has its own.

import { allMnemonics, GNU_PSEUDO_HELP } from "@mipskit/assembler";
import { didYouMean, nearest } from "@mipskit/diagnostics";
import type { InputFile } from "@mipskit/pipeline";
import type { Path } from "./document.ts";
import type { Recipe, TestLimits } from "./model.ts";
import type { Reading } from "./reading.ts";
import { SIZE, type WrittenSettings } from "./schema.ts";

const MIN_BUILT_SIZE = 16 << 20;

function bytesOf(size: number | string): number {
  if (typeof size === "number") return size;
  const [, digits = "", unit = ""] = SIZE.exec(size) ?? [];
  return Number(digits) * 1024 ** ("kmg".indexOf(unit.toLowerCase()) + 1);
}

export function limitsOf(settings: WrittenSettings): TestLimits {
  const { max_steps = 10_000_000, timeout = 10, max_memory = "32M", max_output = "1M", stack_size } = settings;
  const stack = stack_size === undefined ? undefined : bytesOf(stack_size);
  return { steps: max_steps, seconds: timeout, memory: bytesOf(max_memory), output: bytesOf(max_output), stack };
}

/** `pathOf` says where a setting is written. */
export function readRecipe(reading: Reading, settings: WrittenSettings, pathOf: (key: string) => Path): Recipe {
  const { dialect, delay_slots: delaySlots, endian, layout, entry, writable_text: writableText, sources } = settings;
  const { forbid = [], pseudo_instructions: pseudo = true } = settings;
  const files = (key: "harness" | "includes"): InputFile[] =>
    (settings[key] ?? []).map((name, index) => reading.file([...pathOf(key), index], name));
  return {
    settings: { dialect, delaySlots, endian, layout, entry, writableText },
    // Building holds several copies of the program at once.
    maxBytes: Math.max(MIN_BUILT_SIZE, Math.floor(limitsOf(settings).memory / 2)),
    sources,
    harness: files("harness"),
    includes: files("includes"),
    forbidden: readMnemonics(reading, pathOf("forbid"), forbid),
    allowedPseudoInstructions:
      pseudo === true ? undefined : readMnemonics(reading, pathOf("pseudo_instructions"), pseudo || []),
  };
}

function readMnemonics(reading: Reading, path: Path, written: readonly string[]): string[] {
  return written.map((each, index) => {
    const mnemonic = each.toLowerCase();
    const known = allMnemonics();
    if (!known.includes(mnemonic) && !GNU_PSEUDO_HELP.has(mnemonic)) {
      reading.refuse([...path, index], `is \`${each}\`, which is no instruction`, didYouMean(nearest(mnemonic, known)));
    }
    return mnemonic;
  });
}
