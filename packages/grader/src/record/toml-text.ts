// Values as a spec writes them.

import { ARRAY_OF, isScalar } from "../blocks.ts";
import { show } from "../judge/values.ts";
import type { ArrayKind, Value } from "../spec/model.ts";

/** JSON's escapes are TOML's too, but JSON leaves DEL and the C1 controls as they are. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(/\p{Cc}/gu, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

/** Several lines are written as lines, unless one ends in a space, which an editor might trim. */
export function textLiteral(text: string): string {
  const lines = text.split("\n");
  if (lines.length <= 2 || / \n/.test(text)) return quoted(text);
  return `"""\n${lines.map((line) => quoted(line).slice(1, -1)).join("\n")}"""`;
}

function numberLiteral(kind: ArrayKind, value: number): string {
  return show(kind, value).replace("NaN", "nan").replace("Infinity", "inf");
}

/** Without its kind, for a place where that is known. */
export function bareLiteral(value: Value): string {
  if (value.kind === "string") return quoted(value.text);
  if (isScalar(value)) return numberLiteral(ARRAY_OF[value.kind], value.value);
  return `[${value.items.map((item) => numberLiteral(value.kind, item)).join(", ")}]`;
}

/** For a place that holds no list, where a list of one is written as its number. */
export function loneLiteral(value: Value): string {
  return "items" in value ? numberLiteral(value.kind, value.items[0] ?? 0) : bareLiteral(value);
}

export function valueLiteral(value: Value): string {
  const isPlain = value.kind === "integer" || value.kind === "float" || value.kind === "string";
  return isPlain ? bareLiteral(value) : `{ ${value.kind} = ${bareLiteral(value)} }`;
}
