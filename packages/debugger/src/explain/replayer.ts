// Learns how a run came to where it stands by running it again, so that a run which goes well pays nothing.
// To watch is slow, so of a long run only the two ends are watched.

import { REGISTER_COUNT } from "@mipskit/isa";
import type { Journal, Machine } from "@mipskit/runtime";
import { bothObservers } from "../program/observers.ts";
import type { ProgramMap } from "../program/program-map.ts";
import { History } from "./history.ts";
import { LOOP_WINDOW, LoopWatcher } from "./loop-watcher.ts";

export interface Replay {
  readonly history: History;
  readonly watcher?: LoopWatcher;
}

/** How many steps are watched at each end. Programs set up their pointers at the start. */
export interface Watched {
  readonly first: number;
  readonly last: number;
}

/** The longest run that is replayed, and how long its unwatched part may take. */
export interface Patience {
  readonly steps: number;
  readonly milliseconds: number;
}

interface Follower {
  readonly replica: Machine;
  readonly history: History;
}

/** One replica follows the machine from question to question, so all of them together cost one replay. */
export class Replayer {
  private follower: Follower | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly map: ProgramMap,
    private readonly journal: Journal,
    private readonly watched: Watched,
  ) {}

  /** Nothing if patience runs out, or if the run cannot be repeated. */
  replay(patience: Patience, seeksLoop = false): Replay | undefined {
    const goal = this.machine.steps;
    if (goal > patience.steps || !this.journal.isIntact) return undefined;
    const watchFrom = seeksLoop ? goal - Math.min(Math.floor(goal / 2), LOOP_WINDOW, this.watched.last) : goal;
    const follower = this.followerBefore(watchFrom);
    const { replica, history } = follower;
    replica.cpu.observer = history;
    runTo(replica, Math.min(this.watched.first, watchFrom));
    if (!fastForward(follower, goal, this.watched, patience)) return undefined;
    runTo(replica, watchFrom);
    const watcher = new LoopWatcher(replica.cpu, this.map, history.calls);
    replica.cpu.observer = bothObservers(history, watcher);
    runTo(replica, goal);
    if (this.isSameAs(replica)) return seeksLoop ? { history, watcher } : { history };
    this.follower = undefined;
    return undefined;
  }

  private followerBefore(step: number): Follower {
    if (!this.follower || this.follower.replica.steps > step) {
      const replica = this.machine.replica(this.journal.host());
      this.follower = { replica, history: new History(replica, this.map) };
    }
    return this.follower;
  }

  /** It is not, if a debugger has changed the machine by hand. */
  private isSameAs({ cpu: copy }: Machine): boolean {
    const { cpu } = this.machine;
    const registers = cpu.registers.subarray(0, REGISTER_COUNT);
    return copy.pc === cpu.pc && registers.every((value, register) => value === copy.registers[register]);
  }
}

/** To where the last watched steps begin. Returns whether it got there. */
function fastForward({ replica, history }: Follower, goal: number, { last }: Watched, patience: Patience): boolean {
  const step = goal - last;
  if (replica.steps >= step) return true;
  history.skip(last, () => {
    replica.cpu.observer = undefined;
    runTo(replica, step, replica.host.uptime() + patience.milliseconds);
    // A call or return that waits on its delay slot is neither made nor not made.
    if (replica.cpu.inDelaySlot) replica.run(1);
    replica.cpu.observer = history;
  });
  return replica.steps >= step;
}

function runTo(replica: Machine, step: number, deadline = Infinity): void {
  while (replica.steps < step && replica.host.uptime() < deadline) {
    const before = replica.steps;
    replica.run(step - before, deadline);
    if (replica.steps === before) return;
  }
}
