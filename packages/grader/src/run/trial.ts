// One run of one test, on a machine that can touch nothing real.

import type { ReplayBudget } from "@mipskit/debugger";
import type { Diagnostic } from "@mipskit/diagnostics";
import { Register } from "@mipskit/isa";
import { type Launched, type LaunchOptions, launch } from "@mipskit/pipeline";
import { type Ending, type Host, isEnding, MemoryHost, type Stop } from "@mipskit/runtime";
import type { Test } from "../spec/model.ts";
import type { Staged } from "./stage.ts";

/** Noon on the first day of 2020, by Greenwich. */
const START_TIME = 1_577_880_000_000;
const DISK_SPACE = 16 << 20;
/** A class has many runs to explain, so less of each is watched than `mips run` watches. */
const REPLAY: ReplayBudget = { fault: Infinity, stop: 100_000_000, watched: { first: 10_000, last: 20_000 } };

export class TestHost extends MemoryHost {
  constructor({ stdin, files, seed }: Test) {
    super({ input: stdin, files, seed, startTime: START_TIME, diskSpace: DISK_SPACE });
  }

  /** A sleep takes no time here, so it does not count against the limit. */
  override uptime(): number {
    return Date.now();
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
  /** What `$sp` was at the start. */
  readonly firstStackPointer: number;
  /** By a syscall, as opposed to running off the end. */
  readonly hasExited: boolean;
  readonly warnings: readonly Diagnostic[];
}

export function runTrial(staged: Staged, options: Partial<LaunchOptions> = {}): Trial {
  const host = new TestHost(staged.test);
  const warnings: Diagnostic[] = [];
  const launched = launchTest(staged, host, {
    engine: "patient",
    warn: (warning) => warnings.push(warning),
    ...options,
  });
  const { machine } = launched;
  const firstStackPointer = machine.cpu.gpr(Register.Sp);
  let hasExited = false;
  machine.observers.push({
    afterSyscall({ name }) {
      hasExited = name.startsWith("exit");
    },
  });
  let ending: Stop = machine.run();
  while (!isEnding(ending)) ending = machine.run();
  return { ...staged, ...launched, host, ending, firstStackPointer, hasExited, warnings };
}
