// Which parts of the workbench are on show.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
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

const isDevice = (panel: Panel): boolean => panel === "Display" || panel === "Lab Sim";

export class View {
  readonly showsInspector = signal(false);
  readonly showsRegisters: ReadonlySignal<boolean> = computed(() => this.wantsRegisters.value && !this.givesWay.value);
  readonly panel = signal<Panel>("Memory");
  readonly registerRadix = signal<Radix>("auto");
  readonly memoryRadix = signal<Radix>("hex");
  /** A label or an expression. By default, the start of `.data`. */
  readonly memoryAt = signal<string | undefined>(undefined);
  readonly destination = signal<Destination | undefined>(undefined);
  readonly theme = signal<Theme>(THEMES.find((theme) => theme === recall("theme")) ?? "system");
  private readonly wantsRegisters = signal(true);
  /** A device needs the room that the registers would take, until the program is paused. */
  private readonly givesWay = signal(false);

  show(panel: Panel): void {
    this.showsInspector.value = true;
    this.givesWay.value = isDevice(panel);
    this.panel.value = panel;
  }

  showRegisters(shows: boolean): void {
    this.wantsRegisters.value = shows;
    this.givesWay.value = false;
  }

  showPause(): void {
    this.showsInspector.value = true;
    this.givesWay.value = false;
  }

  /** Puts away what was opened for another project. */
  reset(): void {
    this.memoryAt.value = undefined;
    if (!isDevice(this.panel.value)) return;
    this.show("Memory");
    this.showsInspector.value = false;
  }

  toggleInspector(): void {
    this.showsInspector.value = !this.showsInspector.value;
  }

  setTheme(theme: Theme): void {
    this.theme.value = theme;
    remember("theme", theme);
  }
}
