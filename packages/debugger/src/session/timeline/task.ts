// Work that may take long, and so hands control back to its caller now and then.

import type { Host, Suspension } from "@mipskit/runtime";

/** Call `next` until it is done. It yields when the program waits or sleeps, and when a slice of time is spent. */
export type Task<Result> = Generator<Suspension, Result, void>;

/** Unwinds a task that was interrupted. It never leaves the session. */
export class Interruption extends Error {}

const SLICE_MILLISECONDS = 20;

export class Pacer {
  /** When the task under way should next yield, by the host's `uptime`. */
  sliceEnd = 0;
  private isInterrupted = false;

  constructor(private readonly clock: Pick<Host, "uptime">) {}

  get isSliceSpent(): boolean {
    return this.clock.uptime() >= this.sliceEnd;
  }

  interrupt(): void {
    this.isInterrupted = true;
  }

  endSlice(): void {
    this.sliceEnd = 0;
  }

  /** The result of `task`, or nothing if it was interrupted. */
  *perform<Result>(task: Task<Result>): Task<Result | undefined> {
    this.beginSlice();
    try {
      return yield* task;
    } catch (error) {
      if (error instanceof Interruption) return undefined;
      throw error;
    }
  }

  *suspend(suspension: Suspension): Task<void> {
    yield suspension;
    if (this.isInterrupted) throw new Interruption();
    this.beginSlice();
  }

  private beginSlice(): void {
    this.isInterrupted = false;
    this.sliceEnd = this.clock.uptime() + SLICE_MILLISECONDS;
  }
}
