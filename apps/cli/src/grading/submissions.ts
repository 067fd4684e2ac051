// A submission on the disk, and the wall around it: nothing outside its own folder can be read on its behalf.

import { realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { byteSize } from "@mipskit/diagnostics";
import type { Submission } from "@mipskit/grader";
import type { Workspace } from "@mipskit/pipeline";
import { type Disk, isFolder, realPath, sourcesAmong } from "../files/inputs.ts";
import { attempt } from "../host/errors.ts";

const MAX_FILE_SIZE = 1 << 20;
const OUTSIDE = { problem: "it is outside the submission's own folder" };
const ANOTHERS = { problem: "it belongs to the spec or to another submission" };

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

class Confined implements Workspace {
  readonly directory: string;
  private readonly realFolder: string;

  constructor(
    private readonly folder: string,
    private readonly own: string,
    private readonly reserved: ReadonlySet<string>,
    private readonly disk: Disk,
  ) {
    this.directory = disk.directory;
    this.realFolder = realPath(folder);
  }

  read(path: string): Uint8Array | { problem: string } | undefined {
    const refusal = this.refusalOf(path);
    if (refusal) return refusal;
    const size = attempt(() => statSync(path).size);
    if (typeof size === "number" && size > MAX_FILE_SIZE)
      return { problem: `it is larger than the limit of ${byteSize(MAX_FILE_SIZE)}` };
    return this.disk.read(path);
  }

  list(folder: string): readonly string[] {
    return this.refusalOf(folder) ? [] : this.disk.list(folder).filter((name) => !this.refusalOf(join(folder, name)));
  }

  private refusalOf(path: string): { problem: string } | undefined {
    // By its spelling first, so that the answer does not tell which outside files exist.
    if (!isInside(resolve(this.folder), resolve(path))) return OUTSIDE;
    const real = attempt(() => ({ path: realpathSync(path) }));
    if (typeof real === "string") return undefined;
    if (!isInside(this.realFolder, real.path)) return OUTSIDE;
    for (let above = real.path; above !== this.realFolder && above !== this.own; above = dirname(above)) {
      if (this.reserved.has(above)) return ANOTHERS;
    }
    return undefined;
  }
}

/** Files that are submissions often share a folder. `reserved` holds the real paths of all of them, and of the spec's. */
export function openSubmission(name: string, reserved: ReadonlySet<string>, disk: Disk): Submission {
  const isWhole = isFolder(name);
  const folder = isWhole ? name : dirname(name);
  const sources = isWhole ? sourcesAmong(name, disk.list(name)) : [name];
  return { name, folder, isFolder: isWhole, sources, workspace: new Confined(folder, realPath(name), reserved, disk) };
}
