// Grades in this process, from files that are given as text.

import { Grader, readSpec } from "../../packages/grader/src/index.ts";
import { memoryWorkspace } from "../../packages/pipeline/src/index.ts";

/** `source` is one file's text, or a folder's files. `files` are those that the spec names. */
export function grade(specText, source, files = {}) {
  const { spec, diagnostics } = readSpec({ name: "spec.toml", bytes: Buffer.from(specText) }, memoryWorkspace(files));
  if (!spec) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  const isFolder = typeof source !== "string";
  const own = isFolder ? source : { "p.s": source };
  const submission = { name: "p", folder: "", isFolder, sources: Object.keys(own), workspace: memoryWorkspace(own) };
  return new Grader(spec).grade(submission);
}

/** For each test, "pass" or its first error as `LINE: MESSAGE`. */
export function outcomes(specText, source, files = {}) {
  const { errors, verdicts } = grade(specText, source, files);
  return verdicts.map(({ passed, wasBuilt, findings }) => {
    const [first] = wasBuilt ? findings : errors;
    return passed ? "pass" : `${first.location ? `${first.location.line}: ` : ""}${first.message}`;
  });
}

/** Of a spec whose one test has these keys. */
export const outcome = (keys, source, files = {}) => outcomes(`[[test]]\n${keys}`, source, files)[0];
