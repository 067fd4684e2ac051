// `mips test`: grades submissions against a spec, records a solution's values in it, or debugs one of its tests.

import { isatty } from "node:tty";
import { Grader, launchTest, type Submission, type Test, TestHost } from "@mipskit/grader";
import type { Stream } from "@mipskit/runtime";
import { Disk, isFolder, realPath } from "../files/inputs.ts";
import { refuseOverwritingInput, refuseUnwritable, writeOutput } from "../files/outputs.ts";
import { type Assignment, readAssignment, testNamed } from "../grading/assignment.ts";
import type { ReportFormat } from "../grading/format-names.ts";
import { gradeClass } from "../grading/lanes.ts";
import { progressOf } from "../grading/progress.ts";
import { recordSolution } from "../grading/recording.ts";
import { csvReport } from "../grading/reports/csv.ts";
import { gradescopeReport, jsonReport } from "../grading/reports/json.ts";
import { junitReport } from "../grading/reports/junit.ts";
import { hasPassed, type Results } from "../grading/reports/report.ts";
import { textReport } from "../grading/reports/text.ts";
import { openSubmission } from "../grading/submissions.ts";
import { WatchedDisk } from "../grading/watched-disk.ts";
import type { MessageFlags } from "../options/flags.ts";
import type { Shard } from "../options/values.ts";
import { isRefusal, Refusal } from "../refusal.ts";
import { Status } from "../status.ts";
import { STDERR, STDOUT, showDiagnostics, wantsColor, write } from "../terminal.ts";
import { debugProgram } from "./debug.ts";
import { DebugHost } from "./debug-input.ts";

export interface TestFlags extends MessageFlags {
  readonly format?: ReportFormat;
  readonly output?: string;
  readonly only?: readonly string[];
  readonly shard?: Shard;
  readonly jobs?: number;
  readonly watch?: boolean;
  readonly record?: boolean;
  readonly debug?: string;
}

const REPORTS: Readonly<Record<ReportFormat, (results: Results) => string>> = {
  text: textReport,
  json: jsonReport,
  csv: csvReport,
  junit: junitReport,
  gradescope: gradescopeReport,
};
const CLEAR_SCREEN = "\x1b[2J\x1b[H";

async function grade(
  specName: string,
  { spec: whole, reserved }: Assignment,
  all: readonly string[],
  disk: Disk,
  flags: TestFlags,
): Promise<number> {
  const { format = "text", output = "-", only, shard: [shard, shards] = [1, 1] } = flags;
  const spec = only ? { tests: [...new Set(only)].map((name) => testNamed(whole, name)) } : whole;
  const names = all.filter((_, index) => index % shards === shard - 1);
  if (output !== "-") refuseUnsafeOutput(output, all, disk);
  // Another thread's reads would not be watched.
  const jobs = flags.watch ? 1 : flags.jobs;
  const progress = progressOf(names.length);
  const grades = await gradeClass({ spec, names, reserved }, { jobs, disk, progress }).finally(() => progress.end());
  const color = output === "-" ? wantsColor(flags, STDOUT) : flags.color === "always";
  const report = REPORTS[format]({ specName, testNames: spec.tests.map(({ name }) => name), grades, color });
  writeOutput(output, report, disk);
  return grades.every(hasPassed) ? Status.Success : Status.TestsFailed;
}

/** Before any work, and for the submissions that this thread will never read too. */
function refuseUnsafeOutput(output: string, names: readonly string[], disk: Disk): void {
  refuseOverwritingInput(output, disk);
  refuseUnwritable(output);
  const target = realPath(output);
  const sources = names.flatMap((name) => openSubmission(name, new Set(), disk).sources);
  const victim = sources.find((source) => realPath(source) === target);
  if (!victim) return;
  const message = `writing ${output} would overwrite the submission ${victim}`;
  throw new Refusal(Status.Usage, message, "name another output file");
}

/** The program has the test's input and files, and the terminal is the debugger's. */
async function debugTest(grader: Grader, submission: Submission, test: Test, flags: TestFlags): Promise<number> {
  const staged = grader.stage(submission, test);
  if ("errors" in staged) {
    showDiagnostics(staged.errors, flags);
    return Status.BuildFailed;
  }
  const terminal = new DebugHost({ files: "none" });
  const host = new (class extends TestHost {
    override write(stream: Stream, bytes: Uint8Array): void {
      terminal.write(stream, bytes);
    }
  })(test);
  const limits = { ...test.limits, seconds: Infinity };
  return debugProgram({ terminal, host, launch: (inner, warn) => launchTest(staged, inner, { limits, warn }) }, flags);
}

async function testOnce(specName: string, names: readonly string[], disk: Disk, flags: TestFlags): Promise<number> {
  const assignment = readAssignment(specName, names, disk, flags);
  if (!assignment) return Status.BuildFailed;
  const { spec, reserved } = assignment;
  const only = (): Submission => openSubmission(names[0] ?? "", reserved, disk);
  if (flags.record) return recordSolution(assignment, only(), disk, flags);
  if (flags.debug !== undefined) return debugTest(new Grader(spec), only(), testNamed(spec, flags.debug), flags);
  return grade(specName, assignment, names, disk, flags);
}

async function watch(specName: string, names: readonly string[], flags: TestFlags): Promise<never> {
  for (;;) {
    const disk = new WatchedDisk();
    for (const name of names) if (!isFolder(name)) disk.watch(name);
    if (isatty(STDOUT) && !flags.output) write(STDOUT, CLEAR_SCREEN);
    await testOnce(specName, names, disk, flags).catch((error: unknown) => {
      if (!isRefusal(error) || error.status === Status.Usage) throw error;
      showDiagnostics([error.diagnostic], flags);
    });
    write(STDERR, "\nWatching for changes. Ctrl-C stops.\n");
    await disk.nextChange();
  }
}

/** The flag, if any, that makes no sense for a class. */
function flagForOne({ record, debug, format }: TestFlags): string | undefined {
  if (record) return "--record";
  if (debug !== undefined) return "--debug";
  return format === "gradescope" ? "--format=gradescope" : undefined;
}

export async function testCommand(specName: string, names: readonly string[], flags: TestFlags): Promise<number> {
  const flag = flagForOne(flags);
  const isClass = names.length > 1 || flags.shard !== undefined;
  if (flag && isClass) throw new Refusal(Status.Usage, `${flag} takes exactly one submission`);
  return flags.watch ? watch(specName, names, flags) : testOnce(specName, names, new Disk(), flags);
}
