import { describe, expect, it } from "vitest";
import { findParting, matchesPattern, patternMistake } from "./match-text.ts";

describe("findParting", () => {
  it.each([
    ["exact", undefined, "a b\n", "a b\n"],
    ["trimmed", undefined, "a\nb", "a \t\r\nb \n\n"],
    ["ignore-whitespace", undefined, "sum: 12 3", "\nsum :12\n3 "],
    ["exact", 0.01, "x=3.14, y=100", "x=3.15, y=1e2"],
    ["exact", 0, "1.50", "1.5"],
    ["ignore-whitespace", 0.5, "-1 2", "-1.25\n2.5"],
  ])("%s with tolerance %s takes %j for %j", (compare, tolerance, expected, actual) => {
    expect(findParting(expected, actual, { compare, tolerance })).toBeUndefined();
  });

  it.each([
    ["exact", undefined, "42", "42\n", [2, 2]],
    ["exact", undefined, "a\n", "a\r\n", [1, 1]],
    ["exact", undefined, "1.0", "1", [1, 1]],
    ["trimmed", undefined, "a b", "a  b", [2, 2]],
    ["trimmed", undefined, "a\nb", "a\n b", [2, 2]],
    ["trimmed", undefined, "a\nb", "a\n\nb", [2, 2]],
    ["ignore-whitespace", undefined, "12 3", " 1 23", [0, 1]],
    ["ignore-whitespace", undefined, "a b", "a ", [2, 2]],
    ["exact", 0.01, "x 3.14", "x 3.16", [2, 2]],
    ["exact", 0.01, "1", "-1", [0, 0]],
    ["exact", 9, "0", " ", [0, 0]],
  ])("%s with tolerance %s tells %j from %j", (compare, tolerance, wanted, given, [expected, actual]) => {
    expect(findParting(wanted, given, { compare, tolerance })).toEqual({ expected, actual });
  });
});

describe("a pattern", () => {
  it("must match the whole text, and its dot takes a newline", () => {
    expect(["42", "a\n42", "42\n"].map((text) => matchesPattern(".*42", text))).toEqual([true, true, false]);
  });

  it("ends on text that would hold up a backtracking matcher for years", () => {
    expect(matchesPattern("(a+)+b", "a".repeat(200))).toBe(false);
  });

  it("has its mistake named", () => {
    expect([patternMistake("a+"), patternMistake("(a")]).toEqual([
      undefined,
      expect.stringContaining("missing closing )"),
    ]);
  });
});
