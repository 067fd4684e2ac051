// Explains a stack that has grown past its limit: by recursion, by a loop that pushes, or by one great frame.

import { byteSize, counted } from "@mipskit/diagnostics";
import { Register } from "@mipskit/isa";
import { calledFunction } from "../calls/backtrace.ts";
import type { Call } from "../calls/call-tracker.ts";
import { showValue } from "../program/values.ts";
import { originNote } from "./origins.ts";
import { explainFall, whyStray } from "./returns.ts";
import type { Explanation, Scene } from "./scene.ts";

/** More calls of one function than this, all unfinished, are what filled the stack. */
export const DEEP = 16;

export function explainStackOverflow(scene: Scene, stackSize: number): Explanation {
  const { history, map, top } = scene;
  const message = `stack overflow: the program has used all ${byteSize(stackSize)} of its stack`;
  const raise = "if it really needs more, raise `--stack-size`";
  const { call, count } = mostRepeated(top);
  if (count > DEEP) {
    const name = calledFunction(map, call);
    const argument = history?.originOf(Register.A0).setAt;
    return {
      message: `stack overflow: ${counted(count, "call")} of \`${name}\` have begun, and none has returned`,
      notes: [
        `they fill the stack's ${byteSize(stackSize)}`,
        argument !== undefined &&
          !map.isStartUp(argument) &&
          originNote(scene, Register.A0, showValue(map, scene.machine.cpu.gpr(Register.A0))),
      ],
      help: `check that \`${name}\` has a base case, and that each call comes closer to it; ${raise}`,
    };
  }
  const cause = history?.stray ? whyStray(scene, history.stray) : history?.fall && explainFall(map, history.fall);
  const notes = [originNote(scene, Register.Sp), ...(cause?.notes ?? [])];
  return { message, notes, help: cause?.help || `add back to $sp whatever is subtracted from it; ${raise}` };
}

function mostRepeated(top: Call | undefined): { call: Call | undefined; count: number } {
  const counts = new Map<number, number>();
  let most = { call: top, count: 0 };
  for (let call = top; call; call = call.caller) {
    const count = (counts.get(call.entry) ?? 0) + (call.count ?? 1);
    counts.set(call.entry, count);
    if (count > most.count) most = { call, count };
  }
  return most;
}
