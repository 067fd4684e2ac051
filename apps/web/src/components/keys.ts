// Passes single keys to a program that reads them as they are typed.

import type { Runner } from "../state/runner.ts";

const NAMED: Readonly<Record<string, string>> = { Enter: "\n", Backspace: "\b", Escape: "\x1b" };

export function type(runner: Runner, text: string): void {
  void runner.withRun((run) => run.type(text));
}

/** Tab, and the browser's own shortcuts, are left alone. */
export function sendKey(runner: Runner, event: KeyboardEvent): void {
  const text = NAMED[event.key] ?? event.key;
  if ([...text].length !== 1 || ((event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph"))) return;
  event.preventDefault();
  type(runner, text);
}
