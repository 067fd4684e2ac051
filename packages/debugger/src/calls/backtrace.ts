// The calls that led to an instruction, as the frames of a diagnostic.

import type { Frame } from "@mipskit/diagnostics";
import type { ProgramMap } from "../program/program-map.ts";
import { type Call, UNKNOWN_SITE } from "./call-tracker.ts";

/** One level of the stack: where it stands, and where its function was entered, unless it is the outermost. */
export interface Level {
  readonly address: number;
  readonly entry: number | undefined;
  /** How many levels it stands for; 1 by default. */
  readonly count?: number | undefined;
}

const MAX_FRAMES = 24;

/** `top` is the innermost call at `pc`. */
export function backtrace(map: ProgramMap, pc: number, top: Call | undefined): Frame[] {
  return fold(map, levelsOf(map, pc, top));
}

export function calledFunction(map: ProgramMap, call: Call | undefined): string {
  return call?.isHandler ? "the exception handler" : map.functionName(call?.entry);
}

function* levelsOf(map: ProgramMap, pc: number, top: Call | undefined): Generator<Level> {
  let address = pc;
  let count: number | undefined;
  for (let call = top; call; call = call.caller) {
    yield { address, entry: call.entry, count };
    ({ site: address, count } = call);
  }
  if (!top || (address !== UNKNOWN_SITE && !map.isStartUp(address))) yield { address, entry: undefined, count };
}

/** Each place is shown once: its calls in a row are counted, and any later ones left out. That folds any recursion. */
export function fold(map: ProgramMap, levels: Iterable<Level>): Frame[] {
  const shown: { level: Level; repeats: number; omitted: number }[] = [];
  const seen = new Set<number>();
  let omitted = 0;
  let outermost: Level | undefined;
  for (const level of levels) {
    const last = shown.at(-1);
    const { count = 1 } = level;
    outermost = level;
    if (shown.length > 1 && omitted === 0 && last?.level.address === level.address) last.repeats += count;
    else if (seen.has(level.address) || shown.length >= MAX_FRAMES) omitted += count;
    else {
      if (last) seen.add(level.address);
      shown.push({ level, repeats: count, omitted });
      omitted = 0;
    }
  }
  if (outermost && omitted > 0) shown.push({ level: outermost, repeats: 1, omitted: omitted - 1 });
  return shown.map(({ level, repeats, omitted }) => ({
    function: map.functionName(level.entry),
    place: map.place(level.address),
    ...(repeats > 1 && { repeats }),
    ...(omitted > 0 && { omitted }),
  }));
}
