// Follows a run's calls and returns. Assembly has no functions, so it must bear with jumps that only look like them.

import { Access, type Cpu, type CpuObserver } from "@mipskit/emulator";
import { Register, rs } from "@mipskit/isa";
import type { ExceptionEvent, Machine, MachineObserver } from "@mipskit/runtime";
import { isCall, isExceptionReturn, isLinkingBranch, isPlainJump, isRegisterJump, isReturn } from "./jumps.ts";

/** A call that has not returned. It never changes, so to keep the innermost is to keep the stack. Values are signed. */
export interface Call {
  /** The calling instruction, or the one that an exception interrupted. */
  readonly site: number;
  readonly entry: number;
  readonly returnAddress: number;
  /** `$sp` on entry. */
  readonly stackPointer: number;
  readonly isHandler: boolean;
  /** 1 for a call from the outermost code. */
  readonly depth: number;
  /** How many calls from this site it stands for, where a deep recursion has been folded to save memory. */
  readonly count?: number;
  readonly caller: Call | undefined;
}

/** The site of a call that was inferred, when its caller could not be. No instruction has an odd address. */
export const UNKNOWN_SITE = -1;

export interface CallListener {
  entered(call: Call): void;
  /** `jump` is the address of its return, unless it was left in some other way. */
  left(call: Call, jump: number | undefined): void;
  /** The `jr $ra` at `jump` has led to a place that no call is waiting to return to. */
  strayed?(jump: number, target: number): void;
}

/** How many calls are searched for a match, so that no jump costs much. */
const SEARCH_DEPTH = 32;
/** Twice what the default stack can hold. Past it, a call takes the place of its caller. */
const MAX_DEPTH = 1 << 22;

export class CallTracker implements CpuObserver, MachineObserver {
  /** The innermost call. This is the tracker's whole state: save and restore it with the machine's. */
  top: Call | undefined = undefined;
  private readonly cpu: Cpu;
  private readonly slotSize: number;

  /** Make it `cpu.observer`, or call it from that, and add it to `machine.observers`. */
  constructor(
    private readonly machine: Machine,
    private readonly listener?: CallListener,
  ) {
    this.cpu = machine.cpu;
    this.slotSize = machine.cpu.delaySlots ? 4 : 0;
  }

  before(): void {}

  /** A jump counts once it has landed, which is after its delay slot. */
  after(pc: number, word: number): void {
    const { cpu, slotSize } = this;
    if (cpu.here !== cpu.jumpTarget || (slotSize === 0 && isPlainJump(word))) return;
    if (cpu.jumpSource === pc - slotSize) this.land(slotSize === 0 ? word : cpu.memory.peekWord(cpu.jumpSource));
    else if (isExceptionReturn(word)) this.leaveHandler();
  }

  afterSyscall(): void {
    const { cpu } = this;
    if (cpu.inDelaySlot && cpu.jumpSource === cpu.here - 4) this.land(cpu.memory.peekWord(cpu.jumpSource));
  }

  exception({ handler }: ExceptionEvent): void {
    if (handler === "default") return;
    this.leaveHandler();
    this.push(this.cpu.here, this.machine.options.exceptions.handler | 0, this.cpu.here, true);
  }

  private land(word: number): void {
    const { jumpSource, jumpTarget } = this.cpu;
    const { top } = this;
    if (isCall(word)) this.call(jumpSource, jumpTarget, word);
    else if (isRegisterJump(word) && top?.returnAddress === jumpTarget && !top.isHandler) this.pop(top, jumpSource);
    else if (isRegisterJump(word)) this.jumpThroughRegister(jumpSource, jumpTarget, word);
    else if (isExceptionReturn(word)) this.leaveHandler();
  }

  private call(site: number, entry: number, word: number): void {
    const returnAddress = (site + 4 + this.slotSize) | 0;
    // Position-independent code learns its own address this way.
    if (entry === returnAddress && isLinkingBranch(word)) return;
    // To come by the same call again with nothing more on the stack is a loop, and not recursion.
    const stackPointer = this.cpu.gpr(Register.Sp);
    let call = this.top;
    for (let left = SEARCH_DEPTH; left > 0 && call?.stackPointer === stackPointer; left--, call = call.caller) {
      if (call.site !== site) continue;
      this.unwindTo(call.caller);
      break;
    }
    if (this.top?.depth === MAX_DEPTH) this.unwindTo(this.top.caller);
    this.push(site, entry, returnAddress, false);
  }

  private jumpThroughRegister(jump: number, target: number, word: number): void {
    let call = this.top;
    for (let left = isReturn(word) ? SEARCH_DEPTH : 1; left > 0 && call; left--, call = call.caller) {
      if (call.returnAddress !== target || call.isHandler) continue;
      this.unwindTo(call);
      this.pop(call, jump);
      return;
    }
    if (rs(word) === Register.K0 || rs(word) === Register.K1) this.leaveHandler();
    else if (isReturn(word)) this.listener?.strayed?.(jump, target);
    if (this.cpu.memory.accessAt(target) & Access.Execute) this.dropDeadCalls();
  }

  /** After a `longjmp`, `$sp` lies above the calls that it has left. */
  private dropDeadCalls(): void {
    const stackPointer = this.cpu.gpr(Register.Sp) >>> 0;
    if (!this.top || this.top.stackPointer >>> 0 >= stackPointer) return;
    while (this.top && this.top.stackPointer >>> 0 <= stackPointer) this.pop(this.top, undefined);
  }

  private leaveHandler(): void {
    let call = this.top;
    for (let left = SEARCH_DEPTH; left > 0 && call && !call.isHandler; left--) call = call.caller;
    if (call?.isHandler) this.unwindTo(call.caller);
  }

  private unwindTo(call: Call | undefined): void {
    while (this.top && this.top !== call) this.pop(this.top, undefined);
  }

  private push(site: number, entry: number, returnAddress: number, isHandler: boolean): void {
    const caller = this.top;
    const stackPointer = this.cpu.gpr(Register.Sp);
    this.top = { site, entry, returnAddress, stackPointer, isHandler, depth: (caller?.depth ?? 0) + 1, caller };
    this.listener?.entered(this.top);
  }

  private pop(call: Call, jump: number | undefined): void {
    this.top = call.caller;
    this.listener?.left(call, jump);
  }
}
