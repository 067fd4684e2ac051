// One reading of a spec: gathers its mistakes, and loads the files that it names.

import { type Diagnostic, decodeWholeText } from "@mipskit/diagnostics";
import { folderOf, type InputFile, joinPath, type Workspace } from "@mipskit/pipeline";
import { type Document, keyOf, type Path } from "./document.ts";
import type { NamedBytes } from "./model.ts";
import type { WrittenText } from "./schema.ts";

export class Reading {
  readonly diagnostics: Diagnostic[] = [];
  private readonly said = new Set<string>();

  constructor(
    readonly document: Document,
    readonly workspace: Workspace,
  ) {}

  /** `problem` follows the name of the key. A setting is read for each test, and refused once. */
  refuse(path: Path, problem: string, help?: string): void {
    const key = JSON.stringify([path, problem]);
    if (this.said.has(key)) return;
    this.said.add(key);
    this.diagnostics.push(this.document.mistake(path, `${keyOf(path)} ${problem}`, help));
  }

  warn(path: Path, message: string, help: string): void {
    this.diagnostics.push({ ...this.document.mistake(path, message, help), severity: "warning" });
  }

  file(path: Path, relative: string): InputFile {
    const name = joinPath(folderOf(this.document.file.name), relative);
    const bytes = this.workspace.read(name);
    if (bytes instanceof Uint8Array) return { name, bytes };
    this.refuse(path, `names ${name}, which cannot be read: ${bytes?.problem ?? "there is no such file"}`);
    return { name, bytes: new Uint8Array() };
  }

  text(path: Path, written: WrittenText | undefined): string | undefined {
    return typeof written === "object" ? decodeWholeText(this.file(path, written.file).bytes) : written;
  }

  /** These may be data, so their bytes are left as they are. */
  files(path: Path, written: Readonly<Record<string, WrittenText>> = {}): NamedBytes[] {
    return Object.entries(written).map(([name, contents]) => [
      name,
      typeof contents === "string"
        ? new TextEncoder().encode(contents)
        : this.file([...path, name], contents.file).bytes,
    ]);
  }
}
