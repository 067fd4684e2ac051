// The commands that move a program: one table serves the toolbar and the keyboard.

import type { Move } from "../worker/protocol.ts";
import type { Workbench } from "./workbench.ts";

export type IconName = Move | "pause" | "stop";

export interface Command {
  readonly label: string;
  readonly icon: IconName;
  /** As `aria-keyshortcuts` writes them. */
  readonly keys: readonly string[];
  readonly isEnabled: boolean;
  /** It is on show before there is a run to debug. */
  readonly isBasic?: boolean;
  perform(): void;
}

export function commandsOf(workbench: Workbench): Command[] {
  const { runner } = workbench;
  const state = runner.state.value;
  const isMoving = runner.isMoving.value;
  const isPaused = state === "paused";
  const canGoBack = runner.isLive.value && state !== "running" && runner.frame.value?.canGoBack === true;
  const moving = (label: string, move: Move, key: string, isEnabled: boolean): Command => ({
    label,
    icon: move,
    keys: [key],
    isEnabled,
    perform: () => workbench.move(move),
  });
  const pause = (): void => void runner.withRun((run) => run.pause());
  const main = isMoving
    ? { ...moving("Pause", "run", "", true), icon: "pause" as const, perform: pause }
    : moving(isPaused ? "Continue" : "Run", "run", "", true);
  return [
    { ...main, keys: ["F5", "Control+Enter", "Meta+Enter"], isBasic: true },
    {
      label: "Stop",
      icon: "stop",
      keys: ["Shift+F5"],
      isEnabled: state !== "idle",
      isBasic: true,
      perform: () => runner.stop(),
    },
    { ...moving("Step", "step", "F7", !isMoving), isBasic: true },
    moving("Step over", "over", "F10", isPaused),
    moving("Step out", "out", "Shift+F7", isPaused),
    moving("Step one instruction", "instruction", "Shift+F10", isPaused),
    moving("Step back", "back", "F8", canGoBack),
    moving("Run backwards", "run-back", "Shift+F8", canGoBack),
  ];
}

function keysOf({ ctrlKey, metaKey, altKey, shiftKey, key }: KeyboardEvent): string {
  return [ctrlKey && "Control", metaKey && "Meta", altKey && "Alt", shiftKey && "Shift", key].filter(Boolean).join("+");
}

export function handleShortcut(workbench: Workbench, event: KeyboardEvent): void {
  if (workbench.prompts.question.value) return;
  const keys = keysOf(event);
  const command = commandsOf(workbench).find((each) => each.keys.includes(keys));
  // Even with no files on disk, the browser's own Save would only confuse.
  const isSave = keys === "Control+s" || keys === "Meta+s";
  if (!command && !isSave) return;
  event.preventDefault();
  event.stopPropagation();
  if (command?.isEnabled) command.perform();
  else if (isSave) workbench.disk.save();
}
