import { memoryWorkspace } from "@mipskit/pipeline";
import { expect, it } from "vitest";
import { Grader } from "../grader.ts";
import { readSpec } from "../spec/read-spec.ts";
import { record } from "./record.ts";

const SOLUTION = `main: li $t0, 7
  sw $t0, n
  la $a0, line
  li $a1, 99
  li $v0, 8
  syscall
  li $v0, 4
  syscall
  syscall
  lb $a0, line
  seq $a0, $a0, '!'
  li $v0, 17
  syscall
quiet: li $v0, 10
  syscall
same: move $v0, $a0
  jr $ra
ratio: div.s $f0, $f12, $f14
  jr $ra
twice: add.d $f0, $f12, $f12
  jr $ra
mark: li $v0, 'X'
  sb $v0, ($a0)
  jr $ra
  .data
n: .word 0, 5
line: .space 100`;
const workspace = memoryWorkspace({ "p.s": SOLUTION });
const solution = { name: "p.s", folder: "", isFolder: false, sources: ["p.s"], workspace };
const read = (text) => readSpec({ name: "spec.toml", bytes: Buffer.from(text) }, workspace);

function recorded(text) {
  const { spec, document } = read(text);
  return record(spec, document, solution);
}

it.each([
  ['stdin = "a" # why\n\n# next', 'stdin = "a" # why\nstdout = """\na\na\n"""\n\n# next'],
  ['stdout = "old" # kept\nstdin = "\\" "', 'stdout = "\\" \\n\\" \\n" # kept\nstdin = "\\" "'],
  [
    'stdin = "!"\ncompare = "pattern"\nstdout = ".*"',
    'stdin = "!"\ncompare = "pattern"\nstdout = ".*"\nexit_status = 1',
  ],
  ['dialect = "mars"\nentry = "mark"\nmax_steps = 1', undefined],
  ['call = "same"\nargs = [-3]', 'call = "same"\nargs = [-3]\nreturns = -3'],
  ['call = "same"\nargs = ["é"]\nreturns = ""', 'call = "same"\nargs = ["é"]\nreturns = "é"'],
  ['call = "same"\nargs = [[1, 2]]\nreturns = [0, 0]', 'call = "same"\nargs = [[1, 2]]\nreturns = [1, 2]'],
  ['call = "same"\nargs = [66]\nreturns.char = "a"', 'call = "same"\nargs = [66]\nreturns.char = "B"'],
  ['call = "ratio"\nargs = [1.0, 3.0]', 'call = "ratio"\nargs = [1.0, 3.0]\nreturns = 0.33333334'],
  ['call = "ratio"\nargs = [0.0, 0.0]', 'call = "ratio"\nargs = [0.0, 0.0]\nreturns = nan'],
  ['call = "ratio"\nargs = [-1.0, 0.0]', 'call = "ratio"\nargs = [-1.0, 0.0]\nreturns = -inf'],
  [
    'call = "twice"\nargs = [{ double = 1e20 }]',
    'call = "twice"\nargs = [{ double = 1e20 }]\nreturns = { double = 2.0E20 }',
  ],
  ['call = "mark"\nargs = ["ab"]', 'call = "mark"\nargs = [{ string = "ab", after = "Xb" }]'],
  ['call = "mark"\nargs = [{ bytes = [1, 2] }]', 'call = "mark"\nargs = [{ bytes = [1, 2], after = [88, 2] }]'],
  ['call = "mark"\nargs = [{ space = 8, after = "" }]', 'call = "mark"\nargs = [{ space = 8, after = "X" }]'],
  ['call = "mark"\n[[test.args]]\nwords = [0]', 'call = "mark"\n[[test.args]]\nwords = [0]\nafter = [88]'],
  [
    'stdin = " "\nmemory.n = 0\nmemory."n+4" = { halves = [0] }\n[test.registers]\nt0 = 0 # seven',
    'stdin = " "\nmemory.n = 7\nmemory."n+4" = { halves = [5] }\nstdout = " \\n \\n"\n[test.registers]\nt0 = 7 # seven',
  ],
])("completes %j", (before, after) => {
  const text = recorded(`[[test]]\n${before}\n`);
  expect(text).toBe(`[[test]]\n${after ?? before}\n`);
  expect(recorded(text)).toBe(text);
  expect(new Grader(read(text).spec).grade(solution).verdicts[0].passed).toBe(after !== undefined);
});

it("completes a test that is an inline table", () => {
  expect(recorded('test = [{ call = "same", args = [1] }]')).toBe(
    'test = [{ call = "same", args = [1], returns = 1 }]\n',
  );
});

it("expects silence of a program that does nothing else", () => {
  expect(recorded('entry = "quiet"\n[[test]]')).toBe('entry = "quiet"\n[[test]]\nstdout = ""\n');
});
