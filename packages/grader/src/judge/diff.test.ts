import { expect, it } from "vitest";
import { diff, visible } from "./diff.ts";
import { findParting } from "./match-text.ts";

const diffOf = (expected, actual) => diff(expected, actual, findParting(expected, actual, { compare: "exact" }));

it.each([
  ["a b", "a b"],
  [" a  b \n", "·a··b·↵"],
  ["a\tb", "a→b"],
  ["a\u00a0b\u200b", "a\\u{a0}b\\u{200b}"],
  ["\x1b[2J\0", "\\x1b[2J\\x00"],
])("shows %j as %s", (text, shown) => {
  expect(visible(text)).toBe(shown);
});

it("starts two lines before the first difference", () => {
  expect(diffOf("1\n2\n3\n4\n5\n", "1\n2\n3\nx\n5\n")).toEqual(["  2↵", "  3↵", "- 4↵", "+ x↵", "  5↵"]);
});

it("shows a missing line as only that", () => {
  expect(diffOf("a\nb\nc", "a\nc")).toEqual(["  a↵", "- b↵", "  c"]);
});

it("keeps to the part of a long line that differs", () => {
  const [side, shown] = ["x".repeat(5000), "x".repeat(49)];
  expect(diffOf(`${side}A${side}`, `${side}B${side}`)).toEqual([
    `- ...x${shown}A${shown}...`,
    `+ ...x${shown}B${shown}...`,
  ]);
});

it("cuts a flood short", () => {
  expect(diffOf("", "y\n".repeat(10_000))).toEqual([...Array(8).fill("+ y↵"), "  ..."]);
});
