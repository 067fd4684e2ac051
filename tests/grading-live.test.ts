// `mips test` while it runs: watching for saves, showing progress, and being interrupted.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { folderWith, mipsJs } from "./support/mips.ts";
import { describeWith } from "./support/tools.ts";

const printing = (number) => `li $a0, ${number}\nli $v0, 1\nsyscall\n`;

function start(command, args, cwd) {
  const child = spawn(command, args, { cwd, env: { ...process.env, TERM: "xterm" } });
  onTestFinished(() => child.kill("SIGKILL"));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (bytes) => (output += bytes));
  /** Waits for `text`, and forgets all that came before it. */
  async function shows(text) {
    await expect.poll(() => output, { timeout: 30_000 }).toContain(text);
    output = output.slice(output.indexOf(text) + text.length);
  }
  return { child, shows, rest: () => output };
}

it("runs again when a source, an included file or the spec is saved", async () => {
  const cwd = folderWith({ "spec.toml": '[[test]]\nstdout = "7"', "work/main.s": printing(6) });
  const { shows } = start(process.execPath, [mipsJs, "test", "spec.toml", "work", "--watch"], cwd);
  const save = (name, text) => {
    writeFileSync(join(cwd, "draft"), text);
    renameSync(join(cwd, "draft"), join(cwd, name));
  };
  await shows("work: 0/1");
  save("work/main.s", '.include "part.inc"');
  await shows("cannot include");
  save("work/part.inc", printing(7));
  await shows("work: 1/1");
  save("spec.toml", "[[test]]\nstdot = 1");
  await shows("there is no key");
  save("spec.toml", '[[test]]\nstdout = "7"\npoints = 2');
  await shows("work: 2/2");
});

describeWith(["script"], "on a terminal", () => {
  it("shows progress, and Ctrl-C wipes it and leaves an earlier report untouched", async () => {
    const files = {
      "endless.s": "main: j main",
      report: "an earlier report",
      "spec.toml": 'max_steps = 1e15\ntimeout = 1000\n[[test]]\nstdout = "7"',
    };
    const cwd = folderWith(files);
    const command = `exec "${process.execPath}" "${mipsJs}" test spec.toml endless.s endless.s -o report`;
    const { child, shows, rest } = start("script", ["-qec", command, "/dev/null"], cwd);
    await shows("graded 0 of 2");
    child.stdin.write("\x03");
    expect((await once(child, "close"))[0]).toBe(130);
    expect(rest()).toBe("^C\r\x1b[K");
    expect(readdirSync(cwd).sort()).toEqual(Object.keys(files));
    expect(readFileSync(join(cwd, "report"), "utf8")).toBe(files.report);
  });
});
