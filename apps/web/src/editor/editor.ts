// Keeps one CodeMirror view and the workbench in step. Each file has a state of its own, and so its own undo history.

import { setDiagnostics } from "@codemirror/lint";
import { Annotation, type ChangeSpec, EditorState, Transaction } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import type { Diagnostic } from "@mipskit/diagnostics";
import { computed, effect } from "@preact/signals";
import type { ProjectFile } from "../project/project.ts";
import type { Workbench } from "../state/workbench.ts";
import { assistance, marksFor } from "./assistance.tsx";
import { breakpointGutter, breakpointLines, setBreakpoints } from "./breakpoints.ts";
import { editing } from "./editing.ts";
import { mipsMode } from "./mode.ts";
import { type RunMark, runMarks, setRunMark } from "./run-marks.ts";

/** On a change that came from the project, as from another tab, and so must not be written back. */
const FROM_PROJECT = Annotation.define<true>();

/** The least replacement that turns one text into the other, so that the cursor keeps its place. */
function changeBetween(before: string, after: string): ChangeSpec {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let kept = 0;
  while (from + kept < shorter && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) };
}

export class Editor {
  private readonly view: EditorView;
  private readonly states = new Map<string, EditorState>();
  private readonly disposers: readonly (() => void)[];
  private key = "";

  constructor(
    private readonly workbench: Workbench,
    parent: HTMLElement,
  ) {
    this.view = new EditorView({ parent });
    const { projects } = workbench;
    const key = computed(() => JSON.stringify([projects.id.value, projects.file.value.name]));
    const mark = computed(() => JSON.stringify([key.value, this.runMark()]));
    const warningCount = computed(() => this.warnings().length);
    // CodeMirror forbids a change while it is reporting one, and the workbench hears of edits in just that way.
    const later = (read: () => unknown, act?: () => void): (() => void) =>
      effect(() => {
        read();
        queueMicrotask(() => {
          // First, or what `act` does might be done to the file that is being left.
          this.showFile(key.value, projects.file.value);
          act?.();
        });
      });
    this.disposers = [
      later(() => [key.value, projects.file.value]),
      later(
        () => [key.value, workbench.mistakes.marked.value, warningCount.value],
        () => this.showDiagnostics(),
      ),
      later(
        () => mark.value,
        () => this.showRunMark(),
      ),
      later(
        () => workbench.view.destination.value,
        () => this.goToDestination(),
      ),
    ];
  }

  destroy(): void {
    for (const dispose of this.disposers) dispose();
    this.view.destroy();
  }

  private newState({ name, text, breakpoints }: ProjectFile): EditorState {
    return EditorState.create({
      doc: text,
      extensions: [
        breakpointGutter(breakpoints),
        assistance(this.workbench, name),
        editing,
        mipsMode,
        runMarks,
        EditorView.contentAttributes.of({
          "aria-label": `Source of ${name}`,
          "aria-description": "Press Escape and then Tab to leave the editor.",
          tabindex: "0",
        }),
        EditorView.updateListener.of((update) => this.keep(name, update)),
      ],
    });
  }

  private keep(name: string, { state, startState, docChanged, transactions }: ViewUpdate): void {
    const breakpoints = state.field(breakpointLines);
    const hasChanged = docChanged || breakpoints !== startState.field(breakpointLines);
    if (!hasChanged || transactions.some((each) => each.annotation(FROM_PROJECT))) return;
    this.workbench.projects.changeFile(name, { text: state.doc.toString(), breakpoints: [...breakpoints] });
  }

  private showFile(key: string, file: ProjectFile): void {
    const { view } = this;
    if (key !== this.key) {
      this.states.set(this.key, view.state);
      this.key = key;
      view.setState(this.states.get(key) ?? this.newState(file));
      view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head, { y: "center" }) });
    }
    const text = view.state.doc.toString();
    if (text === file.text && String(file.breakpoints) === String(view.state.field(breakpointLines))) return;
    view.dispatch({
      changes: changeBetween(text, file.text),
      effects: setBreakpoints.of(file.breakpoints),
      annotations: [FROM_PROJECT.of(true), Transaction.remote.of(true)],
    });
  }

  /** While there are none for the new text, the old marks move with it. */
  private showDiagnostics(): void {
    const { view } = this;
    const { mistakes, projects } = this.workbench;
    if (!mistakes.marked.value) return;
    const marks = marksFor([...mistakes.marked.value, ...this.warnings()], projects.file.value.name, view.state.doc);
    view.dispatch(setDiagnostics(view.state, marks));
  }

  private warnings(): readonly Diagnostic[] {
    const { runner } = this.workbench;
    return (runner.isLive.value && runner.frame.value?.warnings) || [];
  }

  private runMark(): RunMark | undefined {
    const { runner, projects } = this.workbench;
    const frame = runner.isLive.value ? runner.frame.value : undefined;
    const isBlurred = frame?.state === "running" && typeof runner.speed.value !== "number";
    const place = frame?.fault?.location ?? (isBlurred ? undefined : frame?.place);
    return place?.file === projects.file.value.name
      ? { line: place.line, fault: frame?.fault?.message.replaceAll("`", "") }
      : undefined;
  }

  private showRunMark(): void {
    const { view } = this;
    const mark = this.runMark();
    const { doc } = view.state;
    const scroll =
      mark && mark.line <= doc.lines ? [EditorView.scrollIntoView(doc.line(mark.line).from, { yMargin: 60 })] : [];
    view.dispatch({ effects: [setRunMark.of(mark), ...scroll] });
  }

  private goToDestination(): void {
    const { view } = this;
    const destination = this.workbench.view.destination.value;
    if (!destination) return;
    const { doc } = view.state;
    const { line = 1, column = 1, offset = doc.line(Math.min(line, doc.lines)).from + column - 1 } = destination;
    const anchor = Math.min(offset, doc.length);
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    view.focus();
  }
}
