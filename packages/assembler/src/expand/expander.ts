// Reads files and carries out `.include` and macros, on tokens. It hands on labels and plain statements.

import { abridge, describeNonSource, type SourceFile } from "@mipskit/diagnostics";
import type { Context } from "../context.ts";
import type { StatementReader } from "../lex/lexer.ts";
import { Colon, endOf, Name, spanOf, Text, type Token } from "../lex/tokens.ts";
import { MAX_NESTING } from "../limits.ts";
import type { MacroCall, Reporter } from "../reporter.ts";
import { NumberedLabels } from "../symbols/numbered-labels.ts";
import { Budget, LEAST_FILE } from "./budget.ts";
import { Equivalents } from "./equivalents.ts";
import { GnuMacros } from "./gnu/language.ts";
import { keyword, type MacroLanguage } from "./macro-language.ts";
import { MarsMacros } from "./mars/language.ts";

export interface StatementSink {
  label(name: Token): void;
  statement(first: Token, tokens: readonly Token[]): void;
  isMnemonic(name: string): boolean;
  isDirective(name: string): boolean;
}

export class Expander {
  readonly equivalents: Equivalents;
  readonly macros: MacroLanguage;
  readonly budget: Budget;
  private readonly report: Reporter;
  private readonly numbered: NumberedLabels | undefined;
  /** The files being read, outermost first. */
  private readonly files: SourceFile[] = [];
  private depth = 0;
  private call: MacroCall | undefined;

  constructor(
    readonly reader: StatementReader,
    readonly sink: StatementSink,
    private readonly context: Context,
  ) {
    const { report, portability, options } = context;
    const { macros, tokens } = options.language;
    this.report = report;
    this.budget = new Budget(report, options.maxSourceSize);
    this.equivalents = new Equivalents(report, this.budget);
    this.macros = macros === "gnu" ? new GnuMacros(this, context) : new MarsMacros(this, report, portability);
    this.numbered = tokens === "gnu" ? new NumberedLabels() : undefined;
  }

  expand(file: SourceFile): void {
    this.budget.spendCharacters(Math.max(file.text.length, LEAST_FILE));
    this.files.push(file);
    this.reader.read(this.report.sources.add(file), (statement) => this.accept(statement, statement));
    this.files.pop();
    if (this.files.length === 0) this.macros.finish();
  }

  /** Runs `read` one level deeper, unless that is too deep. `macro` names the macro that is called, if one is. */
  nest(macro: string | undefined, read: () => void): void {
    const { report, call: outer } = this;
    if (this.depth >= MAX_NESTING) {
      report.stop(report.origin, `macros and includes nest deeper than the limit of ${MAX_NESTING}`);
    }
    if (report.stopped) return;
    if (macro !== undefined) this.call = { name: macro, span: report.origin, outer };
    this.depth++;
    read();
    this.depth--;
    this.call = outer;
  }

  /** Takes a statement of a stored body, which has become `tokens`. */
  replay(written: readonly Token[], tokens: readonly Token[]): void {
    this.budget.spendCharacters(tokens.reduce((size, { image }) => size + image.length + 1, 0));
    this.accept(written, tokens);
  }

  private accept(written: readonly Token[], statement: readonly Token[]): void {
    this.standAt(written);
    if (this.macros.absorbs(statement)) return;
    const tokens = this.equivalents.substitute(statement);
    if (tokens) this.dispatch(this.takeLabels(tokens));
  }

  private standAt(tokens: readonly Token[]): void {
    const start = tokens[0]?.startOffset ?? 0;
    const last = tokens.at(-1);
    this.report.origin = { start, end: last ? endOf(last) : start, call: this.call };
  }

  private takeLabels(tokens: readonly Token[]): readonly Token[] {
    let at = 0;
    for (let token = tokens.at(0); token && tokens.at(at + 1)?.tokenType === Colon; token = tokens.at(at)) {
      const name = token.tokenType === Name ? token : this.numbered?.define(token);
      if (!name) break;
      // MARS reads `.data:` as the directive.
      if (name.image.startsWith(".") && this.sink.isDirective(name.image)) break;
      if (at > 0 && !this.call) this.context.portability.uses("severalLabels", spanOf(name));
      this.budget.spendStatement();
      this.sink.label(name);
      at += 2;
    }
    if (at === 0) return tokens;
    const rest = tokens.slice(at);
    // In a macro the tokens may be arguments, which lie elsewhere.
    if (!this.call) this.standAt(rest);
    return rest;
  }

  private dispatch(tokens: readonly Token[]): void {
    const [first] = tokens;
    if (!first) return;
    this.budget.spendStatement();
    if (this.report.stopped || this.macros.run(first, tokens)) return;
    if (keyword(first) === ".include") {
      this.include(tokens.slice(1));
      this.context.portability.needs(["MARS"], "`.include`", spanOf(first));
    } else this.sink.statement(first, this.withNumberedLabels(tokens));
  }

  withNumberedLabels(tokens: readonly Token[]): readonly Token[] {
    return this.numbered ? this.numbered.resolve(tokens) : tokens;
  }

  private include([path, extra]: readonly Token[]): undefined {
    const { report } = this;
    if (path?.tokenType !== Text || extra) {
      const help = 'write it as `.include "macros.asm"`';
      return report.stop(report.origin, "`.include` needs one file name, in double quotes", { help });
    }
    const name = path.image.slice(1, -1);
    const included = this.context.options.include(name, report.sources.at(path.startOffset).file);
    // Without the file, whatever it defines would be reported as missing.
    const refuse = (problem: string, help?: string): undefined =>
      report.stop(spanOf(path), `cannot include \`${abridge(name, 200)}\`: ${problem}`, { help });
    if ("problem" in included) return refuse(included.problem, included.help);
    const { file } = included;
    const instead = report.isFirst(`include ${file.name}`) && describeNonSource(file.text);
    if (instead) return refuse(`it is ${instead}`);
    // Only `.if` can end such a recursion, and MARS has none.
    if (this.files.includes(file) && this.context.options.language.macros !== "gnu") {
      return report.stop(report.origin, `\`${abridge(name, 200)}\` includes itself, so it would never end`);
    }
    this.nest(undefined, () => this.expand(file));
    return undefined;
  }
}
