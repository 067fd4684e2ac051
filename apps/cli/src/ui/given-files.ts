// The files that `mips ui` was given. The page names them by keys of this table, and never by a path.

import { createHash } from "node:crypto";
import { accessSync, constants } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { byteSize, decodeWholeText, describeNonSource } from "@mipskit/diagnostics";
import { Disk, realPath } from "../files/inputs.ts";
import { writeOutput } from "../files/outputs.ts";
import { attempt } from "../host/errors.ts";
import { Refusal } from "../refusal.ts";
import { Status } from "../status.ts";
import { savedLike } from "./saved-form.ts";

export const MAX_FILE_SIZE = 1 << 20;
const MAX_FILES = 64;
const MAX_NAME_LENGTH = 200;

export interface FileContents {
  readonly name: string;
  readonly text: string;
  /** It changes whenever the bytes do. */
  readonly version: string;
}

const digest = (data: Uint8Array | string): string => createHash("sha256").update(data).digest("hex").slice(0, 32);

/** From the nearest folder that holds them all, so that an `.include` among them still works. */
function namesOf(paths: readonly string[]): string[] {
  let folder = dirname(paths[0] ?? "");
  const isOutside = (path: string): boolean => relative(folder, path).startsWith(`..${sep}`);
  while (paths.some(isOutside)) folder = dirname(folder);
  return paths.map((path) => relative(folder, path).replaceAll(sep, "/"));
}

export class GivenFiles {
  readonly id: string;
  /** Links are followed once, at the start. */
  private readonly paths: ReadonlyMap<string, string>;

  /** A folder stands for its sources. */
  constructor(names: readonly string[]) {
    const given = new Disk().readInputs(names).map(({ name }) => resolve(name));
    if (given.length > MAX_FILES) throw new Refusal(Status.Usage, `the workbench can open at most ${MAX_FILES} files`);
    this.paths = new Map(namesOf(given).map((name, index) => [name, realPath(given[index] ?? "")]));
    this.id = digest([...this.paths.values()].join("\0"));
    for (const name of this.paths.keys()) this.checkCanOpen(name);
  }

  has(name: string): boolean {
    return this.paths.has(name);
  }

  /** One that has since been deleted is left out. */
  readAll(): FileContents[] {
    return [...this.paths.keys()].flatMap((name) => {
      const bytes = this.read(name);
      return bytes ? [{ name, text: decodeWholeText(bytes), version: digest(bytes) }] : [];
    });
  }

  /** The new version; or nothing, with nothing written, if the file is no longer at the `expected` one. */
  save(name: string, text: string, expected: string | undefined): string | undefined {
    const before = this.read(name);
    if (expected !== undefined && expected !== (before && digest(before))) return undefined;
    const bytes = savedLike(before ?? Buffer.alloc(0), text);
    if (bytes.length > MAX_FILE_SIZE)
      throw new Refusal(Status.FileProblem, `it is larger than the limit of ${byteSize(MAX_FILE_SIZE)}`);
    const path = this.paths.get(name) ?? "";
    // A file is replaced whole, which its own permissions would not prevent.
    if (before && attempt(() => accessSync(path, constants.W_OK)))
      throw new Refusal(Status.FileProblem, "it is read-only");
    writeOutput(path, bytes, new Disk());
    return digest(bytes);
  }

  private checkCanOpen(name: string): void {
    if (name.length > MAX_NAME_LENGTH)
      throw new Refusal(Status.Usage, `cannot open ${name}: its name is longer than ${MAX_NAME_LENGTH} characters`);
    const instead = describeNonSource(decodeWholeText(this.read(name) ?? Buffer.alloc(0)));
    if (instead) throw new Refusal(Status.FileProblem, `cannot open ${name}: it is ${instead}`);
  }

  private read(name: string): Buffer | undefined {
    const path = this.paths.get(name) ?? "";
    const refuse = (problem: string): never => {
      throw new Refusal(Status.FileProblem, `cannot open ${name}: ${problem}`);
    };
    if (realPath(path) !== path) return refuse("it has been replaced by a link to another file");
    const bytes = new Disk().read(path);
    if (!(bytes instanceof Uint8Array)) return bytes && refuse(bytes.problem);
    return bytes.length > MAX_FILE_SIZE
      ? refuse(`it is larger than the workbench's limit of ${byteSize(MAX_FILE_SIZE)}`)
      : Buffer.from(bytes);
  }
}
