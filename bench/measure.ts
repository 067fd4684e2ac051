// Times whole processes. The contenders take turns, so that a change in the machine's load falls on all alike.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

export type Command = readonly string[];

export interface Measurement {
  /** The median of the rounds, by the clock. */
  readonly seconds: number;
  /** The most that was resident; unknown without GNU time. */
  readonly mebibytes: number | undefined;
  readonly stdout: string;
}

const GNU_TIME = "/usr/bin/time";
const hasGnuTime = process.platform === "linux" && existsSync(GNU_TIME);

export function isInstalled(tool: string): boolean {
  return spawnSync("sh", ["-c", 'command -v "$1"', "sh", tool]).status === 0;
}

/** Runs a command that must succeed. */
export function execute([program = "", ...args]: Command, cwd: string): { stdout: string; stderr: string } {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, input: "", encoding: "utf8", maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(`${[program, ...args].join(" ")} ended with status ${status}:\n${stderr}`);
  return { stdout, stderr };
}

function secondsOf(command: Command, cwd: string): number {
  const start = performance.now();
  execute(command, cwd);
  return (performance.now() - start) / 1000;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** An untimed first run of each fills the file cache, and gives its output and memory. */
export function measure(commands: readonly Command[], rounds: number, cwd: string): Measurement[] {
  const firsts = commands.map((command) => execute(hasGnuTime ? [GNU_TIME, "-f", "\n%M", ...command] : command, cwd));
  const turns = Array.from({ length: rounds }, () => commands.map((command) => secondsOf(command, cwd)));
  return firsts.map(({ stdout, stderr }, index) => ({
    seconds: median(turns.map((turn) => turn[index] ?? 0)),
    mebibytes: hasGnuTime ? Number(stderr.trimEnd().split("\n").at(-1)) / 1024 : undefined,
    stdout,
  }));
}
