// The bar at the top: the project, the commands that move the program, and the menus.

import type { JSX } from "preact";
import { commandsOf } from "../state/commands.ts";
import { useWorkbench } from "../state/workbench.ts";
import type { Speed } from "../worker/protocol.ts";
import { Choice } from "./choice.tsx";
import { Icon } from "./icon.tsx";
import { ExamplesMenu, FileMenu, KeysMenu, SettingsMenu } from "./menus.tsx";

const SPEEDS: readonly (readonly [Speed, string])[] = [
  ["full", "Full speed"],
  ["mars", "As fast as MARS"],
  [100, "100 lines a second"],
  [10, "10 lines a second"],
  [3, "3 lines a second"],
  [1, "1 line a second"],
];

/** A button that is merely marked as disabled keeps the focus, so that a keyboard's user does not lose their place. */
function Commands(): JSX.Element {
  const workbench = useWorkbench();
  const { runner } = workbench;
  const shown = commandsOf(workbench).filter(({ isBasic }) => isBasic || runner.isLive.value);
  return (
    <div class="commands">
      {shown.map(({ label, icon, keys, isEnabled, isBasic, perform }, index) => (
        <button
          key={keys[0]}
          type="button"
          class={index === 0 ? "primary run" : undefined}
          aria-label={label}
          aria-keyshortcuts={keys.join(" ")}
          aria-disabled={!isEnabled}
          title={`${label} (${keys[0]})`}
          onClick={() => isEnabled && perform()}
        >
          <Icon name={icon} />
          {isBasic && label}
        </button>
      ))}
    </div>
  );
}

export function Toolbar(): JSX.Element {
  const { projects, runner } = useWorkbench();
  const names = [...projects.all.value].map(([id, { name }]) => [id, name] as const);
  return (
    <header>
      <h1>mipskit</h1>
      <Choice
        label="Project"
        hidesLabel
        value={projects.id.value}
        options={names}
        onChoose={(id) => projects.open(id)}
      />
      <FileMenu />
      <ExamplesMenu />
      <Commands />
      <span class="push" />
      <Choice
        label="Speed"
        hidesLabel
        value={runner.speed.value}
        options={SPEEDS}
        onChoose={(speed) => {
          runner.speed.value = speed;
        }}
      />
      <SettingsMenu />
      <KeysMenu />
    </header>
  );
}
