// Breakpoints in the gutter. They move with their lines as the text is edited.

import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { type EditorView, GutterMarker, gutter, keymap, lineNumbers } from "@codemirror/view";

export const setBreakpoints = StateEffect.define<readonly number[]>();

const MARKER = new (class extends GutterMarker {
  override elementClass = "has-breakpoint";
})();

function markersFor({ doc }: EditorState, lines: readonly number[]): RangeSet<GutterMarker> {
  return RangeSet.of(
    lines.filter((line) => line <= doc.lines).map((line) => MARKER.range(doc.line(line).from)),
    true,
  );
}

/** Line numbers, in order. */
export const breakpointLines = StateField.define<readonly number[]>({
  create: () => [],
  update(lines, { effects, changes, startState, state, docChanged }) {
    const set = effects.find((effect) => effect.is(setBreakpoints));
    if (set) return set.value;
    if (!docChanged) return lines;
    const kept = lines.filter((line) => line <= startState.doc.lines).map((line) => startState.doc.line(line));
    const moved = kept.flatMap(({ from, to }) =>
      changes.touchesRange(from, to) === "cover" ? [] : [state.doc.lineAt(changes.mapPos(from, 1)).number],
    );
    return [...new Set(moved)];
  },
});

function toggleAt(view: EditorView, position: number): boolean {
  const { number } = view.state.doc.lineAt(position);
  const lines = view.state.field(breakpointLines);
  const toggled = lines.includes(number)
    ? lines.filter((line) => line !== number)
    : [...lines, number].sort((a, b) => a - b);
  view.dispatch({ effects: setBreakpoints.of(toggled) });
  return true;
}

const onClick: Parameters<typeof gutter>[0]["domEventHandlers"] = {
  mousedown: (view, line) => toggleAt(view, line.from),
};

export function breakpointGutter(lines: readonly number[]): Extension {
  return [
    breakpointLines.init(() => lines),
    gutter({
      class: "breakpoint-gutter",
      renderEmptyElements: true,
      markers: ({ state }) => markersFor(state, state.field(breakpointLines)),
      domEventHandlers: onClick,
    }),
    lineNumbers({ domEventHandlers: onClick }),
    keymap.of([{ key: "F9", run: (view) => toggleAt(view, view.state.selection.main.head) }]),
  ];
}
