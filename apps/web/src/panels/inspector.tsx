// The side of the page that shows the machine: its registers, over one panel of the user's choice.

import type { ComponentChildren, JSX } from "preact";
import { Tabs } from "../components/tabs.tsx";
import { PANELS, type Panel } from "../state/view.ts";
import { useWorkbench } from "../state/workbench.ts";
import type { Frame } from "../worker/protocol.ts";
import { CodePanel } from "./code.tsx";
import { DisplayPanel } from "./display.tsx";
import { LabPanel } from "./lab.tsx";
import { MemoryPanel } from "./memory.tsx";
import { RegistersPanel } from "./registers.tsx";
import { StackPanel } from "./stack.tsx";
import { WatchPanel } from "./watch.tsx";

const OF_A_RUN: Partial<Record<Panel, (props: { readonly frame: Frame }) => JSX.Element>> = {
  Memory: MemoryPanel,
  Stack: StackPanel,
  Code: CodePanel,
  Watch: WatchPanel,
};

function contentsOf(panel: Panel, frame: Frame | undefined, isLive: boolean): ComponentChildren {
  const Contents = OF_A_RUN[panel];
  if (!Contents) return panel === "Display" ? <DisplayPanel /> : <LabPanel />;
  // A stopped run leaves only what was on show.
  const isGone = !isLive && ((panel === "Memory" && !frame?.memory) || (panel === "Stack" && !frame?.stack));
  return frame && !isGone ? (
    <Contents frame={frame} />
  ) : (
    <p class="empty">Press Step to assemble the program and look inside it.</p>
  );
}

export function Inspector(): JSX.Element {
  const { view, runner } = useWorkbench();
  const frame = runner.frame.value;
  const panel = view.panel.value;
  return (
    <section class="inspector" aria-label="Inspector">
      <RegistersPanel frame={frame} />
      <div class="bar">
        <Tabs label="Panels" names={PANELS} chosen={panel} onChoose={(chosen) => view.show(chosen)} />
      </div>
      <div class="panel" role="tabpanel" aria-label={panel}>
        {contentsOf(panel, frame, runner.isLive.value)}
      </div>
    </section>
  );
}
