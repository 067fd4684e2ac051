// Writes an output file whole or not at all, and never over an input.

import { accessSync, chmodSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { attempt } from "../host/errors.ts";
import { Refusal } from "../refusal.ts";
import { Status } from "../status.ts";
import { STDOUT, write } from "../terminal.ts";
import { describeFileError } from "./file-errors.ts";
import type { Disk } from "./inputs.ts";

export function refuseOverwritingInput(path: string | undefined, disk: Disk): void {
  const input = path === undefined ? undefined : disk.nameAsInput(path);
  if (input !== undefined)
    throw new Refusal(Status.Usage, `writing ${path} would overwrite the input ${input}`, "name another output file");
}

function cannotWrite(path: string, code: string): Refusal {
  return new Refusal(Status.FileProblem, `cannot write ${path}: ${describeFileError(code)}`);
}

/** For a command that would otherwise find out only when its long work is done. */
export function refuseUnwritable(path: string): void {
  const error = attempt(() => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) return "EISDIR";
    if (existing && !existing.isFile()) return undefined;
    return accessSync(`${dirname(existing ? realpathSync(path) : path)}/.`, constants.W_OK);
  });
  if (error) throw cannotWrite(path, error);
}

function replaceFile(path: string, contents: string | Uint8Array, mode: number): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or pipe cannot be replaced, only written to.
  if (existing && !existing.isFile()) {
    writeFileSync(path, contents);
    return;
  }
  const target = existing ? realpathSync(path) : path;
  const draft = join(dirname(target), `.mips-${process.pid}.tmp`);
  try {
    writeFileSync(draft, contents, { mode, flag: "wx" });
    if (existing) chmodSync(draft, existing.mode | (mode & 0o100));
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** `-` is the standard output. */
export function writeOutput(path: string, contents: string | Uint8Array, disk: Disk, mode = 0o666): void {
  if (path === "-" || path === "/dev/stdout") {
    write(STDOUT, contents);
    return;
  }
  refuseOverwritingInput(path, disk);
  const error = attempt(() => replaceFile(path, contents, mode));
  if (error) throw cannotWrite(path, error);
}
