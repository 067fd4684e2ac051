// The questions that an editor asks, and their answers. Offsets count UTF-16 units in the text as it was given.

import type { Diagnostic, Location } from "@mipskit/diagnostics";
import type { BuildOptions, Dialect, Settings } from "@mipskit/pipeline";

export interface NamedText {
  readonly name: string;
  readonly text: string;
}

export type AnalysisOptions = Partial<Settings> & Pick<BuildOptions, "includeFolders" | "home">;

export interface Span {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export interface Paragraph {
  readonly kind: "text" | "code";
  /** Plain text. In a paragraph of text, backticks mark inline code. */
  readonly text: string;
}

export interface Hover {
  readonly span: Span;
  readonly paragraphs: readonly Paragraph[];
}

export interface Completion {
  readonly label: string;
  readonly kind: "instruction" | "directive" | "register" | "label" | "constant" | "macro" | "file";
  readonly detail?: string;
  readonly documentation?: string;
}

export interface Completions {
  /** An item replaces the text from here to the cursor. */
  readonly start: number;
  /** Likeliest first. The editor is left to match them against what has been typed. */
  readonly items: readonly Completion[];
}

export interface Signature {
  readonly label: string;
  /** Where each operand is in the label. */
  readonly parameters: readonly (readonly [start: number, end: number])[];
  readonly documentation: string;
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly activeSignature: number;
  readonly activeParameter: number;
}

export interface Reference extends Span {
  readonly isDefinition: boolean;
}

export interface DocumentSymbol {
  readonly name: string;
  readonly kind: "code" | "data" | "constant" | "macro";
  readonly nameSpan: Span;
  /** All that belongs to it, such as a macro's body. */
  readonly span: Span;
  readonly children: readonly DocumentSymbol[];
}

export interface Refusal {
  readonly problem: string;
}

export interface Analysis {
  /** Those that `mips run` would give before running. */
  readonly diagnostics: readonly Diagnostic[];
  /** The one that was asked for, or else the one that the files show. */
  readonly dialect: Dialect;
  hover(file: string, offset: number): Hover | undefined;
  complete(file: string, offset: number): Completions | undefined;
  signatureHelp(file: string, offset: number): SignatureHelp | undefined;
  /** Of a name, or the start of the file that an `.include` names. */
  definition(file: string, offset: number): Span | undefined;
  references(file: string, offset: number): Reference[];
  /** The name here, if it is one that can be changed. */
  prepareRename(file: string, offset: number): Span | Refusal;
  /** Every span that the new name is to replace. */
  rename(file: string, offset: number, newName: string): Span[] | Refusal;
  symbols(file: string): DocumentSymbol[];
  /** The text that offsets into this file count in. */
  textOf(file: string): string | undefined;
  /** What a diagnostic or a note underlines. */
  spanOf(location: Location): Span | undefined;
  /** The file name of the `.include` in `file` that leads to `included`, directly or not. */
  inclusionOf(file: string, included: string): Span | undefined;
}
