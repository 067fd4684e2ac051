// What an instruction does, said with the operands that it was given.

import type { Form } from "@mipskit/assembler";
import { findInstruction } from "@mipskit/isa";

/** In a phrase, `{0}` is the first operand, and `{@1}` is the address that the second makes. */
type Row = readonly [mnemonics: string, phrase: string];

const RELATIONS = Object.entries({
  eq: "equals",
  ne: "differs from",
  lt: "is less than",
  le: "is at most",
  gt: "is greater than",
  ge: "is at least",
});

const COMPARISONS = RELATIONS.flatMap(([suffix, relation]): Row[] => [
  [`b${suffix} b${suffix}u b${suffix}l b${suffix}ul`, `Branches to {2} if {0} ${relation} {1}`],
  [`b${suffix}z b${suffix}zl`, `Branches to {1} if {0} ${relation} zero`],
  [`b${suffix}zal b${suffix}zall`, `Calls {1} if {0} ${relation} zero`],
  [`s${suffix} s${suffix}u s${suffix}i s${suffix}iu`, `Sets {0} to 1 if {1} ${relation} {2}, and otherwise to 0`],
  [`t${suffix} t${suffix}u t${suffix}i t${suffix}iu`, `Traps if {0} ${relation} {1}`],
  [`c.${suffix}.s c.${suffix}.d`, `Sets the FPU's flag to whether {0} ${relation} {1}`],
]);

const ROWS: readonly Row[] = [
  ...COMPARISONS,
  ["add addu addi addiu add.s add.d", "Sets {0} to {1} + {2}"],
  ["sub subu subi subiu sub.s sub.d", "Sets {0} to {1} - {2}"],
  ["mul mulu mulo mulou mul.s mul.d", "Sets {0} to {1} times {2}"],
  ["div divu div.s div.d", "Sets {0} to {1} divided by {2}"],
  ["rem remu", "Sets {0} to the remainder of {1} divided by {2}"],
  ["mult multu", "Multiplies {0} by {1}, and leaves the upper word in HI and the lower in LO"],
  ["and andi", "Sets {0} to {1} AND {2}"],
  ["or ori", "Sets {0} to {1} OR {2}"],
  ["xor xori", "Sets {0} to {1} XOR {2}"],
  ["nor", "Sets {0} to NOT ({1} OR {2})"],
  ["not", "Sets {0} to {1} with every bit inverted"],
  ["neg negu neg.s neg.d", "Sets {0} to minus {1}"],
  ["abs abs.s abs.d", "Sets {0} to the absolute value of {1}"],
  ["sqrt.s sqrt.d", "Sets {0} to the square root of {1}"],
  ["sll sllv", "Sets {0} to {1} shifted left by {2}"],
  ["srl srlv sra srav", "Sets {0} to {1} shifted right by {2}"],
  ["rol rotl", "Sets {0} to {1} rotated left by {2}"],
  ["ror rorv rotr rotrv", "Sets {0} to {1} rotated right by {2}"],
  ["li li.s li.d", "Sets {0} to {1}"],
  ["lui", "Sets the upper half of {0} to {1}, and its lower half to zero"],
  ["la", "Sets {0} to the address {@1}"],
  ["move mov.s mov.d mfc1", "Copies {1} to {0}"],
  ["mtc1", "Copies {0} to {1}"],
  ["mfc0", "Copies register {1} of coprocessor 0 to {0}"],
  ["mtc0", "Copies {0} to register {1} of coprocessor 0"],
  ["mfhi", "Copies HI to {0}"],
  ["mflo", "Copies LO to {0}"],
  ["mthi", "Copies {0} to HI"],
  ["mtlo", "Copies {0} to LO"],
  ["movz", "Copies {1} to {0} if {2} is zero"],
  ["movn", "Copies {1} to {0} if {2} is not zero"],
  ["cvt.s.w cvt.s.d", "Sets {0} to {1} as a single"],
  ["cvt.d.w cvt.d.s", "Sets {0} to {1} as a double"],
  ["cvt.w.s cvt.w.d", "Sets {0} to {1} as an integer"],
  ["round.w.s round.w.d", "Sets {0} to {1} rounded to the nearest integer"],
  ["trunc.w.s trunc.w.d", "Sets {0} to {1} rounded toward zero"],
  ["ceil.w.s ceil.w.d", "Sets {0} to {1} rounded up"],
  ["floor.w.s floor.w.d", "Sets {0} to {1} rounded down"],
  ["clz", "Sets {0} to the number of leading zeros in {1}"],
  ["clo", "Sets {0} to the number of leading ones in {1}"],
  ["madd maddu", "Adds {0} times {1} to HI and LO"],
  ["msub msubu", "Subtracts {0} times {1} from HI and LO"],
  ["lb lbu", "Loads the byte at address {@1} into {0}"],
  ["lh lhu ulh ulhu", "Loads the halfword at address {@1} into {0}"],
  ["lw ulw ll lwc1 l.s", "Loads the word at address {@1} into {0}"],
  ["ld ldc1 l.d", "Loads the two words at address {@1} into {0} and the next register"],
  ["sb", "Stores the low byte of {0} at address {@1}"],
  ["sh ush", "Stores the low half of {0} at address {@1}"],
  ["sw usw swc1 s.s", "Stores {0} at address {@1}"],
  ["sd sdc1 s.d", "Stores {0} and the next register at address {@1}"],
  ["j b", "Goes to {0}"],
  ["jr", "Goes to the address in {0}"],
  ["jal bal", "Calls {0}, and leaves the return address in `$ra`"],
  ["jalr", "Calls the address in {0}, and leaves the return address in `$ra`"],
  ["bc1t bc1tl", "Branches to {0} if the FPU's flag is true"],
  ["bc1f bc1fl", "Branches to {0} if the FPU's flag is false"],
];

