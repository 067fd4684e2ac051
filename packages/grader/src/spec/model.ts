// A spec once it has been read: plain data, with every default filled in and every file that it names loaded.

import type { InputFile, Settings } from "@mipskit/pipeline";
import type { Limits } from "@mipskit/runtime";

export type ArrayKind = "words" | "halves" | "bytes" | "floats" | "doubles";

export interface Scalar {
  readonly kind: "integer" | "float" | "double";
  readonly value: number;
}

export interface StringBlock {
  readonly kind: "string";
  readonly text: string;
  /** A character up to U+00FF is one byte, as MARS has it. Otherwise all is UTF-8. */
  readonly isLatin1: boolean;
}

export interface ArrayBlock {
  readonly kind: ArrayKind;
  readonly items: readonly number[];
}

/** What lies in memory. A string ends in a NUL there. */
export type Block = StringBlock | ArrayBlock;

export type Value = Scalar | Block;

/** The function is given its address. */
export interface BlockArgument {
  readonly kind: "block";
  readonly contents: Block;
  /** In bytes. What the contents leave of it is zeros. */
  readonly size: number;
  readonly after: Block | undefined;
}

export type Argument = Scalar | BlockArgument | { readonly kind: "label"; readonly name: string };

export interface Call {
  readonly label: string;
  readonly args: readonly Argument[];
  readonly returns: Value | undefined;
}

export interface RegisterValue {
  /** As the spec writes it. */
  readonly key: string;
  readonly register: number;
  readonly value: Scalar;
}

export interface MemoryValue {
  readonly key: string;
  readonly label: string;
  readonly offset: number;
  readonly value: Block;
}

export type Comparison = "exact" | "trimmed" | "ignore-whitespace" | "pattern";

export interface Matching {
  readonly compare: Comparison;
  readonly tolerance: number | undefined;
}

/** All that decides how a submission is built. Tests that agree on it share one build. */
export interface Recipe {
  readonly settings: Partial<Settings>;
  /** The most bytes of code and data that the sources may make between them. */
  readonly maxBytes: number;
  /** The files to take from a folder, if not all of its sources. */
  readonly sources: readonly string[] | undefined;
  readonly harness: readonly InputFile[];
  readonly includes: readonly InputFile[];
  readonly forbidden: readonly string[];
  /** Absent if all are. */
  readonly allowedPseudoInstructions: readonly string[] | undefined;
}

export type NamedBytes = readonly [name: string, bytes: Uint8Array];

export interface Expected {
  readonly stdout: string | undefined;
  readonly stderr: string | undefined;
  readonly status: number | undefined;
  readonly files: readonly NamedBytes[];
  readonly registers: readonly RegisterValue[];
  readonly memory: readonly MemoryValue[];
}

/** Only the stack may be left to the dialect. */
export type TestLimits = Limits & Required<Omit<Limits, "stack">>;

export interface Test {
  readonly name: string;
  readonly points: number;
  readonly hidden: boolean;
  readonly recipe: Recipe;
  readonly limits: TestLimits;
  readonly seed: number;
  readonly check: boolean;
  readonly matching: Matching;
  readonly stdin: string;
  readonly programArgs: readonly string[];
  readonly files: readonly NamedBytes[];
  readonly registers: readonly RegisterValue[];
  readonly memory: readonly MemoryValue[];
  /** Absent from a test of the whole program. */
  readonly call: Call | undefined;
  readonly expected: Expected;
}

export interface Spec {
  readonly tests: readonly Test[];
}
