// What is measured, and against what. Each suite leaves out, and names, whatever needs a peer that is absent.

import { readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { assembling } from "./assembling.ts";
import { grading } from "./grading.ts";
import { language } from "./language.ts";
import { execute, measure } from "./measure.ts";
import type { Result } from "./results.ts";
import { GCC, has, mips, PROGRAMS, ROOT, result, type Suite } from "./suite.ts";
import { workbench } from "./workbench.ts";

function* coursework(folder: string): Generator<Result> {
  const source = join(PROGRAMS, "coursework.s");
  const mars = has("MARS_JAR") ? [["java", "-jar", process.env.MARS_JAR ?? "", "nc", source]] : [];
  const ours = [[], ["--engine=interpreter"], ["--check"]].map((flags) => mips("run", ...flags, source));
  const [translated, interpreted, checked, peer] = measure([...ours, ...mars], 5, folder);
  yield result("Coursework, 30 million instructions", translated, { ratio: 1 / 40 }, "MARS", peer);
  yield result("The same, `--engine=interpreter`", interpreted, { ratio: 1 / 15 }, "MARS", peer);
  yield result("The same, `--check`", checked, { ratio: 1 / 3 }, "MARS", peer);
  if (!has("spim")) return;
  const [beside, spim] = measure(
    [mips("run", "--dialect=spim", source), ["spim", "-sdata", "400000", "-file", source]],
    1,
    folder,
  );
  yield result("The same, `--dialect=spim`", beside, {}, "SPIM", spim);
}

function* startUp(folder: string): Generator<Result> {
  const [ours, node] = measure(
    [mips("run", join(ROOT, "examples/hello.s")), [process.execPath, "-e", "0"]],
    31,
    folder,
  );
  yield result("Hello world, from source", ours, { ratio: 2, mebibytes: 100 }, "`node -e 0`", node);
}

function* compiled(folder: string): Generator<Result> {
  if (!has(GCC, "qemu-mipsel")) return;
  const integer: Result[] = [];
  for (const file of readdirSync(join(PROGRAMS, "c"))
    .filter((name) => name.endsWith(".c"))
    .sort()) {
    const name = basename(file, ".c");
    execute([GCC, "-O2", "-static", join(PROGRAMS, "c", file), "-o", name, "-lm"], folder);
    const [ours, qemu] = measure([mips("run", name), ["qemu-mipsel", name]], 3, folder);
    const row = result(`C, ${name}`, ours, { ratio: name.startsWith("float") ? 0.5 : 2 }, "qemu", qemu);
    if (name.startsWith("int")) integer.push(row);
    yield row;
  }
  const mean = (of: (row: Result) => number): number =>
    integer.reduce((product, row) => product * of(row), 1) ** (1 / integer.length);
  const peer = { name: "qemu", seconds: mean((row) => row.peer?.seconds ?? 0) };
  yield {
    work: "C, geometric mean of the integer programs",
    seconds: mean((row) => row.seconds),
    mebibytes: undefined,
    peer,
    target: { ratio: 1.25 },
  };
}

function* linking(folder: string): Generator<Result> {
  if (!has(GCC)) return;
  writeFileSync(join(folder, "hello.c"), '#include <stdio.h>\nint main(void) { printf("%s, world\\n", "hello"); }\n');
  execute([GCC, "-O2", "-c", "hello.c"], folder);
  // GNU's linker is timed alone, on the arguments that the compiler would give it.
  const planned = execute([GCC, "-###", "-static", "-fno-use-linker-plugin", "hello.o", "-o", "gnu"], folder).stderr;
  const args = /collect2 (.*)/.exec(planned)?.[1]?.replaceAll('"', "").split(" ") ?? [];
  const [ours, gnu] = measure([mips("ld", "--libc", "hello.o"), ["mipsel-linux-gnu-ld", ...args]], 7, folder);
  yield result("Linking hello world with glibc", ours, { ratio: 8, mebibytes: 400 }, "GNU `ld`", gnu);
}

function* goingBack(folder: string): Generator<Result> {
  const [ours] = measure(
    [mips("debug", join(PROGRAMS, "rewind.s"), `--commands=${join(PROGRAMS, "rewind.commands")}`)],
    3,
    folder,
  );
  yield result("100 million steps, back to a write, and on again", ours, { seconds: 20, mebibytes: 1024 });
}

export const SUITES: Readonly<Record<string, Suite>> = {
  coursework,
  "start-up": startUp,
  compiled,
  assembling,
  linking,
  "going-back": goingBack,
  grading,
  language,
  workbench,
};
