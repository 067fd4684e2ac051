// Files that a release wrote must open whole in every later one. Never regenerate a fixture; add a folder.

import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { mips, root } from "./support/mips.ts";

describe.each(["little", "big"])("format 1, %s-endian", (endian) => {
  const cwd = join(root, "tests/fixtures/format-1");

  it.each([[[`program-${endian}`]], [[`main-${endian}.o`, `twice-${endian}.o`]]])("runs %s", (files) => {
    const { status, stdout, stderr } = mips(["run", ...files], { cwd });
    // The doubling is in a delay slot, so 42 also shows that the recorded options were read.
    expect({ status, stdout }).toEqual({ status: 139, stdout: "ok 42" });
    expect(stderr).toMatch(/^twice\.s:6:9: error: .*\n +6 \| finish: lw/);
  });

  it.each([`program-linux-${endian}`, `linux-${endian}.o`])("runs %s as a Linux program", (file) => {
    expect(mips(["run", file], { cwd })).toEqual({
      status: 139,
      stdout: "ok 42",
      stderr: expect.stringMatching(/^linux\.s:13:9: error/),
    });
  });

  it("keeps its symbols", () => {
    const { stdout } = mips(["dump", "--format=symbols", `program-${endian}`], { cwd });
    expect(stdout).toMatch(/10018000.*fixed/);
    expect(stdout).toMatch(/10000000.*shared/);
  });
});

it("reads a spec of format 1 that has every key", () => {
  const cwd = join(root, "tests/fixtures/spec-1");
  const { status, stdout, stderr } = mips(["test", "spec.toml", "solution"], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/^solution: 11\.5\/11\.5\n/);
});
