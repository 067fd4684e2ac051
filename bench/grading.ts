// A class's homework, graded by `mips test` and by starting MARS for each test.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Command, measure } from "./measure.ts";
import type { Result } from "./results.ts";
import { has, mips, PROGRAMS, result } from "./suite.ts";

const CLASS_SIZE = 300;
const TESTS = 10;
const MAX_STEPS = 1_000_000;
/** MARS is timed on this many submissions, which have the class's mix, and its time is scaled up. */
const SAMPLE = 20;

/** Of every twenty, three give wrong answers, one faults and one never ends. */
function homework(index: number): string {
  const right = `# Submission ${index}\n${readFileSync(join(PROGRAMS, "homework.s"), "utf8")}`;
  const place = index % SAMPLE;
  if (place < 3) return right.replace("ble  $t3, $t2", "bge  $t3, $t2");
  if (place === 3) return right.replace("$t1, $t1, -4", "$t1, $t1, -1");
  return place === 4 ? right.replace("addi $t0, $t0, 4", "nop") : right;
}

function writeTests(folder: string): void {
  const tests = Array.from({ length: TESTS }, (_, test) => {
    const numbers = Array.from({ length: 5 * (test + 1) }, (_, index) => (index * 7919 + 500) % 1000);
    const stdin = `${[numbers.length, ...numbers].join("\n")}\n`;
    const stdout = `${numbers.toSorted((a, b) => a - b).join(" ")} \nSum: ${numbers.reduce((a, b) => a + b)}`;
    writeFileSync(join(folder, `input-${test}`), stdin);
    return `[[test]]\nstdin = ${JSON.stringify(stdin)}\nstdout = ${JSON.stringify(stdout)}\n`;
  });
  writeFileSync(join(folder, "spec.toml"), `max_steps = ${MAX_STEPS}\n${tests.join("")}`);
}

export function* grading(folder: string): Generator<Result> {
  mkdirSync(join(folder, "class"));
  writeTests(folder);
  const names = Array.from({ length: 10 * CLASS_SIZE }, (_, index) => `class/${index}.s`);
  for (const [index, name] of names.entries()) writeFileSync(join(folder, name), homework(index));
  // Status 1 says that some tests failed, as some must.
  const grade = (size: number): Command => [
    "sh",
    "-c",
    '"$@"; [ $? = 1 ]',
    "sh",
    ...mips("test", "spec.toml", ...names.slice(0, size)),
  ];
  const [small, large] = measure([grade(CLASS_SIZE), grade(10 * CLASS_SIZE)], 3, folder);
  if (!small?.stdout.endsWith(`${CLASS_SIZE * 0.75} of ${CLASS_SIZE} submissions passed every test\n`))
    throw new Error("the class was graded wrongly");
  const loop = `for s; do for i in input-*; do java -jar "$MARS_JAR" nc ${MAX_STEPS} "$s" < "$i" > /dev/null; done; done`;
  const [sample] = has("MARS_JAR") ? measure([["sh", "-c", loop, "sh", ...names.slice(0, SAMPLE)]], 1, folder) : [];
  const mars = sample && { ...sample, seconds: (sample.seconds * CLASS_SIZE) / SAMPLE };
  yield result(
    `Grading ${CLASS_SIZE} submissions, ${TESTS} tests each`,
    small,
    { ratio: 1 / 200, mebibytes: 1024 },
    "MARS",
    mars,
  );
  yield result("Ten times the class", large, { ratio: 12 }, `our ${CLASS_SIZE}`, { ...small, stdout: "" });
}
