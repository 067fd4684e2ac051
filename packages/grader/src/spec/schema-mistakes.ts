// Puts what the schema finds wrong into a teacher's words, at the line of the key.

import { type Diagnostic, didYouMean, grouped, listed, nearest } from "@mipskit/diagnostics";
import type * as z from "zod";
import { type Document, keyOf, type Path } from "./document.ts";
import { KEYS } from "./schema.ts";

type Issue = z.core.$ZodIssue;

const TYPES: Readonly<Record<string, string>> = {
  string: "text in quotes",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list in [ ]",
  object: "a table",
  record: "a table",
};

/** Names that other graders use. */
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["input", "stdin"],
  ["output", "stdout"],
  ["expected", "stdout"],
  ["function", "call"],
  ["exit", "exit_status"],
  ["exit_code", "exit_status"],
  ["status", "exit_status"],
  ["score", "points"],
  ["forbidden", "forbid"],
]);

export function schemaMistakes(document: Document, issues: readonly Issue[], base: Path = []): Diagnostic[] {
  return issues.flatMap((issue) => {
    const path = [...base, ...issue.path];
    if (issue.code === "unrecognized_keys") return issue.keys.map((key) => unknownKey(document, path, key));
    if (path.length === 1 && path[0] === "test") {
      return [document.mistake(path, "the spec has no tests", "start each one with a line `[[test]]`")];
    }
    // The choice whose type fits is the one that was meant.
    const meant = issue.code === "invalid_union" && issue.errors.find((choice) => !choice.some(isWrongType));
    if (meant) return schemaMistakes(document, meant, path);
    return [document.mistake(path, `${keyOf(path)} ${requirementOf(issue)}`)];
  });
}

function isWrongType(issue: Issue): issue is z.core.$ZodIssueInvalidType {
  return issue.code === "invalid_type" && issue.path.length === 0;
}

const describeType = ({ expected }: z.core.$ZodIssueInvalidType): string => TYPES[expected] ?? expected;

function requirementOf(issue: Issue): string {
  switch (issue.code) {
    case "invalid_type":
      return `must be ${describeType(issue)}`;
    case "invalid_union": {
      const types = issue.errors.flat().filter(isWrongType);
      return `must be ${listed(types.map(describeType), "or")}`;
    }
    case "invalid_value": {
      const choices = issue.values.map((each) => `"${String(each)}"`);
      return choices.length > 1 ? `must be ${listed(choices, "or")}` : issue.message;
    }
    case "too_small":
      if (issue.origin === "string" || issue.origin === "array") return "cannot be empty";
      return `must be ${issue.inclusive ? "at least" : "above"} ${grouped(Number(issue.minimum))}`;
    case "too_big":
      return `must be at most ${grouped(Number(issue.maximum))}`;
    case "invalid_key":
      return "cannot have an empty name";
    default:
      return issue.message;
  }
}

function unknownKey(document: Document, table: Path, key: string): Diagnostic {
  const path = [...table, key];
  if (table.length === 0 && KEYS.test.includes(key)) {
    return document.mistake(path, `\`${key}\` belongs in a test`, "put it below a line `[[test]]`");
  }
  const known = table.length === 0 ? KEYS.top : table.length === 2 ? KEYS.test : KEYS.value;
  const synonym = table.length === 2 && SYNONYMS.get(key);
  return document.mistake(
    path,
    `there is no key ${keyOf(path)}`,
    didYouMean(synonym ? [synonym] : nearest(key, known)),
  );
}
