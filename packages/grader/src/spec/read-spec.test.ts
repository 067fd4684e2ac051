import { memoryWorkspace } from "@mipskit/pipeline";
import { expect, it } from "vitest";
import { readSpec } from "./read-spec.ts";

const FILES = { "bad.s": "nop\nsycall", "out.txt": "\ufeffa\r\nb\r\n" };
const read = (text) => readSpec({ name: "spec.toml", bytes: Buffer.from(text) }, memoryWorkspace(FILES));
const mistakesIn = (text) =>
  read(text)
    .diagnostics.filter(({ severity }) => severity === "error")
    .map(({ location, message }) => `${location?.line}: ${message}`);

it.each([
  ["stdot = ''", "there is no key `stdot`"],
  ["stdout = 42", "`stdout` must be text in quotes or a table"],
  ["stdout = hello", "`stdout` is not valid TOML"],
  ['stdout = "open', "`stdout` is not valid TOML"],
  ["name = 'again'", "`name` is not valid TOML"],
  ["stdout = { file = 'none' }", "`stdout` names none, which cannot be read"],
  ["points = 'two'", "`points` must be a number"],
  ["points = -1", "`points` must be at least 0"],
  ["points = nan", "`points` must be a number"],
  ["max_steps = 1.5", "`max_steps` must be a whole number"],
  ["max_steps = 0", "`max_steps` must be at least 1"],
  ["max_memory = 'lots'", "`max_memory` must be a size"],
  ["timeout = inf", "`timeout` must be a number"],
  ["hidden = 'yes'", "`hidden` must be true or false"],
  ["dialect = 'qtspim'", '`dialect` must be "course", "mars", "spim" or "gnu"'],
  ["exit_status = 256", "`exit_status` must be at most 255"],
  ["forbid = ['mull']", "`forbid[0]` is `mull`, which is no instruction"],
  ["harness = ['none.s']", "`harness[0]` names none.s, which cannot be read"],
  ["returns = 1", "`returns` needs a `call`"],
  ["args = [[1]]", "`args[0]` must be text"],
  ["registers = { t10 = 1 }", "`registers.t10` is no register"],
  ["registers.f1 = { double = 1 }", "`registers.f1` cannot hold a double"],
  ["memory.'a b' = 1", "`memory.a b` must be a label"],
  ["stdout = '('\ncompare = 'pattern'", "`stdout` is no valid pattern"],
  ["exit_status = 0\ncall = 'f'", "`exit_status` cannot go with `call`"],
  ["args = 3\ncall = 'f'", "`args` must be a list"],
  ["args = [true]\ncall = 'f'", "`args[0]` must be a number, text in quotes, a list in [ ] or a table"],
  ["args = [0x100000000]\ncall = 'f'", "`args[0]` must be a whole number that fits in 32 bits"],
  ["args = [{ word = [1] }]\ncall = 'f'", "there is no key `args[0].word`"],
  ["args = [{ words = ['a'] }]\ncall = 'f'", "`args[0].words[0]` must be a"],
  ["args = [{ floats = ['a'] }]\ncall = 'f'", "`args[0].floats[0]` must be a number"],
  ["args = [{ bytes = [256] }]\ncall = 'f'", "`args[0].bytes[0]` must be at most 255"],
  ["args = [{ words = [1], string = '' }]\ncall = 'f'", "`args[0]` cannot have both `words` and `string`"],
  ["args = [{ after = [1] }]\ncall = 'f'", "`args[0]` needs a value"],
  ["args = [{ string = 'abc', space = 3 }]\ncall = 'f'", "`args[0].space` is less than the 4 bytes"],
  ["args = [{ string = 'a', after = 'ab' }]\ncall = 'f'", "`args[0].after` is more than the argument's 2 bytes"],
  ["returns = 2020-01-01\ncall = 'f'", "`returns` "],
])("names the line and key of %j", (keys, words) => {
  expect(mistakesIn(`[[test]]\nname = "t"\n${keys}\n`)).toEqual([expect.stringContaining(`3: ${words}`)]);
});

it.each([
  ["", ["1: the spec has no tests"]],
  ["\n[test]\nstdout = ''", ["2: the spec has no tests"]],
  ["stdin = ''\n[[test]]", ["1: `stdin` belongs in a test"]],
  ["format = 2\n[[test]]", ["1: `format` must be 1; a later format needs a later mipskit"]],
  ["[[test]]\nname = 'a'\n[[test]]\nname = 'a'", ["4: `name` is that of an earlier test"]],
  ["forbid = ['x']\n[[test]]\n[[test]]", ["1: `forbid[0]` is `x`, which is no instruction"]],
  ["[[test]]\nseed = ''\n[[test]]\ncheck = 1", ["2: `seed` must be a number", "4: `check` must be true or false"]],
  ["harness = ['bad.s']\n[[test]]", ["2: there is no instruction `sycall`"]],
])("says each mistake of %j once", (text, mistakes) => {
  expect(mistakesIn(text)).toEqual(mistakes);
});

it("warns of a test that expects nothing", () => {
  expect(read("[[test]]\nstdin = '1'").diagnostics).toMatchObject([{ severity: "warning", location: { line: 1 } }]);
});

it("reads a spec and its expected output as Windows saves them", () => {
  const text = '[[test]]\nstdin = """\né\n"""\nstdout = { file = "out.txt" }\n';
  const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
  for (const saved of [text, windows, Buffer.from(windows, "utf16le"), Buffer.from(text, "latin1")]) {
    expect(read(saved).spec.tests).toMatchObject([{ stdin: "é\n", expected: { stdout: "a\nb\n" } }]);
  }
});

it("warns where it has guessed the code page of a value, but not of a comment", () => {
  const linesWarnedOf = (text) => read(Buffer.from(text, "latin1")).diagnostics.map(({ location }) => location.line);
  expect(linesWarnedOf("# é\n[[test]]\nstdout = 'é'")).toEqual([3]);
  expect(linesWarnedOf("# é\n[[test]]\nstdout = 'e'")).toEqual([]);
});

it("points out a no-break space", () => {
  expect(read("[[test]]\nstdout\u00a0= ''").diagnostics[0].help).toContain("no ordinary space");
});

it("gives one recipe to the tests that build alike", () => {
  const [first, second, third] = read("[[test]]\n[[test]]\npoints = 2\n[[test]]\nendian = 'big'").spec.tests;
  expect([second.recipe === first.recipe, third.recipe === first.recipe]).toEqual([true, false]);
});
