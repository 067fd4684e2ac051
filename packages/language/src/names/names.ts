// Ties every name that is written in a program to what it stands for.

import type { Word } from "@mipskit/assembler";
import { entryOf } from "../maps.ts";
import type { Program, Unit } from "../program.ts";
import type { Document } from "../text/document.ts";
import type { Statement } from "../text/outline.ts";
import { type Entity, newEntity, type Site } from "./entity.ts";
import { overloadFor, Scope } from "./scope.ts";

export interface Use extends Site {
  readonly entity: Entity;
  readonly scope: Scope;
}

/** Of aliases that stand for aliases. */
const MAX_STEPS = 20;

/** Each `\name` in a statement, strings included. */
function backslashedNames(document: Document, statement: Statement): Word[] {
  return Array.from(document.slice(statement).matchAll(/\\([\w.$]+)/g), ({ 1: text = "", index }) => {
    const start = statement.start + index + 1;
    return { kind: "name", text, value: undefined, start, end: start + text.length };
  });
}

/** Leaves out what only looks like a name: `.set noreorder`, `@function`, `%hi`, and a part of `loop\@`. */
function mayBeName(document: Document, { keyword, words }: Statement, word: Word): boolean {
  if (word.kind !== "name") return word.kind === "number" && word.value === undefined;
  if (keyword === ".set" && words.length === 1) return false;
  return !/[\\@]/.test(document.text.charAt(word.start - 1)) && document.text[word.end] !== "\\";
}

export class Names {
  readonly scopes: readonly Scope[];
  /** The names that files share. */
  readonly globals = new Map<string, Entity>();
  /** The names that nothing defines. */
  readonly missing = new Map<string, Entity>();
  /** By where they start. A file that two units include has a use for each. */
  private readonly uses = new Map<Document, Map<number, Use[]>>();

  constructor(units: readonly Unit[], program: Program) {
    this.scopes = units.map((unit) => new Scope(unit, program));
    const shared = this.scopes.flatMap(({ symbols }) => [...symbols.values()].filter(({ isGlobal }) => isGlobal));
    // As in the linker, a definition wins over storage that `.extern` or `.comm` has only reserved.
    for (const entity of shared) if (!isCommon(entity)) entryOf(this.globals, entity.name, () => entity);
    for (const entity of shared) entryOf(this.globals, entity.name, () => entity);
    for (const scope of this.scopes) {
      for (const document of scope.unit.documents) {
        for (const statement of document.outline.statements) this.noteUses(scope, document, statement);
      }
    }
  }

  scopeOf(document: Document): Scope | undefined {
    return this.scopes.find(({ unit }) => unit.documents.includes(document));
  }

  /** A cursor just after a name is on it too. */
  at(document: Document, offset: number): Use | undefined {
    let touched: Use | undefined;
    for (const [use] of this.uses.get(document)?.values() ?? []) {
      if (use && use.word.start <= offset && offset <= use.word.end) touched = use;
    }
    return touched;
  }

  usesOf(document: Document, word: Word): readonly Use[] {
    return this.uses.get(document)?.get(word.start) ?? [];
  }

  /** Every use of the same thing. A name in a file that two units include ties together what it means in each. */
  related({ entity }: Use): Use[] {
    const entities = new Set([entity]);
    const found = new Set<Use>();
    for (const { sites } of entities) {
      for (const use of sites.flatMap(({ document, word }) => this.usesOf(document, word))) {
        entities.add(use.entity);
        found.add(use);
      }
    }
    return [...found];
  }

  /** The one word that an operand comes to, once aliases are replaced. A sign is folded into its number. */
  plainWord(document: Document, operand: readonly Word[], steps = 0): Word | undefined {
    const [word, second] = operand;
    if (word?.text === "-" && operand.length === 2 && second?.kind === "number" && second.value !== undefined)
      return { ...second, value: -second.value };
    if (!word || second || steps > MAX_STEPS) return undefined;
    const entity = this.usesOf(document, word)[0]?.entity;
    const [definition] = entity?.definitions ?? [];
    if (entity?.kind === "alias" && definition)
      return this.plainWord(definition.document, textOfAlias(definition), steps + 1);
    const value = entity?.assembled?.value;
    return value === undefined ? word : { ...word, kind: "number", value };
  }

  private noteUses(scope: Scope, document: Document, statement: Statement): void {
    const { labels, head, words, macro } = statement;
    for (const word of labels) this.note(scope, { document, statement, word });
    for (const word of head ? [head, ...words] : []) {
      if (mayBeName(document, statement, word)) this.note(scope, { document, statement, word });
    }
    if (!macro) return;
    for (const word of backslashedNames(document, statement)) {
      const local = scope.localsOf(macro).get(word.text);
      if (local?.kind === "parameter") this.note(scope, { document, statement, word }, local);
    }
  }

  private note(scope: Scope, site: Site, entity = this.resolve(scope, site)): void {
    if (!entity) return;
    const { document, statement, word } = site;
    const use = { document, statement, word, entity, scope };
    entity.sites.push(use);
    const uses = entryOf(this.uses, document, () => new Map<number, Use[]>());
    entryOf(uses, word.start, () => []).push(use);
  }

  private resolve(scope: Scope, site: Site): Entity | undefined {
    const own = scope.resolve(site);
    if (own && !isCommon(own)) return own;
    const { word, statement } = site;
    if (word.kind !== "name" || word === statement.head) return undefined;
    return this.globals.get(word.text) ?? entryOf(this.missing, word.text, () => newEntity(word.text, "label"));
  }
}

const isCommon = ({ assembled }: Entity): boolean => assembled?.kind === "common";

/** The first words of what it stands for: enough to tell whether that is a plain word. */
export function textOfAlias({ statement, word }: Site): readonly Word[] {
  return statement.words.slice(0, 5).filter(({ start, text }) => start > word.start && text !== "=");
}

/** For a call, the macro that takes its arguments. For a constant that is set again and again, the last setting above. */
export function definitionOf({ entity, document, statement, word }: Use): Site | undefined {
  const { definitions, kind } = entity;
  const own = definitions.find((site) => site.document === document && site.word.start === word.start);
  if (own) return own;
  if (kind === "macro") return overloadFor(entity, statement) ?? definitions[0];
  const isAbove = (site: Site): boolean => site.document === document && site.statement.end < word.start;
  return (kind === "constant" ? definitions.findLast(isAbove) : undefined) ?? definitions[0];
}
