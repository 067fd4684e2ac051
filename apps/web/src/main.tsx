// Starts the workbench.

import { render } from "preact";
import { App } from "./components/app.tsx";
import { handleShortcut } from "./state/commands.ts";
import { Workbench, WorkbenchContext } from "./state/workbench.ts";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/editor.css";
import "./styles/panels.css";

const workbench = new Workbench(new URLSearchParams(location.search).get("token"));
const { projects, actions, disk, view } = workbench;

view.theme.subscribe((theme) => document.documentElement.setAttribute("data-theme", theme));
addEventListener("keydown", (event) => handleShortcut(workbench, event), { capture: true });
addEventListener("storage", (event) => projects.followOtherTab(event));
addEventListener("pageshow", ({ persisted }) => persisted && projects.catchUp());
addEventListener("focus", () => disk.refresh());
addEventListener("hashchange", () => actions.openLink());
addEventListener("beforeunload", (event) => {
  if (projects.unsaved.size > 0 || disk.hasUnsavedEdits.value) event.preventDefault();
});
// The browser would leave the page to show a dropped file.
addEventListener("dragover", (event) => event.preventDefault());
addEventListener(
  "drop",
  (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    void actions.openFiles(files, false);
  },
  { capture: true },
);

await disk.open();
await actions.openLink();
render(
  <WorkbenchContext.Provider value={workbench}>
    <App />
  </WorkbenchContext.Provider>,
  document.body,
);
