// Moves a session as the page asks, at the speed that it asks, and one move at a time.

import type { Motion, Session, SessionStop, Task } from "@mipskit/debugger";
import { Alarm } from "./alarm.ts";
import type { PageHost } from "./page-host.ts";
import type { Move, Speed } from "./protocol.ts";

const MOTIONS: Readonly<Record<Move, Motion>> = {
  run: { kind: "continue" },
  step: { kind: "step" },
  instruction: { kind: "stepi" },
  over: { kind: "next" },
  out: { kind: "finish" },
  back: { kind: "step", isBackward: true },
  "run-back": { kind: "continue", isBackward: true },
};
const MARS_STEPS_A_SECOND = 3_000_000;
const MARS_SLICES_A_SECOND = 100;

export class Driver {
  speed: Speed = "full";
  isWaitingForInput = false;
  /** Something else has been asked for, so the work under way should end. */
  isInterrupted = false;
  private readonly alarm = new Alarm();
  private queue: Promise<unknown> = Promise.resolve();
  private latest = 0;

  constructor(
    private readonly session: Session,
    private readonly host: PageHost,
    private readonly onProgress: () => void,
  ) {}

  /** Cuts short whatever is under way, and does `work` once that is over, unless more has been asked by then. */
  next<Result>(work: () => Result | Promise<Result>): Promise<Result | undefined> {
    const ticket = ++this.latest;
    this.isInterrupted = true;
    this.session.interrupt();
    this.alarm.wake();
    const result = this.queue.then(() => {
      if (ticket !== this.latest) return undefined;
      this.isInterrupted = false;
      return work();
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Input has come, or a dialog has been dismissed. */
  wake(): void {
    this.alarm.wake();
  }

  async perform<Result>(task: Task<Result>): Promise<Result> {
    for (let progress = task.next(); ; progress = task.next()) {
      this.isWaitingForInput = !progress.done && progress.value.kind === "waiting";
      if (progress.done) return progress.value;
      const { value } = progress;
      await this.rest(value.kind === "sleeping" ? value.milliseconds : value.kind === "waiting" ? Infinity : 0);
    }
  }

  /** Nothing, if it was interrupted before it began. */
  async move(move: Move): Promise<SessionStop | undefined> {
    const { session } = this;
    if (this.host.showsMessage) await this.rest(0);
    if (this.isInterrupted) return undefined;
    const stop = await this.travel(MOTIONS[move]);
    // An interruption that comes just as the program ends must not hide how it ended.
    return stop.kind === "interrupted" && session.machine.ending ? this.perform(session.move(MOTIONS.run)) : stop;
  }

  private async travel(motion: Motion): Promise<SessionStop> {
    const { session } = this;
    if (motion.kind !== "continue") return this.perform(session.move(motion));
    for (;;) {
      const start = performance.now();
      const { part, milliseconds } = this.paced(motion);
      const stop = await this.perform(session.move(part));
      if (stop.kind !== "arrived") return stop;
      await this.rest(start + milliseconds - performance.now());
      if (this.isInterrupted) return { ...stop, kind: "interrupted" };
    }
  }

  /** The next part of a run, and how long it should take. */
  private paced(motion: Motion): { part: Motion; milliseconds: number } {
    const { speed, session } = this;
    if (typeof speed === "number") return { part: { ...motion, kind: "step" }, milliseconds: 1000 / speed };
    if (speed === "full" || motion.isBackward) return { part: motion, milliseconds: 0 };
    const end = session.machine.steps + MARS_STEPS_A_SECOND / MARS_SLICES_A_SECOND;
    return { part: { ...motion, goal: () => session.machine.steps >= end }, milliseconds: 1000 / MARS_SLICES_A_SECOND };
  }

  private async rest(milliseconds: number): Promise<void> {
    this.onProgress();
    await this.alarm.wait(this.isInterrupted ? 0 : milliseconds);
    while (this.host.showsMessage && !this.isInterrupted) await this.alarm.wait(Infinity);
  }
}
