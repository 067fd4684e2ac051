// Marks the line that runs next, or the line that faulted.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";

export interface RunMark {
  readonly line: number;
  /** Shown below the line. */
  readonly fault?: string;
}

export const setRunMark = StateEffect.define<RunMark | undefined>();

class FaultWidget extends WidgetType {
  constructor(private readonly message: string) {
    super();
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement("div"), { className: "fault-message", textContent: this.message });
  }
}

export const runMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, state: { doc } }) {
    const effect = effects.find((each) => each.is(setRunMark));
    if (!effect) return docChanged ? Decoration.none : marks;
    const mark: RunMark | undefined = effect.value;
    if (!mark || mark.line > doc.lines) return Decoration.none;
    const { from, to } = doc.line(mark.line);
    if (mark.fault === undefined) return Decoration.set(Decoration.line({ class: "next-line" }).range(from));
    const message = Decoration.widget({ widget: new FaultWidget(mark.fault), block: true, side: 1 });
    return Decoration.set([Decoration.line({ class: "fault-line" }).range(from), message.range(to)]);
  },
  provide: (field) => EditorView.decorations.from(field),
});
