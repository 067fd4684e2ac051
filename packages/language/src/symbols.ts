// The table of contents of one file.

import type { DocumentSymbol } from "./model.ts";
import type { Document } from "./text/document.ts";
import type { Declaration, Macro } from "./text/outline.ts";

const SECTION = /^\.(?:k?text|k?data|section|macro|end_macro|endm)$/;

/** A label owns the statements up to the next label, section or macro. */
function endOf(document: Document, { kind, statement, word }: Declaration): number {
  if (kind === "macro") return statement.macro?.end ?? statement.end;
  const { statements } = document.outline;
  let { end } = statement;
  for (let index = statement.index + 1; word === statement.labels.at(-1); index++) {
    const next = statements[index];
    if (!next || next.labels.length > 0 || SECTION.test(next.keyword) || next.keyword === "") break;
    if (/^\.(?:globa?l|eqv|l?comm|extern)$/.test(next.keyword)) break;
    end = next.end;
  }
  return end;
}

function kindOf({ kind, statement }: Declaration): DocumentSymbol["kind"] {
  if (kind !== "label") return kind === "macro" ? kind : "constant";
  return statement.isInData || statement.labels.length === 0 ? "data" : "code";
}

export function symbolsOf(document: Document): DocumentSymbol[] {
  const symbols: DocumentSymbol[] = [];
  const inside = new Map<Macro | undefined, DocumentSymbol[]>();
  for (const declaration of document.outline.declarations) {
    const { kind, word, statement } = declaration;
    if (kind === "parameter" || word.kind !== "name" || word.text.startsWith("%")) continue;
    const children: DocumentSymbol[] = [];
    const siblings = (kind !== "macro" && inside.get(statement.macro)) || symbols;
    if (kind === "macro") inside.set(statement.macro, children);
    const span = document.span({ start: statement.start, end: endOf(document, declaration) });
    siblings.push({ name: word.text, kind: kindOf(declaration), nameSpan: document.span(word), span, children });
  }
  return symbols;
}
