// What assembling a file has shown of its names, for an editor.

import type { SourceFile } from "@mipskit/diagnostics";
import type { Carried } from "../context.ts";
import type { Sources } from "../sources.ts";
import type { NamedSymbol } from "../symbols/symbol-table.ts";

export interface DefinedName {
  readonly name: string;
  readonly kind: "label" | "constant" | "common";
  /** Where it was typed, which for a macro's argument is in the call. */
  readonly file: SourceFile;
  readonly offset: number;
  readonly isGlobal: boolean;
  /** Of a constant that is a plain number. */
  readonly value: number | undefined;
  /** The bytes of data that it labels, or 0. */
  readonly size: number;
}

export interface Findings {
  /** The file itself, and then those that it has included. */
  readonly files: readonly SourceFile[];
  names(): DefinedName[];
  /** The bytes that the instruction there made, or 0. The line table counts any padding after it as its own. */
  instructionSize(file: SourceFile, offset: number): number;
}

function describe({ name, definition, definedAt, isGlobal }: NamedSymbol, sources: Sources): DefinedName | [] {
  if (!definition || !definedAt) return [];
  const { file, base } = sources.at(definedAt.start);
  const { kind } = definition;
  return {
    name,
    kind,
    file,
    offset: definedAt.start - base,
    isGlobal: isGlobal || kind === "common",
    value: kind === "constant" && !definition.value?.symbol ? definition.value?.addend : undefined,
    size: kind === "constant" ? 0 : definition.size,
  };
}

export function findingsOf({ sources, symbols, instructionSizes }: Carried): Findings {
  return {
    files: sources.all.map(({ file }) => file),
    names: () => [...symbols.all.values()].flatMap((symbol) => describe(symbol, sources)),
    instructionSize(file, offset) {
      const source = sources.all.find((each) => each.file.name === file.name);
      return (source && instructionSizes?.get(source.base + offset)) ?? 0;
    },
  };
}
