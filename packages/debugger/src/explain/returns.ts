// Explains a jump to where there is no instruction, and why `$ra` did not hold the way back.

import { counted } from "@mipskit/diagnostics";
import { hex, imm, Register, registerName, rs } from "@mipskit/isa";
import { calledFunction } from "../calls/backtrace.ts";
import type { Call } from "../calls/call-tracker.ts";
import { isCall, isReturn } from "../calls/jumps.ts";
import { type ProgramMap, TEST_CALLER } from "../program/program-map.ts";
import type { Fall, StrayReturn } from "./evidence.ts";
import { operationAt, originNote } from "./origins.ts";
import { loadForAddress } from "./pointers.ts";
import { type Cause, type Explanation, HOW_TO_EXIT, noteAt, type Scene } from "./scene.ts";

export const HOW_TO_SAVE = "save $ra on the stack before that call, and load it back before `jr $ra`";

export function explainWildJump(scene: Scene, target: number): Explanation {
  const { map, pc, history } = scene;
  const { word, reads, kind } = operationAt(scene, pc);
  const isData = map.isDeclared(target) && !map.isCode(target);
  const place = isData
    ? `${map.describe(target)}, which is data and not code`
    : `${hex(target)}, where there is no instruction`;
  if (isReturn(word)) {
    const message = `cannot return to ${place}`;
    const stray = history?.stray?.jump === (pc | 0) ? history.stray : undefined;
    return { message, ...(stray ? whyStray(scene, stray) : { notes: [originNote(scene, Register.Ra)] }) };
  }
  const message = `cannot jump to ${place}`;
  const [register] = kind === "jump" ? reads : [];
  if (register !== undefined)
    return { message, ...(loadForAddress(scene, register) ?? { notes: [originNote(scene, register)] }) };
  const label = map.labels.at(target)[0];
  if (!label?.isData)
    return { message, help: label && `no instruction follows \`${label.name}:\`; to end there, add ${HOW_TO_EXIT}` };
  const declared = noteAt(map, target, `\`${label.name}\` is in a data section, at ${map.place(target)}`);
  return { message, notes: [declared], help: "if instructions follow that label, put `.text` above it" };
}

export function explainRunningOff({ map, top: call }: Scene): Explanation {
  const isFunction = call !== undefined && !map.isStartUp(call.site);
  return {
    message: "the program ran past its last instruction",
    help: isFunction
      ? `end \`${calledFunction(map, call)}\` with \`jr $ra\`, or the program with ${HOW_TO_EXIT}`
      : `end it with ${HOW_TO_EXIT}`,
  };
}

export function explainRunningData({ map, pc }: Scene): Explanation {
  return {
    message: `the program ran into the data at ${map.describe(pc)}, as if it were instructions`,
    help: `put \`.data\` above the data, or end the code before it with a jump, or with ${HOW_TO_EXIT}`,
  };
}

/** Whether it is the program itself, which should exit. A function under test should return. */
function isOutermost(map: ProgramMap, call: Call | undefined): boolean {
  return !call || (map.isStartUp(call.site) && map.labels.before(call.site)?.name !== TEST_CALLER);
}

export function explainFall(map: ProgramMap, { into, call }: Fall): Cause {
  const entered = `\`${map.functionName(into)}\``;
  const ending = isOutermost(map, call) ? HOW_TO_EXIT : "`jr $ra`";
  return {
    notes: [
      noteAt(map, into - 4, `the program ran on from ${map.place(into - 4)} into ${entered}, without calling it`),
    ],
    help: `a label does not stop execution; end \`${calledFunction(map, call)}\` with ${ending} before ${entered}`,
  };
}

/** Whether `$ra` was still what the function's own last call had put there. */
export function wasOverwrittenByCall(scene: Scene, { origin: { setAt } }: StrayReturn): boolean {
  return setAt !== undefined && isCall(operationAt(scene, setAt).word);
}

export function whyStray(scene: Scene, stray: StrayReturn): Cause {
  const { map } = scene;
  const { origin, call, fall } = stray;
  const { setAt } = origin;
  const name = `\`${calledFunction(map, call)}\``;
  if (fall) return explainFall(map, fall);
  if (setAt === undefined && !origin.isKnown) return {};
  if (setAt === undefined) {
    return {
      notes: ["$ra was never set, since no `jal` has run"],
      help: `call a function with \`jal\`, not \`j\`; to end the program, use ${HOW_TO_EXIT}`,
    };
  }
  if (wasOverwrittenByCall(scene, stray)) {
    const notes = [noteAt(map, setAt, `the call at ${map.place(setAt)} overwrote $ra, and ${name} did not restore it`)];
    if (stray.save)
      return { notes, help: `$ra was saved at ${map.place(stray.save.at)}; load it back before \`jr $ra\`` };
    return {
      notes,
      help: isOutermost(map, call)
        ? `to end the program, use ${HOW_TO_EXIT}; to return from a function, call it with \`jal\`, not \`j\``
        : HOW_TO_SAVE,
    };
  }
  if (operationAt(scene, setAt).kind === "load") return whyLoadedWrongly(scene, stray, setAt);
  return { notes: [noteAt(map, setAt, `$ra was last set at ${map.place(setAt)}, and not by a call`)] };
}

function whyLoadedWrongly(
  scene: Scene,
  { origin, save, storedAt, call, isPartial }: StrayReturn,
  loadAt: number,
): Cause {
  const { map } = scene;
  const loaded = noteAt(map, loadAt, `$ra was loaded at ${map.place(loadAt)}`);
  if (isPartial && !save) return { notes: [loaded] };
  if (!save) {
    return {
      notes: [loaded, `\`${calledFunction(map, call)}\` had not saved $ra`],
      help: "save it with `sw` where the function starts",
    };
  }
  if (save.address !== origin.loadedFrom) {
    const saved = noteAt(map, save.at, `but it was saved in another word, at ${map.place(save.at)}`);
    return { notes: [loaded, saved], help: howToFindSlot(scene, save.at, loadAt, origin.loadedFrom - save.address) };
  }
  if (storedAt !== undefined && storedAt !== save.at) {
    const overwrote = `the copy that was saved at ${map.place(save.at)} was overwritten at ${map.place(storedAt)}`;
    return {
      notes: [loaded, noteAt(map, storedAt, overwrote)],
      help: "give $ra a word of the stack that nothing else is stored in",
    };
  }
  if (isPartial && storedAt === undefined) {
    return {
      notes: [
        loaded,
        noteAt(map, save.at, `that word no longer holds the return address that ${map.place(save.at)} saves`),
      ],
    };
  }
  if (!call)
    return { notes: [loaded, "no call is waiting for this return"], help: `to end the program, use ${HOW_TO_EXIT}` };
  const late = noteAt(map, save.at, `when it was last saved there, at ${map.place(save.at)}, it had already changed`);
  return { notes: [loaded, late], help: "save $ra once, on the stack, before the function's first call" };
}

function howToFindSlot(scene: Scene, saveAt: number, loadAt: number, distance: number): string {
  const [store, load] = [operationAt(scene, saveAt).word, operationAt(scene, loadAt).word];
  const base = registerName(rs(load));
  const moved = distance - (imm(load) - imm(store));
  if (rs(store) !== rs(load) || rs(load) === Register.At) return "load it from the word that it was saved in";
  if (moved === 0) return `load it from \`${imm(store)}(${base})\`, where it was saved`;
  const change = `${counted(Math.abs(moved), "byte")} ${moved < 0 ? "lower" : "higher"}`;
  return `${base} was ${change} at the load than at the save; each push needs one pop of the same size`;
}
