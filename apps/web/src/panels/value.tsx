// A register or a word of memory, which becomes a field when it is pressed. It takes any of the debugger's expressions.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useWorkbench } from "../state/workbench.ts";

interface Props {
  /** How the debugger's `set` names it. */
  readonly target: string;
  readonly label: string;
  readonly shown: string;
  /** What the field starts with, if what is shown could not be typed. */
  readonly editable?: string;
  readonly hasChanged: boolean;
  readonly title?: string;
}

const ARROWS: Readonly<Record<string, readonly [dx: number, dy: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** To the nearest value in that direction, so that nobody need Tab through a whole grid. */
function moveFocus(from: HTMLElement, event: KeyboardEvent): void {
  const [dx, dy] = ARROWS[event.key] ?? [];
  if (dx === undefined || dy === undefined) return;
  event.preventDefault();
  const origin = from.getBoundingClientRect();
  const candidates = [...(from.closest(".values")?.querySelectorAll<HTMLElement>("button.value") ?? [])].flatMap(
    (element) => {
      const { right, top } = element.getBoundingClientRect();
      const [x, y] = [right - origin.right, top - origin.top];
      return x * dx + y * dy > 1
        ? [{ element, distance: Math.abs(x) * (dy ? 100 : 1) + Math.abs(y) * (dx ? 100 : 1) }]
        : [];
    },
  );
  candidates.sort((a, b) => a.distance - b.distance)[0]?.element.focus();
}

/** Its grid is one stop for Tab, at whichever value `isFirst`. */
export function Value({
  target,
  label,
  shown,
  editable = shown,
  hasChanged,
  title,
  isFirst,
}: Props & { readonly isFirst: boolean }): JSX.Element {
  const { runner, prompts } = useWorkbench();
  const [mode, setMode] = useState<"shown" | "edited" | "left">("shown");
  const input = useRef<HTMLInputElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (mode === "edited") input.current?.select();
    if (mode !== "shown") (input.current ?? button.current)?.focus();
  }, [mode]);
  const finish = async (event: KeyboardEvent): Promise<void> => {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    const text = input.current?.value.trim() ?? "";
    const isChanged = event.key === "Enter" && text !== "" && text !== editable;
    setMode("left");
    const refusal = isChanged && (await runner.withRun((run) => run.assign(target, text)));
    if (refusal) prompts.tell(`${label} was not changed: ${refusal.problem}.`);
  };
  if (mode === "edited") {
    const cancel = (): void => setMode((now) => (now === "edited" ? "shown" : now));
    return (
      <input
        ref={input}
        class="value"
        type="text"
        aria-label={`New value of ${label}`}
        defaultValue={editable}
        onKeyDown={finish}
        onBlur={cancel}
      />
    );
  }
  return (
    <button
      ref={button}
      type="button"
      class={hasChanged ? "value changed" : "value"}
      tabIndex={isFirst ? 0 : -1}
      aria-label={`${label}: ${shown}${hasChanged ? ", changed" : ""}`}
      title={title}
      onClick={() => runner.isLive.value && setMode("edited")}
      onKeyDown={(event) => moveFocus(event.currentTarget, event)}
    >
      {shown}
    </button>
  );
}
