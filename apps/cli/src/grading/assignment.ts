// A spec read from the disk, with all that a submission must be kept from reading.

import { didYouMean, nearest } from "@mipskit/diagnostics";
import { type ReadSpec, readSpec, type Spec, type Test } from "@mipskit/grader";
import { type Disk, realPath } from "../files/inputs.ts";
import type { MessageFlags } from "../options/flags.ts";
import { Refusal } from "../refusal.ts";
import { Status } from "../status.ts";
import { showDiagnostics } from "../terminal.ts";

export interface Assignment extends Required<Omit<ReadSpec, "diagnostics">> {
  readonly bytes: Uint8Array;
  /** The real paths of the spec, the files that it names, and every submission. */
  readonly reserved: ReadonlySet<string>;
}

/** Nothing if the spec has mistakes, which have then been shown. */
export function readAssignment(
  path: string,
  names: readonly string[],
  disk: Disk,
  flags: MessageFlags & { record?: boolean },
): Assignment | undefined {
  const input = disk.readInput(path);
  const { spec, document, diagnostics } = readSpec(input, disk);
  // The warnings are of values that are missing, which is what recording is for.
  showDiagnostics(
    diagnostics.filter(({ severity }) => severity === "error" || !flags.record),
    flags,
  );
  const reserved = new Set([...disk.namesRead, ...names].map(realPath));
  return spec && document && { spec, document, bytes: input.bytes, reserved };
}

export function testNamed({ tests }: Spec, name: string): Test {
  const test = tests.find((each) => each.name === name);
  if (test) return test;
  const names = tests.map((each) => each.name);
  throw new Refusal(Status.Usage, `the spec has no test named \`${name}\``, didYouMean(nearest(name, names)));
}
