// The reports that are JSON: our own, which hides nothing, and Gradescope's, which students see.

import { printable } from "@mipskit/diagnostics";
import { type Finding, type Grade, scoreOf, type Verdict } from "@mipskit/grader";
import { messageOf } from "@mipskit/pipeline";
import { safeJson } from "../../terminal.ts";
import { causesOf, explanationOf, hasPassed, type Results, renderFindings } from "./report.ts";

function scores(verdicts: readonly Verdict[]): { score: number; max_score: number } {
  const { score, maxScore } = scoreOf(verdicts);
  return { score, max_score: maxScore };
}

const diagnosticOf = (finding: Finding): object => ({
  ...messageOf(finding),
  ...(finding.diff && { diff: finding.diff }),
});

function submissionOf(grade: Grade): object {
  const tests = grade.verdicts.map((verdict) => {
    const { name, passed, hidden, steps } = verdict;
    return {
      name,
      passed,
      ...scores([verdict]),
      hidden,
      steps,
      diagnostics: causesOf(grade, verdict).map(diagnosticOf),
    };
  });
  return { name: grade.name, ...scores(grade.verdicts), passed: hasPassed(grade), tests };
}

export function jsonReport({ grades }: Results): string {
  return `${safeJson({ submissions: grades.map(submissionOf) }, 2)}\n`;
}

/** Every format is named as `text`, since by default Gradescope shows some HTML as HTML. */
export function gradescopeReport({ grades: [grade] }: Results): string {
  const tests = grade?.verdicts.map((verdict, index) => {
    const { summary, details } = explanationOf(grade, verdict);
    const output = verdict.wasBuilt ? details || summary : "the submission could not be built; see above";
    return {
      name: printable(verdict.name),
      number: String(index + 1),
      ...scores([verdict]),
      status: verdict.passed ? "passed" : "failed",
      visibility: "visible",
      output: verdict.passed ? "" : output,
    };
  });
  const formats = { output_format: "text", test_output_format: "text", test_name_format: "text" };
  const output = grade ? renderFindings(grade.errors, grade.name) : "";
  return `${safeJson({ score: scoreOf(grade?.verdicts ?? []).score, output, ...formats, tests }, 2)}\n`;
}
