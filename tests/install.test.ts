// Each way of getting mipskit, from a copy of the tree with nothing installed or built. Run by `pnpm test:install`.

import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "./support/tools.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const HELLO = "Hello, world!\n";

const CONSUMER = `
import { CpuCode, MemoryCode } from "mipskit/emulator";
const codes: [CpuCode, MemoryCode] = [CpuCode.SignedOverflow, MemoryCode.Fail];
// @ts-expect-error This would pass if the imports were untyped.
const mixedUp: CpuCode = MemoryCode.Fail;
console.log(CpuCode[codes[0]], MemoryCode[codes[1]]);
`;

const ECHO_DOUBLE = "li $v0, 5\nsyscall\nadd $a0, $v0, $v0\nli $v0, 1\nsyscall\n";

/** A user's shell has none of what pnpm adds for its scripts. */
const USER_ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(p?npm_|NODE_(ENV|PATH)$)/.test(name))),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
};

/** The stdout of a command that must succeed. It may take minutes, and vitest gives up on a worker that blocks. */
async function run(cwd, [command, ...args], input = "") {
  const running = promisify(execFile)(command, args, { cwd, env: USER_ENVIRONMENT });
  running.child.stdin.end(input || undefined);
  const { stdout } = await running.catch((error) => expect.fail(`${error.message}${error.stdout}`));
  return stdout;
}

/** A repository of the tree as it stands, with any changes not yet committed. */
async function freshClone() {
  const clone = scratchFolder();
  const files = (await run(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"])).split("\0");
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
  await run(clone, ["git", "init"]);
  await run(clone, ["git", "add", "."]);
  await run(clone, ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Copy"]);
  return clone;
}

async function expectWorkingInstall(source) {
  const folder = scratchFolder();
  await run(folder, ["npm", "install", "--prefix", ".", "--no-audit", source]);
  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["mipskit"]);
  expect(await run(folder, ["node_modules/.bin/mips", "run", "node_modules/mipskit/examples/hello.s"])).toBe(HELLO);

  writeFileSync(join(folder, "consumer.mts"), CONSUMER);
  await run(folder, [join(ROOT, "node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "consumer.mts"]);
  expect(await run(folder, ["node", "consumer.mjs"])).toBe("SignedOverflow Fail\n");

  const server = spawn("node_modules/.bin/mips", ["ui", "--port=0"], { cwd: folder });
  onTestFinished(() => server.kill());
  const page = await fetch(String(await once(server.stdout, "data")).trim());
  expect(await page.text()).toContain("<title>mipskit</title>");

  const notices = readFileSync(join(folder, "node_modules/mipskit/apps/cli/dist/THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const library of ["chevrotain", "commander", "lodash-es"]) expect(notices).toContain(`===== ${library} `);
}

it("installs from the tarball of `npm pack`", async () => {
  const clone = await freshClone();
  const tarball = await run(clone, ["npm", "pack"]);
  await expectWorkingInstall(join(clone, tarball.trim()));
});

it("installs from a git URL", async () => {
  await expectWorkingInstall(`git+${pathToFileURL(await freshClone())}`);
});

it("runs from a fresh clone, passing stdin through, and rebuilds when a package changes", async () => {
  const clone = await freshClone();
  const mips = ["npx", "-y", "pnpm@10", "mips", "run"];
  writeFileSync(join(clone, "double.s"), ECHO_DOUBLE);
  expect(await run(clone, [...mips, "double.s"], "21\n")).toMatch(/42$/);

  appendFileSync(join(clone, "packages/isa/src/table/index.ts"), 'console.log("rebuilt");\n');
  expect(await run(clone, [...mips, "examples/hello.s"])).toContain(`rebuilt\n${HELLO}`);
});
