// What every stage reports, as plain data: it is rendered for a terminal, or written out as JSON.

export interface Location {
  readonly file: string;
  /** Both count from 1. A column counts UTF-16 units, and a tab is one. */
  readonly line: number;
  readonly column: number;
  /** How much of the line to underline. */
  readonly length: number;
  /** The whole line, where the source can be had. */
  readonly text?: string;
}

export interface Note {
  readonly message: string;
  readonly location?: Location;
}

/** One level of a backtrace, innermost first. */
export interface Frame {
  readonly function: string;
  /** `file:line`, or an address where there is no source. */
  readonly place: string;
  /** How many times this frame stands in a row, where recursion was folded. */
  readonly repeats?: number;
  /** How many frames were left out just before this one. */
  readonly omitted?: number;
}

/** Marks the few diagnostics that a caller must tell apart from the rest. */
export type DiagnosticCode =
  /** The imitated tool would refuse this. */
  | { readonly kind: "not-portable" }
  /** The source or the program has passed a limit of size. */
  | { readonly kind: "too-large" }
  | { readonly kind: "nothing-to-run" }
  | { readonly kind: "ignored-directive" | "truncated-value" | "undefined-label"; readonly word: string };

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly location?: Location;
  readonly notes?: readonly Note[];
  readonly help?: string;
  readonly backtrace?: readonly Frame[];
  readonly code?: DiagnosticCode;
}

/** An error that belongs to no line. */
export function errorOf(message: string, help?: string): Diagnostic {
  return { severity: "error", message, ...(help && { help }) };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/** By line within each file, and files as they first appear. Those with no location come last. */
export function inSourceOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const files = [...new Set(diagnostics.flatMap(({ location }) => (location ? [location.file] : [])))];
  const rank = ({ location }: Diagnostic): number => (location ? files.indexOf(location.file) : files.length);
  return diagnostics.toSorted((a, b) => rank(a) - rank(b) || (a.location?.line ?? 0) - (b.location?.line ?? 0));
}
