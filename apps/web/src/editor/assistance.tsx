// Hover help, completion and going to a definition, as the language worker answers them.

import { autocompletion, type CompletionSource } from "@codemirror/autocomplete";
import type { Diagnostic as Mark } from "@codemirror/lint";
import type { Extension, Text } from "@codemirror/state";
import { activateHover, closeHoverTooltips, EditorView, hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import type { Diagnostic } from "@mipskit/diagnostics";
import { type ComponentChildren, render } from "preact";
import { Prose } from "../components/prose.tsx";
import type { Workbench } from "../state/workbench.ts";

function elementOf(children: ComponentChildren): HTMLElement {
  const element = Object.assign(document.createElement("div"), { className: "help" });
  render(children, element);
  return element;
}

export function marksFor(diagnostics: readonly Diagnostic[], file: string, doc: Text): Mark[] {
  return diagnostics.flatMap(({ severity, message, help, notes = [], location }) => {
    if (location?.file !== file || location.line > doc.lines) return [];
    const line = doc.line(location.line);
    const from = Math.min(line.from + location.column - 1, line.to);
    const paragraphs = [message, ...notes.map((note) => note.message), ...(help ? [help] : [])];
    const renderMessage = (): HTMLElement =>
      elementOf(
        paragraphs.map((text) => (
          <p key={text}>
            <Prose text={text} />
          </p>
        )),
      );
    return [{ from, to: Math.min(from + location.length, line.to), severity, message, renderMessage }];
  });
}

function help({ language, projects }: Workbench, file: string): Extension {
  const tooltipAt = async (offset: number): Promise<Tooltip | null> => {
    const found = await language.hover(projects.sources.value, file, Math.max(0, offset));
    if (!found) return null;
    const paragraphs = found.paragraphs.map(({ kind, text }) =>
      kind === "code" ? (
        <pre key={text}>{text}</pre>
      ) : (
        <p key={text}>
          <Prose text={text} />
        </p>
      ),
    );
    return { pos: found.span.start, end: found.span.end, create: () => ({ dom: elementOf(paragraphs) }) };
  };
  // CodeMirror drops a pending tooltip at any update, so one that a key asks for is fetched beforehand.
  let fetched: Tooltip | null = null;
  const hover = hoverTooltip((_, offset, side) => fetched ?? tooltipAt(side < 0 ? offset - 1 : offset), {
    hideOnChange: true,
  });
  const showAtCursor = async (view: EditorView): Promise<void> => {
    const { doc, selection } = view.state;
    const { head } = selection.main;
    const found = (await tooltipAt(head)) ?? (await tooltipAt(head - 1));
    if (!found || view.state.doc !== doc) return;
    fetched = found;
    activateHover(view, head, 1, { tooltip: hover });
    fetched = null;
  };
  const onKey = (event: KeyboardEvent, view: EditorView): boolean => {
    if (event.key === "Escape") view.dispatch({ effects: closeHoverTooltips });
    if (event.key === "F1") void showAtCursor(view);
    return event.key === "F1";
  };
  return [hover, EditorView.domEventHandlers({ keydown: onKey })];
}

function completion({ language, projects }: Workbench, file: string): Extension {
  const complete: CompletionSource = async (context) => {
    if (!context.explicit && !context.matchBefore(/[\w$.%]+/)) return null;
    const found = await language.complete(projects.sources.value, file, context.pos);
    const options = found?.items.map(({ label, kind, detail, documentation }) => ({
      label,
      type: kind,
      detail: `${detail} `.startsWith(`${label} `) ? detail?.slice(label.length).trim() : detail,
      info: documentation,
    }));
    return found && options ? { from: found.start, options, validFor: /^[\w$.%]*$/ } : null;
  };
  return autocompletion({
    override: [complete],
    icons: false,
    // Enter must end a line whose last word is whole, so nothing is chosen until an arrow or Tab chooses it.
    selectOnOpen: false,
    interactionDelay: 0,
    maxRenderedOptions: 8,
  });
}

function definitions(workbench: Workbench, file: string): Extension {
  const goToDefinition = (offset: number | null): boolean => {
    if (offset === null) return false;
    void workbench.language
      .definition(workbench.projects.sources.value, file, offset)
      .then((span) => span && workbench.goTo({ file: span.file, offset: span.start }));
    return true;
  };
  return [
    keymap.of([{ key: "F12", run: (view) => goToDefinition(view.state.selection.main.head) }]),
    EditorView.domEventHandlers({
      mousedown: (event, view) => (event.ctrlKey || event.metaKey) && goToDefinition(view.posAtCoords(event)),
    }),
  ];
}

export function assistance(workbench: Workbench, file: string): Extension {
  return [help, completion, definitions].map((feature) => feature(workbench, file));
}
