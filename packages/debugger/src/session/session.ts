// A program under the debugger. It knows no terminal and never blocks, so that any front end can drive it.

import type { Diagnostic, Frame } from "@mipskit/diagnostics";
import type { Ending, Host, Journal, Machine } from "@mipskit/runtime";
import { backtrace } from "../calls/backtrace.ts";
import type { Call } from "../calls/call-tracker.ts";
import { Explainer, type ReplayBudget } from "../explain/explainer.ts";
import type { ProgramMap } from "../program/program-map.ts";
import { type Changes, changesBetween } from "./changes.ts";
import { SourceIndex } from "./source-index.ts";
import { Breakpoints, type Hit } from "./stopping/breakpoints.ts";
import { goalOf, type Motion, needsCalls } from "./stopping/motions.ts";
import { Sentry } from "./stopping/sentry.ts";
import { RewindingHost } from "./timeline/rewinding-host.ts";
import type { SnapshotLimits } from "./timeline/snapshots.ts";
import { Pacer, type Task } from "./timeline/task.ts";
import { Timeline } from "./timeline/timeline.ts";

/** A machine at its start, on a host of the journal's. */
export interface Debuggee {
  readonly machine: Machine;
  readonly journal: Journal;
  readonly map: ProgramMap;
}

export interface SessionOptions {
  /** Whether a new future reads the input that a dropped one read, as suits a file. True by default. */
  readonly repeatsInput?: boolean;
  readonly snapshots?: Partial<SnapshotLimits>;
}

export type StopReason =
  /** The motion is complete. */
  | { readonly kind: "arrived" }
  | { readonly kind: "hit"; readonly hits: readonly Hit[] }
  | { readonly kind: "interrupted" }
  /** Going back has reached the start of the run. */
  | { readonly kind: "start" }
  /** Nothing moved: the run has taken in more than can be kept for a replay. */
  | { readonly kind: "no-history" }
  /** Nothing moved: there is no call to finish. */
  | { readonly kind: "outermost" }
  | Extract<Ending, { kind: "exited" }>
  | (Exclude<Ending, { kind: "exited" }> & { readonly explanation: Diagnostic });

export type SessionStop = StopReason & { readonly changes: Changes };

const ARRIVED: StopReason = { kind: "arrived" };
const NO_REPLAY: ReplayBudget = { fault: -1, stop: -1 };

/** One task at a time: let each finish, or `interrupt` it and let it finish, before anything else is asked. */
export class Session {
  readonly map: ProgramMap;
  readonly source: SourceIndex;
  readonly breakpoints = new Breakpoints();
  private readonly host: RewindingHost;
  private readonly pacer: Pacer;
  private journal: Journal;
  private timeline: Timeline;

  /** It starts stopped before the user's first instruction. `launch` is called again for each restart. */
  constructor(
    host: Host,
    private readonly launch: (host: Host) => Debuggee,
    private readonly options: SessionOptions = {},
  ) {
    this.host = new RewindingHost(host, options.repeatsInput ?? true);
    this.pacer = new Pacer(host);
    const debuggee = launch(this.host);
    this.map = debuggee.map;
    this.source = new SourceIndex(this.map);
    this.journal = debuggee.journal;
    this.timeline = this.adopt(debuggee);
  }

  /** For reading. Change it only within `edit`. A restart replaces it. */
  get machine(): Machine {
    return this.timeline.machine;
  }

  /** The steps that have been run, and what is kept to get back to them. */
  get history(): { start: number; end: number; snapshots: number; bytes: number } {
    const { start, frontier, snapshots } = this.timeline;
    return { start, end: frontier, snapshots: snapshots.count, bytes: snapshots.bytes };
  }

  move(motion: Motion): Task<SessionStop> {
    return this.travel(this.repeat(motion));
  }

  /** Goes to a step, past or future, heedless of breakpoints. */
  goTo(steps: number): Task<SessionStop> {
    return this.travel(this.seek(Math.max(steps, this.timeline.start)));
  }

  /** Starts afresh and continues, stopping even at a breakpoint on the first instruction. */
  *run(): Task<SessionStop> {
    this.restart();
    const sentry = new Sentry(this.machine, this.breakpoints.enabled);
    sentry.notePlace();
    return yield* this.travel(sentry.hits.length > 0 ? this.reasonFor(sentry) : this.repeat({ kind: "continue" }));
  }

