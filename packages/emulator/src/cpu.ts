// The processor: its state, and the loop that fetches a word and calls that word's handler.

import { HI, LO } from "@mipskit/isa";
import { CpuCode } from "./codes.ts";
import {
  CAUSE_CODE_MASK,
  CAUSE_IN_DELAY_SLOT,
  Cp0,
  type Cp0Listener,
  ExceptionCode,
  exceptionCode,
  StatusBit,
} from "./coprocessor0.ts";
import { type CpuFailure, type Logger, traceOf } from "./failure.ts";
import { handlerFor } from "./handlers/dispatch.ts";
import { type CodeWindow, Memory, type MemoryFailure } from "./memory/memory.ts";
import { HARDWARE, type Quirks } from "./quirks.ts";
import { FIRST_CP0_REGISTER, floatSlot, LINKED, viewRegisters } from "./register-file.ts";
import { rehearse } from "./rehearsal.ts";
import { Slot } from "./slot.ts";
import { sprint } from "./sprint.ts";
import { Translator } from "./translator/translator.ts";

/**
 * `auto` translates hot code to WebAssembly. `patient` waits far longer before it does, as suits many short runs in one
 * process. `translator`, which is for tests, takes all code to be hot.
 */
export type Engine = "auto" | "patient" | "interpreter" | "translator";

export interface CpuOptions {
  readonly memory: Memory;
  /** Where instructions are fetched from; `memory` by default. */
  readonly instructionMemory?: Memory;
  /** Whether the instruction after a branch runs before the branch acts; off by default. */
  readonly delaySlots?: boolean;
  /** The coprocessors that the guest may use: 0 is the system's and 1 the FPU. Both by default. */
  readonly coprocessors?: readonly (0 | 1)[];
  /** Sees each step of every failure's trace. */
  readonly logger?: Logger;
  /** @internal */
  readonly quirks?: Quirks;
  /** @internal */
  readonly engine?: Engine;
}

/** Sees every instruction, at the price of a slower loop. `after` is called only if it completed. */
export interface CpuObserver {
  before(pc: number, word: number): void;
  after(pc: number, word: number): void;
}

export interface CpuState {
  readonly registers: Int32Array;
  readonly flow: readonly [pc: number, slot: Slot, slotTarget: number, jumpSource: number, jumpTarget: number];
  readonly steps: number;
}

/** Keeps the loop's counter a small integer. */
const MAX_FUEL = 1 << 29;
/** How many instructions are interpreted before anything is set up for a long run. A short one never pays for it. */
const WARM_UP: Readonly<Record<Engine, number>> = {
  auto: 20_000,
  patient: 150_000,
  interpreter: 2000,
  translator: 0,
};
/** How often the interpreter then comes to an address before the code there is translated. */
const HOT = 300;
const NO_CODE: CodeWindow = { start: 0, size: 0, offset: 0 };

export class Cpu {
  readonly memory: Memory;
  readonly instructionMemory: Memory;
  readonly delaySlots: boolean;
  /** Why the last `step` or `run` stopped, if not with `Success`. */
  failure: CpuFailure | undefined = undefined;

  /** @internal */
  readonly quirks: Quirks;
  /** @internal */
  readonly hasCp0: boolean;
  /** @internal */
  readonly hasFpu: boolean;
  /** @internal Numbered as in `register-file.ts`. Growth of memory replaces these three views. */
  registers: Int32Array;
  /** @internal */
  singles: Float32Array;
  /** @internal */
  doubles: Float64Array;
  /** @internal */
  observer: CpuObserver | undefined = undefined;
  /** @internal */
  cp0Listener: Cp0Listener | undefined = undefined;
  /** @internal The PC as a signed value, which the engine keeps unboxed. */
  here = 0;
  /** @internal The last branch or jump that was taken: where it was, and where it led. */
  jumpSource = -1;
  /** @internal */
  jumpTarget = -1;
  /** @internal */
  slot = Slot.None;
  /** @internal */
  slotTarget = 0;
  /** @internal The instructions left in this stretch of `run`. */
  fuel = 0;
  /** @internal */
  translator: Translator | undefined = undefined;

