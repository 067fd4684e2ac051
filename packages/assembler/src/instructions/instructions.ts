// Assembles one instruction: evaluates its operands, picks the first form that fits, and warns of what looks wrong.

import { Architecture } from "@mipskit/elf";
import { decode, FIRST_FLOAT_REGISTER, REGISTER_ALIASES, Register, registersNamed } from "@mipskit/isa";
import type { Context } from "../context.ts";
import type { Token } from "../lex/tokens.ts";
import type { Operand, RegisterOperand } from "../parse/syntax.ts";
import { Repeats } from "../repeats.ts";
import { constantValue, type Value } from "../symbols/symbol-table.ts";
import type { Catalogue } from "./catalogue.ts";
import { type Argument, type Form, fits } from "./form.ts";
import { explainMismatch } from "./mismatch.ts";

/** An instruction whose form has been chosen. */
interface Understood {
  readonly mnemonic: string;
  readonly form: Form;
  readonly args: readonly Argument[];
}

const NOTHING = constantValue(0);

/** `$fcc0` to `$fcc7` are the FPU's flags, which MARS and SPIM write as numbers. */
function conditionFlag(name: string): Value | undefined {
  return name.startsWith("$fcc") && /^.{4}[0-7]$/.test(name) ? constantValue(Number(name[4])) : undefined;
}

export class Instructions {
  private readonly repeats: Repeats<Understood>;

  constructor(
    private readonly context: Context,
    readonly catalogue: Catalogue,
  ) {
    this.repeats = new Repeats(context);
  }

  assemble(name: Token, tokens: Token[]): void {
    this.context.layout.beginItem(4);
    const repeated = this.repeats.recall(name, tokens);
    const understood = repeated ?? this.understand(name, tokens);
    if (!understood) return;
    if (!repeated) this.checkForm(understood);
    this.emit(understood);
    if (!repeated) this.repeats.remember(understood);
  }

  private understand(name: Token, tokens: Token[]): Understood | undefined {
    const { context } = this;
    const operands = context.operands.parse(tokens, "commas", name);
    if (!operands) return undefined;
    const mnemonic = name.image.toLowerCase();
    const forms = this.catalogue.formsOf(mnemonic);
    const takesReal = forms[0]?.slots.at(1)?.kind === "real";
    const args: Argument[] = [];
    for (const operand of operands) {
      const argument = this.evaluate(operand, takesReal);
      if (!argument) return undefined;
      args.push(argument);
    }
    for (const form of forms) if (fits(form, args)) return { mnemonic, form, args };
    context.report.atEnd(() => explainMismatch(context, { mnemonic, forms, args }));
    return undefined;
  }

  private emit(understood: Understood): void {
    const { layout, out, modes, abi, report, instructionSizes: sizes } = this.context;
    const { section } = layout;
    const start = section.size;
    understood.form.emit(out, understood.args);
    layout.reserve(section.size - start);
    sizes?.set(report.origin.start, Math.max(section.size - start, sizes.get(report.origin.start) ?? 0));
    section.hasInstructions = true;
    if (section.owners.length > 0) section.owners = [];
    if (modes.fillsDelaySlots && abi.architecture < Architecture.Mips32) this.warnOfHazards();
    // A delay slot that the assembler has filled is no expansion.
    if (section.size - start > 4 && !modes.fillsDelaySlots) this.checkExpansion(understood, start);
  }

  private warnOfHazards(): void {
    const { report } = this.context;
    if (!report.isFirst("hazards")) return;
    report.warning(report.origin, "no `nop` is added for the delays of a processor older than MIPS32", {
      help: "this matters only on such hardware; for that, write `.set noreorder` and the `nop`s yourself",
    });
  }

