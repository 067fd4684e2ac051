// Grades submissions against one spec.

import { Grammar } from "@mipskit/assembler";
import { Recycler } from "@mipskit/emulator";
import type { Program } from "@mipskit/pipeline";
import { Builds, type Refused, type Submission } from "./build/builds.ts";
import type { Finding } from "./judge/finding.ts";
import { judge } from "./judge/judge.ts";
import { type Staged, stage } from "./run/stage.ts";
import { runTrial } from "./run/trial.ts";
import type { Spec, Test } from "./spec/model.ts";

export interface Verdict {
  readonly name: string;
  readonly points: number;
  readonly hidden: boolean;
  readonly passed: boolean;
  /** False if the submission could not be built for this test, in which case the grade's `errors` say why. */
  readonly wasBuilt: boolean;
  readonly steps: number;
  readonly findings: readonly Finding[];
}

export interface Grade {
  /** The submission's, as it was given. */
  readonly name: string;
  readonly errors: readonly Finding[];
  /** In the spec's order. */
  readonly verdicts: readonly Verdict[];
}

const MAX_ERRORS = 10;
/** A hint costs another run, and those of later failures mostly say the same. */
const HINTED_FAILURES = 3;
const HEAVY_BYTES = 4 << 20;

function unbuilt({ name, points, hidden }: Test): Verdict {
  return { name, points, hidden, passed: false, wasBuilt: false, steps: 0, findings: [] };
}

/** For a submission that cannot be graded at all. */
export function refuseAll({ tests }: Spec, name: string, error: Finding): Grade {
  return { name, errors: [error], verdicts: tests.map(unbuilt) };
}

export function scoreOf(verdicts: readonly Verdict[]): { score: number; maxScore: number } {
  // So that 0.1 and 0.2 make 0.3.
  const total = (some: readonly Verdict[]): number =>
    Number(some.reduce((sum, { points }) => sum + points, 0).toPrecision(12));
  return { score: total(verdicts.filter(({ passed }) => passed)), maxScore: total(verdicts) };
}

export class Grader {
  private readonly grammar = new Grammar();
  private readonly recycler = new Recycler();
  private wasHeavy = false;

  /** `collectGarbage` is called once a run that took much memory has been let go of. */
  constructor(
    readonly spec: Spec,
    private readonly collectGarbage?: () => void,
  ) {}

  grade(submission: Submission): Grade {
    const builds = new Builds(submission, this.grammar);
    const errors = new Map<string, Finding>();
    let failures = 0;
    const verdicts = this.spec.tests.map((test): Verdict => {
      const program = builds.programFor(test);
      if ("errors" in program) {
        for (const error of program.errors.slice(0, MAX_ERRORS)) errors.set(JSON.stringify(error), error);
        return unbuilt(test);
      }
      const verdict = this.verdictOn(test, program, failures < HINTED_FAILURES);
      if (!verdict.passed && !test.hidden) failures++;
      this.recycler.reclaim();
      if (this.wasHeavy) this.collectGarbage?.();
      this.wasHeavy = false;
      return verdict;
    });
    return { name: submission.name, errors: [...errors.values()], verdicts };
  }

  /** One test, ready to launch, as for a debugger. */
  stage(submission: Submission, test: Test): Staged | Refused {
    const program = new Builds(submission, this.grammar).programFor(test);
    return "errors" in program ? program : stage(test, program);
  }

  private verdictOn(test: Test, program: Program, wantsHints: boolean): Verdict {
    const built = { ...unbuilt(test), wasBuilt: true };
    const staged = stage(test, program);
    if ("errors" in staged) return { ...built, findings: staged.errors };
    const trial = runTrial(staged, { recycler: this.recycler });
    const { ending, machine } = trial;
    const { steps, memory } = machine;
    const findings = judge(trial, wantsHints);
    this.wasHeavy = memory.bytesUsed > HEAVY_BYTES || (ending.kind === "limit" && ending.limit === "memory");
    return { ...built, passed: findings.length === 0, steps, findings };
  }
}