  private readonly engine: Engine;
  /** How many steps are to be interpreted before the translator is asked again. */
  private plainStepsLeft: number;
  /** The step count that this stretch would end on. */
  private horizon = 0;
  private paused = false;
  private refusedAccess: MemoryFailure | undefined = undefined;
  /** The addresses that can be fetched without asking memory. */
  private window = NO_CODE;
  private readonly logger: Logger | undefined;

  constructor(options: CpuOptions) {
    const { memory, instructionMemory = memory, delaySlots = false, coprocessors = [0, 1] } = options;
    this.memory = memory;
    this.instructionMemory = instructionMemory;
    this.delaySlots = delaySlots;
    this.quirks = options.quirks ?? HARDWARE;
    this.hasCp0 = coprocessors.includes(0);
    this.hasFpu = coprocessors.includes(1);
    this.logger = options.logger;
    this.engine = options.engine ?? "auto";
    this.plainStepsLeft = WARM_UP[this.engine];
    const offset = memory.arena.allocate();
    if (offset === 0) throw new RangeError("no memory is left for the registers of another CPU");
    ({ words: this.registers, singles: this.singles, doubles: this.doubles } = viewRegisters(memory, offset));
    memory.onChange(() => {
      if (this.registers.buffer === memory.arena.bytes.buffer) return;
      ({ words: this.registers, singles: this.singles, doubles: this.doubles } = viewRegisters(memory, offset));
    });
    instructionMemory.onChange(() => {
      this.window = NO_CODE;
    });
  }

  /** The address of the next instruction. Setting it cancels a branch that waits on its delay slot. */
  get pc(): number {
    return this.here >>> 0;
  }

  set pc(address: number) {
    this.here = address | 0;
    this.slot = Slot.None;
  }

  /** How many instructions have completed, been skipped or led to a handler. */
  get steps(): number {
    return this.horizon - this.fuel;
  }

  /** General register 0 to 31, as a signed value. */
  gpr(index: number): number {
    return this.registers[index & 31] ?? 0;
  }

  /** Keeps the low 32 bits. `$zero` stays zero. */
  setGpr(index: number, value: number): void {
    if ((index & 31) !== 0) this.registers[index & 31] = value;
  }

  get hi(): number {
    return this.registers[HI] ?? 0;
  }

  set hi(value: number) {
    this.registers[HI] = value;
  }

  get lo(): number {
    return this.registers[LO] ?? 0;
  }

  set lo(value: number) {
    this.registers[LO] = value;
  }

  /** The bits of an FPU register. A double has its low word in the even register of a pair. */
  fpr(index: number): number {
    return this.registers[floatSlot(this.quirks, index)] ?? 0;
  }

  setFpr(index: number, bits: number): void {
    this.registers[floatSlot(this.quirks, index)] = bits;
  }

  /** @internal The high word of the double in an FPU register. */
  fprHigh(index: number): number {
    return this.registers[floatSlot(this.quirks, index) + 1] ?? 0;
  }

  /** @internal */
  setFprHigh(index: number, bits: number): void {
    this.registers[floatSlot(this.quirks, index) + 1] = bits;
  }

  cp0(index: number): number {
    return this.registers[FIRST_CP0_REGISTER + (index & 31)] ?? 0;
  }

  setCp0(index: number, value: number): void {
    this.registers[FIRST_CP0_REGISTER + (index & 31)] = value;
  }

  step(): CpuCode {
    return this.run(1);
  }

