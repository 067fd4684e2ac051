// Turns the settings into each stage's options, and runs the stages.

import { type Assembled, type AssemblerOptions, assemble, Grammar, MAX_SOURCE_SIZE } from "@mipskit/assembler";
import { byteSize, type Diagnostic, errorOf, type SourceFile } from "@mipskit/diagnostics";
import { isArchive, isElf, NoSection, type ObjectFile } from "@mipskit/elf";
import { type LinkOptions, type LinkResult, link } from "@mipskit/linker";
import { DEFAULT_MEMORY_LIMIT } from "@mipskit/runtime";
import { Binaries, type Linkable } from "./binaries.ts";
import { isMarkedAsGnu } from "./dialect-marks.ts";
import type { LibraryOptions } from "./libraries.ts";
import { linkAdvice } from "./link-advice.ts";
import { LANGUAGES, START_RULES } from "./presets/languages.ts";
import { type Layout, layoutOf } from "./presets/layouts.ts";
import { startUpCode } from "./presets/start-up.ts";
import { recordOf, resolveSettings } from "./recorded-settings.ts";
import type { Settings } from "./settings.ts";
import { SourceLibrary, type SourceOptions, type Workspace } from "./source-library.ts";

/** A source, object, archive or executable, told apart by content. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Found in a folder rather than named, so it is left out if another file includes it. */
  readonly isImplied?: boolean;
}

export interface BuildOptions
  extends Partial<Settings>,
    SourceOptions,
    LibraryOptions,
    Pick<AssemblerOptions, "objectionTo" | "ownLinesOnly" | "onFindings" | "maxSourceSize"> {
  /** For a caller that builds many programs, and need not pay for a parser each time. */
  readonly grammar?: Grammar;
  /** The most bytes of code and data that one source may make. */
  readonly maxMemory?: number | undefined;
  readonly refusesPseudoInstructions?: boolean;
  /** Leaves out the dialect's start-up code, so that the program must define `__start`. */
  readonly omitsStartUp?: boolean;
  /** The program is only to be looked at, so having nowhere to start is no error. */
  readonly needsNoEntry?: boolean;
  /** For a caller that needs other addresses than the dialect's. */
  readonly adjustLayout?: (standard: Layout) => Layout;
  /** For a caller with rules of its own for the names that files share. */
  readonly adjustObjects?: (objects: readonly Linkable[]) => Linkable[];
}

function settingsOf({
  dialect,
  delaySlots,
  endian,
  layout,
  textBase,
  dataBase,
  entry,
  writableText,
}: BuildOptions): Partial<Settings> {
  return { dialect, delaySlots, endian, layout, textBase, dataBase, entry, writableText };
}

export class Toolchain {
  readonly diagnostics: Diagnostic[] = [];
  readonly binaries: Binaries;
  readonly sources: SourceLibrary;
  readonly settings: Settings;
  readonly layout: Layout;
  private readonly decoded = new Map<InputFile, SourceFile>();
  private grammar: Grammar | undefined;

  constructor(
    inputs: readonly InputFile[],
    private readonly workspace: Workspace,
    private readonly options: BuildOptions,
  ) {
    this.sources = new SourceLibrary(workspace, options);
    this.binaries = new Binaries(inputs, this.diagnostics);
    this.binaries.addLibraries(workspace, options);
    if (options.libc && (options.dialect ?? "gnu") !== "gnu") {
      this.diagnostics.push(
        errorOf(`\`--libc\` is for the gnu dialect, and cannot go with \`--dialect=${options.dialect}\``),
      );
    }
    const isGnu = options.libc || (!options.dialect && inputs.some((input) => this.isGnuSource(input)));
    const asked = { ...settingsOf(options), ...(isGnu && ({ dialect: "gnu" } as const)) };
    this.settings = resolveSettings(asked, this.binaries.witnesses, this.diagnostics);
    const standard = layoutOf(this.settings);
    this.layout = options.adjustLayout?.(standard) ?? standard;
  }

  /** Nothing if it is too large to be worth decoding. */
  private sourceOf(input: InputFile): SourceFile | undefined {
    // UTF-16 takes two bytes for a character. The assembler makes the exact check.
    if (input.bytes.length > 2 * MAX_SOURCE_SIZE) return undefined;
    const file = this.decoded.get(input) ?? this.sources.add(input.name, input.bytes);
    this.decoded.set(input, file);
    return file;
  }

  private isGnuSource(input: InputFile): boolean {
    const file = isElf(input.bytes) || isArchive(input.bytes) ? undefined : this.sourceOf(input);
    return file !== undefined && isMarkedAsGnu(file);
  }

  assemble(input: InputFile): Assembled {
    const file = this.sourceOf(input);
    if (!file) {
      return {
        diagnostics: [errorOf(`${input.name} is larger than the limit of ${byteSize(MAX_SOURCE_SIZE)} of source`)],
      };
    }
    const { settings, sources, options } = this;
    const { text, data, ktext, kdata, extern } = this.layout;
    this.grammar ??= options.grammar ?? new Grammar();
    return assemble(
      file,
      {
        language: LANGUAGES[settings.dialect],
        endian: settings.endian,
        delaySlots: settings.delaySlots,
        shortAddresses: settings.layout !== "default" && Math.max(text, data) < 0x8000,
        refusesPseudoInstructions: options.refusesPseudoInstructions ?? false,
        objectionTo: options.objectionTo,
        ownLinesOnly: options.ownLinesOnly,
        onFindings: options.onFindings,
        maxSourceSize: options.maxSourceSize,
        bases: { text, data, ktext, kdata, sbss: extern },
        maxBytes: options.maxMemory ?? DEFAULT_MEMORY_LIMIT,
        directory: this.workspace.directory,
        recorded: recordOf(settings),
        include: (path, from) => sources.include(path, from),
      },
      this.grammar,
    );
  }

  link(objects: readonly Linkable[]): LinkResult {
    const definesStart = ({ symbols }: ObjectFile): boolean =>
      symbols.some(({ name, section }) => name === "__start" && section !== NoSection.Undefined);
    const needsStartUp =
      START_RULES[this.settings.dialect].hasStartUp &&
      !this.options.omitsStartUp &&
      !objects.some((input) => "object" in input && definesStart(input.object));
    return link(needsStartUp ? [startUpCode(this.settings.endian), ...objects] : objects, this.linkOptions);
  }

  get linkOptions(): LinkOptions {
    const { settings, layout } = this;
    const { isProcess = false } = START_RULES[settings.dialect];
    return {
      process: isProcess ? { textBase: settings.textBase, dataBase: settings.dataBase } : undefined,
      areas: {
        ".text": { start: layout.text, end: layout.textEnd },
        ".data": { start: layout.data, end: layout.dataEnd },
        ".ktext": { start: layout.ktext, end: layout.ktextEnd },
        ".kdata": { start: layout.kdata, end: layout.kdataEnd },
        ".sbss": { start: layout.extern, end: layout.externEnd },
      },
      globalPointer: layout.globalPointer,
      entry: {
        label: settings.entry,
        otherwise: this.options.needsNoEntry ? "base" : START_RULES[settings.dialect].entry,
      },
      recorded: recordOf(settings),
      sourceOf: (line) => this.sources.sourceOf(line),
      ...linkAdvice(isProcess, this.options.libc ?? false),
    };
  }
}
