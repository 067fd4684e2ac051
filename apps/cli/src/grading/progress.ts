// A line on the terminal that counts the graded submissions, and is wiped when the grading ends or is interrupted.

import { isatty } from "node:tty";
import { isNativeError } from "node:util/types";
import { createContext, Script } from "node:vm";
import { STDERR, write } from "../terminal.ts";

export interface Progress {
  show(done: number): void;
  /** Does work that may keep the thread busy for long. */
  during<Result>(work: () => Result): Result;
  end(): void;
}

const INTERVAL_MILLISECONDS = 100;
const WIPE = "\r\x1b[K";
const UNSEEN: Progress = { show: () => undefined, during: (work) => work(), end: () => undefined };

/** It is made in the script's context, so it is no instance of our `Error`. */
const isInterruption = (error: unknown): boolean =>
  isNativeError(error) && "code" in error && error.code === "ERR_SCRIPT_EXECUTION_INTERRUPTED";

class ProgressLine implements Progress {
  private shownAt = -Infinity;
  private readonly script = new Script("work()");
  private readonly context = createContext();

  constructor(private readonly total: number) {
    process.on("SIGINT", this.interrupt);
    this.show(0);
  }

  show(done: number): void {
    if (performance.now() - this.shownAt < INTERVAL_MILLISECONDS) return;
    this.shownAt = performance.now();
    write(STDERR, `${WIPE}graded ${done} of ${this.total}`);
  }

  /** A listener cannot hear Ctrl-C while the thread is busy, but a script can be broken off. */
  during<Result>(work: () => Result): Result {
    this.context.work = work;
    try {
      return this.script.runInContext(this.context, { breakOnSigint: true });
    } catch (error) {
      if (isInterruption(error)) this.interrupt();
      throw error;
    }
  }

  end(): void {
    process.off("SIGINT", this.interrupt);
    write(STDERR, WIPE);
  }

  /** With no listener left, the signal ends the process. */
  private readonly interrupt = (): void => {
    this.end();
    process.kill(process.pid, "SIGINT");
  };
}

export function progressOf(total: number): Progress {
  return isatty(STDERR) && total > 1 && process.env.TERM !== "dumb" ? new ProgressLine(total) : UNSEEN;
}
