// The toolbar's menus.

import { DIALECTS, LAYOUTS } from "@mipskit/pipeline";
import type { JSX } from "preact";
import { EXAMPLES } from "../project/examples.ts";
import { commandsOf } from "../state/commands.ts";
import { download } from "../state/file-actions.ts";
import { THEMES } from "../state/view.ts";
import { useWorkbench } from "../state/workbench.ts";
import { Choice, plainOptions } from "./choice.tsx";
import { MenuItem, Popover } from "./popover.tsx";

const DIALECT_TITLES: Readonly<Record<string, string>> = {
  course: "Either MARS or SPIM",
  mars: "MARS exactly",
  spim: "SPIM exactly",
  gnu: "GNU and Linux",
};
const SWITCHES = [
  ["check", "Check for unset values, overruns and broken conventions"],
  ["delaySlots", "Delay slots"],
  ["runsOpenFileOnly", "Run only the open file"],
] as const;
const EDITOR_KEYS = [
  ["Set or clear a breakpoint", "F9, or click a line's number"],
  ["Help on the word at the cursor", "F1, or hover"],
  ["Go to a definition", "F12, or Control+click"],
  ["Go to the next mistake", "F4"],
  ["Complete a word", "Control+Space, then Tab"],
  ["Find and replace", "Control+F"],
  ["Leave the editor", "Escape, then Tab"],
] as const;

function chooseFiles(onChosen: (files: File[]) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.addEventListener("change", () => onChosen([...(input.files ?? [])]));
  input.click();
}

export function FileMenu(): JSX.Element {
  const workbench = useWorkbench();
  const { actions, projects, disk } = workbench;
  const file = projects.file.value;
  const isOnDisk = disk.isOpen.value && file.disk !== undefined;
  return (
    <Popover label="File">
      <MenuItem label="New project…" onPick={() => actions.newProject()} />
      <MenuItem
        label="Open files as a project…"
        onPick={() => chooseFiles((files) => actions.openFiles(files, false))}
      />
      <MenuItem label="Rename project…" onPick={() => actions.renameProject()} />
      <MenuItem label="Delete project…" isEnabled={!disk.isOpen.value} onPick={() => actions.deleteProject()} />
      <hr />
      <MenuItem
        label="Add files to this project…"
        onPick={() => chooseFiles((files) => actions.openFiles(files, true))}
      />
      <MenuItem label="Rename file…" isEnabled={!isOnDisk} onPick={() => actions.renameFile()} />
      <MenuItem
        label="Delete file…"
        isEnabled={!isOnDisk && projects.current.value.files.length > 1}
        onPick={() => actions.deleteFile()}
      />
      {isOnDisk && <MenuItem label="Reload from disk" onPick={() => disk.reload()} />}
      <hr />
      <MenuItem label="Download file" onPick={() => download(file.name, file.text)} />
      <MenuItem label="Download ELF executable" onPick={() => workbench.downloadExecutable()} />
      <MenuItem label="Share as a link…" onPick={() => actions.share()} />
    </Popover>
  );
}

export function ExamplesMenu(): JSX.Element {
  const { projects } = useWorkbench();
  return (
    <Popover label="Examples">
      {EXAMPLES.map((example) => (
        <MenuItem key={example.name} label={example.name} onPick={() => projects.addExample(example)} />
      ))}
    </Popover>
  );
}

export function SettingsMenu(): JSX.Element {
  const { projects, view } = useWorkbench();
  const { settings } = projects.current.value;
  return (
    <Popover label="Settings">
      <div class="form">
        <Choice
          label="Dialect"
          value={settings.dialect}
          options={DIALECTS.map((name) => [name, DIALECT_TITLES[name] ?? name] as const)}
          onChoose={(dialect) => projects.changeSettings({ dialect })}
        />
        <Choice
          label="Memory layout"
          value={settings.layout}
          options={plainOptions(LAYOUTS)}
          onChoose={(layout) => projects.changeSettings({ layout })}
        />
        <label class="choice">
          <span>Arguments</span>
          <input
            type="text"
            value={settings.args}
            onInput={({ currentTarget }) => projects.changeSettings({ args: currentTarget.value })}
          />
        </label>
        {SWITCHES.map(([key, title]) => (
          <label key={key} class="switch">
            <input
              type="checkbox"
              checked={settings[key]}
              onChange={({ currentTarget }) => projects.changeSettings({ [key]: currentTarget.checked })}
            />
            {title}
          </label>
        ))}
        <hr />
        <Choice
          label="Theme"
          value={view.theme.value}
          options={plainOptions(THEMES)}
          onChoose={(theme) => view.setTheme(theme)}
        />
      </div>
    </Popover>
  );
}

export function KeysMenu(): JSX.Element {
  const running = commandsOf(useWorkbench()).map(({ label, keys }) => [label, keys.slice(0, 2).join(", or ")] as const);
  return (
    <Popover label="Keys">
      <table class="keys">
        <tbody>
          {[...running, ...EDITOR_KEYS].map(([action, keys]) => (
            <tr key={action}>
              <th scope="row">{action}</th>
              <td>{keys}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Popover>
  );
}
