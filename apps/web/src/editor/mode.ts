// Colours assembly by the look of each word. What a word means is the language worker's business.

import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

const NAME = /^[\p{L}_.][\p{L}\p{N}_.$]*/u;

interface State {
  /** The statement's instruction or directive has gone by. */
  isInOperands: boolean;
}

function token(stream: StringStream, state: State): string | null {
  if (stream.sol() || stream.eat(";")) state.isInOperands = false;
  if (stream.current() || stream.eatSpace()) return null;
  if (stream.match(/^#.*/)) return "comment";
  if (stream.match(/^"(?:\\.|[^"\\])*"?|^'(?:\\.[^']*|[^\\])'/)) return "string";
  if (stream.match(/^[$%\\]\w+/)) return "variableName";
  if (stream.match(/^(?:0[xX][\da-fA-F]+|\d+\.?\d*(?:[eE][-+]?\d+)?)/)) return "number";
  if (!stream.match(NAME)) {
    stream.next();
    return null;
  }
  if (!state.isInOperands && stream.match(/^\s*:/)) return "labelName";
  if (state.isInOperands) return null;
  state.isInOperands = true;
  return stream.current().startsWith(".") ? "meta" : "keyword";
}

export const mipsMode: Extension = [
  StreamLanguage.define<State>({
    startState: () => ({ isInOperands: false }),
    token,
    languageData: { commentTokens: { line: "#" }, wordChars: "$.%" },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, class: "code-comment" },
      { tag: tags.string, class: "code-string" },
      { tag: tags.variableName, class: "code-register" },
      { tag: tags.number, class: "code-number" },
      { tag: tags.labelName, class: "code-label" },
      { tag: tags.meta, class: "code-directive" },
      { tag: tags.keyword, class: "code-instruction" },
    ]),
  ),
];
