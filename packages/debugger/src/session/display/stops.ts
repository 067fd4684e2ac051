// What is said when the program stops: why, what changed, and the line that comes next.

import { Access } from "@mipskit/emulator";
import { hex } from "@mipskit/isa";
import type { Session, SessionStop } from "../session.ts";
import type { Breakpoint, Hit } from "../stopping/breakpoints.ts";
import { showChanges } from "./changes.ts";
import { instructionAt, sourceLineAt, whereIs } from "./code.ts";
import { showFully } from "./values.ts";

export interface StopStyle {
  readonly isByInstruction: boolean;
  /** Whether to say where it is, even after a motion that went as asked. */
  readonly namesPlace: boolean;
}

export function titleOf({ number, trigger, isTemporary }: Breakpoint): string {
  if (trigger.kind !== "code") return `Watchpoint ${number}`;
  return `${isTemporary ? "Temporary breakpoint" : "Breakpoint"} ${number}`;
}

export function showWatchHit({ map }: Session, { breakpoint, change }: Hit): string[] {
  if (!change) return [];
  const { trigger, text } = breakpoint;
  const show = (value?: number): string => (value === undefined ? "<unreadable>" : showFully(map, value, change.type));
  const isPart = trigger.kind === "memory" && trigger.count > 1 && change.address !== undefined;
  return [
    `${titleOf(breakpoint)}: ${text}${isPart ? `, at ${map.describe(change.address)}` : ""}`,
    `Old value = ${show(change.before)}`,
    `New value = ${show(change.after)}`,
  ];
}

function showHits(session: Session, hits: readonly Hit[], place: string): string[] {
  const reached = hits.find(({ change }) => !change);
  return [
    ...hits.flatMap(({ breakpoint, problem }) =>
      problem ? [`The condition of ${titleOf(breakpoint).toLowerCase()} cannot be tested: ${problem}`] : [],
    ),
    ...hits.flatMap((hit) => showWatchHit(session, hit)),
    reached ? `${titleOf(reached.breakpoint)}, ${place}` : place,
  ];
}

/** The line at the PC, and the instruction too where the line does not tell all. */
export function showPosition(session: Session, isByInstruction = false): string[] {
  const { cpu, memory } = session.machine;
  if (cpu.pc % 4 !== 0 || !(memory.accessAt(cpu.pc) & Access.Execute)) return [`There is no code at ${hex(cpu.pc)}.`];
  const line = sourceLineAt(session, cpu.pc);
  if (line === undefined) return [instructionAt(session, cpu.pc)];
  return isByInstruction || !session.source.startsLine(cpu.pc) ? [line, instructionAt(session, cpu.pc)] : [line];
}

function headingOf(session: Session, stop: SessionStop, { namesPlace }: StopStyle): string[] {
  const place = whereIs(session, session.machine.cpu.pc);
  if (stop.kind === "hit") return showHits(session, stop.hits, place);
  if (stop.kind === "interrupted") return [`Interrupted, ${place}`];
  if (stop.kind === "start") return ["No more reverse-execution history: this is the start of the run.", place];
  return namesPlace ? [place] : [];
}

/** For a stop from which the program can go on. */
export function showStop(session: Session, stop: SessionStop, style: StopStyle): string[] {
  return [
    ...headingOf(session, stop, style),
    ...showChanges(session, stop.changes, style.isByInstruction),
    ...showPosition(session, style.isByInstruction),
  ];
}
