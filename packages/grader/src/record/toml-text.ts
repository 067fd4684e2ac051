// Values as a spec writes them.

import { ARRAY_OF } from "../blocks.ts";
import { show } from "../judge/values.ts";
import type { Value } from "../spec/model.ts";
import { isScalar } from "../spec/values.ts";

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

/** Without its kind, for a place where that is known. */
export function bareLiteral(value: Value): string {
  if (value.kind === "string") return quoted(value.text);
  if (isScalar(value)) return show(ARRAY_OF[value.kind], value.value);
  return `[${value.items.map((item) => show(value.kind, item)).join(", ")}]`;
}

export function valueLiteral(value: Value): string {
  const isPlain = value.kind === "integer" || value.kind === "float" || value.kind === "string";
  return isPlain ? bareLiteral(value) : `{ ${value.kind} = ${bareLiteral(value)} }`;
}
