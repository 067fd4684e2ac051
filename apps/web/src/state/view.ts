// Which parts of the workbench are on show.

import { signal } from "@preact/signals";
import { recall, remember } from "../project/preferences.ts";

export const PANELS = ["Memory", "Stack", "Code", "Watch", "Display", "Lab Sim"] as const;
export const THEMES = ["system", "light", "dark"] as const;

export type Panel = (typeof PANELS)[number];
export type Theme = (typeof THEMES)[number];
export type Radix = "auto" | "hex" | "decimal" | "text";

/** Where the editor should go. */
export interface Destination {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  readonly offset?: number;
}

export class View {
  readonly showsInspector = signal(false);
  readonly showsRegisters = signal(true);
  readonly panel = signal<Panel>("Memory");
  readonly registerRadix = signal<Radix>("auto");
  readonly memoryRadix = signal<Radix>("hex");
  /** A label or an expression. By default, the start of `.data`. */
  readonly memoryAt = signal<string | undefined>(undefined);
  readonly destination = signal<Destination | undefined>(undefined);
  readonly theme = signal<Theme>(THEMES.find((theme) => theme === recall("theme")) ?? "system");

  /** A device needs the room that the registers would take. */
  show(panel: Panel): void {
    this.showsInspector.value = true;
    if (panel === "Display" || panel === "Lab Sim") this.showsRegisters.value = false;
    this.panel.value = panel;
  }

  toggleInspector(): void {
    this.showsInspector.value = !this.showsInspector.value;
  }

  setTheme(theme: Theme): void {
    this.theme.value = theme;
    remember("theme", theme);
  }
}
