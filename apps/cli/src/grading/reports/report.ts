// What every format of report is made from, and the wording that they share.

import { printable, render } from "@mipskit/diagnostics";
import type { Finding, Grade, Verdict } from "@mipskit/grader";

export interface Results {
  /** The spec's path, as it was given. */
  readonly specName: string;
  readonly testNames: readonly string[];
  readonly grades: readonly Grade[];
  readonly color: boolean;
}

const HIDDEN = "this test is hidden, so its details are not shown";
const DIFF_COLORS: Readonly<Record<string, number>> = { "-": 32, "+": 31 };

export const hasPassed = ({ verdicts }: Grade): boolean => verdicts.every(({ passed }) => passed);

/** Ends in a newline, unless there are none. `subject` heads those that belong to no line. */
export function renderFindings(findings: readonly Finding[], subject: string, color = false): string {
  const paint = (line: string): string => {
    const code = color && DIFF_COLORS[line.charAt(0)];
    return `  ${code ? `\x1b[${code}m${line}\x1b[0m` : line}\n`;
  };
  const withDiff = ({ diff, ...diagnostic }: Finding): string =>
    render(diagnostic, color, subject) + (diff ? `  (- expected, + found)\n${diff.map(paint).join("")}` : "");
  return findings.map(withDiff).join("");
}

export function causesOf({ errors }: Grade, { wasBuilt, findings }: Verdict): readonly Finding[] {
  return wasBuilt ? findings : errors;
}

/** Why a test failed, in one line and in full, for a report that a student may see. */
export function explanationOf(grade: Grade, verdict: Verdict): { summary: string; details: string } {
  if (verdict.hidden && verdict.wasBuilt) return { summary: HIDDEN, details: "" };
  const causes = causesOf(grade, verdict);
  return { summary: printable(causes[0]?.message ?? ""), details: renderFindings(causes, grade.name) };
}
