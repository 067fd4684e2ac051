// Which service a `syscall` asks for, as far as the straight run of statements before it shows.

import { listed } from "@mipskit/diagnostics";
import { findInstruction, Register, registerName } from "@mipskit/isa";
import { FIRST_EXTENDED_SERVICE, linuxSyscallNames, SERVICES, type ServiceInfo } from "@mipskit/runtime";
import type { Paragraph } from "../model.ts";
import type { Program } from "../program.ts";
import type { Document } from "../text/document.ts";
import type { Statement } from "../text/outline.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { text, withRegistersQuoted } from "./paragraphs.ts";

/** How many statements may lie between the number and its `syscall`. */
const REACH = 32;

export function servicesOf({ isForLinux, language }: Vocabulary): readonly ServiceInfo[] {
  if (isForLinux) return [];
  return SERVICES.filter(({ number }) => number < FIRST_EXTENDED_SERVICE || language.imitates !== "SPIM");
}

function describeService(number: number, vocabulary: Vocabulary): Paragraph[] {
  const linuxName = vocabulary.isForLinux ? linuxSyscallNames().get(number) : undefined;
  if (linuxName) {
    const convention = "Arguments go in `$a0` to `$a3`. The result is in `$v0`, and `$a3` is 1 if that is an error";
    return [text(`Service ${number} is Linux's \`${linuxName}\`. ${convention}.`)];
  }
  const service = servicesOf(vocabulary).find((each) => each.number === number);
  if (!service) return [text(`There is no service ${number}.`)];
  const uses = (verb: string, registers: readonly number[]): string =>
    registers.length > 0
      ? ` ${verb} ${listed(
          registers.map((each) => `\`${registerName(each)}\``),
          "and",
        )}.`
      : "";
  const help = withRegistersQuoted(service.help);
  return [
    text(
      `Service ${number} is \`${service.name}\`. ${help}.${uses("Reads", service.reads)}${uses("Writes", service.writes)}`,
    ),
  ];
}

/** What a statement leaves in `$v0`. */
function effectOn(
  { names, vocabulary }: Program,
  document: Document,
  statement: Statement,
): number | "same" | "unknown" {
  const { keyword, operands, head } = statement;
  if (!head) return "same";
  // A macro's call, or a change of section.
  if (!vocabulary.isMnemonic(keyword) || names.usesOf(document, head).length > 0) return "unknown";
  const kind = findInstruction(keyword)?.kind;
  if (kind === "jump" || /^(?:b|syscall|b.*all?)$/.test(keyword)) return "unknown";
  const [target, ...sources] = operands.map((operand) => names.plainWord(document, operand));
  if (kind === "store" || keyword.startsWith("b") || operands.length === 0) return "same";
  if (target?.kind !== "register") return "unknown";
  if (target.value !== Register.V0) return "same";
  const [first, second] = sources;
  const startsFromZero = /^(?:addi?u?|ori?)$/.test(keyword) && first?.kind === "register" && first.value === 0;
  const number = keyword === "li" ? first : startsFromZero ? second : undefined;
  return (number?.kind === "number" ? number.value : undefined) ?? "unknown";
}

/** For a `syscall`, or for the statement that puts its number in `$v0`. */
export function serviceAt(program: Program, document: Document, statement: Statement): Paragraph[] {
  const { statements } = document.outline;
  const { index } = statement;
  const changes = (each: Statement): boolean => effectOn(program, document, each) !== "same";
  let setter: Statement | undefined;
  if (statement.keyword === "syscall") {
    const before = statements.slice(Math.max(0, index - REACH), index);
    // Another path may come in at a label, with another number.
    if (statement.labels.length === 0) setter = before.findLast((each) => changes(each) || each.labels.length > 0);
  } else if (statements.slice(index + 1, index + REACH).find(changes)?.keyword === "syscall") setter = statement;
  const number = setter && effectOn(program, document, setter);
  return typeof number === "number" ? describeService(number, program.vocabulary) : [];
}