  /** Runs up to `budget` instructions. Returns the code that stopped it, or `Success` once the budget is spent. */
  run(budget: number): CpuCode {
    const goal = this.horizon + Math.floor(budget);
    let code = CpuCode.Success;
    this.failure = undefined;
    this.paused = false;
    while (code === CpuCode.Success && this.horizon < goal && !this.paused) {
      const budgetLeft = Math.min(goal - this.horizon, MAX_FUEL);
      if (this.observer) code = this.interpretObserved(this.observer, budgetLeft);
      else code = this.runUnobserved(budgetLeft);
    }
    return code;
  }

  /** Moves past the instruction at the PC without running it, as after serving a `syscall`. */
  skip(): void {
    this.advance();
    this.failure = undefined;
    this.horizon++;
  }

  /** Takes the exception of the last failure, or an interrupt if there was none, and goes to the handler at `vector`. */
  enterHandler(vector: number): void {
    const { failure } = this;
    const code = failure ? exceptionCode(failure.code, failure.access) : ExceptionCode.Interrupt;
    this.raise(code, vector, failure?.access?.address);
  }

  /** @internal */
  raise(code: ExceptionCode, vector: number, badAddress?: number): void {
    const status = this.cp0(Cp0.Status);
    let cause = (this.cp0(Cp0.Cause) & ~CAUSE_CODE_MASK) | (code << 2);
    if ((status & StatusBit.InException) === 0 || this.quirks.nestedExceptionSetsEpc) {
      // Returning to a delay slot would lose its branch, so EPC names the branch.
      this.setCp0(Cp0.Epc, this.inDelaySlot ? this.here - 4 : this.here);
      cause = this.inDelaySlot ? cause | CAUSE_IN_DELAY_SLOT : cause & ~CAUSE_IN_DELAY_SLOT;
    }
    this.setCp0(Cp0.Cause, cause);
    this.setCp0(Cp0.Status, status | StatusBit.InException);
    if (badAddress !== undefined) this.setCp0(Cp0.BadAddress, badAddress);
    this.registers[LINKED] = 0;
    this.failure = undefined;
    this.pc = vector;
    this.horizon++;
  }

  /** @internal */
  get inDelaySlot(): boolean {
    return this.slot === Slot.Here;
  }

  /** @internal Makes `run` return `Success` once the running instruction is over. */
  pause(): void {
    this.horizon -= this.fuel;
    this.fuel = 0;
    this.paused = true;
  }

  /** @internal For handlers: where a call returns to. */
  get returnAddress(): number {
    return (this.here + (this.delaySlots ? 8 : 4)) | 0;
  }

  /** @internal For handlers: a branch or jump that is taken. In another's delay slot, the first one wins. */
  jump(target: number): CpuCode {
    if (!this.delaySlots) this.jumpAtOnce(target);
    else if (this.slot === Slot.None || this.slotTarget === ((this.here + 4) | 0)) {
      this.jumpSource = this.here;
      this.jumpTarget = target;
      this.divert(Slot.Ahead, target);
    }
    return CpuCode.Success;
  }

  /** @internal For handlers: a branch that is not taken. It has a delay slot all the same. */
  fallThrough(): CpuCode {
    if (this.delaySlots && this.slot === Slot.None) this.divert(Slot.Ahead, (this.here + 8) | 0);
    return CpuCode.Success;
  }

  /** @internal For handlers: a change of flow with no delay slot. */
  jumpAtOnce(target: number): void {
    this.jumpSource = this.here;
    this.jumpTarget = target;
    if (this.slot === Slot.None) this.divert(Slot.Here, target);
  }

  /** @internal For handlers: the code for the access that `memory` has just refused. */
  refused(memory: Memory = this.memory): CpuCode {
    this.refusedAccess = memory.failure;
    if (memory.failure?.reason === "misaligned") return CpuCode.AddressError;
    return memory.failure?.reason === "device-broke" ? CpuCode.Fatal : CpuCode.BusError;
  }

  /** @internal */
  save(): CpuState {
    const slotTarget = this.slot === Slot.None ? 0 : this.slotTarget;
    const flow = [this.here, this.slot, slotTarget, this.jumpSource, this.jumpTarget] as const;
    return { registers: this.registers.slice(), flow, steps: this.steps };
  }

