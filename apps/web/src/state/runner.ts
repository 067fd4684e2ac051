// The page's side of a run: it sends commands to the machine's worker, and keeps the latest frame.

import type { Diagnostic } from "@mipskit/diagnostics";
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Remote } from "comlink";
import type { Sources } from "../project/sources.ts";
import type { MachineService } from "../worker/machine-service.ts";
import type { Focus, Frame, Loaded, Move, Place, Speed, Start } from "../worker/protocol.ts";
import type { Run } from "../worker/run.ts";
import type { Prompts } from "./prompts.ts";
import { Synthesiser } from "./synthesiser.ts";
import { type Started, startWorker } from "./workers.ts";

export type RunState = Frame["state"] | "idle" | "building";

/** What a new run takes over from the page. */
export interface Surroundings {
  start(): Start;
  breakpoints(): readonly Place[];
  focus(): Focus;
}

const FRAME_MILLISECONDS = 30;
/** A worker that has not stopped by then is ended by force. */
const PATIENCE_MILLISECONDS = 500;

const sleep = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

export class Runner {
  /** The last one stays on show after the run is stopped. */
  readonly frame = signal<Frame | undefined>(undefined);
  readonly loaded = signal<Loaded | undefined>(undefined);
  readonly speed = signal<Speed>("full");
  readonly state: ReadonlySignal<RunState> = computed(() =>
    this.phase.value === "live" ? (this.frame.value?.state ?? "building") : this.phase.value,
  );
  readonly isMoving: ReadonlySignal<boolean> = computed(() =>
    ["building", "running", "waiting"].includes(this.state.value),
  );
  readonly isLive: ReadonlySignal<boolean> = computed(() => this.phase.value === "live");
  private readonly phase = signal<"idle" | "building" | "live">("idle");
  private readonly synthesiser = new Synthesiser();
  /** Absent once it has failed or been ended, until it is next needed. */
  private worker: Started<MachineService> | undefined = undefined;
  /** The watchpoints, which pass from one run to the next. */
  private watches: readonly string[] = [];
  /** Counts runs, so that the answers of an earlier one are ignored. */
  private generation = 0;
  private stopping: Promise<void> = Promise.resolve();

  constructor(
    private readonly surroundings: Surroundings,
    private readonly prompts: Prompts,
  ) {
    this.worker = this.newWorker();
  }

  startsAfresh(move: Move): boolean {
    const state = this.state.value;
    return state === "idle" || (state === "ended" && move !== "back" && move !== "run-back");
  }

  /** With no run under way, `run` starts one, and any other move stops at the first line of one. */
  async move(move: Move): Promise<void> {
    if (this.startsAfresh(move)) await this.begin(move === "run");
    else await this.withRun((run) => run.move(move));
  }

  stop(): void {
    if (this.phase.peek() === "idle") return;
    this.generation++;
    this.phase.value = "idle";
    this.synthesiser.silence();
    const { worker } = this;
    const stopped = worker?.service.unload().then(
      () => true,
      () => false,
    );
    this.stopping = Promise.race([stopped, sleep(PATIENCE_MILLISECONDS)]).then((hasStopped) => {
      if (!hasStopped) this.discard(worker);
    });
  }

  /** As `stop`, and nothing of the run stays on show, or passes to the next. */
  clear(): void {
    this.watches = [];
    this.reset();
  }

  /** Nothing, if there is no run. */
  async withRun<Result>(command: (run: Remote<Run>) => Promise<Result>): Promise<Result | undefined> {
    if (this.phase.peek() !== "live") return undefined;
    const { generation } = this;
    try {
      // Comlink follows a property of any depth, though its types do not say so.
      return await command(this.service.run as unknown as Remote<Run>);
    } catch (error) {
      if (generation === this.generation) this.fail(error);
      return undefined;
    }
  }

  writtenFile(name: string): Promise<Uint8Array | undefined> {
    return this.service.writtenFile(name);
  }

  executable(sources: Sources): Promise<{ bytes: Uint8Array | undefined; diagnostics: readonly Diagnostic[] }> {
    return this.service.executable(sources);
  }

  private get service(): Remote<MachineService> {
    this.worker ??= this.newWorker();
    return this.worker.service;
  }

  private reset(): void {
    batch(() => {
      this.stop();
      this.frame.value = undefined;
      this.loaded.value = undefined;
    });
  }

  private async begin(runs: boolean): Promise<void> {
    const { surroundings, watches } = this;
    this.reset();
    const generation = ++this.generation;
    this.phase.value = "building";
    await this.stopping;
    if (generation !== this.generation) return;
    const loaded = await this.service.load(surroundings.start()).catch((error: unknown) => this.fail(error));
    if (!loaded || generation !== this.generation) return;
    batch(() => {
      this.loaded.value = loaded;
      this.phase.value = loaded.program ? "live" : "idle";
    });
    const breakpoints = surroundings.breakpoints();
    const outset = { speed: this.speed.value, breakpoints, watches, focus: surroundings.focus(), runs };
    // The worker takes messages in order, so the first frame shows the run as begun.
    await Promise.all([this.withRun((run) => run.begin(outset)), this.follow(generation)]);
  }

  private async follow(generation: number): Promise<void> {
    for (;;) {
      const frame = await this.withRun((run) => run.nextFrame());
      if (!frame || generation !== this.generation) return;
      const start = performance.now();
      this.frame.value = frame;
      this.watches = frame.watches.map(({ text }) => text);
      for (const note of frame.notes) this.synthesiser.play(note);
      if (frame.state !== "running") continue;
      // However long a frame takes to draw, the page keeps as long again for the user, and the program keeps a core.
      await sleep(FRAME_MILLISECONDS);
      await sleep(performance.now() - start - FRAME_MILLISECONDS);
      if (generation !== this.generation) return;
    }
  }

  private fail(error: unknown): undefined {
    this.stop();
    this.prompts.tell(
      `The run has failed: ${error instanceof Error ? error.message : String(error)}. This is a bug in mipskit, not in your program.`,
    );
    return undefined;
  }

  private discard(worker: Started<MachineService> | undefined): void {
    worker?.terminate();
    if (worker === this.worker) this.worker = undefined;
  }

  private newWorker(): Started<MachineService> {
    const worker: Started<MachineService> = startWorker("machine", () => {
      this.discard(worker);
      this.stop();
      this.prompts.tell(
        "The machine could not be started. Check that this page's server still answers, and try again.",
      );
    });
    return worker;
  }
}
