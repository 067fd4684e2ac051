// One program under the debugger, and the frames that show it to the page.

import { type Call, Session, type SessionStop } from "@mipskit/debugger";
import type { Diagnostic } from "@mipskit/diagnostics";
import { Register } from "@mipskit/isa";
import { launch, type Program } from "@mipskit/pipeline";
import { type Host, labDigits } from "@mipskit/runtime";
import { Alarm } from "./alarm.ts";
import { Commands, type Problem } from "./commands.ts";
import { Driver } from "./driver.ts";
import { PageHost } from "./page-host.ts";
import type { Focus, Frame, Move, Place, Registers, Speed, Start } from "./protocol.ts";
import { reasonFor } from "./reasons.ts";
import { memoryAt, pictureOf, placeOf, registersOf, stackOf } from "./views.ts";

const MAX_WARNINGS = 50;

export class Run {
  readonly session: Session;
  readonly host: PageHost;
  private readonly driver: Driver;
  private readonly commands: Commands;
  private readonly warnings: Diagnostic[] = [];
  private readonly givenFiles: ReadonlyMap<string, Uint8Array>;
  private readonly firstStackPointer: number;
  private readonly news = new Alarm();
  private hasNews = true;
  private focus: Focus = {};
  /** The move that is under way, or about to be. */
  private moving: { readonly move: Move } | undefined = undefined;
  private stop: SessionStop | undefined = undefined;
  private earlierRegisters: Registers;
  /** Known only while the program stands still, and its stack is on show. */
  private calls: { readonly top: Call | undefined } | undefined = undefined;

  constructor(program: Program, { files, roots, args, check }: Start) {
    this.host = new PageHost(files);
    this.givenFiles = new Map(this.host.files);
    const warn = (warning: Diagnostic): void =>
      void (this.warnings.length < MAX_WARNINGS && this.warnings.push(warning));
    const start = (host: Host): ReturnType<typeof launch> =>
      launch(program, host, { programName: roots[0], args, check, warn });
    this.session = new Session(this.host, start, { repeatsInput: false });
    const { cpu } = this.session.machine;
    this.host.cpu = cpu;
    this.driver = new Driver(this.session, this.host, () => this.announce());
    this.commands = new Commands(this.session);
    this.firstStackPointer = cpu.gpr(Register.Sp);
    this.earlierRegisters = registersOf(cpu);
  }

  /** A run that has yet to move stops even at a breakpoint on its first line. */
  async move(move: Move, isFirst = false): Promise<void> {
    const { session, driver } = this;
    const { pc } = session.machine.cpu;
    const isAtBreakpoint = session.breakpoints.all.some(
      ({ trigger }) => trigger.kind === "code" && trigger.addresses.includes(pc),
    );
    if (isFirst && isAtBreakpoint) return this.refresh();
    const moving = { move };
    this.moving = moving;
    await driver.next(async () => {
      this.calls = undefined;
      this.earlierRegisters = registersOf(session.machine.cpu);
      this.stop = await driver.move(move);
      if (this.moving !== moving) return;
      this.moving = undefined;
      await this.settle();
    });
  }

  async pause(): Promise<void> {
    this.moving = undefined;
    await this.driver.next(() => this.settle());
  }

  setSpeed(speed: Speed): Promise<void> {
    this.driver.speed = speed;
    return this.refresh(true);
  }

  setFocus(focus: Focus): Promise<void> {
    this.focus = focus;
    return this.refresh();
  }

  setBreakpoints(places: readonly Place[]): Promise<void> {
    const { breakpoints, map } = this.session;
    for (const { number, trigger } of breakpoints.all) if (trigger.kind === "code") breakpoints.delete(number);
    for (const { file, line } of places) breakpoints.add({ kind: "code", addresses: map.addressesOfLine(file, line) });
    return this.refresh(true);
  }

  watch(expression: string): Problem | undefined {
    const problem = this.commands.watch(expression);
    void this.refresh(true);
    return problem;
  }

  unwatch(number: number): Promise<void> {
    this.session.breakpoints.delete(number);
    return this.refresh(true);
  }

  /** This pauses the program, and drops any future that it had gone back from. */
  assign(target: string, expression: string): Promise<Problem | undefined> {
    return this.driver.next(async () => {
      const { cpu } = this.session.machine;
      this.earlierRegisters = registersOf(cpu);
      const problem = this.commands.assign(target, expression);
      if (!problem) {
        this.host.transcript.forgetFrom(cpu.steps);
        this.stop = undefined;
      }
      void this.pause();
      return problem;
    });
  }

  type(text: string): void {
    this.host.type(text);
    this.driver.wake();
  }

  dismissMessage(): void {
    this.host.messages.shift();
    this.driver.wake();
    this.announce();
  }

  /** Waits for something to have changed. The page asks when it is ready, so frames never pile up. */
  async nextFrame(): Promise<Frame> {
    if (!this.hasNews) await this.news.wait(Infinity);
    this.hasNews = false;
    return this.frame();
  }

  /** A move reads the speed and the breakpoints when it begins, so `restartsRun` lets a run under way see them. */
  private async refresh(restartsRun = false): Promise<void> {
    const { moving } = this;
    this.announce();
    if (!moving) await this.pause();
    else if (restartsRun && moving.move.startsWith("run")) void this.move(moving.move);
  }

  private async settle(): Promise<void> {
    this.announce();
    if (!this.focus.showsStack) return;
    this.calls = { top: await this.driver.perform(this.session.innermostCall()) };
    this.announce();
  }

  private announce(): void {
    this.hasNews = true;
    this.news.wake();
  }

  private frame(): Frame {
    const { session, host, focus, moving, calls } = this;
    const { machine, map } = session;
    const { cpu, memory, ending } = machine;
    const stop = moving ? undefined : this.stop;
    const isWaiting = this.driver.isWaitingForInput;
    const address = focus.memory === undefined ? undefined : this.commands.addressOf(focus.memory);
    return {
      state: isWaiting ? "waiting" : moving ? "running" : ending ? "ended" : "paused",
      reason: stop ? reasonFor(session, stop) : "Paused",
      steps: cpu.steps,
      canGoBack: cpu.steps > session.history.start,
      place: ending ? undefined : placeOf(map, cpu.pc),
      registers: registersOf(cpu),
      earlierRegisters: this.earlierRegisters,
      changedWords: stop?.changes.memory.map(({ at }) => at) ?? [],
      // A syscall that is under way, or has failed, may have printed already.
      console: host.transcript.before(cpu.steps + (moving || ending ? 1 : 0)),
      wantsKeys: host.wantsKeys,
      dialog: host.messages[0] ?? (isWaiting ? host.question : undefined),
      fault: stop && "explanation" in stop ? stop.explanation : undefined,
      warnings: this.warnings,
      notes: host.takeNotes(),
      writtenFiles: [...host.files]
        .filter(([name, bytes]) => this.givenFiles.get(name) !== bytes)
        .map(([name]) => name),
      watches: this.commands.watches(),
      digits: labDigits(memory, machine.options.devices.base),
      memory: typeof address === "number" ? memoryAt(machine, map, address) : address,
      stack: calls && stackOf(machine, map, calls.top, this.firstStackPointer),
      picture: focus.bitmap && pictureOf(machine, focus.bitmap),
    };
  }
}
