// Whether a name can be changed, and whether to a given one, without changing what the program means.

import { abridge } from "@mipskit/diagnostics";
import { registerNumber } from "@mipskit/isa";
import type { Program } from "../program.ts";
import type { Vocabulary } from "../vocabulary.ts";
import type { Entity } from "./entity.ts";
import type { Use } from "./names.ts";

const NAME = /^[\p{L}_.$][\p{L}\p{M}\p{N}_.$]*$/u;

export function obstacleToRenaming({ entity, word, scope }: Use): string | undefined {
  if (scope.unit.isPartial) return "the program is too large for every use to be found";
  if (word.kind === "number") return "a numbered label has no name to change";
  return entity.definitions.length === 0 ? `\`${abridge(entity.name)}\` is not defined in this program` : undefined;
}

function objectionToSpelling({ kind, name: old }: Entity, name: string, vocabulary: Vocabulary): string | undefined {
  const quoted = `\`${abridge(name)}\``;
  if (registerNumber(name) !== undefined) return `${quoted} is a register`;
  if (kind === "parameter") {
    if (vocabulary.language.macros === "gnu") return /^[a-z_]\w*$/i.test(name) ? undefined : `${quoted} is not a name`;
    return /^[%$]\w+$/.test(name) ? undefined : "a macro's parameter is a name that starts with `%`";
  }
  // Compilers start their labels with `$`, but elsewhere that reads as a misspelt register.
  if (!NAME.test(name) || /^\.\d|^\.$/.test(name) || (name.startsWith("$") && !old.startsWith("$")))
    return `${quoted} is not a name: use letters, digits and \`_\`, and do not start with a digit`;
  if (vocabulary.isMnemonic(name.toLowerCase())) return `${quoted} is an instruction`;
  if (vocabulary.directives.has(name.toLowerCase())) return `${quoted} is a directive`;
  return kind === "macro" && name.startsWith(".") ? `${quoted} would be read as a directive` : undefined;
}

/** Whatever already has the name where this use stands, or would come to mean the renamed thing. */
function rivalsAt({ entity, scope, statement }: Use, name: string, { names }: Program): (Entity | undefined)[] {
  const local = scope.localsOf(statement.macro).get(name);
  const outer = [scope.aliases.get(name), scope.symbols.get(name), scope.macroNamed(name)];
  const foreign = [names.globals.get(name), names.missing.get(name)];
  const { owner } = entity;
  if (owner) {
    const isUsedInside = (rival: Entity | undefined): boolean =>
      rival?.sites.some((site) => site.statement.macro === owner) ?? false;
    return [local, scope.aliases.get(name), ...[...outer, ...foreign].filter(isUsedInside)];
  }
  const isUsedInUnit = (rival: Entity | undefined): boolean =>
    rival?.sites.some(({ document }) => scope.unit.documents.includes(document)) ?? false;
  // To give a label the name that its users have misspelt is a way to mend them.
  return [local, ...outer, ...foreign.slice(0, 1).filter((rival) => entity.isGlobal || isUsedInUnit(rival))];
}

/** `uses` are all those that would change. */
export function objectionToName(uses: readonly Use[], name: string, program: Program): string | undefined {
  const renamed = new Set(uses.map(({ entity }) => entity));
  const checked = new Set<unknown>();
  for (const use of uses) {
    const place = use.statement.macro ?? use.scope;
    if (checked.size === checked.add(place).size) continue;
    const objection = objectionToSpelling(use.entity, name, program.vocabulary);
    if (objection) return objection;
    const rival = rivalsAt(use, name, program).find((each) => each && !renamed.has(each));
    if (rival) return `\`${abridge(name)}\` is already the name of ${NOUNS[rival.kind]}`;
  }
  return undefined;
}

const NOUNS: Readonly<Record<Entity["kind"], string>> = {
  label: "a label",
  constant: "a constant",
  alias: "an `.eqv`",
  macro: "a macro",
  parameter: "a parameter",
};
