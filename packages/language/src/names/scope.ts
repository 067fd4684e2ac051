// The names that one unit defines, and which of them a word means.

import type { Word } from "@mipskit/assembler";
import { entryOf } from "../maps.ts";
import type { Program, Unit } from "../program.ts";
import type { Declaration, Macro, Statement } from "../text/outline.ts";
import { countWhile } from "../text/search.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { type Entity, newEntity, type Site } from "./entity.ts";

/** Between a named argument and its `=`. */
const MAX_GAP = 16;
/** More definitions of one macro than this are not told apart, so that a hostile file stays quick. */
const MAX_OVERLOADS = 32;

export class Scope {
  /** Labels and constants. */
  readonly symbols = new Map<string, Entity>();
  readonly aliases = new Map<string, Entity>();
  readonly macros = new Map<string, Entity>();
  private readonly locals = new Map<Macro, Map<string, Entity>>();
  private readonly declared = new Map<Word, Entity>();
  /** GNU's `1:`, by number, each in the order of the source. */
  private readonly numbered = new Map<string, Entity[]>();
  private readonly vocabulary: Vocabulary;
  private readonly isGnu: boolean;

  constructor(
    readonly unit: Unit,
    program: Program,
  ) {
    this.vocabulary = program.vocabulary;
    this.isGnu = program.vocabulary.language.macros === "gnu";
    for (const document of unit.documents) {
      const { declarations } = document.outline;
      for (const { kind, word, statement } of declarations) this.declare(kind, { document, statement, word });
    }
    this.learnFromAssembler(program);
    for (const name of unit.documents.flatMap(({ outline }) => outline.exports)) {
      const symbol = this.symbols.get(name);
      if (symbol) symbol.isGlobal = true;
    }
  }

  localsOf(macro: Macro | undefined): ReadonlyMap<string, Entity> {
    return (macro && this.locals.get(macro)) ?? new Map();
  }

  macroNamed(name: string): Entity | undefined {
    return this.macros.get(this.macroKey(name));
  }

  /** Nothing if this unit does not define it. */
  resolve(site: Site): Entity | undefined {
    const { statement, word } = site;
    const declared = this.declared.get(word);
    if (declared) return declared;
    if (word.kind === "number") return this.numberedLabel(site);
    // GNU's parameters are names only after a backslash.
    const local = statement.macro && !this.isGnu ? this.locals.get(statement.macro)?.get(word.text) : undefined;
    const replaced = local ?? this.aliases.get(word.text);
    if (replaced) return replaced;
    if (word !== statement.head)
      return this.namedArgument(site) ?? this.symbols.get(word.text) ?? this.macroNamed(word.text);
    const macro = this.macroNamed(word.text);
    if (!this.vocabulary.isMnemonic(statement.keyword))
      return (
        macro ??
        (statement.isInData && !this.vocabulary.directives.has(statement.keyword)
          ? this.symbols.get(word.text)
          : undefined)
      );
    // One of MARS's macros hides an instruction only where it takes that many arguments.
    return macro && (this.isGnu || overloadFor(macro, statement)) ? macro : undefined;
  }

  private macroKey(name: string): string {
    return this.isGnu ? name.toLowerCase() : name;
  }

  private declare(kind: Declaration["kind"], site: Site): void {
    const { word, statement } = site;
    const isLocal = kind === "parameter" || (!this.isGnu && word.end <= (statement.labels.at(-1)?.end ?? -1));
    const owner = isLocal ? statement.macro : undefined;
    const make = (): Entity => newEntity(word.text, kind, owner);
    // What `%name:` defines is known only from a call.
    const parameter = statement.macro && !this.isGnu ? this.locals.get(statement.macro)?.get(word.text) : undefined;
    if (parameter?.kind === "parameter") return;
    let entity: Entity;
    if (word.kind === "number") {
      entity = make();
      entryOf(this.numbered, `${site.document.name} ${word.text}`, () => []).push(entity);
    } else if (owner) {
      const locals = entryOf(this.locals, owner, () => new Map<string, Entity>());
      entity = entryOf(locals, word.text, make);
    } else if (kind === "macro") entity = entryOf(this.macros, this.macroKey(word.text), make);
    else entity = entryOf(kind === "alias" ? this.aliases : this.symbols, word.text, make);
    entity.definitions.push(site);
    this.declared.set(word, entity);
  }

  /** It alone knows values, sizes, and the names that macros and rare directives define. */
  private learnFromAssembler(program: Program): void {
    for (const assembled of this.unit.findings.names()) {
      const { name, kind, file, offset, isGlobal } = assembled;
      let entity = this.symbols.get(name);
      if (!entity) {
        const document = program.documentOf(file);
        const found = document.wordAt(document.fromSource(offset));
        // A name that the assembler made up is written nowhere.
        if (found?.word.text !== name) continue;
        entity = newEntity(name, kind === "constant" ? kind : "label");
        entity.definitions.push({ document, ...found });
        this.symbols.set(name, entity);
      }
      entity.assembled = assembled;
      entity.isGlobal = isGlobal;
    }
  }

  /** The parameter in a call of one of GNU's macros, as in `print text=x`. */
  private namedArgument({ document, statement: { head }, word }: Site): Entity | undefined {
    const called = this.isGnu && head ? this.macroNamed(head.text)?.definitions[0]?.statement.macro : undefined;
    const isNamed = called && /^[ \t]*=(?!=)/.test(document.text.slice(word.end, word.end + MAX_GAP));
    return isNamed ? this.localsOf(called).get(word.text) : undefined;
  }

  private numberedLabel({ document, word }: Site): Entity | undefined {
    const labels = /^\d+[bf]$/.test(word.text) && this.numbered.get(`${document.name} ${word.text.slice(0, -1)}`);
    if (!labels) return undefined;
    const above = countWhile(labels, ({ definitions }) => (definitions[0]?.word.start ?? 0) < word.start);
    return labels[word.text.endsWith("f") ? above : above - 1];
  }
}

/** The definition of a macro that takes as many arguments as the call gives. */
export function overloadFor({ definitions }: Entity, call: Statement): Site | undefined {
  const overloads = definitions.slice(0, MAX_OVERLOADS);
  const taking = (count: number): Site | undefined =>
    overloads.findLast(({ statement }) => statement.macro?.parameters.length === count);
  return call.argumentCounts.map(taking).find((site) => site !== undefined);
}
