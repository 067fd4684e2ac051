// A run that can be moved through both ways. A place in it is a count of steps. To go back is to restore a snapshot
// and run forwards from there, while the journal repeats the world's answers and holds back the effects.

import type { CpuObserver } from "@mipskit/emulator";
import type { Machine, MachineObserver } from "@mipskit/runtime";
import { bothObservers } from "../../program/observers.ts";
import { Lookout, type Probe } from "./lookout.ts";
import { type Calls, type Snapshot, type SnapshotLimits, Snapshots } from "./snapshots.ts";
import type { Pacer, Task } from "./task.ts";

/** Observers that came with the machine, as those of `--check` do. They cannot go back, so they see each step once. */
interface Witnesses {
  readonly ofCpu?: CpuObserver | undefined;
  readonly ofMachine: readonly MachineObserver[];
}

/** Looks through one stretch of the past after another, and keeps the latest find in each. */
export interface Search extends Probe {
  readonly foundAt: number | undefined;
  /** The machine stands at the start of a stretch that stops short of `end`. */
  beginStretch(end: number): void;
}

const NO_WITNESSES: Witnesses = { ofMachine: [] };
/** Most searches end a few steps back, so the first stretch is short. Each later one starts at a snapshot. */
const FIRST_STRETCH = 2048;

/** Translated code would spend half of its time on snapshots, so a run that goes far takes them up to 16 times less often. */
function widened(interval: number, distance: number): number {
  return interval * Math.min(16, Math.max(1, Math.floor(distance / interval / 16)));
}

export class Timeline {
  readonly snapshots: Snapshots;
  /** The first step that can be gone back to. */
  readonly start: number;
  /** The furthest step that has been reached. */
  frontier: number;
  isEdited = false;
  private readonly lookout: Lookout;
  private witnesses: Witnesses;

  /** The timeline begins once the machine is out of its start-up code. */
  constructor(
    readonly machine: Machine,
    private readonly pacer: Pacer,
    isStartUp: (pc: number) => boolean,
    limits?: Partial<SnapshotLimits>,
  ) {
    this.lookout = new Lookout(machine);
    this.witnesses = { ofCpu: machine.cpu.observer, ofMachine: [...machine.observers] };
    this.attachObservers(this.witnesses);
    while (isStartUp(machine.cpu.pc) && !machine.ending) machine.run(1);
    this.start = this.frontier = machine.steps;
    this.snapshots = new Snapshots(this.capture(), limits);
  }

  /** Nothing, if they have not been followed to here. */
  get calls(): Calls | undefined {
    return this.lookout.calls;
  }

  get depth(): number {
    return this.lookout.depth;
  }

  /**
   * Runs until the step `goal`, the probe's say-so, or the end.
   * A long run that need not be observed loses track of the calls, and gains the machine's full speed.
   */
  *forward(goal: number, probe?: Probe, keepsCalls = probe?.needsEveryStep): Task<void> {
    const { machine, lookout, pacer, snapshots } = this;
    const origin = machine.steps;
    const lastTracked = keepsCalls ? Infinity : origin + snapshots.limits.interval;
    lookout.begin(probe);
    while (machine.steps < goal && !machine.ending && !lookout.isSatisfied) {
      const { steps } = machine;
      const next = snapshots.after(steps);
      const spacing =
        goal === Infinity && !keepsCalls ? widened(snapshots.interval, steps - origin) : snapshots.interval;
      const due = Math.max(steps + 1, snapshots.atOrBefore(steps).steps + spacing);
      const isOldGround = steps < this.frontier;
      if (steps >= lastTracked) lookout.calls = undefined;
      this.attachObservers(isOldGround ? NO_WITNESSES : this.witnesses);
      const end = Math.min(goal, due, next?.steps ?? Infinity, isOldGround ? this.frontier : Infinity);
      const stop = machine.run(end - steps, pacer.sliceEnd);
      lookout.catchUp();
      this.frontier = Math.max(this.frontier, machine.steps);
      if (machine.steps === next?.steps) this.passThrough(next, probe);
      else if (machine.steps === due && !machine.ending) snapshots.add(this.capture());
      if (stop.kind === "waiting" || stop.kind === "sleeping") yield* pacer.suspend(stop);
      else if (pacer.isSliceSpent) yield* pacer.suspend({ kind: "paused" });
    }
  }

  *goTo(steps: number): Task<void> {
    const snapshot = this.snapshots.atOrBefore(steps);
    if (steps < this.machine.steps || snapshot.steps > this.machine.steps) this.restore(snapshot);
    yield* this.forward(steps);
  }

  /** Goes to the latest find before the present, or else to the start. If interrupted, stays as far as it had looked. */
  *backward(search: Search): Task<void> {
    let searchedTo = this.capture();
    try {
      for (let length = FIRST_STRETCH; searchedTo.steps > this.start; length = Infinity) {
        const end = searchedTo.steps;
        yield* this.goTo(Math.max(end - length, this.snapshots.atOrBefore(end - 1).steps));
        const beginning = this.capture();
        this.snapshots.add(beginning);
        search.beginStretch(end);
        yield* this.forward(end, search);
        if (search.foundAt !== undefined) {
          yield* this.goTo(search.foundAt);
          searchedTo = this.capture();
          return;
        }
        searchedTo = beginning;
      }
    } finally {
      this.restore(searchedTo);
    }
  }

  /** Replays what ran at full speed, to learn the calls that led here. */
  *recoverCalls(): Task<void> {
    if (this.calls) return;
    const present = this.capture();
    try {
      this.restore(this.snapshots.lastWithCalls(present.steps));
      yield* this.forward(present.steps, undefined, true);
      present.calls = this.calls;
    } finally {
      this.restore(present);
    }
  }

  /** For a run that cannot be replayed: follows the calls from here on. */
  forgetCalls(): void {
    this.lookout.calls ??= { top: undefined };
  }

  /** Takes the machine's state, which has just been changed by hand, for the present. The future is dropped. */
  branch(): void {
    this.machine.ending = undefined;
    this.snapshots.replaceFrom({ ...this.capture(), isEdit: true });
    this.frontier = this.machine.steps;
    this.witnesses = NO_WITNESSES;
    this.isEdited = true;
  }

  private passThrough(snapshot: Snapshot, probe: Probe | undefined): void {
    snapshot.calls ??= this.calls;
    if (!snapshot.isEdit) return;
    this.restore(snapshot);
    probe?.reset();
  }

  private attachObservers({ ofCpu, ofMachine }: Witnesses): void {
    const { machine, lookout } = this;
    machine.cpu.observer = bothObservers(ofCpu, lookout.isNeeded ? lookout : undefined);
    machine.observers.splice(0, Infinity, ...ofMachine, lookout);
  }

  private capture(): Snapshot {
    return { steps: this.machine.steps, state: this.machine.save(), calls: this.calls, isEdit: false };
  }

  private restore({ state, calls }: Snapshot): void {
    this.machine.restore(state);
    this.lookout.calls = calls;
  }
}
