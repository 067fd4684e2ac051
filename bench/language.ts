// What an editor waits for after a keystroke, measured in this process once it is warm.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Analyser, type Analysis } from "../packages/language/src/index.ts";
import { memoryWorkspace } from "../packages/pipeline/src/index.ts";
import type { Result } from "./results.ts";
import { PROGRAMS } from "./suite.ts";

const LINES = 2000;
const WARM_UP = 10;
const RUNS = 31;
const TARGET = { seconds: 0.05 };
const MACROS = ".eqv PRINT_INT 1\n.macro print(%n)\n  move $a0, %n\n  li $v0, PRINT_INT\n  syscall\n.end_macro\n";

/** The other benchmarks' coursework again and again, each copy with labels of its own and a macro's call. */
function coursework(): string {
  const programs = ["homework.s", "coursework.s"].map((name) => readFileSync(join(PROGRAMS, name), "utf8"));
  let text = MACROS;
  for (let copy = 0; text.split("\n").length < LINES; copy++) {
    const program = programs[copy % programs.length] ?? "";
    const labels = new RegExp(`\\b(?:${program.match(/^\w+(?=:)/gm)?.join("|")})\\b`, "g");
    text += `${program.replace(labels, `$&_${copy}`)}\n.text\nprint($t0)\n`;
  }
  return text;
}

/** Each run is given a last line that no other has had. */
function medianSeconds(lastLine: string, use: (analysis: Analysis, offset: number) => boolean): number {
  const analyser = new Analyser();
  const body = coursework();
  const times = Array.from({ length: WARM_UP + RUNS }, (_, run) => {
    const text = `${body}${lastLine}${run}`;
    const start = performance.now();
    const isRight = use(analyser.analyse([{ name: "main.s", text }], memoryWorkspace({}), {}), body.length);
    if (!isRight) throw new Error("the file was analysed wrongly");
    return (performance.now() - start) / 1000;
  });
  return times.slice(WARM_UP).sort((a, b) => a - b)[RUNS >> 1] ?? Number.NaN;
}

export function* language(): Generator<Result> {
  const row = (work: string, seconds: number): Result => ({ work, seconds, mebibytes: undefined, target: TARGET });
  yield row(
    "Analysing 2,000 lines for an editor",
    medianSeconds("li $t0, ", ({ diagnostics }) => diagnostics.length === 0),
  );
  yield row(
    "The same with an error, and then a hover",
    medianSeconds(
      "j missing; li $t0, ",
      (analysis, offset) =>
        analysis.diagnostics.length === 1 && analysis.hover("main.s", offset + 11)?.paragraphs.at(-1)?.kind === "code",
    ),
  );
}
