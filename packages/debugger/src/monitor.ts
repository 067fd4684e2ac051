// Stands beside a run: checks, traces and counts it if asked to, and explains whatever stops it.

import type { Diagnostic, Note } from "@mipskit/diagnostics";
import type { ExceptionEvent, Journal, Machine } from "@mipskit/runtime";
import type { CallTracker } from "./calls/call-tracker.ts";
import { Checker } from "./check/checker.ts";
import { Explainer, type ReplayBudget, type Trouble } from "./explain/explainer.ts";
import { Counter, type Statistics } from "./insight/statistics.ts";
import { Tracer } from "./insight/tracer.ts";
import { bothObservers } from "./program/observers.ts";
import type { ProgramMap } from "./program/program-map.ts";

export interface MonitorOptions {
  /** The machine must be running on one of its hosts. */
  readonly journal: Journal;
  readonly check?: boolean | undefined;
  readonly stats?: boolean | undefined;
  /** Takes a line for each instruction, with no newline. */
  readonly trace?: ((line: string) => void) | undefined;
  readonly replay?: ReplayBudget | undefined;
  readonly warn: (diagnostic: Diagnostic) => void;
}

/** So that a program which tries one number after another cannot flood the terminal. */
const MAX_REFUSALS = 20;
const IGNORED: Note = { message: "the default exception handler skips this instruction, and the program carries on" };

export class Monitor {
  private readonly explainer: Explainer;
  private readonly counter: Counter | undefined;
  private readonly tracer: Tracer | undefined;
  private readonly calls: CallTracker | undefined;
  private readonly refusedSyscalls = new Set<number>();
  private readonly ignoredFaults = new Set<number>();

  /** Make it before the run. Without `check`, `stats` or `trace`, it costs the run nothing. */
  constructor(
    machine: Machine,
    map: ProgramMap,
    private readonly options: MonitorOptions,
  ) {
    this.explainer = new Explainer(machine, map, options.journal, options.replay);
    this.counter = options.stats ? new Counter(machine, map) : undefined;
    this.tracer = options.trace && new Tracer(machine, map, options.trace);
    const checks = options.check && !this.explainer.authorship.isAllCompiled;
    const checker = checks ? new Checker(machine, map, this.explainer, options.warn) : undefined;
    this.calls = checker?.calls;
    const observers = [machine.cpu.observer, this.tracer, this.counter, checker];
    machine.cpu.observer = observers.reduce(bothObservers);
    machine.observers.push({
      exception: (event) => this.warnIfIgnored(event),
      syscallRefused: (number, name) => this.warnOfRefusal(number, name),
    });
  }

  explain(trouble: Trouble): Diagnostic {
    this.tracer?.flush();
    return this.explainer.explain(trouble, this.calls);
  }

  /** Nothing, unless `stats` was set. */
  statistics(): Statistics | undefined {
    return this.counter?.statistics();
  }

  private warnOfRefusal(number: number, name: string | undefined): void {
    if (this.refusedSyscalls.has(number) || this.refusedSyscalls.size >= MAX_REFUSALS) return;
    this.refusedSyscalls.add(number);
    this.options.warn(this.explainer.refusedSyscall(number, name));
  }

  private warnIfIgnored({ fault, handler }: ExceptionEvent): void {
    if (!fault || handler !== "default" || this.ignoredFaults.has(fault.pc)) return;
    this.ignoredFaults.add(fault.pc);
    const { notes = [], ...explanation } = this.explain({ kind: "fault", fault });
    this.options.warn({ ...explanation, severity: "warning", notes: [...notes, IGNORED] });
  }
}
