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
import type { Focus, Frame, Move, Outset, Place, Registers, Speed, Start } from "./protocol.ts";
import { reasonFor } from "./reasons.ts";
import { GLIMPSE, IN_FULL } from "./transcript.ts";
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
  /** Stands in for the machine while that replays its past to find the calls. */
  private still: Frame | undefined = undefined;

  constructor(program: Program, { files, roots, args, check }: Start) {
    this.host = new PageHost(files, () => this.session.yieldSoon());
    this.givenFiles = new Map(this.host.files);
    const warn = (warning: Diagnostic): void =>
      void (this.warnings.length < MAX_WARNINGS && this.warnings.push(warning));
    const start = (host: Host): ReturnType<typeof launch> =>
      launch(program, host, { programName: roots[0], args, check, warn });
    this.session = new Session(this.host, start, { repeatsInput: false });
    const { cpu } = this.session.machine;
    this.host.cpu = cpu;
    this.driver = new Driver(this.session, this.host, () => this.moving && this.announce());
    this.commands = new Commands(this.session);
    this.firstStackPointer = cpu.gpr(Register.Sp);
    this.earlierRegisters = registersOf(cpu);
  }

  /** It stops even at a breakpoint on its first line. */
  begin({ speed, breakpoints, watches, focus, runs }: Outset): Promise<void> {
    this.driver.speed = speed;
    this.focus = focus;
    const addresses = this.placeBreakpoints(breakpoints);
    for (const expression of watches) this.commands.watch(expression);
    return runs && !addresses.includes(this.session.machine.cpu.pc) ? this.move("run") : this.pause();
  }

  move(move: Move): Promise<void> {
    this.host.showsMessage = false;
    return this.setOut(move);
  }

  pause(): Promise<void> {
    return this.standingStill(() => this.settle());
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
    this.placeBreakpoints(places);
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
    return this.standingStill(() => {
      const earlier = registersOf(this.session.machine.cpu);
      const problem = this.commands.assign(target, expression);
      if (!problem) {
        this.earlierRegisters = earlier;
        this.host.forgetFuture();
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
    this.host.showsMessage = false;
    this.driver.wake();
    this.announce();
  }

  /** Waits for something to have changed. The page asks when it is ready, so frames never pile up. */
  async nextFrame(): Promise<Frame> {
    if (!this.hasNews) await this.news.wait(Infinity);
    this.hasNews = false;
    return this.still ? { ...this.still, notes: this.host.takeNotes() } : this.frame(this.host.takeNotes());
  }

  private async setOut(move: Move): Promise<void> {
    const moving = { move };
    this.moving = moving;
    await this.driver.next(async () => {
      this.calls = undefined;
      this.earlierRegisters = registersOf(this.session.machine.cpu);
      this.stop = await this.driver.move(move);
      if (this.moving !== moving) return;
      this.moving = undefined;
      await this.settle();
    });
  }

  private standingStill<Result>(work: () => Result | Promise<Result>): Promise<Result | undefined> {
    this.moving = undefined;
    this.host.showsMessage = false;
    return this.driver.next(work);
  }

  /** Returns their addresses. */
  private placeBreakpoints(places: readonly Place[]): number[] {
    const { breakpoints, map } = this.session;
    for (const { number, trigger } of breakpoints.all) if (trigger.kind === "code") breakpoints.delete(number);
    const addresses = places.flatMap(({ file, line }) => map.addressesOfLine(file, line));
    if (addresses.length > 0) breakpoints.add({ kind: "code", addresses });
    return addresses;
  }

  /** A move reads the speed and the breakpoints when it begins, so `restartsRun` lets a run under way see them. */
  private async refresh(restartsRun = false): Promise<void> {
    const { moving } = this;
    if (!moving) return this.pause();
    this.announce();
    if (restartsRun && moving.move.startsWith("run")) void this.setOut(moving.move);
  }

  private async settle(): Promise<void> {
    this.announce();
    if (!this.focus.showsStack) return;
    this.still = this.frame([]);
    const top = await this.driver.perform(this.session.innermostCall());
    this.still = undefined;
    if (this.driver.isInterrupted) return;
    this.calls = { top };
    this.announce();
  }

  private announce(): void {
    this.hasNews = true;
    this.news.wake();
  }

  private frame(notes: Frame["notes"]): Frame {
    const { session, host, focus, moving, calls } = this;
    const { machine, map } = session;
    const { cpu, memory, ending } = machine;
    const stop = moving ? undefined : this.stop;
    const isWaiting = this.driver.isWaitingForInput || host.showsMessage;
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
      console: host.transcript.before(cpu.steps + (moving || ending ? 1 : 0), moving && !isWaiting ? GLIMPSE : IN_FULL),
      wantsKeys: host.wantsKeys,
      dialog: isWaiting ? host.dialog : undefined,
      fault: stop && "explanation" in stop ? stop.explanation : undefined,
      warnings: this.warnings,
      notes,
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
