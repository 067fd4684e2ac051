// The report for a person at a terminal.

import { counted, printable } from "@mipskit/diagnostics";
import { type Grade, scoreOf, type Verdict } from "@mipskit/grader";
import { hasPassed, type Results, renderFindings } from "./report.ts";

const indented = (text: string, spaces: number): string => text.replace(/^(?=.)/gm, " ".repeat(spaces));

/** As a POSIX shell takes it. */
function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${printable(text).replaceAll("'", "'\\''")}'`;
}

/** A leading `-` would make it a flag. */
const pathWord = (path: string): string => shellWord(path.startsWith("-") ? `./${path}` : path);

function fraction(verdicts: readonly Verdict[]): string {
  const { score, maxScore } = scoreOf(verdicts);
  return `${score}/${maxScore}`;
}

function describeVerdict({ specName, color }: Results, grade: Grade, verdict: Verdict): string {
  const { name, passed, hidden, wasBuilt, findings } = verdict;
  const word = passed ? "pass" : "FAIL";
  const mark = color ? `\x1b[1;${passed ? 32 : 31}m${word}\x1b[0m` : word;
  const line = `  ${mark}  ${printable(name)} (${fraction([verdict])}${hidden ? ", hidden" : ""})\n`;
  if (passed || hidden || !wasBuilt) return line;
  const command = `mips test ${pathWord(specName)} ${pathWord(grade.name)} --debug=${shellWord(name)}`;
  const hasRun = verdict.steps > 0 || findings.some(({ location }) => location);
  const advice = hasRun ? `to debug it: ${command}\n` : "";
  return line + indented(renderFindings(findings, grade.name, color) + advice, 8);
}

function describeGrade(results: Results, grade: Grade): string {
  const { name, errors, verdicts } = grade;
  const isAlone = results.grades.length === 1;
  // Of a class, only what went wrong is worth the room.
  const shown = isAlone ? verdicts : verdicts.filter(({ passed, wasBuilt }) => !passed && wasBuilt);
  return [
    `${printable(name)}: ${fraction(verdicts)}\n`,
    indented(renderFindings(errors, name, results.color), 2),
    ...shown.map((verdict) => describeVerdict(results, grade, verdict)),
  ].join("");
}

export function textReport(results: Results): string {
  const { grades } = results;
  const summary = `\n${grades.filter(hasPassed).length} of ${counted(grades.length, "submission")} passed every test\n`;
  return grades.map((grade) => describeGrade(results, grade)).join("") + (grades.length === 1 ? "" : summary);
}
