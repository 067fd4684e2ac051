// The workbench in Chromium: what a first visit downloads, and a long run beside the same on the command line.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "playwright-core";
import { execute, measure, median } from "./measure.ts";
import type { Result } from "./results.ts";
import { has, mips, PROGRAMS, ROOT, result } from "./suite.ts";

const SITE = join(ROOT, "apps/web/dist");
const ROUNDS = 5;
const QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

/** Playwright's own waits look less and less often. */
const UNTIL_FINISHED = `new Promise((resolve) =>
  setInterval(() => document.querySelector(".console [role=status]").textContent === "Finished" && resolve(), 10))`;

/** The page and every asset, the worker included: a first visit fetches them all. */
function gzippedKilobytes(): number {
  const paths = ["index.html", ...readdirSync(join(SITE, "assets")).map((name) => `assets/${name}`)];
  return paths.reduce((total, path) => total + gzipSync(readFileSync(join(SITE, path))).length, 0) / 1000;
}

/** From pressing Run until the page says that the program has finished. Each has a new page, so nothing is warm. */
async function timeRun(page: Page, url: string): Promise<{ loading: number; seconds: number; stdout: string }> {
  const opened = performance.now();
  await page.goto(url);
  const run = page.getByRole("button", { name: "Run", exact: true });
  await run.waitFor();
  const pressed = performance.now();
  await run.dispatchEvent("click");
  await page.evaluate(UNTIL_FINISHED);
  const seconds = (performance.now() - pressed) / 1000;
  return { loading: (pressed - opened) / 1000, seconds, stdout: await page.getByRole("log").innerText() };
}

export async function* workbench(folder: string): AsyncGenerator<Result> {
  if (!has("chromium")) return;
  const source = join(PROGRAMS, "primes.s");
  const [program = "", ...args] = mips("ui", "--port=0", source);
  const server = spawn(program, args, { stdio: ["ignore", "pipe", "ignore"] });
  const url = String(await once(server.stdout, "data")).trim();
  const browser = await chromium.launch({
    executablePath: execute(["sh", "-c", "command -v chromium"], folder).stdout.trim(),
    args: QUIET,
  });
  try {
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const page = await browser.newPage();
      const inPage = await timeRun(page, url);
      await page.close();
      rounds.push({ inPage, alone: measure([mips("run", source)], 1, folder)[0] });
    }
    const loading = median(rounds.map(({ inPage }) => inPage.loading));
    yield {
      work: "The workbench's first load",
      seconds: loading,
      mebibytes: undefined,
      kilobytes: gzippedKilobytes(),
      target: { kilobytes: 600 },
    };
    const ours = {
      seconds: median(rounds.map(({ inPage }) => inPage.seconds)),
      mebibytes: undefined,
      stdout: rounds[0]?.inPage.stdout ?? "",
    };
    const peer = {
      seconds: median(rounds.map(({ alone }) => alone?.seconds ?? 0)),
      mebibytes: undefined,
      stdout: rounds[0]?.alone?.stdout ?? "",
    };
    yield result("A long computation in the page", ours, { ratio: 2 }, "`mips run`", peer);
  } finally {
    await browser.close();
    server.kill();
  }
}