  /** Drops the whole run, and keeps the breakpoints. */
  restart(): void {
    const { timeline } = this;
    if (timeline.frontier === timeline.start && !timeline.isEdited && this.journal.length === 0) return;
    this.host.rewind(0);
    const debuggee = this.launch(this.host);
    this.journal = debuggee.journal;
    this.timeline = this.adopt(debuggee);
  }

  /** Makes the task under way finish when it is next resumed. */
  interrupt(): void {
    this.pacer.interrupt();
  }

  /** For the host: makes the task under way yield once the running instruction is over. */
  yieldSoon(): void {
    this.pacer.endSlice();
    this.machine.pause();
  }

  /** Lets `change` alter registers or memory, then drops the future. After a fault, the instruction is tried again. */
  edit(change: (machine: Machine) => void): void {
    change(this.machine);
    const position = this.machine.host.position ?? 0;
    this.journal.forgetFrom(position);
    this.host.rewind(position);
    this.timeline.branch();
  }

  /** Nothing, if it was interrupted. */
  *backtrace(): Task<Frame[] | undefined> {
    yield* this.pacer.perform(this.findCalls());
    const { calls } = this.timeline;
    const { ending, cpu } = this.machine;
    return calls && backtrace(this.map, ending?.kind === "fault" ? ending.fault.pc : cpu.pc, calls.top);
  }

  /** The innermost call, through which the others are reached. */
  *innermostCall(): Task<Call | undefined> {
    yield* this.pacer.perform(this.findCalls());
    return this.timeline.calls?.top;
  }

  private adopt({ machine, journal }: Debuggee): Timeline {
    this.host.journal = journal;
    return new Timeline(machine, this.pacer, (pc) => this.map.isStartUp(pc), this.options.snapshots);
  }

  private *travel(journey: Task<StopReason>): Task<SessionStop> {
    const before = this.machine.save();
    const reason = (yield* this.pacer.perform(journey)) ?? { kind: "interrupted" };
    return { ...reason, changes: changesBetween(before, this.machine.save()) };
  }

  private *seek(steps: number): Task<StopReason> {
    if (steps < this.machine.steps && !this.journal.isIntact) return { kind: "no-history" };
    yield* this.timeline.goTo(steps);
    return yield* this.reasonFor();
  }

  /** `continue 3` passes two hits. Any other motion ends at the first. */
  private *repeat(motion: Motion): Task<StopReason> {
    const passed = motion.kind === "continue" ? "hit" : "arrived";
    let reason = yield* this.moveOnce(motion);
    for (let done = 1; done < (motion.count ?? 1) && reason.kind === passed; done++) {
      reason = yield* this.moveOnce(motion);
    }
    return reason;
  }

  private *moveOnce(motion: Motion): Task<StopReason> {
    const { timeline, machine } = this;
    if (motion.isBackward && !this.journal.isIntact) return { kind: "no-history" };
    if (needsCalls(motion) && (motion.isBackward || !machine.ending)) yield* this.findCalls();
    const top = timeline.calls?.top;
    if (motion.kind === "finish" && timeline.calls && (!top || this.map.isStartUp(top.site))) {
      return { kind: "outermost" };
    }
    const goal = goalOf(motion, timeline, this.source);
    const { enabled } = this.breakpoints;
    const sentry = goal || enabled.length > 0 ? new Sentry(machine, enabled, goal) : undefined;
    if (!motion.isBackward) yield* timeline.forward(Infinity, sentry);
    else yield* sentry ? timeline.backward(sentry) : timeline.goTo(timeline.start);
    return motion.isBackward && sentry?.foundAt === undefined ? { kind: "start" } : yield* this.reasonFor(sentry);
  }

  private *findCalls(): Task<void> {
    if (this.journal.isIntact) yield* this.timeline.recoverCalls();
    else this.timeline.forgetCalls();
  }

  private *reasonFor(sentry?: Sentry): Task<StopReason> {
    const { ending } = this.machine;
    if (ending?.kind === "exited") return ending;
    if (ending) return { ...ending, explanation: yield* this.explain(ending) };
    const hits = sentry?.hits ?? [];
    this.breakpoints.count(hits);
    return hits.length > 0 ? { kind: "hit", hits } : ARRIVED;
  }

  private *explain(trouble: Exclude<Ending, { kind: "exited" }>): Task<Diagnostic> {
    const { timeline, machine, map, journal } = this;
    if (timeline.isEdited) yield* this.findCalls();
    // The explainer's own replay would know nothing of an edit.
    const explainer = new Explainer(machine, map, journal, timeline.isEdited ? NO_REPLAY : undefined);
    return explainer.explain(trouble, timeline.calls);
  }
}
