// Analyses files in which `‸` marks the cursor.

import { memoryWorkspace } from "@mipskit/pipeline";
import { Analyser } from "../src/index.ts";

const analyser = new Analyser();
const CURSOR = "‸";

/** `source` is the text of main.s, or texts by name. All are roots, except those that end in .inc. */
export function analysed(source, options = {}) {
  const marked = Object.entries(typeof source === "string" ? { "main.s": source } : source);
  const texts = Object.fromEntries(marked.map(([name, text]) => [name, text.replace(CURSOR, "")]));
  const [file, text] = marked.find(([, each]) => each.includes(CURSOR)) ?? marked[0];
  const roots = Object.entries(texts).flatMap(([name, text]) => (name.endsWith(".inc") ? [] : { name, text }));
  return {
    analysis: analyser.analyse(roots, memoryWorkspace(texts), options),
    at: [file, text.indexOf(CURSOR)],
    texts,
  };
}

/** The texts, with each span replaced. */
export function edited(texts, spans, newText) {
  const result = { ...texts };
  for (const { file, start, end } of spans.toSorted((a, b) => b.start - a.start))
    result[file] = result[file].slice(0, start) + newText + result[file].slice(end);
  return result;
}
