// Runs a trial again, to learn where something happened. A test that passes never pays for this.

import { backtrace, CallTracker } from "@mipskit/debugger";
import type { Diagnostic } from "@mipskit/diagnostics";
import { isEnding, type Machine, type Stream } from "@mipskit/runtime";
import type { Trial } from "./trial.ts";

/** To watch each instruction is slow, so a longer run gets a plainer answer. */
const MAX_WATCHED_STEPS = 2_000_000;

export type Place = Pick<Diagnostic, "location" | "backtrace">;

function replay({ machine, journal }: Trial, watch: (replica: Machine) => void): void {
  if (!journal.isIntact) return;
  const replica = machine.replica(journal.host());
  watch(replica);
  while (replica.steps < machine.steps && !isEnding(replica.run(machine.steps - replica.steps)));
}

/** The syscall that printed the byte at `offset`, and the calls that led to it. */
export function whereWasPrinted(trial: Trial, stream: Stream, offset: number): Place {
  const { map, machine } = trial;
  let place: Place = {};
  replay(trial, (replica) => {
    const calls = machine.steps <= MAX_WATCHED_STEPS ? new CallTracker(replica) : undefined;
    let before = 0;
    const printed = (to: Stream, { length }: Uint8Array): void => {
      if ((to === "stdout") !== (stream === "stdout")) return;
      const { pc } = replica.cpu;
      if (before <= offset && offset < before + length) {
        const frames = calls ? backtrace(map, pc, calls.top) : [];
        place = { location: map.locate(pc), backtrace: frames.length > 1 ? frames : undefined };
      }
      before += length;
    };
    replica.cpu.observer = calls;
    replica.observers.push({ printed }, ...(calls ? [calls] : []));
  });
  return place;
}

/** The addresses of the first and the last instruction to change a value, if any was seen to. */
export function whereWasChanged(trial: Trial, read: (machine: Machine) => number): { first?: number; last?: number } {
  const found: { first?: number; last?: number } = {};
  if (trial.machine.steps > MAX_WATCHED_STEPS) return found;
  replay(trial, (replica) => {
    let value = read(replica);
    const after = (pc: number): void => {
      const now = read(replica);
      if (Object.is(now, value)) return;
      value = now;
      found.first ??= pc;
      found.last = pc;
    };
    replica.cpu.observer = { before: () => undefined, after };
    replica.observers.push({ afterSyscall: () => after(replica.cpu.pc) });
  });
  return found;
}
