// One reading of the source, from top to bottom: decides what each statement is, and has it assembled.

import { didYouMean, nearest, type SourceFile } from "@mipskit/diagnostics";
import { type Carried, type Context, startContext } from "./context.ts";
import { WORD } from "./directives/data.ts";
import type { Directive } from "./directives/directive.ts";
import { moveTo } from "./directives/gnu/alignment.ts";
import { findDirective } from "./directives/table.ts";
import { Expander, type StatementSink } from "./expand/expander.ts";
import { isMnemonic } from "./instructions/catalogue.ts";
import { Instructions } from "./instructions/instructions.ts";
import { StatementReader } from "./lex/lexer.ts";
import { copyOf, Equals, Name, Register, spanOf, type Token } from "./lex/tokens.ts";
import type { AssemblerOptions } from "./options.ts";
import type { Splitting } from "./parse/parser.ts";
import { isExpression, type Operand } from "./parse/syntax.ts";
import { explainSyntax } from "./parse/syntax-errors.ts";
import { Repeats } from "./repeats.ts";
import type { Advice } from "./reporter.ts";
import { defineConstant, defineLabel } from "./symbols/definitions.ts";
import { impossibleName } from "./symbols/undefined-names.ts";
import {
  refuseDirectiveWithoutDot,
  refusedAsComment,
  refuseLabelWithoutColon,
  refuseUnknownInstruction,
  reportUnknownDirective,
  semicolonBefore,
} from "./unknown-words.ts";

export class Pass implements StatementSink {
  readonly context: Context;
  private readonly expander: Expander;
  private readonly instructions: Instructions;
  private readonly repeats: Repeats<Operand[]>;
  /** The directive whose list a line of bare values carries on. */
  private list: Directive = WORD;

  constructor(options: AssemblerOptions, carried: Carried) {
    this.context = startContext(options, carried, (name) => this.adviseOnName(name));
    const { report, portability } = this.context;
    const { tokens } = options.language;
    this.instructions = new Instructions(this.context, carried.grammar.catalogue(options.language.forms));
    this.repeats = new Repeats(this.context);
    const reader = new StatementReader(
      carried.grammar.lexer(tokens, carried.sources.size),
      tokens,
      report,
      portability,
    );
    this.expander = new Expander(reader, this, this.context);
  }

  run(file: SourceFile): void {
    this.expander.expand(file);
    this.context.layout.finish();
    this.context.report.atEnd(() => this.refuseImpossibleNames());
  }

  isMnemonic(name: string): boolean {
    const { catalogue } = this.instructions;
    return catalogue.has(name) || catalogue.has(name.toLowerCase());
  }

  isDirective(name: string): boolean {
    return findDirective(name, this.context.options.language.directives)?.tools.length === 2;
  }

  label(name: Token): void {
    const { portability } = this.context;
    if (portability.tool && isMnemonic(name.image)) portability.uses("mnemonicLabel", spanOf(name));
    defineLabel(this.context, name.image, spanOf(name));
  }

  statement(first: Token, tokens: readonly Token[]): void {
    const { context } = this;
    const rest = tokens.slice(1);
    const second = tokens.at(1);
    const isName = first.tokenType === Name;
    if (isName && second?.tokenType === Equals) this.constant(first, rest.slice(1));
    else if (isName && first.image.startsWith(".")) this.directive(first, rest);
    else if (second && isName && this.followsLabel(first, second)) {
      refuseLabelWithoutColon(context, first);
      this.label(first);
      this.statement(second, rest);
    } else if (isName && this.isMnemonic(first.image)) this.instruction(first, rest);
    else if (refusedAsComment(context, first)) return;
    else if (isName && this.isDirective(`.${first.image}`)) {
      refuseDirectiveWithoutDot(context, first);
      this.directive(copyOf(first, `.${first.image}`, first), rest);
    } else if (!isName || this.continuesList(second)) this.values(first, tokens);
    else refuseUnknownInstruction(context, this.expander, first, rest);
  }

  /** Whether `second` is what starts the statement, so that `first` must have been meant as its label. */
  private followsLabel(first: Token, second: Token): boolean {
    if (second.tokenType !== Name) return false;
    if (second.image.startsWith(".")) return !this.context.layout.section.isCode && this.isDirective(second.image);
    // A short mnemonic such as `b` or `j` is as likely to be a label after a misspelt instruction.
    if (second.image.length === 1 || this.isMnemonic(first.image)) return false;
    return isMnemonic(second.image) && !semicolonBefore(this.context, first);
  }

