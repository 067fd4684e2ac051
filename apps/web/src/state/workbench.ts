// The whole state of the page, and how its parts follow each other.

import { type BitmapSettings, DEFAULT_BITMAP } from "@mipskit/runtime";
import { computed, type ReadonlySignal, untracked } from "@preact/signals";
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
import { Mistakes } from "./mistakes.ts";
import { Projects } from "./projects.ts";
import { Prompts } from "./prompts.ts";
import { Runner } from "./runner.ts";
import { type Destination, View } from "./view.ts";
import { startWorker } from "./workers.ts";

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
  readonly mistakes = new Mistakes((sources) => this.language.diagnostics(sources));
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
        this.view.reset();
        this.mistakes.list([]);
        // It was about the project that was open, and to say yes now would act on this one.
        this.prompts.withdraw();
      },
    );
    // A run shows lines of the text that it was built from, so it cannot outlive that.
    whenChanged(
      () => projects.sources.value,
      (sources) => {
        runner.stop();
        this.mistakes.followText(sources);
      },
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
    runner.loaded.subscribe((loaded) => loaded && this.mistakes.list(loaded.diagnostics));
    this.followRun();
  }

  move(move: Move): void {
    const { view, runner, projects } = this;
    if (runner.startsAfresh(move)) this.mistakes.awaitBuild();
    if (runner.startsAfresh(move) && move === "run") {
      if (this.declaredBitmap.value) view.show("Display");
      else if (projects.current.value.files.some(({ text }) => LAB_SIM_ADDRESS.test(text))) view.show("Lab Sim");
    }
    void runner.move(move);
  }

  goTo(destination: Destination): void {
    if (!this.projects.openFile(destination.file)) return;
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
    runner.state.subscribe((state) => state === "paused" && view.showPause());
  }
}

export const WorkbenchContext = createContext<Workbench | undefined>(undefined);

export function useWorkbench(): Workbench {
  const workbench = useContext(WorkbenchContext);
  if (!workbench) throw new Error("this component must be inside the workbench");
  return workbench;
}
