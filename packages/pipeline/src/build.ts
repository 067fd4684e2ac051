// Files to an object or an executable. `mips run`, `as` and `ld` all come through here, so they cannot disagree.

import type { Assembled } from "@mipskit/assembler";
import { type Diagnostic, errorOf, hasErrors, inSourceOrder } from "@mipskit/diagnostics";
import { type Executable, isArchive, isElf } from "@mipskit/elf";
import { checkNames, type LinkResult } from "@mipskit/linker";
import type { Linkable } from "./binaries.ts";
import type { Layout } from "./presets/layouts.ts";
import type { Settings } from "./settings.ts";
import type { SourceLibrary, Workspace } from "./source-library.ts";
import { type BuildOptions, type InputFile, Toolchain } from "./toolchain.ts";

export interface Built extends LinkResult {
  readonly settings: Settings;
  readonly layout: Layout;
  readonly sources: SourceLibrary;
}

export interface BuiltObject extends Assembled {
  readonly sources: SourceLibrary;
}

export function buildObject(input: InputFile, workspace: Workspace, options: BuildOptions): BuiltObject {
  // The assembler explains an input that is no source, so only a source has a say in the settings.
  const toolchain = new Toolchain(isElf(input.bytes) || isArchive(input.bytes) ? [] : [input], workspace, options);
  const { object, diagnostics } = toolchain.assemble(input);
  return { ...(!hasErrors(diagnostics) && { object }), diagnostics, sources: toolchain.sources };
}

function takeExecutable(name: string, file: Executable, count: number, { entry }: BuildOptions): LinkResult {
  if (count > 1) return { diagnostics: [errorOf(`${name} is an executable, which cannot be linked with other files`)] };
  const start = entry === undefined ? file.entry : file.symbols.findLast((symbol) => symbol.name === entry)?.value;
  if (start === undefined) return { diagnostics: [errorOf(`${name} has no label \`${entry}\` to start at`)] };
  return { diagnostics: [], executable: { ...file, entry: start } };
}

function linkableOf(toolchain: Toolchain, input: InputFile): { linkable?: Linkable; diagnostics: Diagnostic[] } {
  const linkable = toolchain.binaries.linkable(input);
  if (linkable) return { linkable, diagnostics: [] };
  const { object, diagnostics } = toolchain.assemble(input);
  return { ...(object && { linkable: { name: input.name, object } }), diagnostics };
}

function assembleAndLink(toolchain: Toolchain, inputs: readonly InputFile[], options: BuildOptions): LinkResult {
  const { binaries, sources } = toolchain;
  for (const [{ name }, file] of binaries.elves)
    if (file.kind === "executable") return takeExecutable(name, file, inputs.length, options);
  const assembled = inputs.map((input) => ({ input, ...linkableOf(toolchain, input) }));
  const kept = assembled.filter(({ input }) => !input.isImplied || !sources.included.has(sources.fullPath(input.name)));
  const diagnostics = [...toolchain.diagnostics, ...kept.flatMap((each) => each.diagnostics)];
  const own = kept.flatMap(({ linkable }) => linkable ?? []);
  if (own.length < kept.length) return { diagnostics };
  const objects = binaries.withLibraries(options.adjustObjects?.(own) ?? own);
  const linked = hasErrors(diagnostics)
    ? { diagnostics: checkNames(objects, toolchain.linkOptions) }
    : toolchain.link(objects);
  return { ...linked, diagnostics: inSourceOrder([...diagnostics, ...linked.diagnostics]) };
}

/** Sources, objects and archives to an executable, or an executable as it is. */
export function build(inputs: readonly InputFile[], workspace: Workspace, options: BuildOptions): Built {
  const toolchain = new Toolchain(inputs, workspace, options);
  const { settings, layout, sources, diagnostics } = toolchain;
  const result = hasErrors(diagnostics) ? { diagnostics } : assembleAndLink(toolchain, inputs, options);
  return { ...result, settings, layout, sources };
}
