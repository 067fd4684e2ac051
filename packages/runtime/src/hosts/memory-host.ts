// A host that touches nothing real: input, output and files are arrays, and sleeping only moves a clock.

import {
  type FileChange,
  type FileError,
  type FileInfo,
  type FileTarget,
  FileType,
  type FolderEntry,
  type Host,
  type InputMode,
  type OpenMode,
  type Stream,
} from "../host.ts";
import { append, NO_BYTES } from "../io/bytes.ts";
import { infoOf, MemoryFiles } from "./memory-files.ts";

export interface MemoryHostOptions {
  readonly input?: Uint8Array | string;
  readonly files?: Iterable<readonly [path: string, contents: Uint8Array | string]>;
  /** What the clock first says, in milliseconds since 1970. */
  readonly startTime?: number;
  readonly seed?: number;
  /** The most bytes that the program may add to its files; 64 MiB by default. */
  readonly diskSpace?: number;
}

function copyOf(contents: Uint8Array | string): Uint8Array {
  return typeof contents === "string" ? new TextEncoder().encode(contents) : new Uint8Array(contents);
}

export class MemoryHost implements Host {
  readonly files: Map<string, Uint8Array>;
  stdout = NO_BYTES;
  /** With the text of dialogs. */
  stderr = NO_BYTES;
  private input: Uint8Array;
  private readonly disk: MemoryFiles;
  private time: number;
  private slept = 0;
  private readonly seed: number;

  constructor({ input = "", files = [], startTime = 0, seed = 0, diskSpace = 64 << 20 }: MemoryHostOptions = {}) {
    this.input = copyOf(input);
    this.disk = new MemoryFiles(diskSpace);
    this.files = this.disk.contents;
    for (const [path, contents] of files) this.disk.add(path, copyOf(contents));
    this.time = startTime;
    this.seed = seed;
  }

  text(stream: "stdout" | "stderr" = "stdout"): string {
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(this[stream]);
  }

  write(stream: Stream, bytes: Uint8Array): void {
    if (stream === "stdout") this.stdout = append(this.stdout, bytes);
    else this.stderr = append(this.stderr, bytes);
  }

  readInput(_mode?: InputMode): Uint8Array | undefined {
    const bytes = this.input;
    this.input = NO_BYTES;
    return bytes;
  }

  pollInput(): Uint8Array | undefined {
    return this.readInput();
  }

  open(path: string, mode: OpenMode): number | FileError {
    return this.disk.open(path, mode);
  }

  readFile(handle: number, count: number, offset?: number): Uint8Array | FileError {
    return this.disk.read(handle, count, offset);
  }

  writeFile(handle: number, bytes: Uint8Array, offset?: number): number | FileError {
    return this.disk.write(handle, bytes, offset);
  }

  close(handle: number): void {
    this.disk.close(handle);
  }

  inspect(target: FileTarget): FileInfo | FileError {
    if ("stream" in target) return infoOf(FileType.Pipe);
    return "handle" in target ? this.disk.inspectHandle(target.handle) : this.disk.inspectPath(target.path);
  }

  list(folder: string): FolderEntry[] | FileError {
    return this.disk.list(folder);
  }

  alter(change: FileChange): FileError | undefined {
    return this.disk.alter(change);
  }

  /** Each look takes a millisecond, so that a program which watches the clock gets on. */
  now(): number {
    return this.slept + this.time++;
  }

  sleep(milliseconds: number): number {
    this.slept += milliseconds;
    return 0;
  }

  randomSeed(): number {
    return this.seed;
  }

  /** Sleep counts against a time limit, as it would on a real host. */
  uptime(): number {
    return Date.now() + this.slept;
  }
}
