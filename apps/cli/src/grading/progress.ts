// A line on the terminal that counts the graded submissions, and is wiped when all are done.

import { isatty } from "node:tty";
import { STDERR, write } from "../terminal.ts";

const INTERVAL_MILLISECONDS = 100;
const WIPE = "\r\x1b[K";

export function progressOf(total: number): (done: number) => void {
  if (!isatty(STDERR) || total < 2 || process.env.TERM === "dumb") return () => undefined;
  let shownAt = -Infinity;
  return (done) => {
    if (done === total) write(STDERR, WIPE);
    if (done === total || performance.now() - shownAt < INTERVAL_MILLISECONDS) return;
    shownAt = performance.now();
    write(STDERR, `${WIPE}graded ${done} of ${total}`);
  };
}
