// What the page and the machine's worker say to each other.

import type { Diagnostic } from "@mipskit/diagnostics";
import type { BitmapSettings, Note } from "@mipskit/runtime";
import type { Sources } from "../project/sources.ts";

export interface Place {
  readonly file: string;
  readonly line: number;
}

export interface Start extends Sources {
  readonly args: readonly string[];
  readonly check: boolean;
}

export type Move = "run" | "step" | "instruction" | "over" | "out" | "back" | "run-back";

/** A number is lines a second. `mars` is about as fast as MARS, which is what games that never sleep count on. */
export type Speed = number | "mars" | "full";

/** What the page is showing, since only that is worth sending. */
export interface Focus {
  /** A label or an expression. */
  readonly memory?: string;
  readonly showsStack?: boolean;
  readonly bitmap?: BitmapSettings;
}

/** What a new run takes over from the page. */
export interface Outset {
  readonly speed: Speed;
  readonly breakpoints: readonly Place[];
  readonly watches: readonly string[];
  readonly focus: Focus;
  /** Otherwise it waits at its first line. */
  readonly runs: boolean;
}

export interface Piece {
  readonly kind: "stdout" | "stderr" | "input";
  readonly text: string;
}

export interface Dialog {
  readonly kind: "message" | "confirm" | "ask";
  readonly text: string;
}

export interface Registers {
  /** Numbered as in `isa`. */
  readonly values: readonly number[];
  readonly doubles: readonly number[];
  readonly fcsr: number;
  readonly cp0: Readonly<Record<"status" | "cause" | "epc" | "badvaddr", number>>;
  readonly pc: number;
}

export interface Word {
  readonly address: number;
  /** Absent where there is no memory. */
  readonly value: number | undefined;
  /** What its value points to, if it is an address with a name. */
  readonly meaning?: string;
}

export interface MemoryWindow {
  readonly start: number;
  readonly isLittleEndian: boolean;
  readonly words: readonly Word[];
  readonly labels: readonly { readonly name: string; readonly address: number }[];
}

export interface StackFrame {
  readonly name: string;
  readonly place: Place | undefined;
  readonly size: number;
  /** The first few, from its `$sp` up. */
  readonly words: readonly Word[];
}

export interface Statement extends Place {
  readonly text: string;
  readonly words: readonly { readonly address: number; readonly word: number; readonly text: string }[];
}

export interface Watch {
  readonly number: number;
  readonly text: string;
  readonly value: string;
}

export interface Frame {
  readonly state: "running" | "waiting" | "paused" | "ended";
  /** How it came to stop, in a few words. */
  readonly reason: string;
  readonly steps: number;
  readonly canGoBack: boolean;
  readonly place: Place | undefined;
  readonly registers: Registers;
  /** As they were before the last move. */
  readonly earlierRegisters: Registers;
  readonly changedWords: readonly number[];
  readonly console: readonly Piece[];
  /** Each key should be sent as it is typed. */
  readonly wantsKeys: boolean;
  readonly dialog: Dialog | undefined;
  readonly fault: Diagnostic | undefined;
  readonly warnings: readonly Diagnostic[];
  /** `time` is by `Date.now`. */
  readonly notes: readonly (Note & { readonly time: number })[];
  readonly writtenFiles: readonly string[];
  readonly watches: readonly Watch[];
  readonly digits: { readonly left: number; readonly right: number };
  readonly memory: MemoryWindow | { readonly problem: string } | undefined;
  readonly stack: { readonly frames: readonly StackFrame[]; readonly omitted: number } | undefined;
  readonly picture: ImageData | undefined;
}

export interface Loaded {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if it could not be built. */
  readonly program?: {
    readonly statements: readonly Statement[];
    readonly dataLabels: readonly string[];
    readonly regions: Readonly<Record<string, number>>;
  };
}
