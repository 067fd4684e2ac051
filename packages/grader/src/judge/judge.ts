// Everything that is wrong with one run of one test. Nothing means that it passed.

import type { Diagnostic } from "@mipskit/diagnostics";
import { runTrial, type Trial } from "../run/trial.ts";
import type { Call } from "../spec/model.ts";
import { judgeBounds, judgePreserved, judgeReturn } from "./convention.ts";
import { type Finding, finding } from "./finding.ts";
import { judgeFiles, judgeStream } from "./output.ts";
import { judgeBlock, judgeRegister, judgeResult } from "./values.ts";

const MAX_FINDINGS = 5;
const MAX_HINTS = 2;
/** How much of a failed run is repeated under `--check`, in search of a cause. */
const HINT_STEPS = 20_000;

export function judge(trial: Trial, wantsHints: boolean): Finding[] {
  const withHints = (findings: Finding[]): Finding[] => [...findings, ...(wantsHints ? hintsFor(trial, findings) : [])];
  const { ending, monitor, test } = trial;
  if (ending.kind !== "exited") return withHints([inTermsOfSpec(monitor.explain(ending))]);
  const unreturned = test.call ? judgeReturn(trial, test.call.label) : [];
  if (unreturned.length > 0) return unreturned;
  const wrong = [...(test.call ? judgeCall(trial, test.call) : []), ...judgeExpected(trial, ending.status & 0xff)];
  const unrestored = test.call ? judgePreserved(trial, test.call.label, MAX_FINDINGS) : [];
  // `--check` would say the same again.
  if (unrestored.length > 0) return [...wrong.slice(0, MAX_FINDINGS), ...unrestored];
  if (wrong.length > 0) return withHints(wrong.slice(0, MAX_FINDINGS));
  return test.check ? trial.warnings.slice(0, MAX_FINDINGS).map(asBrokenRule) : [];
}

function judgeCall(trial: Trial, { label, returns }: Call): Finding[] {
  return [
    ...(returns ? judgeResult(trial, label, returns) : []),
    ...trial.blocks.flatMap((block) => [
      ...(block.after ? judgeBlock(trial, block.address, block.after, `argument ${block.index + 1}`) : []),
      ...judgeBounds(trial, block),
    ]),
  ];
}

function judgeExpected(trial: Trial, status: number): Finding[] {
  const { registers, memory, status: wanted = status } = trial.test.expected;
  return [
    ...judgeStream(trial, "stdout"),
    ...judgeStream(trial, "stderr"),
    ...(status === wanted ? [] : [finding(`the exit status is ${status}, and not ${wanted}`)]),
    ...judgeFiles(trial),
    ...registers.flatMap(({ register, value }) => judgeRegister(trial, register, value)),
    ...memory.flatMap(({ key, label, offset, value }) =>
      judgeBlock(trial, (trial.addresses.get(label) ?? 0) + offset, value, `\`${key}\``),
    ),
  ];
}

function asBrokenRule({ notes = [], ...warning }: Diagnostic): Finding {
  return {
    ...warning,
    severity: "error",
    notes: [...notes, { message: "this test allows no warning from `--check`" }],
  };
}

/** The limits are the teacher's, and no flag of the student's raises them. */
function inTermsOfSpec({ help, ...explanation }: Diagnostic): Finding {
  const flag = /`--((?:max|stack)-\w+|timeout)[^`]*`/;
  return {
    ...explanation,
    help: help?.replace(flag, (_, name: string) => `\`${name.replace("-", "_")}\` in the spec`),
  };
}

/** A wrong result often comes of a register that was never set, which under a test holds junk. */
function hintsFor(trial: Trial, findings: readonly Finding[]): Finding[] {
  const { limits, check } = trial.test;
  const steps = Math.min(HINT_STEPS, limits.steps);
  const { warnings } = check
    ? trial
    : runTrial(trial, { check: true, recycler: trial.machine.options.recycler, limits: { ...limits, steps } });
  // The explanation of a limit has already said what is wrong with its own line.
  const explained = trial.ending.kind === "limit" ? findings[0]?.location : undefined;
  const isNews = ({ location }: Diagnostic): boolean =>
    !explained || location?.file !== explained.file || location.line !== explained.line;
  return warnings.filter(isNews).slice(0, MAX_HINTS);
}
