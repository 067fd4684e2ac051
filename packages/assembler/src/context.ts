// What the directives and instructions of one pass work with.

import { Register } from "@mipskit/isa";
import { Abi } from "./abi.ts";
import { CallFrames } from "./debug/call-frames.ts";
import { CompilerLines } from "./debug/compiler-lines.ts";
import { Emitter } from "./instructions/emitter.ts";
import { Layout } from "./layout/layout.ts";
import type { Reach } from "./layout/reach.ts";
import type { AssemblerOptions } from "./options.ts";
import type { Grammar } from "./parse/grammar.ts";
import { OperandReader } from "./parse/operand-reader.ts";
import { Portability } from "./portability.ts";
import { type Advice, Reporter } from "./reporter.ts";
import type { Sources } from "./sources.ts";
import { Evaluator } from "./symbols/evaluator.ts";
import type { SymbolTable } from "./symbols/symbol-table.ts";

/** What `.set` switches on and off as the file goes, and `.set push` saves. */
export interface Modes {
  atIsFree: boolean;
  /** The register that expansions use as `$at`. */
  scratch: number;
  fillsDelaySlots: boolean;
  expectsMacros: boolean;
}

export interface Context {
  readonly options: AssemblerOptions;
  readonly report: Reporter;
  readonly portability: Portability;
  readonly symbols: SymbolTable;
  readonly layout: Layout;
  readonly operands: OperandReader;
  readonly evaluator: Evaluator;
  readonly out: Emitter;
  readonly modes: Modes;
  readonly savedModes: Modes[];
  readonly abi: Abi;
  readonly lines: CompilerLines;
  readonly frames: CallFrames;
  readonly instructionSizes: Carried["instructionSizes"];
}

/** What one pass hands to the next. */
export interface Carried {
  readonly grammar: Grammar;
  readonly sources: Sources;
  readonly symbols: SymbolTable;
  readonly reach: Reach;
  /** The most bytes that the instruction at each offset has made. Kept only if there are findings to give. */
  readonly instructionSizes: Map<number, number> | undefined;
  packs: boolean;
}

export function startContext(
  options: AssemblerOptions,
  carried: Carried,
  adviseOnName: (name: string) => Advice,
): Context {
  const { grammar, sources, symbols, reach, packs, instructionSizes } = carried;
  const { language } = options;
  symbols.startPass();
  reach.startPass();
  instructionSizes?.clear();
  const report = new Reporter(sources);
  const portability = new Portability(language.imitates, report);
  const layout = new Layout(options, symbols, report, packs);
  const parts = {
    options,
    report,
    portability,
    symbols,
    layout,
    operands: new OperandReader(grammar.parser, language.arithmetic, report),
    evaluator: new Evaluator(symbols, layout, language, report, portability, adviseOnName),
    modes: { atIsFree: false, scratch: Register.At, fillsDelaySlots: language.fillsDelaySlots, expectsMacros: true },
    savedModes: [],
    abi: new Abi(),
    lines: new CompilerLines(layout),
    frames: new CallFrames(layout),
    instructionSizes,
  };
  return { ...parts, out: new Emitter(parts, reach) };
}
