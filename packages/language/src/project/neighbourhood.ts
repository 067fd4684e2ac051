// The sources around a file, and how they relate: which include it, and which export a label.

import type { Grammar } from "@mipskit/assembler";
import { SourceFile } from "@mipskit/diagnostics";
import { folderOf, isMarkedAsGnu, joinPath, LANGUAGES, SourceLibrary, type Workspace } from "@mipskit/pipeline";
import { MAX_NEIGHBOURS, MAX_NEIGHBOURS_SIZE } from "../limits.ts";
import { entryOf } from "../maps.ts";
import type { AnalysisOptions, NamedText } from "../model.ts";
import { Document } from "../text/document.ts";
import type { Outline } from "../text/outline.ts";

/** The files as an editor sees them. Paths are absolute, with `/` between their parts. */
export interface EditorFiles {
  /** Unsaved changes included. Nothing if there is no such file. */
  read(path: string): string | { readonly problem: string } | undefined;
  /** The names in a folder. */
  list(folder: string): readonly string[];
  /** The paths of those that are being edited. */
  open(): readonly string[];
}

const SOURCE_NAME = /^[^.].*\.(?:s|asm|mips|inc)$/i;

/** `onRead` is told of each file that is asked for. */
export function workspaceOf(
  files: EditorFiles,
  onRead?: (path: string, found: ReturnType<EditorFiles["read"]>) => void,
): Workspace {
  return {
    directory: "",
    list: (folder) => files.list(folder),
    read(path) {
      const found = files.read(path);
      onRead?.(path, found);
      return typeof found === "string" ? new TextEncoder().encode(found) : found;
    },
  };
}

export class Neighbourhood {
  private readonly documents = new Map<string, Document>();

  constructor(
    private readonly files: EditorFiles,
    private readonly options: AnalysisOptions,
    private readonly grammar: Grammar,
  ) {}

  /** The sources that are open, then those in its folder, then those in the folder above. */
  around(path: string): NamedText[] {
    const folders = [folderOf(path), joinPath(folderOf(path), "..")];
    const listed = folders.flatMap((folder) =>
      this.files.list(folder).flatMap((name) => (SOURCE_NAME.test(name) ? joinPath(folder, name) : [])),
    );
    const found: NamedText[] = [];
    let size = 0;
    for (const name of [...new Set([...this.files.open(), ...listed])].slice(0, MAX_NEIGHBOURS)) {
      const text = this.files.read(name);
      if (typeof text !== "string" || size + text.length > MAX_NEIGHBOURS_SIZE) continue;
      size += text.length;
      found.push({ name, text });
    }
    return found;
  }

  /** For each file, the outermost ones that include it. If none does, the file itself. */
  hostsOf(...paths: string[]): string[] {
    const library = new SourceLibrary(workspaceOf(this.files), this.options);
    const chain = new Set(paths);
    const hosts: string[] = [];
    const includers = new Map<string, ReadonlyMap<string, readonly string[]>>();
    for (const file of chain) {
      const outer = entryOf(includers, folderOf(file), () => this.includersAround(file, library)).get(file) ?? [];
      if (outer.length === 0) hosts.push(file);
      for (const each of outer) chain.add(each);
    }
    return hosts.length > 0 ? hosts : paths;
  }

  /** For each label that has one, the first source in the same folder to define and export it. */
  exportersOf(labels: readonly string[], path: string): NamedText[] {
    const wanted = new Set(labels);
    const siblings = this.around(path).filter(({ name }) => name !== path && folderOf(name) === folderOf(path));
    return siblings
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .filter((sibling) => {
        if (![...wanted].some((label) => sibling.text.includes(label))) return false;
        const { exports, declarations } = this.outlineOf(sibling);
        const defined = new Set(declarations.map(({ word }) => word.text));
        return exports.filter((name) => defined.has(name) && wanted.delete(name)).length > 0;
      });
  }

  outlineOf(file: NamedText): Outline {
    return this.documentOf(file).outline;
  }

  private includersAround(path: string, library: SourceLibrary): Map<string, string[]> {
    const includers = new Map<string, string[]>();
    for (const file of this.around(path).filter(({ text }) => /\.include/i.test(text))) {
      const { source, outline } = this.documentOf(file);
      for (const { text } of outline.includes) {
        const found = library.include(text.slice(1, -1), source);
        if ("file" in found) entryOf(includers, found.file.name, () => []).push(file.name);
      }
    }
    return includers;
  }

  private documentOf({ name, text }: NamedText): Document {
    const known = this.documents.get(name);
    if (known?.text === text) return known;
    const source = new SourceFile(name, new TextEncoder().encode(text));
    const language = LANGUAGES[this.options.dialect ?? (isMarkedAsGnu(source) ? "gnu" : "course")];
    const document = new Document(name, text, source, language, this.grammar);
    this.documents.set(name, document);
    return document;
  }
}
