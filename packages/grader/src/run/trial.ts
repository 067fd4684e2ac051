// One run of one test, on a machine that can touch nothing real.

import type { ReplayBudget } from "@mipskit/debugger";
import type { Diagnostic } from "@mipskit/diagnostics";
import { FIRST_FLOAT_REGISTER } from "@mipskit/isa";
import { type Launched, type LaunchOptions, launch } from "@mipskit/pipeline";
import {
  type Ending,
  type FileError,
  type Host,
  isEnding,
  type Machine,
  MemoryHost,
  type OpenMode,
} from "@mipskit/runtime";
import type { Test } from "../spec/model.ts";
import type { Staged } from "./stage.ts";

/** Noon on the first day of 2020, by Greenwich. */
const START_TIME = 1_577_880_000_000;
const MIN_DISK_SPACE = 16 << 20;
/** A class has many runs to explain, so fewer are replayed than `mips run` replays, and less of each is watched. */
const REPLAY: ReplayBudget = { fault: Infinity, stop: 1_000_000, watched: { first: 10_000, last: 20_000 } };
const JOURNAL_CAPACITY = 8 << 20;

const diskSpaceOf = ({ limits }: Test): number => Math.max(MIN_DISK_SPACE, limits.output);

export class TestHost extends MemoryHost {
  /** Something has failed for want of room on the disk. */
  isFull = false;

  constructor(test: Test) {
    const { stdin, files, seed } = test;
    super({ input: stdin, files, seed, startTime: START_TIME, diskSpace: diskSpaceOf(test) });
  }

  override open(path: string, mode: OpenMode): number | FileError {
    return this.noted(super.open(path, mode));
  }

  override writeFile(handle: number, bytes: Uint8Array, offset?: number): number | FileError {
    return this.noted(super.writeFile(handle, bytes, offset));
  }

  /** A sleep takes no time here, so it does not count against the limit. */
  override uptime(): number {
    return Date.now();
  }

  private noted(answer: number | FileError): number | FileError {
    this.isFull ||= answer === "ENOSPC";
    return answer;
  }
}

export function launchTest({ test, program, staging }: Staged, host: Host, options: LaunchOptions): Launched {
  const { limits, programArgs: args, seed, check } = test;
  return launch(program, host, {
    limits,
    programName: "program",
    args,
    seed,
    check,
    staging,
    replay: REPLAY,
    ...options,
  });
}

export interface Trial extends Launched, Staged {
  readonly host: TestHost;
  readonly ending: Ending;
  /** What each general register held at the start. */
  readonly atStart: readonly number[];
  /** By a syscall, as opposed to running off the end. */
  readonly hasExited: boolean;
  readonly warnings: readonly Diagnostic[];
}

export function runTrial(staged: Staged, options: Partial<LaunchOptions> = {}): Trial {
  const host = new TestHost(staged.test);
  const warnings: Diagnostic[] = [];
  const launched = launchTest(staged, host, {
    engine: "patient",
    journalCapacity: JOURNAL_CAPACITY,
    warn: (warning) => warnings.push(warning),
    ...options,
  });
  const { machine } = launched;
  const atStart = Array.from({ length: FIRST_FLOAT_REGISTER }, (_, register) => machine.cpu.gpr(register));
  let hasExited = false;
  machine.observers.push({
    afterSyscall({ name }) {
      hasExited = name.startsWith("exit");
      if (host.isFull) machine.pause();
    },
  });
  const ending = finish(machine, host, staged.test);
  return { ...staged, ...launched, host, ending, atStart, hasExited, warnings };
}

/** A program that floods its disk seldom looks at what `write` answers, so a full disk ends the run. */
function finish(machine: Machine, host: TestHost, test: Test): Ending {
  for (;;) {
    const stop = machine.run();
    if (isEnding(stop)) return stop;
    if (host.isFull) return { kind: "limit", limit: "output", value: diskSpaceOf(test) };
  }
}
