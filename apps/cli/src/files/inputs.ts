// Reads the files and folders that the command line names, and those that they include.

import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { byteSize, didYouMean, nearest } from "@mipskit/diagnostics";
import type { InputFile, Workspace } from "@mipskit/pipeline";
import { attempt } from "../host/errors.ts";
import { Refusal } from "../refusal.ts";
import { Status } from "../status.ts";
import { describeFileError } from "./file-errors.ts";

const SOURCE_NAME = /^[^.].*\.(?:s|asm|mips)$/i;
const MAX_FILE_SIZE = 1 << 30;
/** Of a pipe or device, which may never end. A little over the limit of source, so that the assembler names that. */
const MAX_STREAM_SIZE = 65 << 20;

function list(folder: string): string[] {
  const names = attempt(() => readdirSync(folder));
  return typeof names === "string" ? [] : names.sort();
}

function readStream(path: string): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    const bytes = new Uint8Array(MAX_STREAM_SIZE);
    let size = 0;
    for (let count = 1; count > 0 && size < bytes.length; size += count)
      count = readSync(descriptor, bytes, size, bytes.length - size, null);
    return bytes.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}

/** The real file system. It remembers what it has read, so that no output can overwrite an input. */
export class Disk implements Workspace {
  readonly directory = process.cwd();
  private readonly identities = new Map<string, string>();

  read(path: string, takesStreams = false): Uint8Array | { problem: string } | undefined {
    const result = attempt(() => {
      const status = statSync(path, { bigint: true });
      if (status.isDirectory()) return "EISDIR";
      if (!status.isFile()) return takesStreams ? readStream(path) : { problem: "it is not an ordinary file" };
      if (status.size > MAX_FILE_SIZE) return { problem: `it is larger than the limit of ${byteSize(MAX_FILE_SIZE)}` };
      this.identities.set(`${status.dev}:${status.ino}`, path);
      return readFileSync(path);
    });
    if (typeof result !== "string") return result;
    return result === "ENOENT" || result === "ENOTDIR" ? undefined : { problem: describeFileError(result) };
  }

  list(folder: string): readonly string[] {
    return list(folder);
  }

  get namesRead(): string[] {
    return [...this.identities.values()];
  }

  /** The name under which the file at `path` has been read, if it has. */
  nameAsInput(path: string): string | undefined {
    const status = attempt(() => statSync(path, { bigint: true }));
    return typeof status === "string" ? undefined : this.identities.get(`${status.dev}:${status.ino}`);
  }

  readInput(name: string): InputFile {
    const bytes = this.read(name, true);
    if (bytes instanceof Uint8Array) return { name, bytes };
    if (bytes) throw new Refusal(Status.FileProblem, `cannot read ${name}: ${bytes.problem}`);
    const wanted = basename(name);
    const names = list(dirname(name));
    const withExtension = names.filter((each) => each.startsWith(`${wanted}.`)).slice(0, 3);
    const help = didYouMean(withExtension.length > 0 ? withExtension : nearest(wanted, names));
    throw new Refusal(Status.FileProblem, `cannot read ${name}: there is no such file`, help);
  }

  /** A folder stands for its sources. A file that is named twice is read once. */
  readInputs(names: readonly string[]): InputFile[] {
    const seen = new Set<string>();
    return names
      .flatMap((name) =>
        isFolder(name)
          ? sourcesIn(name).map((path) => ({ path, isImplied: true }))
          : [{ path: name, isImplied: false }],
      )
      .filter(({ path }) => seen.size < seen.add(realPath(path)).size)
      .map(({ path, isImplied }) => ({ ...this.readInput(path), isImplied }));
  }
}

export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

export function isFolder(path: string): boolean {
  return attempt(() => statSync(path).isDirectory()) === true;
}

/** The paths of the sources among `names`. By name, but `main.s` first, since under `mars` a program starts at its first file. */
export function sourcesAmong(folder: string, names: readonly string[]): string[] {
  const rank = (name: string): number => (/^main\.\w+$/i.test(name) ? 0 : 1);
  const sources = names.filter((name) => SOURCE_NAME.test(name) && !isFolder(join(folder, name)));
  return sources.sort((a, b) => rank(a) - rank(b)).map((name) => join(folder, name));
}

export function sourcesIn(folder: string): string[] {
  const paths = sourcesAmong(folder, list(folder));
  if (paths.length > 0) return paths;
  throw new Refusal(
    Status.FileProblem,
    `the folder ${folder} has no source files`,
    "a source's name ends in .s, .asm or .mips",
  );
}
