// What may be typed at the cursor.

import type { Slot } from "@mipskit/assembler";
import { abridge } from "@mipskit/diagnostics";
import { FIRST_FLOAT_REGISTER, HI, REGISTER_NAMES, Register } from "@mipskit/isa";
import { folderOf, joinPath } from "@mipskit/pipeline";
import { type Cursor, cursorAt } from "./cursor.ts";
import { roleOf } from "./hover/registers.ts";
import { servicesOf } from "./hover/services.ts";
import type { Completion, Completions } from "./model.ts";
import type { Entity } from "./names/entity.ts";
import { textOfAlias } from "./names/names.ts";
import { formsStarting } from "./operands.ts";
import type { Program } from "./program.ts";
import { directiveSignature, instructionSignatures, macroSignatures } from "./signatures.ts";
import type { Document } from "./text/document.ts";
import type { Statement } from "./text/outline.ts";
import { helpFor } from "./vocabulary.ts";

type Wanted = "general" | "float" | "double" | "constant" | "code" | "data";

/** Likeliest first. */
const WANTED: Readonly<Record<Slot["kind"], readonly Wanted[]>> = {
  general: ["general"],
  float: ["float"],
  double: ["double"],
  control: [],
  integer: ["constant"],
  real: ["constant"],
  target: ["code"],
  address: ["data", "code", "constant"],
};
const ANYTHING: readonly Wanted[] = ["general", "data", "code", "constant", "float"];
const TAKES_NO_NAME = /^\.(?:macro|end_macro|endm|ascii|asciiz|asciz|string|include|section|file)$/;
const INCLUDABLE = /^[^.].*\.(?:s|asm|mips|inc|h)$|^[^.]+$/i;

function registers(wanted: readonly Wanted[]): Completion[] {
  const isWanted = (number: number): boolean =>
    number < FIRST_FLOAT_REGISTER
      ? wanted.includes("general")
      : wanted.includes("float") || (wanted.includes("double") && number % 2 === 0);
  return REGISTER_NAMES.slice(0, HI).flatMap((label, number) =>
    isWanted(number) ? { label, kind: "register", documentation: roleOf(number) } : [],
  );
}

class Completer {
  constructor(
    private readonly program: Program,
    private readonly document: Document,
    private readonly cursor: Cursor,
  ) {}

  starts(typed: string): Completion[] {
    const { vocabulary, names } = this.program;
    const directives = [...vocabulary.directives.values()]
      .filter((row) => vocabulary.isOffered(row))
      .map((row): Completion => {
        return { label: row.name, kind: "directive", detail: directiveSignature(row).label, documentation: row.help };
      });
    if (typed.startsWith(".")) return directives;
    const macros = [...(names.scopeOf(this.document)?.macros.values() ?? [])].map((macro) => this.named(macro));
    if (this.cursor.isInData && !this.cursor.macro) return [...directives, ...macros];
    const instructions = vocabulary.mnemonics().map((label): Completion => {
      const detail = instructionSignatures(vocabulary, label)[0]?.label;
      return { label, kind: "instruction", detail, documentation: helpFor(label) };
    });
    return [...macros, ...instructions, ...directives];
  }

  operands(statement: Statement): Completion[] {
    const wanted = this.wantedIn(statement);
    if (wanted.length === 0) return [];
    const entities = this.visible().filter((entity) => this.rank(entity, wanted) >= 0);
    const named = entities.sort((a, b) => this.rank(a, wanted) - this.rank(b, wanted)).map((each) => this.named(each));
    // SPIM lets `j` and `jal` take a register, but a label is far likelier.
    const all = wanted[0] === "code" ? [...named, ...registers(wanted)] : [...registers(wanted), ...named];
    return [...all, ...this.services(statement)];
  }

  /** `typed` is the path so far. */
  files(typed: string): Completion[] {
    const { name } = this.document;
    const folder = joinPath(folderOf(name), folderOf(typed));
    return this.program.workspace
      .list(folder || ".")
      .filter((each) => INCLUDABLE.test(each) && joinPath(folder, each) !== joinPath("", name))
      .map((label) => ({ label, kind: "file" }));
  }

