// Turns whatever stopped a run into a diagnostic: replays the run, words the cause, and adds the backtrace.

import type { Diagnostic } from "@mipskit/diagnostics";
import { PAGE_SIZE, traceOf } from "@mipskit/emulator";
import { type Ending, type Fault, type Journal, type Machine, signalName } from "@mipskit/runtime";
import { backtrace } from "../calls/backtrace.ts";
import type { Call } from "../calls/call-tracker.ts";
import { inferCalls } from "../calls/inference.ts";
import { unwind } from "../calls/prologues.ts";
import { Authorship } from "../program/authorship.ts";
import type { ProgramMap } from "../program/program-map.ts";
import { explainAccess } from "./accesses.ts";
import { CompiledScene } from "./compiled.ts";
import type { History } from "./history.ts";
import * as instructions from "./instructions.ts";
import { describeStop, explainStop } from "./limits.ts";
import { lookAhead } from "./look-ahead.ts";
import { earlierAddressForValue } from "./pointers.ts";
import { type Replay, Replayer, type Watched } from "./replayer.ts";
import { explainFall, explainRunningData, explainRunningOff, explainWildJump, whyStray } from "./returns.ts";
import {
  type Cause,
  diagnosticAt,
  type Explanation,
  HOW_TO_EXIT,
  HOW_TO_EXIT_LINUX,
  type Scene,
  withCause,
} from "./scene.ts";
import { explainRefusedSyscall, explainService, explainUnknownService } from "./services.ts";
import { explainStackOverflow } from "./stack-overflow.ts";

export type Trouble = Exclude<Ending, { kind: "exited" }> | { readonly kind: "interrupted" };

/** The longest runs that are replayed, in steps. Whoever sets a limit or presses Ctrl-C wants a prompt end. */
export interface ReplayBudget {
  readonly fault: number;
  readonly stop: number;
  readonly watched?: Watched;
}

interface Tracked {
  readonly top: Call | undefined;
}

const DEFAULT_BUDGET: ReplayBudget = { fault: Infinity, stop: 100_000_000 };
const WATCHED: Watched = { first: 1_000_000, last: 3_000_000 };
/** For a run whose steps are slow, as when most of them are syscalls. */
const STOP_MILLISECONDS = 1000;
const IN_DOUBT = "the run is too long to follow, so the calls below are inferred from the stack, and may be wrong";

export class Explainer {
  readonly authorship: Authorship;
  private readonly replayer: Replayer;

  constructor(
    private readonly machine: Machine,
    private readonly map: ProgramMap,
    journal: Journal,
    private readonly budget = DEFAULT_BUDGET,
  ) {
    this.replayer = new Replayer(machine, map, journal, budget.watched ?? WATCHED);
    this.authorship = new Authorship(machine, map);
  }

  /** The machine must stand where the trouble left it. `tracked` holds its calls, if someone has followed them. */
  explain(trouble: Trouble, tracked?: Tracked): Diagnostic {
    const { machine, map } = this;
    const isFault = trouble.kind === "fault";
    const pc = isFault ? blamedFor(machine, map, trouble.fault) : machine.cpu.pc;
    if (this.authorship.isCompiled(pc)) return this.explainCompiled(trouble, pc, tracked);
    const { history, watcher } = (isFault ? this.replayFault() : this.replayStop()) ?? {};
    const { top, isInDoubt } = this.callsAt(pc, tracked, history);
    const scene = { machine, map, pc, top, history };
    const symptom = isFault
      ? explainFault(scene, trouble.fault)
      : explainStop(scene, trouble.kind === "limit" ? trouble : undefined, watcher ?? lookAhead(machine, map, top));
    const explanation = forPlatform(machine, withCause(symptom, earlierMistake(scene)));
    const notes = [...(explanation.notes ?? []), isInDoubt && IN_DOUBT];
    return diagnosticAt(map, pc, "error", { ...explanation, notes }, backtrace(map, pc, top));
  }

  /** Why the `jr $ra` at `jump`, which has just run, did not return from a call. */
  whyStray(jump: number): Cause {
    const { machine, map } = this;
    const history = this.replayFault()?.history;
    const stray = history?.stray;
    return stray ? whyStray({ machine, map, pc: jump, top: stray.call, history }, stray) : {};
  }

  /** For the `syscall` at the PC, which Linux does not offer here. */
  refusedSyscall(number: number, name: string | undefined): Diagnostic {
    const { machine, map } = this;
    const { pc } = machine.cpu;
    const explanation = explainRefusedSyscall(number, name);
    if (!this.authorship.isCompiled(pc)) return diagnosticAt(map, pc, "warning", explanation, []);
    const scene = { machine, map, pc, top: undefined, history: undefined };
    return new CompiledScene(scene, unwind(machine, map, pc), this.authorship).diagnostic("warning", explanation);
  }

