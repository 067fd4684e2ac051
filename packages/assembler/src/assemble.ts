// Source to object. One pass is usually enough, since the linker fills in labels. Another is made only when a
// constant, a distance between labels or a far branch turns out otherwise than the last pass had to assume.

import { abridge, type Diagnostic, describeNonSource, type SourceFile } from "@mipskit/diagnostics";
import type { ObjectFile } from "@mipskit/elf";
import type { Carried } from "./context.ts";
import { findingsOf } from "./editing/findings.ts";
import { buildObject } from "./layout/object.ts";
import { Reach } from "./layout/reach.ts";
import type { AssemblerOptions } from "./options.ts";
import { Grammar } from "./parse/grammar.ts";
import { Pass } from "./pass.ts";
import { Sources } from "./sources.ts";
import { SymbolTable } from "./symbols/symbol-table.ts";

export interface Assembled {
  /** Given even with errors, so that the linker can report on its labels too; unless the file was not read to its end. */
  readonly object?: ObjectFile;
  readonly diagnostics: Diagnostic[];
}

const MAX_PASSES = 16;

export function assemble(file: SourceFile, options: AssemblerOptions, grammar: Grammar = new Grammar()): Assembled {
  const instead = describeNonSource(file.text);
  if (instead)
    return { diagnostics: [{ severity: "error", message: `${file.name} is ${instead}, not assembly source` }] };
  const symbols = new SymbolTable();
  const reach = new Reach(options.language.objects === "classroom");
  const carried: Carried = {
    grammar,
    sources: new Sources(file),
    symbols,
    reach,
    instructionSizes: options.onFindings && new Map(),
    packs: options.language.packsFiles,
  };
  for (;;) {
    const pass = new Pass(options, carried);
    pass.run(file);
    const { report, layout } = pass.context;
    const mustJoin = carried.packs && layout.needsWholeSections;
    carried.packs &&= !mustJoin;
    const unsettled = symbols.wrongAssumption();
    if (unsettled && symbols.pass >= MAX_PASSES) {
      const message = `the value of \`${abridge(unsettled.name)}\` depends on itself, through the size of something`;
      report.stop(unsettled.definedAt ?? report.origin, message);
    }
    const { stopped } = report;
    if (!stopped && (mustJoin || unsettled || !reach.resolve(report))) continue;
    const diagnostics = report.finish();
    options.onFindings?.(findingsOf(carried));
    return stopped ? { diagnostics } : { object: buildObject(pass.context), diagnostics };
  }
}
