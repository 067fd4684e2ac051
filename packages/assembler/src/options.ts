// What the assembler is told. A dialect is one `Language`: plain data, with no name to branch on.

import type { SourceFile } from "@mipskit/diagnostics";
import type { Endian, RecordedOptions } from "@mipskit/elf";
import type { Findings } from "./editing/findings.ts";

/** Each has a location counter of its own, and names the sections that it makes. */
export type Area = "text" | "data" | "ktext" | "kdata" | "sbss";

export type Tool = "MARS" | "SPIM";

/** What a backslash means inside a string. */
export interface Escapes {
  /** Of C's one-character escapes, such as `n` and `t`, those that are known. */
  readonly letters: string;
  /** Matches the digits of an octal escape, or the letter and digits of a hexadecimal one. */
  readonly numeric?: RegExp;
  /** Before any other character, the backslash stays in the string rather than being dropped. */
  readonly keepsUnknown: boolean;
}

/** A table of the ways to write instructions. */
export type FormTable =
  "real" | "bare-divide" | "mars" | "mars-encodings" | "spim" | "spim-encodings" | "gnu" | "gnu-overrides";

/** Whose custom one part of a language follows: that of MARS and SPIM, or that of GNU's assembler. */
export type Custom = "classroom" | "gnu";

export interface Language {
  /** Syntax that this tool lacks draws a warning. */
  readonly imitates?: Tool;
  /** The first form that fits the operands is used. */
  readonly forms: readonly FormTable[];
  /** GNU's have C comments, comparisons, `'a` and numbered labels. */
  readonly tokens: Custom;
  /** GNU's has 64 bits and its own precedence. */
  readonly arithmetic: Custom;
  readonly macros: Custom;
  readonly directives: Custom;
  /** GNU's have padded sections and addends in place, and leave a branch to a global label to the linker. */
  readonly objects: Custom;
  /** Delay slots are the assembler's to fill, until `.set noreorder`. */
  readonly fillsDelaySlots: boolean;
  /** The byte order, if any, in which `sync` is added around `ll` and `sc`. */
  readonly guardsAtomicsIn?: Endian;
  /** An unknown directive is only a warning, and a line of bare values carries on a list. */
  readonly isLenient: boolean;
  readonly leadingZeroIsOctal: boolean;
  readonly escapes: Escapes;
  /** Characters up to U+00FF take one byte in a string. All others are UTF-8. */
  readonly latin1Strings: boolean;
  /** `.word 1-2` is two words. */
  readonly signSplitsNumbers: boolean;
  /** A label on `.space 0` moves with the next item that is aligned. */
  readonly emptyItemsMoveLabels: boolean;
  /** A file's data starts at the very byte where the previous file's ended. */
  readonly packsFiles: boolean;
  /** An instruction in a data section is stored there, with a warning, rather than refused. */
  readonly storesCodeInData: boolean;
  /** `.extern` reserves at most this many bytes. Given more, it only declares the name. */
  readonly largestExtern: number;
  /** GNU's spellings, such as `.asciz`, are as unknown as any other. */
  readonly ignoresGnuDirectives: boolean;
}

export type Included = { readonly file: SourceFile } | { readonly problem: string; readonly help?: string };

export interface AssemblerOptions {
  readonly language: Language;
  readonly endian: Endian;
  readonly delaySlots: boolean;
  /** Every label's address fits in 16 bits, so one instruction reaches it. */
  readonly shortAddresses: boolean;
  readonly refusesPseudoInstructions: boolean;
  /** A course's objection to a use of an instruction, if it has one. `file` is where that was typed. */
  readonly objectionTo?: ((mnemonic: string, isReal: boolean, file: string) => string | undefined) | undefined;
  /** The line table is always of the assembly source, and any debug information that it brings is set aside. */
  readonly ownLinesOnly?: boolean | undefined;
  /** Told what the last pass has learnt, even of a file that was not read to its end. */
  readonly onFindings?: ((findings: Findings) => void) | undefined;
  /** In characters, once expanded; 64 MiB by default. */
  readonly maxSourceSize?: number | undefined;
  /** Where each area starts if this file is linked first. Used only to choose between expansions. */
  readonly bases: Readonly<Record<Area, number>>;
  /** The most bytes of code and data that the file may make. */
  readonly maxBytes: number;
  /** What relative file names start from, for the line table. */
  readonly directory: string;
  readonly recorded: RecordedOptions;
  /** Must give the same object each time for the same file. */
  include(path: string, from: SourceFile): Included;
}
