// How the teacher's files and a submission's share names. Students forget `.globl`, and keep a `main` of their own.

import type { Diagnostic } from "@mipskit/diagnostics";
import { Binding, type ElfSymbol, NoSection, type ObjectFile } from "@mipskit/elf";
import { buildObject, folderOf, type InputFile, type Linkable, type Workspace } from "@mipskit/pipeline";
import type { Recipe } from "../spec/model.ts";

interface Unit {
  readonly name: string;
  readonly object: ObjectFile;
}

const ENTRIES = ["main", "__start"];

export const baseName = (path: string): string => path.slice(folderOf(path).length);

/** The teacher's file wins over any of that name, wherever `.include` looks for it. */
export function withIncludes(workspace: Workspace, includes: readonly InputFile[]): Workspace {
  return {
    directory: workspace.directory,
    read: (path) => includes.find(({ name }) => baseName(name) === baseName(path))?.bytes ?? workspace.read(path),
    list: (folder) => workspace.list(folder),
  };
}

/** A harness that does not assemble would otherwise fail the whole class. */
export function checkHarness(recipes: readonly Recipe[], workspace: Workspace): Diagnostic[] {
  const failing = recipes.map(({ harness, includes, settings }) => {
    const offered: Workspace = {
      directory: workspace.directory,
      read: () => ({ problem: "the spec does not list it in `includes`" }),
      list: () => [],
    };
    return harness
      .flatMap((input) => buildObject(input, withIncludes(offered, includes), settings).diagnostics)
      .filter(({ severity }) => severity === "error");
  });
  return failing.find((errors) => errors.length > 0) ?? [];
}

const isLabel = ({ section }: ElfSymbol): boolean => section >= 0;
const isGlobal = (symbol: ElfSymbol): boolean => isLabel(symbol) && symbol.binding !== Binding.Local;
const isUndefined = ({ section }: ElfSymbol): boolean => section === NoSection.Undefined;

function namesIn(units: readonly Unit[], test: (symbol: ElfSymbol) => boolean): Set<string> {
  return new Set(units.flatMap(({ object }) => object.symbols.filter(test).map(({ name }) => name)));
}

/** Makes `names` global, each in the first unit that has it, unless one has it so already. */
function offer(units: readonly Unit[], names: ReadonlySet<string>): Unit[] {
  const offered = namesIn(units, isGlobal);
  return rebind(units, Binding.Global, (name) => {
    if (!names.has(name) || offered.has(name)) return false;
    offered.add(name);
    return true;
  });
}

function rebind(units: readonly Unit[], binding: Binding, applies: (name: string) => boolean): Unit[] {
  return units.map(({ name, object }) => {
    const symbols = object.symbols.map((symbol) =>
      isLabel(symbol) && applies(symbol.name) ? { ...symbol, binding } : symbol,
    );
    return { name, object: { ...object, symbols } };
  });
}

/** Each side may use the other's labels. Where both have a global, or an entry, the harness's stands. */
export function joinHarness(objects: readonly Linkable[], harness: readonly InputFile[]): Linkable[] {
  const units = objects.filter((each): each is Unit => "object" in each);
  const isTeachers = ({ name }: Unit): boolean => harness.some((file) => file.name === name);
  const students = units.filter((unit) => !isTeachers(unit));
  const ownGlobals = namesIn(students, isGlobal);
  const wanted = [...namesIn(students, isUndefined)].filter((name) => !ownGlobals.has(name));
  const teachers = offer(units.filter(isTeachers), new Set([...ENTRIES, ...wanted]));
  const taken = namesIn(teachers, isGlobal);
  const needed = [...namesIn(teachers, isUndefined)].filter((name) => !taken.has(name));
  const yielding = rebind(students, Binding.Local, (name) => taken.has(name));
  const joined = offer(yielding, new Set(needed));
  // MARS starts at the first file.
  return ENTRIES.some((name) => taken.has(name)) ? [...teachers, ...joined] : [...joined, ...teachers];
}
