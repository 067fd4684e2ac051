// What the suites share.

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Command, isInstalled, type Measurement } from "./measure.ts";
import type { Result, Target } from "./results.ts";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const PROGRAMS = join(ROOT, "bench/programs");
export const GCC = "mipsel-linux-gnu-gcc";

/** `folder` is for its own files. */
export type Suite = (folder: string) => Generator<Result> | AsyncGenerator<Result>;

export const mips = (...args: string[]): Command => [process.execPath, join(ROOT, "apps/cli/dist/mips.js"), ...args];

export function has(...tools: string[]): boolean {
  const missing = tools.filter((tool) => (tool === "MARS_JAR" ? !process.env.MARS_JAR : !isInstalled(tool)));
  if (missing.length > 0) console.error(`left out: what needs ${missing.join(" and ")}`);
  return missing.length === 0;
}

export function result(
  work: string,
  ours: Measurement | undefined,
  target: Target,
  name?: string,
  peer?: Measurement,
): Result {
  if (!ours) throw new Error(`${work} was not measured`);
  // MARS adds a newline, and SPIM a banner.
  if (peer?.stdout && !peer.stdout.trimEnd().endsWith(ours.stdout.trimEnd() || "\0"))
    throw new Error(`${work}: the output differs from ${name}'s`);
  return {
    work,
    seconds: ours.seconds,
    mebibytes: ours.mebibytes,
    target,
    ...(name && peer && { peer: { name, seconds: peer.seconds } }),
  };
}
