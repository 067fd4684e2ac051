// The editor's ordinary behaviour.

import {
  acceptCompletion,
  closeCompletion,
  currentCompletions,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  indentMore,
  insertNewlineKeepIndent,
} from "@codemirror/commands";
import { indentUnit } from "@codemirror/language";
import { nextDiagnostic } from "@codemirror/lint";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import { countColumn, EditorState, type Extension } from "@codemirror/state";
import { type EditorView, highlightActiveLineGutter, highlightSpecialChars, keymap } from "@codemirror/view";

const TAB_STOP = 8;

/** Tab also parts an instruction from its operands, so unasked it completes only a word that is plainly unfinished. */
function complete(view: EditorView): boolean {
  const { state } = view;
  const { head } = state.selection.main;
  const word = state.sliceDoc(state.wordAt(head)?.from ?? head, head);
  const labels = currentCompletions(state).map(({ label }) => label);
  const isUnfinished = labels[0]?.startsWith(word) && !labels.includes(word);
  if (!selectedCompletion(state) && isUnfinished) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

/** Takes a completion, indents a selection, or moves to the next column. Escape and then Tab leaves the editor. */
function tab(view: EditorView): boolean {
  if (complete(view)) return true;
  closeCompletion(view);
  const { state } = view;
  const { head, empty } = state.selection.main;
  if (!empty) return indentMore(view);
  const line = state.doc.lineAt(head);
  const column = countColumn(line.text, TAB_STOP, head - line.from);
  view.dispatch(state.replaceSelection(" ".repeat(TAB_STOP - (column % TAB_STOP))), {
    userEvent: "input",
    scrollIntoView: true,
  });
  return true;
}

export const editing: Extension = [
  history(),
  highlightSpecialChars(),
  highlightActiveLineGutter(),
  highlightSelectionMatches({ wholeWords: true }),
  EditorState.tabSize.of(TAB_STOP),
  indentUnit.of(" ".repeat(TAB_STOP)),
  keymap.of([
    { key: "Tab", run: tab, shift: indentLess },
    { key: "Enter", run: insertNewlineKeepIndent },
    { key: "F4", run: nextDiagnostic },
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap,
  ]),
];