  private wantedIn({ keyword, head }: Statement): readonly Wanted[] {
    const { program, document, cursor } = this;
    if (program.names.scopeOf(document)?.macroNamed(head?.text ?? "")) return ANYTHING;
    if (keyword === ".eqv") return cursor.finished.length > 0 ? ANYTHING : [];
    if (TAKES_NO_NAME.test(keyword)) return [];
    if (/^\.(?:globa?l|weak|ent|end)$/.test(keyword)) return ["code", "data"];
    if (/^\.(?:space|align)$/.test(keyword)) return ["constant"];
    if (keyword === "" || keyword.startsWith(".")) return ["constant", "data", "code"];
    const forms = formsStarting(program, document, keyword, cursor.finished);
    if (forms.length === 0) return ANYTHING;
    const kinds = forms.flatMap(({ slots }) => slots[cursor.finished.length]?.kind ?? []);
    const before = document.text.slice(Math.max(0, cursor.start - 16), cursor.start);
    if (kinds.includes("address") && /(?<!%\w+)\(\s*$/.test(before)) return ["general"];
    return /%\w+\(\s*$/.test(before) ? WANTED.address : [...new Set(kinds.flatMap((kind) => WANTED[kind]))];
  }

  private visible(): Entity[] {
    const { names } = this.program;
    const scope = names.scopeOf(this.document);
    if (!scope) return [];
    // Where two have one name, the later hides the earlier.
    const all = new Map([...names.globals, ...scope.symbols, ...scope.aliases, ...scope.localsOf(this.cursor.macro)]);
    return [...all.values()];
  }

  /** Negative if it does not belong. */
  private rank({ kind, definitions: [site] }: Entity, wanted: readonly Wanted[]): number {
    if (!site || kind === "parameter") return 0;
    if (kind === "label") return wanted.indexOf(site.statement.isInData ? "data" : "code");
    const plain = kind === "alias" ? this.program.names.plainWord(site.document, textOfAlias(site)) : undefined;
    if (plain?.kind !== "register") return plain?.kind === "name" ? 0 : wanted.indexOf("constant");
    if ((plain.value ?? 0) < FIRST_FLOAT_REGISTER) return wanted.indexOf("general");
    return Math.max(wanted.indexOf("float"), wanted.indexOf("double"));
  }

  private named(entity: Entity): Completion {
    const { name, kind, definitions } = entity;
    if (kind === "macro") return { label: name, kind, detail: macroSignatures(entity)[0]?.label };
    if (kind === "parameter") {
      const mark = this.program.vocabulary.language.macros === "gnu" ? "\\" : "";
      return { label: mark + name, kind: "constant", detail: "a parameter of this macro" };
    }
    const [site] = definitions;
    const detail = site && abridge(site.document.slice(site.statement)).replace(/\s+/g, " ");
    return { label: name, kind: kind === "label" ? kind : "constant", detail };
  }

  private services({ keyword }: Statement): Completion[] {
    const { program, document, cursor } = this;
    const [target, extra] = cursor.finished;
    const register = keyword === "li" && target && !extra ? program.names.plainWord(document, target) : undefined;
    if (register?.kind !== "register" || register.value !== Register.V0) return [];
    return servicesOf(program.vocabulary).map(({ number, name, help }) => {
      return { label: String(number), kind: "constant", detail: name, documentation: help };
    });
  }
}

export function complete(program: Program, document: Document, offset: number): Completions | undefined {
  const cursor = cursorAt(document, offset);
  if (!cursor) return undefined;
  const { statement, quoted, start } = cursor;
  const completer = new Completer(program, document, cursor);
  if (quoted) {
    if (statement?.keyword !== ".include") return undefined;
    const path = document.text.slice(quoted.start + 1, offset);
    return { start: quoted.start + 1 + folderOf(path).length, items: completer.files(path) };
  }
  const items = statement ? completer.operands(statement) : completer.starts(document.text.slice(start, offset));
  return items.length > 0 ? { start, items } : undefined;
}
