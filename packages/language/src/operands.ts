// Which of an instruction's forms the operands typed so far could be.

import type { Form, Slot, Word } from "@mipskit/assembler";
import { FIRST_FLOAT_REGISTER } from "@mipskit/isa";
import type { Program } from "./program.ts";
import type { Document } from "./text/document.ts";

type Operand = readonly Word[];

/** Goes by its look alone, so what is half typed or a macro's parameter fits anywhere. */
function maySuit({ kind, range }: Slot, operand: Operand, plain: Word | undefined): boolean {
  const value = plain?.value ?? 0;
  const isInRange = (number: number): boolean => !range || (number >= range[0] && number <= range[1]);
  if (plain?.kind === "register") {
    const isFloat = value >= FIRST_FLOAT_REGISTER;
    const kinds = isFloat ? ["float", "double", "control"] : ["general", "control"];
    return kinds.includes(kind) && isInRange(value & 31);
  }
  if (/^[%$\\]/.test(operand[0]?.text ?? "")) return true;
  if (operand.some((word) => word.kind === "register")) return kind === "address";
  if (kind === "integer") return isInRange(value);
  return kind === "real" || kind === "target" || kind === "address";
}

/** The forms that start with these operands. */
export function formsStarting(
  program: Program,
  document: Document,
  mnemonic: string,
  operands: readonly Operand[],
): Form[] {
  const forms = program.vocabulary.formsOf(mnemonic).filter(({ slots }) => slots.length >= operands.length);
  if (forms.length === 0) return forms;
  const plain = operands.map((operand) => program.names.plainWord(document, operand));
  return forms.filter(({ slots }) =>
    slots.every((slot, index) => !operands[index] || maySuit(slot, operands[index], plain[index])),
  );
}

function slotName({ kind, name, takesHalf, direct }: Slot): string {
  if (kind === "address") return !direct ? "address" : takesHalf ? "offset(base)" : "(base)";
  if (kind === "target") return "label";
  if (kind === "real") return "number";
  return ["n", "short", "ushort", "uimm"].includes(name) ? "imm" : name.replace(/2$/, "");
}

export const operandNames = ({ slots }: Form): string[] => slots.map(slotName);
