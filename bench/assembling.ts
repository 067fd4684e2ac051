// Large generated sources, assembled by `mips as` and by GNU's assembler.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { execute, measure } from "./measure.ts";
import type { Result, Target } from "./results.ts";
import { GCC, has, mips, result } from "./suite.ts";

const GNU_AS = "mipsel-linux-gnu-as";
const TARGET: Target = { ratio: 8, mebibytes: 400 };

/** Functions of ten lines, in syntax that GNU's assembler takes too. */
function generatedSource(lines: number): string {
  const body = (n: number): string =>
    `f${n}: addiu $sp, $sp, -8\n sw $ra, 4($sp)\n li $t0, ${n}\n la $a0, table\nl${n}: lw $t1, 0($a0) # the next\n addu $t0, $t0, $t1\n` +
    ` bne $t0, $zero, l${n}\n jal f${n >> 1}\n lw $ra, 4($sp)\n jr $ra\n`;
  return `.data\ntable: .word 1, 2, 3\n.text\n${Array.from({ length: lines / 10 }, (_, n) => body(n)).join("")}`;
}

/** A function that gcc makes into some 150 lines when it does not optimise. */
function generatedC(n: number): string {
  return `int f${n}(int *a, int count, const char *text) {
    int total = ${n};
    for (int k = 0; k < count; k++) {
      if (a[k] & ${(n % 31) + 1}) total += a[k] * ${n % 97};
      else total ^= table[k % 64] + text[k];
    }
    switch (total & 3) { case 0: puts("case ${n}"); break; case 1: total += f${n >> 1}(a, count - 1, text); }
    return total;
  }\n`;
}

function compilerOutput(folder: string): Result {
  const functions = Array.from({ length: 680 }, (_, n) => generatedC(n));
  writeFileSync(join(folder, "compiled.c"), `int puts(const char *); int table[64];\n${functions.join("")}`);
  execute([GCC, "-O0", "-S", "compiled.c"], folder);
  const [ours, gnu] = measure(
    [mips("as", "compiled.s"), [GNU_AS, "-mips32r2", "compiled.s", "-o", "gnu.o"]],
    5,
    folder,
  );
  return result("Assembling as many from `gcc -O0`", ours, TARGET, "GNU `as`", gnu);
}

export function* assembling(folder: string): Generator<Result> {
  writeFileSync(join(folder, "large.s"), generatedSource(100_000));
  writeFileSync(join(folder, "huge.s"), generatedSource(1_000_000));
  const gnu = has(GNU_AS) ? [[GNU_AS, "large.s", "-o", "gnu.o"]] : [];
  const [large, huge, peer] = measure([mips("as", "large.s"), mips("as", "huge.s"), ...gnu], 5, folder);
  yield result("Assembling 100,000 lines", large, TARGET, "GNU `as`", peer);
  if (has(GCC, GNU_AS)) yield compilerOutput(folder);
  yield result("Assembling 1,000,000 lines", huge, { ratio: 12 }, "our 100,000", large);
}
