// Grades a class on this thread, and on others too once it is clear that they will pay for their start.
// Each thread takes the next submission from a shared counter, so a slow one holds up nobody.

import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { errorOf } from "@mipskit/diagnostics";
import { type Grade, Grader, refuseAll, type Spec } from "@mipskit/grader";
import { Disk } from "../files/inputs.ts";
import type { Progress } from "./progress.ts";
import { openSubmission } from "./submissions.ts";

export interface Course {
  readonly spec: Spec;
  readonly names: readonly string[];
  readonly reserved: ReadonlySet<string>;
}

export interface LaneOptions {
  /** The number of threads. By default, as many as pay. */
  readonly jobs: number | undefined;
  readonly disk: Disk;
  readonly progress: Progress;
}

interface Job extends Course {
  readonly counter: Int32Array;
}

type Result = readonly [index: number, grade: Grade];

/** A submission that floods its memory costs a thread some 250 MiB, and this many stay under 1 GiB. */
const MAX_THREADS = 3;
/** A thread starts cold, so it pays only with this much work left. */
const WORTHWHILE_MILLISECONDS = 1500;
const SAMPLE_MILLISECONDS = 300;

function failure({ spec }: Course, name: string, cause: unknown): Grade {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const help = "this is a bug in mipskit, so grade it by hand";
  return refuseAll(spec, name, errorOf(`mipskit failed on this submission: ${reason}`, help));
}

/** Left to itself, each thread keeps several dead machines, which for a class that floods its memory passes 1 GiB. */
function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc()");
}

function* gradeSome(job: Job, disk: Disk): Generator<Result, undefined> {
  const grader = new Grader(job.spec, collectGarbage);
  for (;;) {
    const index = Atomics.add(job.counter, 0, 1);
    const name = job.names[index];
    if (name === undefined) return;
    try {
      yield [index, grader.grade(openSubmission(name, job.reserved, disk))];
    } catch (error) {
      yield [index, failure(job, name, error)];
    }
  }
}

function runWorker(job: Job, accept: (result: Result) => void): Promise<void> {
  return new Promise((resolve) => {
    // What a dead thread has left undone is found by its absence.
    new Worker(__filename, { workerData: job })
      .on("message", accept)
      .on("error", () => undefined)
      .on("exit", () => resolve());
  });
}

/** In the order of `names`. */
export async function gradeClass(course: Course, { jobs, disk, progress }: LaneOptions): Promise<Grade[]> {
  const job = { ...course, counter: new Int32Array(new SharedArrayBuffer(4)) };
  const total = course.names.length;
  const grades = new Map<number, Grade>();
  const accept = ([index, grade]: Result): void => progress.show(grades.set(index, grade).size);
  const hire = (threads: number): Promise<void>[] =>
    Array.from({ length: Math.min(threads, total - grades.size) - 1 }, () => runWorker(job, accept));
  let workers = jobs === undefined ? undefined : hire(jobs);
  const start = performance.now();
  const own = gradeSome(job, disk);
  for (;;) {
    const { value: result } = progress.during(() => own.next());
    if (!result) break;
    accept(result);
    const elapsed = performance.now() - start;
    const left = (elapsed / grades.size) * (total - grades.size);
    const wouldPay = elapsed > SAMPLE_MILLISECONDS && left > WORTHWHILE_MILLISECONDS;
    if (wouldPay) workers ??= hire(Math.min(availableParallelism(), MAX_THREADS));
    await nextTurn();
  }
  await Promise.all(workers ?? []);
  return course.names.map((name, index) => grades.get(index) ?? failure(course, name, "its thread stopped"));
}

if (!isMainThread) for (const result of gradeSome(workerData, new Disk())) parentPort?.postMessage(result);