const PHRASES: ReadonlyMap<string, string> = new Map(
  ROWS.flatMap(([mnemonics, phrase]) => mnemonics.split(" ").map((mnemonic) => [mnemonic, phrase] as const)),
);
const REAL_DIVISION = "Divides {0} by {1}, and leaves the quotient in LO and the remainder in HI";
const PLACEHOLDER = /\{(@?)(\d)\}/g;

export interface Spoken {
  readonly value: string;
  /** `4($sp)` as a sum. */
  readonly address: string;
}

/** The table's line of help, where it names the operands. */
function fromHelp(mnemonic: string, { slots }: Form, operands: readonly Spoken[]): string | undefined {
  const help = findInstruction(mnemonic)?.help;
  const said = help?.replace(/\b(?:[rfd][dstr]|pos|size)\b/g, (name) => {
    return operands[slots.findIndex((slot) => slot.name === name)]?.value ?? name;
  });
  return said === help ? undefined : said;
}

/** Nothing where the table's line of help already says all there is. */
export function phraseFor(mnemonic: string, form: Form, operands: readonly Spoken[]): string | undefined {
  const isRealDivision = /^divu?$/.test(mnemonic) && form.isReal && operands.length === 2;
  const phrase = isRealDivision ? REAL_DIVISION : (PHRASES.get(mnemonic) ?? "");
  const count = new Set(Array.from(phrase.matchAll(PLACEHOLDER), (match) => match[2])).size;
  // `add $t0, 1` is short for `add $t0, $t0, 1`.
  const isShortened = operands.length === count - 1 && phrase.startsWith("Sets {0}");
  const all = isShortened ? [...operands.slice(0, 1), ...operands] : operands;
  if (phrase === "" || all.length !== count) return fromHelp(mnemonic, form, operands);
  return phrase.replace(
    PLACEHOLDER,
    (_, at: string, index: string) => all[Number(index)]?.[at ? "address" : "value"] ?? "",
  );
}