  private evaluate(operand: Operand, takesReal: boolean): Argument | undefined {
    const { evaluator, report } = this.context;
    switch (operand.kind) {
      case "register": {
        const kind = operand.number < FIRST_FLOAT_REGISTER ? "general" : "float";
        return { kind, number: operand.number & 31, value: NOTHING, operand };
      }
      case "indirect": {
        const { base, offset } = operand;
        if (base.number >= FIRST_FLOAT_REGISTER) return report.error(base, "an address needs a general register");
        const value = offset ? evaluator.word(offset) : NOTHING;
        return value && { kind: "indirect", number: base.number, value, operand };
      }
      case "string":
        return { kind: "string", number: 0, value: NOTHING, operand };
      case "repeated":
        return report.error(operand, "a colon does not belong here", { help: "a label starts its line" });
      default: {
        if (takesReal) {
          const number = evaluator.real(operand);
          return number === undefined ? undefined : { kind: "number", number, value: NOTHING, operand };
        }
        const flag = operand.kind === "name" ? conditionFlag(operand.text) : undefined;
        if (flag) this.context.portability.uses("namedFlag", operand);
        const value = flag ?? evaluator.word(operand);
        return value && { kind: value.symbol ? "label" : "number", number: value.addend | 0, value, operand };
      }
    }
  }

  private checkRegister(register: RegisterOperand): void {
    const { portability, modes } = this.context;
    if (!portability.tool) return;
    if (register.number === Register.At && !modes.atIsFree) portability.uses("assemblerTemporary", register);
    if (REGISTER_ALIASES.has(register.text)) portability.uses("registerAlias", register);
  }

  private checkForm({ mnemonic, form, args }: Understood): void {
    const { report, portability, options } = this.context;
    if (portability.tool) portability.needs(form.tools, `this use of \`${mnemonic}\``, report.origin);
    if (options.refusesPseudoInstructions && !form.isReal) {
      report.error(report.origin, `this use of \`${mnemonic}\` is a pseudo-instruction, and those are switched off`);
    }
    const objection = options.objectionTo?.(mnemonic, form.isReal, report.sources.at(report.origin.start).file.name);
    if (objection) report.error(report.origin, objection);
    if (mnemonic === "break" && !args[0]) portability.uses("bareBreak", report.origin);
    if (mnemonic === "syscall" && args[0]) {
      report.warning(args[0].operand, "this number does not choose the service", {
        help: "put it in $v0 first, with `li`",
      });
    }
    let index = -1;
    for (const { kind, number, operand } of args) {
      const slot = form.slots[++index]?.kind;
      if (operand.kind === "indirect") this.checkRegister(operand.base);
      // In a coprocessor's slot, `$1` is not `$at`.
      else if (operand.kind === "register" && slot === "general") this.checkRegister(operand);
      if (slot === "target" && operand.kind !== "name") portability.uses("numericTarget", operand);
      if (slot === "double" && number % 2 === 1 && !this.context.abi.hasWideFloats) {
        const help = `a double takes a pair of registers, named by the even one: $f${number - 1}`;
        report.warning(operand, `$f${number} cannot hold a double, so this will fault`, { help });
      }
      if (index === 2 && kind === "number" && number === 0 && /^(?:div|rem)u?$/.test(mnemonic)) {
        report.warning(operand, "this divides by zero");
      }
    }
  }

  private checkExpansion({ mnemonic, form, args }: Understood, start: number): void {
    const { report, layout, options } = this.context;
    const { out } = layout.section;
    const previous = options.delaySlots && start > 0 ? decode(out.u32At(start - 4))?.instruction.kind : undefined;
    if (previous === "branch" || previous === "jump") {
      const help = "put a `nop` before it";
      report.warning(report.origin, `\`${mnemonic}\` takes several words, and only one fits in the delay slot`, {
        help,
      });
    }
    if (!this.context.modes.expectsMacros && !form.isReal) {
      report.warning(report.origin, `\`${mnemonic}\` takes several words, although \`.set nomacro\` is in force`);
    }
    const scratch = args.find(
      ({ kind, number }, index) =>
        number === Register.At &&
        (kind === "indirect" || (kind === "general" && !form.slots[index]?.name.startsWith("rd"))),
    );
    const first = scratch && decode(out.u32At(start));
    if (!first || registersNamed(first, first.instruction.reads).includes(Register.At)) return;
    if (!registersNamed(first, first.instruction.writes).includes(Register.At)) return;
    report.warning(scratch.operand, `\`${mnemonic}\` overwrites $at here before it reads it`, {
      help: "the assembler keeps $at for pseudo-instructions, so move the value to another register first",
    });
  }
}