  /** A compiler's prologues nearly always tell the calls, so only a short run is replayed for them. */
  private explainCompiled(trouble: Trouble, pc: number, tracked: Tracked | undefined): Diagnostic {
    const { machine, map } = this;
    const { first, last } = this.budget.watched ?? WATCHED;
    const calls = tracked ?? (machine.steps <= first + last ? this.replayFault()?.history.calls : undefined);
    const scene = { machine, map, pc, top: calls?.top, history: undefined };
    const places = calls ? placesOf(pc, calls.top) : unwind(machine, map, pc);
    const compiled = new CompiledScene(scene, places, this.authorship);
    const explanation =
      trouble.kind === "fault"
        ? (compiled.explain(trouble.fault) ?? explainFault(scene, trouble.fault))
        : describeStop(trouble.kind === "limit" ? trouble : undefined);
    return compiled.diagnostic("error", forPlatform(machine, explanation));
  }

  private replayFault(): Replay | undefined {
    return this.replayer.replay({ steps: this.budget.fault, milliseconds: Infinity });
  }

  private replayStop(): Replay | undefined {
    return this.replayer.replay({ steps: this.budget.stop, milliseconds: STOP_MILLISECONDS }, true);
  }

  private callsAt(
    pc: number,
    tracked: Tracked | undefined,
    history: History | undefined,
  ): Tracked & { isInDoubt: boolean } {
    if (tracked) return { top: tracked.top, isInDoubt: false };
    if (history) return { top: history.calls.top, isInDoubt: history.areCallsInDoubt };
    return inferCalls(this.machine, this.map, pc, (this.budget.watched ?? WATCHED).last);
  }
}

/** A call that leads nowhere is already on the stack, and is not shown twice. */
function placesOf(pc: number, top: Call | undefined): number[] {
  const places = [pc];
  for (let call = top?.site === (pc | 0) ? top.caller : top; call; call = call.caller) places.push(call.site >>> 0);
  return places;
}

/** Under Linux, a program that runs off its end goes on through the zeros that fill the page. */
function blamedFor({ memory, options }: Machine, map: ProgramMap, { kind, pc }: Fault): number {
  let blamed = pc;
  if (kind !== "ran-off-end" || options.platform !== "linux") return blamed;
  while (pc - blamed < PAGE_SIZE && !map.rowAt(blamed) && memory.peekWord(blamed) === 0) blamed -= 4;
  return blamed;
}

function forPlatform({ options }: Machine, explanation: Explanation): Explanation {
  const { help } = explanation;
  if (options.platform !== "linux" || !help) return explanation;
  return { ...explanation, help: help.replace(HOW_TO_EXIT, () => HOW_TO_EXIT_LINUX) };
}

function explainFault(scene: Scene, fault: Fault): Explanation {
  if (scene.map.isDeclared(fault.pc) && !scene.map.isCode(fault.pc)) return explainRunningData(scene);
  switch (fault.kind) {
    case "bad-address":
      return explainAccess(scene, fault.access);
    case "stack-overflow":
      return explainStackOverflow(scene, fault.stackSize);
    case "wild-jump":
      return explainWildJump(scene, fault.access.address);
    case "ran-off-end":
      return explainRunningOff(scene);
    case "signal":
      return { message: `the program was ended by ${signalName(fault.signal)}` };
    case "unknown-service":
      return explainUnknownService(scene, fault.number);
    case "service":
      return explainService(scene, fault.name, fault.problem);
    case "overflow":
      return instructions.explainOverflow(scene);
    case "division-by-zero":
      return instructions.explainDivisionByZero(scene);
    case "breakpoint":
      return instructions.explainBreak();
    case "trap":
      return instructions.explainTrap(scene);
    case "reserved-instruction":
      return instructions.explainReserved(scene, fault.word);
    case "coprocessor-unavailable":
      return instructions.explainMissingCoprocessor(scene);
    case "floating-point":
      return instructions.explainFloatException(scene);
    case "fatal":
      return { message: "the emulator cannot go on", notes: traceOf(fault.failure).map(({ message }) => message) };
  }
}

/** Some mistakes can make a program fail in any way at all, and are then the thing to mend. */
function earlierMistake(scene: Scene): Cause | undefined {
  const { history, map } = scene;
  const fall = history?.fall;
  // A function that has never returned may be a plain label that `jal` was used to reach.
  const hasFallen = fall && history.stray?.fall !== fall && history.returnedFrom.has(fall.into);
  return hasFallen ? explainFall(map, fall) : earlierAddressForValue(scene);
}
