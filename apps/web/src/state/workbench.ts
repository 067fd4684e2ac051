// The whole state of the page, and how its parts follow each other.

import type { Diagnostic } from "@mipskit/diagnostics";
import { type BitmapSettings, DEFAULT_BITMAP } from "@mipskit/runtime";
import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Remote } from "comlink";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { bitmapHints } from "../project/bitmap-hints.ts";
import { DiskClient } from "../project/disk.ts";
import { storageNamed } from "../project/preferences.ts";
import { Store } from "../project/store.ts";
import type { LanguageService } from "../worker/language-service.ts";
import type { Focus, Move, Place, Start } from "../worker/protocol.ts";
import { DiskFiles } from "./disk-files.ts";
import { download, FileActions } from "./file-actions.ts";
import { Projects } from "./projects.ts";
import { Prompts } from "./prompts.ts";
import { Runner } from "./runner.ts";
import { type Destination, View } from "./view.ts";
import { startWorker } from "./workers.ts";

const TYPING_PAUSE_MILLISECONDS = 250;
const LAB_SIM_ADDRESS = /0xffff001[0-4]\b/i;

/** Calls `react` whenever what `read` gives is no longer equal, as JSON, to what it gave. */
function whenChanged<Value>(read: () => Value, react: (value: Value) => void): void {
  const key = computed(() => JSON.stringify(read()));
  key.subscribe(() => untracked(() => react(read())));
}

export class Workbench {
  readonly prompts = new Prompts();
  readonly view = new View();
  readonly projects = new Projects(new Store(storageNamed("localStorage")), this.prompts);
  readonly actions = new FileActions(this.projects, this.prompts);
  readonly disk: DiskFiles;
  readonly runner = new Runner(
    { start: () => this.start(), breakpoints: () => this.breakpoints(), focus: () => this.focus() },
    this.prompts,
  );
  readonly language: Remote<LanguageService> = startWorker<LanguageService>("language", () =>
    this.prompts.tell(
      "Mistakes cannot be marked as you type, since part of the page failed to load. Try reloading it.",
    ),
  ).service;
  /** Of the text as it now stands. Absent while that is being typed. */
  readonly diagnostics = signal<readonly Diagnostic[] | undefined>(undefined);
  /** Absent if the program shows no sign of using the display. */
  private readonly declaredBitmap = computed(
    () => this.projects.current.value.settings.bitmap ?? bitmapHints(this.projects.current.value.files),
  );
  readonly bitmap: ReadonlySignal<BitmapSettings> = computed(() => this.declaredBitmap.value ?? DEFAULT_BITMAP);

  constructor(token: string | null) {
    const { projects, runner } = this;
    this.disk = new DiskFiles(token ? new DiskClient(token) : undefined, projects, this.prompts);
    whenChanged(
      () => projects.id.value,
      () => {
        runner.clear();
        this.view.memoryAt.value = undefined;
      },
    );
    // A run shows lines of the text that it was built from, so it cannot outlive that.
    whenChanged(
      () => projects.sources.value,
      () => runner.stop(),
    );
    whenChanged(
      () => this.breakpoints(),
      (places) => runner.withRun((run) => run.setBreakpoints(places)),
    );
    whenChanged(
      () => this.focus(),
      (focus) => runner.withRun((run) => run.setFocus(focus)),
    );
    runner.speed.subscribe((speed) => runner.withRun((run) => run.setSpeed(speed)));
    this.analyseAsTyped();
    this.followRun();
  }

  move(move: Move): void {
    const { view, runner, projects } = this;
    if (move === "run" && !runner.isLive.value) {
      if (this.declaredBitmap.value) view.show("Display");
      else if (projects.current.value.files.some(({ text }) => LAB_SIM_ADDRESS.test(text))) view.show("Lab Sim");
    }
    void runner.move(move);
  }

  goTo(destination: Destination): void {
    if (!this.projects.current.value.files.some(({ name }) => name === destination.file)) return;
    this.projects.openFile(destination.file);
    this.view.destination.value = { ...destination };
  }

  async downloadExecutable(): Promise<void> {
    const sources = this.projects.sources.value;
    const { bytes, diagnostics } = await this.runner.executable(sources);
    if (bytes) download(`${sources.roots[0]?.replace(/\.\w*$/, "")}.elf`, bytes);
    else
      this.prompts.tell(
        `The program cannot be built: ${diagnostics.find(({ severity }) => severity === "error")?.message}.`,
      );
  }

  private start(): Start {
    const { args, check } = this.projects.current.value.settings;
    const words = [...args.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
    return { ...this.projects.sources.value, args: words, check };
  }

  private breakpoints(): Place[] {
    return this.projects.current.value.files.flatMap(({ name, breakpoints }) =>
      breakpoints.map((line) => ({ file: name, line })),
    );
  }

  private focus(): Focus {
    const { view, runner } = this;
    const panel = view.showsInspector.value && view.panel.value;
    if (panel === "Memory")
      return { memory: view.memoryAt.value ?? String(runner.loaded.value?.program?.regions[".data"] ?? 0) };
    return panel === "Display" ? { bitmap: this.bitmap.value } : { showsStack: panel === "Stack" };
  }

  private analyseAsTyped(): void {
    let timer: ReturnType<typeof setTimeout> | undefined;
    whenChanged(
      () => this.projects.sources.value,
      (sources) => {
        this.diagnostics.value = undefined;
        clearTimeout(timer);
        const own = setTimeout(async () => {
          const found = await this.language.diagnostics(sources);
          if (timer === own) this.diagnostics.value = found;
        }, TYPING_PAUSE_MILLISECONDS);
        timer = own;
      },
    );
  }

  /** The editor turns to the file where the program stands, and the inspector opens when there is something to see. */
  private followRun(): void {
    const { runner, view, projects } = this;
    const place = (): Place | undefined => {
      const frame = runner.isLive.value ? runner.frame.value : undefined;
      const isFollowed =
        frame?.state === "paused" || (frame?.state === "running" && typeof runner.speed.value === "number");
      return isFollowed ? frame?.place : frame?.fault?.location;
    };
    whenChanged(place, (found) => {
      // To turn to an included file would change what is run.
      if (found && !projects.current.value.settings.runsOpenFileOnly) projects.openFile(found.file);
    });
    effect(() => {
      if (runner.state.value === "paused") view.showsInspector.value = true;
    });
  }
}

export const WorkbenchContext = createContext<Workbench | undefined>(undefined);

export function useWorkbench(): Workbench {
  const workbench = useContext(WorkbenchContext);
  if (!workbench) throw new Error("this component must be inside the workbench");
  return workbench;
}
