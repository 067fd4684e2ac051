// Judges what a program printed, and the files that it left.

import { joinPath } from "@mipskit/pipeline";
import { whereWasPrinted } from "../run/replay.ts";
import type { Trial } from "../run/trial.ts";
import type { Matching } from "../spec/model.ts";
import { diff, excerpt, lineStart } from "./diff.ts";
import { type Finding, finding } from "./finding.ts";
import { findParting, matchesPattern } from "./match-text.ts";

/** `byte` is the offset of the first wrong one, unless the text merely ends too soon. */
type Mismatch = Finding & { readonly byte?: number };

export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const asLatin1 = (bytes: Uint8Array): string => new TextDecoder("latin1").decode(bytes);

function compare(subject: string, wanted: Uint8Array, given: Uint8Array, matching: Matching): Mismatch | undefined {
  const texts = [asUtf8(wanted), asUtf8(given)];
  // If either is not text, a character for each byte keeps different bytes different.
  const isText = !texts.includes(undefined);
  const [expected = "", actual = ""] = isText ? texts : [wanted, given].map(asLatin1);
  if (matching.compare === "pattern") {
    if (matchesPattern(expected, actual)) return undefined;
    return finding(`${subject} does not match the pattern`, {
      diff: [...excerpt("-", expected), ...excerpt("+", actual)],
    });
  }
  const parting = findParting(expected, actual, matching);
  if (!parting) return undefined;
  const right = actual.slice(0, parting.actual);
  const place = `line ${right.split("\n").length}, column ${parting.actual - lineStart(actual, parting.actual) + 1}`;
  const details = { diff: diff(expected, actual, parting) };
  if (actual === "") return finding(`${subject} is empty`, details);
  if (parting.actual === actual.length) return finding(`${subject} ends too soon, at ${place}`, details);
  const problem = parting.expected === expected.length ? "should have ended at" : "is wrong from";
  const byte = isText ? new TextEncoder().encode(right).length : parting.actual;
  return { ...finding(`${subject} ${problem} ${place}`, details), byte };
}

export function judgeStream(trial: Trial, stream: "stdout" | "stderr"): Finding[] {
  const { expected, matching } = trial.test;
  const text = expected[stream];
  const subject = stream === "stdout" ? "the output" : "the error output";
  const mismatch = text !== undefined && compare(subject, new TextEncoder().encode(text), trial.host[stream], matching);
  if (!mismatch) return [];
  const { byte, ...found } = mismatch;
  const place = byte === undefined ? undefined : whereWasPrinted(trial, stream, byte);
  return [place?.location ? { ...found, ...place, message: `${found.message}, which this prints` } : found];
}

export function fileAfter({ host }: Trial, name: string): Uint8Array | undefined {
  return host.files.get(joinPath("", name).replace(/^\//, ""));
}

export function judgeFiles(trial: Trial): Finding[] {
  const { expected, matching } = trial.test;
  return expected.files.flatMap(([name, wanted]) => {
    const given = fileAfter(trial, name);
    if (!given) return finding(`the program made no file ${name}`);
    return compare(`the file ${name}`, wanted, given, matching) ?? [];
  });
}