  /** @internal */
  restore(state: CpuState): void {
    this.registers.set(state.registers);
    [this.here, this.slot, this.slotTarget, this.jumpSource, this.jumpTarget] = state.flow;
    this.horizon = state.steps;
    this.failure = undefined;
  }

  private refuel(steps: number): void {
    this.fuel = steps | 0;
    this.horizon += this.fuel;
  }

  private runUnobserved(budget: number): CpuCode {
    if (this.plainStepsLeft <= 0) this.plainStepsLeft = this.translator ? this.translator.takeRest() : this.settleIn();
    const { horizon, plainStepsLeft } = this;
    this.refuel(Math.min(budget, plainStepsLeft || budget));
    const code = this.interpret(plainStepsLeft > 0 ? undefined : this.translator);
    this.plainStepsLeft -= this.horizon - horizon;
    return code;
  }

  /** Gets ready for a long run. Returns how many more steps must do without the translator. */
  private settleIn(): number {
    if (this.engine !== "interpreter")
      this.translator = Translator.create(this, this.engine === "translator" ? 0 : HOT);
    if (this.translator) return 0;
    rehearse(new Cpu({ memory: new Memory(), delaySlots: this.delaySlots }));
    return Infinity;
  }

  /** The translator has its turn after each branch, and each instruction that needed its handler. */
  private interpret(translator: Translator | undefined): CpuCode {
    while (this.fuel > 0) {
      if (translator && this.slot === Slot.None) translator.run();
      if (this.fuel === 0) break;
      if (!this.findCode()) return this.stopAtFetch();
      const maySprint = this.slot === Slot.None && !translator?.wantsEveryStep;
      if (maySprint && !sprint(this, this.window, translator !== undefined)) continue;
      this.fuel--;
      const code = this.execute(this.fetch());
      if (code !== CpuCode.Success) return code;
    }
    return CpuCode.Success;
  }

  /** A loop of its own, so that a run which nobody watches pays nothing. It uses the handlers alone. */
  private interpretObserved(observer: CpuObserver, budget: number): CpuCode {
    this.refuel(budget);
    while (this.fuel > 0) {
      if (!this.findCode()) return this.stopAtFetch();
      this.fuel--;
      const pc = this.here;
      const word = this.fetch();
      observer.before(pc, word);
      const code = this.execute(word);
      if (code !== CpuCode.Success) return code;
      observer.after(pc, word);
    }
    return CpuCode.Success;
  }

  private findCode(): boolean {
    if ((this.here - this.window.start) >>> 0 < this.window.size && (this.here & 3) === 0) return true;
    this.window = this.instructionMemory.codeWindow(this.here) ?? NO_CODE;
    return this.window !== NO_CODE;
  }

  private fetch(): number {
    return this.instructionMemory.arena.words[(this.here - this.window.start + this.window.offset) >>> 2] ?? 0;
  }

  private execute(word: number): CpuCode {
    const code = handlerFor(word)(this, word);
    if (code !== CpuCode.Success) return this.stop(code, word >>> 0);
    this.advance();
    return code;
  }

  private divert(slot: Slot, target: number): void {
    this.slot = slot;
    this.slotTarget = target;
  }

  private advance(): void {
    this.here = this.slot === Slot.Here ? this.slotTarget : (this.here + 4) | 0;
    this.slot = this.slot === Slot.Ahead ? Slot.Here : Slot.None;
  }

  private stopAtFetch(): CpuCode {
    this.fuel--;
    return this.stop(this.refused(this.instructionMemory), undefined);
  }

  private stop(code: CpuCode, word: number | undefined): CpuCode {
    this.horizon -= this.fuel + 1;
    this.fuel = 0;
    this.failure = { code, pc: this.pc, word, access: this.refusedAccess };
    this.refusedAccess = undefined;
    if (this.logger) for (const step of traceOf(this.failure)) this.logger(step);
    return code;
  }
}
