// `mips test --record`: rewrites a spec with a solution's values, provided that the solution then passes it.

import { errorOf } from "@mipskit/diagnostics";
import { type Grade, Grader, readSpec, record, type Submission } from "@mipskit/grader";
import { Disk } from "../files/inputs.ts";
import { refuseOverwritingInput, writeOutput } from "../files/outputs.ts";
import type { MessageFlags } from "../options/flags.ts";
import { Status } from "../status.ts";
import { STDERR, showDiagnostics, wantsColor, write } from "../terminal.ts";
import type { Assignment } from "./assignment.ts";
import { hasPassed } from "./reports/report.ts";
import { textReport } from "./reports/text.ts";

/** The teacher may see the hidden tests. */
function unhidden(grade: Grade): Grade {
  return { ...grade, verdicts: grade.verdicts.map((verdict) => ({ ...verdict, hidden: false })) };
}

export function recordSolution(
  assignment: Assignment,
  solution: Submission,
  disk: Disk,
  flags: MessageFlags & { output?: string },
): number {
  const { name } = assignment.document.file;
  const text = record(assignment.spec, assignment.document, solution);
  const { spec, diagnostics } = readSpec({ name, bytes: Buffer.from(text) }, disk);
  showDiagnostics(diagnostics, flags);
  const grade = spec && new Grader(spec).grade(solution);
  if (!grade || !hasPassed(grade)) {
    if (grade)
      write(STDERR, textReport({ specName: name, testNames: [], grades: [unhidden(grade)], color: wantsColor(flags) }));
    showDiagnostics([errorOf("nothing was recorded, since the solution would not pass")], flags);
    return Status.TestsFailed;
  }
  const { output = name } = flags;
  if (disk.nameAsInput(output) !== name) refuseOverwritingInput(output, disk);
  const hadCrLf = assignment.bytes.includes(0x0d);
  writeOutput(output, hadCrLf ? text.replaceAll("\n", "\r\n") : text, new Disk());
  return Status.Success;
}
