// What each register is for, by the o32 convention.

import { FIRST_FLOAT_REGISTER, registerName } from "@mipskit/isa";
import type { Paragraph } from "../model.ts";
import { text } from "./paragraphs.ts";

const TEMPORARY = "A temporary. A call may overwrite it";
const SAVED = "A saved register. A function that changes it must restore it before it returns";

/** Each holds up to the register that it names. */
const ROLES: readonly (readonly [last: number, role: string])[] = [
  [0, "Always zero. Writing to it does nothing"],
  [1, "The assembler's temporary. Pseudo-instructions overwrite it"],
  [2, "A function's result, and the number of the service for `syscall`. A call may overwrite it"],
  [3, "The second word of a function's result. A call may overwrite it"],
  [4, "The first argument of a function or a syscall. A call may overwrite it"],
  [5, "The second argument of a function or a syscall. A call may overwrite it"],
  [6, "The third argument of a function or a syscall. A call may overwrite it"],
  [7, "The fourth argument of a function or a syscall. A call may overwrite it"],
  [15, TEMPORARY],
  [23, SAVED],
  [25, TEMPORARY],
  [27, "Kept for exception handlers, which may overwrite it at any time"],
  [28, "The global pointer, from which one instruction reaches small data"],
  [29, "The stack pointer. The stack grows downward, and a function must restore it before it returns"],
  [30, "The frame pointer, or one more saved register. A function that changes it must restore it"],
  [31, "The return address, which `jal` sets. A function that calls another must save it first"],
  [FIRST_FLOAT_REGISTER + 3, "A function's floating-point result. A call may overwrite it"],
  [FIRST_FLOAT_REGISTER + 11, TEMPORARY],
  [FIRST_FLOAT_REGISTER + 15, "A floating-point argument. A call may overwrite it"],
  [FIRST_FLOAT_REGISTER + 19, TEMPORARY],
  [FIRST_FLOAT_REGISTER + 31, SAVED],
];

const CONTROL_REGISTERS: ReadonlyMap<number, string> = new Map([
  [8, "BadVAddr: the address that caused the last address exception"],
  [9, "Count: the timer"],
  [11, "Compare: the count at which the timer interrupts"],
  [12, "Status: which interrupts are enabled, and whether an exception is being handled"],
  [13, "Cause: the code of the last exception, and the pending interrupts"],
  [14, "EPC: the address of the instruction that the last exception stopped"],
]);

export function roleOf(register: number): string {
  return ROLES.find(([last]) => register <= last)?.[1] ?? "";
}

export function describeRegister(register: number): Paragraph[] {
  const bank = register < FIRST_FLOAT_REGISTER ? "register" : "floating-point register";
  return [text(`\`${registerName(register)}\` is ${bank} ${register & 31}. ${roleOf(register)}.`)];
}

/** `mnemonic` says whose it is. */
export function describeControlRegister(register: number, mnemonic: string): Paragraph[] {
  const unit = /c(\d)/.exec(mnemonic)?.[1];
  const role = unit === "0" ? CONTROL_REGISTERS.get(register) : undefined;
  const owner = unit ? `coprocessor ${unit}` : "the hardware";
  return [text(`Register ${register & 31} of ${owner}.${role ? ` ${role}.` : ""}`)];
}