  private continuesList(second: Token | undefined): boolean {
    const takesLabels = !this.list.syntax.startsWith('"');
    const { layout, options } = this.context;
    return options.language.isLenient && !layout.section.isCode && takesLabels && second?.tokenType !== Register;
  }

  private get listSplitting(): Splitting {
    const { signSplitsNumbers, isLenient } = this.context.options.language;
    return signSplitsNumbers ? "numbers" : isLenient ? "spaces" : "commas";
  }

  private values(first: Token, tokens: readonly Token[]): void {
    const { report, layout, portability } = this.context;
    const operands = this.context.operands.parse([...tokens], this.listSplitting);
    if (!operands) return;
    const numberedLabel = operands[0]?.kind === "repeated" && layout.section.isCode;
    if (numberedLabel) report.error(spanOf(first), explainSyntax(tokens, 1).message);
    else if (layout.section.isCode || !this.context.options.language.isLenient || first.tokenType === Register) {
      report.error(spanOf(first), `a line cannot start with ${report.quote(spanOf(first))}`);
    } else {
      portability.uses("continuedList", report.origin);
      this.list.run(this.context, operands, this.list);
    }
  }

  private constant(name: Token, tokens: Token[]): void {
    const { report, portability } = this.context;
    if (name.image === "." && !portability.tool) {
      moveTo(this.context, tokens);
      return;
    }
    portability.uses("constant", report.origin);
    const operands = this.context.operands.parse(tokens, "commas");
    const [value, extra] = operands ?? [];
    if (value && isExpression(value) && !extra) defineConstant(this.context, name.image, spanOf(name), value);
    else if (operands) {
      const help = "`.eqv` gives a name to a register or any other text";
      report.error(report.origin, "a constant needs one number after its `=`", { help: value && help });
    }
  }

  private directive(name: Token, tokens: Token[]): void {
    const { context } = this;
    const directive = findDirective(name.image, context.options.language.directives);
    if (!directive || (directive.tools.length === 0 && context.options.language.ignoresGnuDirectives)) {
      reportUnknownDirective(context, name);
      return;
    }
    if (name.image !== directive.name) context.portability.uses("upperCase", spanOf(name));
    if (context.portability.tool) context.portability.needs(directive.tools, `\`${directive.name}\``, spanOf(name));
    context.portability.ignoredBy(directive.ignoredBy, name.image, spanOf(name));
    if (directive.continues) this.list = directive;
    const selected = directive.select ? directive.select(context, tokens, directive) : tokens;
    if (!selected) return;
    const repeated = this.repeats.recall(name, tokens);
    const operands =
      repeated ?? context.operands.parse(selected, directive.continues ? this.listSplitting : "commas", name);
    if (!operands) return;
    directive.run(context, operands, directive);
    if (!repeated) this.repeats.remember(operands);
  }

  private instruction(name: Token, tokens: Token[]): void {
    const { report, layout, options, portability } = this.context;
    if (portability.tool && name.image !== name.image.toLowerCase()) portability.uses("upperCase", spanOf(name));
    if (!layout.section.isCode) {
      const code = layout.section.kind.name === ".kdata" ? "ktext" : "text";
      const message = "this instruction is in a data section, where it cannot run";
      const advice = { help: `write \`.${code}\` before the instructions` };
      if (!options.language.storesCodeInData) {
        report.error(report.origin, message, advice);
        // Carrying on as if it had been written spares the same error on every line.
        layout.switchTo(code);
      } else if (report.isFirst(message)) report.warning(report.origin, message, advice);
    }
    this.instructions.assemble(name, tokens);
  }

  private adviseOnName(name: string): Advice {
    const { report, symbols } = this.context;
    const { equivalents } = this.expander;
    const later = equivalents.definitionOf(name);
    if (later) return { notes: [report.note(spanOf(later), "`.eqv` acts only on the lines below it, and is at")] };
    const constants = [...symbols.all.values()].filter(({ definition }) => definition?.kind === "constant");
    return { help: didYouMean(nearest(name, [...equivalents.names(), ...constants.map((each) => each.name)])) };
  }

  /** Any other name that is still undefined is left for the linker to find. */
  private refuseImpossibleNames(): void {
    const { report, symbols, evaluator } = this.context;
    for (const symbol of symbols.all.values()) {
      const { name, definition, earlyUse, isGlobal } = symbol;
      if (definition || !earlyUse || isGlobal) continue;
      if (!impossibleName(name) && !this.expander.equivalents.definitionOf(name)) continue;
      report.origin = earlyUse.origin;
      evaluator.refuseUndefined(earlyUse.span, symbol);
      // The linker need not say it again.
      symbol.earlyUse = undefined;
    }
  }
}
