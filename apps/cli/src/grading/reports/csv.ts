// The report for a spreadsheet: a row for each submission, and a column for each test.

import { printable } from "@mipskit/diagnostics";
import { type Grade, scoreOf } from "@mipskit/grader";
import { stringify } from "csv-stringify/sync";
import { explanationOf, type Results } from "./report.ts";

function firstProblem(grade: Grade): string {
  const failed = grade.verdicts.find(({ passed }) => !passed);
  return failed ? `${failed.wasBuilt ? `${printable(failed.name)}: ` : ""}${explanationOf(grade, failed).summary}` : "";
}

export function csvReport({ testNames, grades }: Results): string {
  const header = ["submission", "score", "max_score", ...testNames.map(printable), "first problem"];
  const rows = grades.map((grade) => {
    const { score, maxScore } = scoreOf(grade.verdicts);
    const each = grade.verdicts.map((verdict) => scoreOf([verdict]).score);
    return [printable(grade.name), score, maxScore, ...each, firstProblem(grade)];
  });
  // Where the comma is a decimal mark, a spreadsheet would start a new cell at a bare semicolon.
  return stringify([header, ...rows], { escape_formulas: true, quoted_match: ";" });
}
