// pnpm bench [--save] [SUITE...]
// Prints a table of times beside whichever peers are present. `--save` puts it, and a chart, in docs/speed.md.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chart, type Result, TABLE_HEAD, tableRow } from "./results.ts";
import { ROOT } from "./suite.ts";
import { SUITES } from "./suites.ts";

function save(results: readonly Result[]): void {
  const page = join(ROOT, "docs/speed.md");
  const machine = `Measured on ${availableParallelism()} cores of ${cpus()[0]?.model}, with Node ${process.versions.node}.`;
  const figures = [machine, "", TABLE_HEAD, ...results.map(tableRow)].join("\n");
  writeFileSync(page, readFileSync(page, "utf8").replace(/^Measured on .*\n\n(?:\|.*\n)+/m, `${figures}\n`));
  writeFileSync(join(ROOT, "docs/speed.svg"), chart(results));
}

const { values, positionals } = parseArgs({ options: { save: { type: "boolean" } }, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`there is no suite ${unknown}; choose from ${Object.keys(SUITES).join(", ")}`);
  process.exit(64);
}

const folder = mkdtempSync(join(tmpdir(), "mipskit-bench-"));
const results: Result[] = [];
console.log(TABLE_HEAD);
try {
  for (const [name, suite] of Object.entries(SUITES)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    for await (const result of suite(folder)) {
      results.push(result);
      console.log(tableRow(result));
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
if (values.save) save(results);
