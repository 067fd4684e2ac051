// The source files of one program: each is read and decoded once, for `.include` and for messages alike.

import type { Included } from "@mipskit/assembler";
import { didYouMean, nearest, SourceFile } from "@mipskit/diagnostics";
import type { SourceLine } from "@mipskit/elf";
import { folderOf, join } from "./paths.ts";

/** The files that a program may be built from. */
export interface Workspace {
  /** What relative paths start from. */
  readonly directory: string;
  /** Nothing if there is no such file. */
  read(path: string): Uint8Array | { readonly problem: string } | undefined;
  /** The names in a folder; none if it cannot be listed. */
  list(folder: string): readonly string[];
}

export interface SourceOptions {
  /** A WHATWG name. By default, UTF-8, UTF-16 or Windows-1252, whichever fits. */
  readonly encoding?: string | undefined;
  readonly includeFolders?: readonly string[] | undefined;
  /** Where `.include` looks last; the workspace's directory by default. */
  readonly home?: string;
}

export class SourceLibrary {
  /** The paths that `.include` has brought in, from the workspace's directory. */
  readonly included = new Set<string>();
  private readonly files = new Map<string, Included | undefined>();
  private readonly lookups = new Map<string, Included>();

  constructor(
    private readonly workspace: Workspace,
    private readonly options: SourceOptions,
  ) {}

  fullPath(name: string): string {
    return join(this.workspace.directory, name);
  }

  add(name: string, bytes: Uint8Array): SourceFile {
    const file = new SourceFile(name, bytes, this.options.encoding);
    this.files.set(this.fullPath(name), { file });
    return file;
  }

  /** Every file read so far, in that order. */
  all(): SourceFile[] {
    return [...this.files.values()].flatMap((found) => (found && "file" in found ? [found.file] : []));
  }

  include(path: string, from: SourceFile): Included {
    const key = `${from.name}\0${path}`;
    const found = this.lookups.get(key) ?? this.search(path, from);
    this.lookups.set(key, found);
    return found;
  }

  /** A file that has changed since would show the wrong lines, so its size must still match. */
  sourceOf({ file, directory, fileSize }: SourceLine): SourceFile | undefined {
    for (const path of [join(directory, file), file]) {
      const found = this.open(path);
      if (found && "file" in found && (fileSize === 0 || found.file.size === fileSize)) return found.file;
    }
    return undefined;
  }

  private open(name: string): Included | undefined {
    const path = this.fullPath(name);
    if (!this.files.has(path)) {
      const read = this.workspace.read(name);
      this.files.set(path, read instanceof Uint8Array ? { file: this.add(name, read) } : read);
    }
    return this.files.get(path);
  }

  private search(path: string, from: SourceFile): Included {
    const beside = join(folderOf(from.name), path);
    const { includeFolders = [], home = "" } = this.options;
    const others = [...includeFolders, home].map((folder) => join(folder, path));
    for (const name of [beside, ...others]) {
      const found = this.open(name);
      if (found) return this.noteIncluded(name, found);
    }
    const folder = folderOf(beside);
    const wanted = beside.slice(folder.length);
    const names = this.workspace.list(folder || ".");
    // Windows and macOS ignore case and the form of accents, so the author never saw the difference.
    const fold = (name: string): string => name.normalize().toLowerCase();
    const same = names.find((name) => fold(name) === fold(wanted));
    const found = same === undefined ? undefined : this.open(folder + same);
    if (found) return this.noteIncluded(folder + same, found);
    const help = didYouMean(nearest(wanted, names)) ?? `put it beside ${from.name}, or name its folder with \`-I\``;
    return { problem: "there is no such file", help };
  }

  private noteIncluded(name: string, found: Included): Included {
    this.included.add(this.fullPath(name));
    return found;
  }
}
