// Watches a replay, and remembers how each register and word came by its value.

import type { Cpu, CpuObserver } from "@mipskit/emulator";
import { REGISTER_COUNT, Register, rs, rt } from "@mipskit/isa";
import type { Machine, MachineObserver, ServiceInfo } from "@mipskit/runtime";
import { type Call, type CallListener, CallTracker } from "../calls/call-tracker.ts";
import { inferCalls, type Save } from "../calls/inference.ts";
import { accessedAddress, InstructionCache, type Operation, operationOf } from "../program/operation.ts";
import type { ProgramMap } from "../program/program-map.ts";
import { ShadowMemory } from "../program/shadow-memory.ts";
import { mayWantNumbers, Variables } from "./address-misuse.ts";
import type { Fall, Misuse, Origin, StrayReturn } from "./evidence.ts";
import { soleWriters } from "./sole-writers.ts";

/** No instruction has these addresses, which are odd. */
const NOWHERE = -1;
const UNWATCHED = -3;

interface Step {
  readonly operation: Operation;
  readonly copies: number;
  readonly startsFunction: boolean;
  readonly adds: boolean;
  readonly mayWantNumbers: boolean;
  readonly loadsLabel: boolean;
}

const known = (address: number | undefined): number | undefined =>
  address === NOWHERE || address === UNWATCHED ? undefined : address;

export class History implements CpuObserver, MachineObserver, CallListener {
  readonly calls: CallTracker;
  /** The entries of the functions that have been seen to return. */
  readonly returnedFrom = new Set<number>();
  stray: StrayReturn | undefined;
  misuse: Misuse | undefined;
  /** The last `syscall`, if `$v0` has not been written since. */
  syscallWithSameNumber: number | undefined;
  /** Some of the calls were guessed from the stack. */
  areCallsInDoubt = false;

  private readonly cpu: Cpu;
  private readonly variables: Variables;
  private readonly steps: InstructionCache<Step>;
  private readonly setAt = new Int32Array(REGISTER_COUNT).fill(NOWHERE);
  private readonly madeAt = new Int32Array(REGISTER_COUNT).fill(NOWHERE);
  private readonly labelLoadAt = new Int32Array(REGISTER_COUNT).fill(NOWHERE);
  private readonly firstHolder = Int32Array.from({ length: REGISTER_COUNT }, (_, register) => register);
  private readonly loadedFrom = new Int32Array(REGISTER_COUNT);
  /** The address of the last store to each word, plus one. */
  private stores = new ShadowMemory();
  /** By depth of call. */
  private saves: (Save | undefined)[] = [undefined];
  private lastFall: Fall | undefined;
  private step: Step;
  private address = 0;
  private previous = NOWHERE;
  private lastReturnedFrom = NOWHERE;
  private hasGap = false;
  /** The calls up to this depth began before the last gap; -1 if there is none. */
  private inferredDepth = -1;
  private isSoleWriter: ReturnType<typeof soleWriters> | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly map: ProgramMap,
  ) {
    this.cpu = machine.cpu;
    this.variables = new Variables(map);
    this.calls = new CallTracker(machine, this);
    this.steps = new InstructionCache((word, pc) => stepOf(map, word, pc));
    this.step = this.steps.get(0, 0);
    machine.observers.push(this, this.calls);
  }

  /** Only while the call in which it happened is the innermost. */
  get fall(): Fall | undefined {
    return this.lastFall?.call === this.calls.top ? this.lastFall : undefined;
  }

  originOf(register: number): Origin {
    return {
      isKnown: this.madeAt[register] !== UNWATCHED,
      setAt: known(this.setAt[register]),
      firstHolder: this.firstHolder[register] ?? register,
      madeAt: known(this.madeAt[register]),
      loadedFrom: this.loadedFrom[register] ?? 0,
      labelLoadAt: known(this.labelLoadAt[register]),
    };
  }

  lastStoreTo(address: number): number | undefined {
    return known(this.stores.get(address) - 1);
  }

  wasNeverStoredTo(address: number): boolean {
    return !this.hasGap && this.lastStoreTo(address) === undefined;
  }

  /** Lets `advance` run the machine unwatched, and then forgets whatever that may have made untrue. */
  skip(stepsLeft: number, advance: () => void): void {
    const { cpu, machine, map } = this;
    const earlier = cpu.registers.slice(0, REGISTER_COUNT);
    advance();
    const isSoleWriter = this.isSoleWriter ?? soleWriters(map);
    this.isSoleWriter = isSoleWriter;
    for (let register = 1; register < REGISTER_COUNT; register++) {
      const isUnchanged = earlier[register] === cpu.registers[register];
      if (!isUnchanged || !isSoleWriter(register, known(this.setAt[register])))
        this.noteWrite(UNWATCHED, register, NOWHERE);
    }
    this.hasGap = true;
    this.stores = new ShadowMemory();
    this.syscallWithSameNumber = undefined;
    this.previous = NOWHERE;
    const { top, isInDoubt } = inferCalls(machine, map, cpu.pc, stepsLeft);
    this.calls.top = top;
    this.areCallsInDoubt = isInDoubt;
    this.inferredDepth = top?.depth ?? 0;
    this.saves = new Array<Save | undefined>(this.inferredDepth + 1).fill(undefined);
    for (let call = top; call; call = call.caller) this.saves[call.depth] = call.save;
  }

  before(pc: number, word: number): void {
    const step = this.steps.get(pc, word);
    const { top } = this.calls;
    if (step.startsFunction && this.previous === pc - 4 && top?.entry !== pc) this.lastFall = { into: pc, call: top };
    if (step.operation.width > 0) this.address = accessedAddress(this.cpu, step.operation);
    if (step.mayWantNumbers) this.noteOperands(pc, step.operation);
    this.step = step;
    this.previous = pc;
  }

  after(pc: number, word: number): void {
    const { operation, copies, loadsLabel, adds } = this.step;
    const { kind, writes } = operation;
    if (kind === "store") this.noteStore(pc, operation);
    for (let index = 0; index < writes.length; index++) {
      const register = writes[index] ?? 0;
      if (copies !== 0) this.noteCopy(pc, register, copies);
      else this.noteWrite(pc, register, loadsLabel ? pc : adds ? this.labelLoadAmong(operation) : NOWHERE);
    }
    this.calls.after(pc, word);
  }

  afterSyscall({ writes }: ServiceInfo): void {
    this.syscallWithSameNumber = this.cpu.here;
    for (const register of writes) this.noteWrite(this.cpu.here, register, NOWHERE);
  }

  memoryWritten(address: number, length: number): void {
    this.stores.fill(address, length, this.cpu.here + 1);
  }

  entered({ depth }: Call): void {
    this.saves[depth] = undefined;
    if (depth <= this.inferredDepth) this.inferredDepth = depth - 1;
  }

  left({ entry, returnAddress }: Call, jump: number | undefined): void {
    if (jump === undefined) return;
    if (entry !== this.lastReturnedFrom) this.returnedFrom.add(entry);
    this.lastReturnedFrom = entry;
    this.previous = returnAddress - 4;
  }

  strayed(jump: number, target: number): void {
    const { cpu, calls, fall } = this;
    const origin = this.originOf(Register.Ra);
    const save = this.saves[calls.top?.depth ?? 0];
    const storedAt = this.lastStoreTo(origin.loadedFrom);
    const stackPointer = cpu.gpr(Register.Sp);
    const isPartial = (calls.top?.depth ?? 0) <= this.inferredDepth;
    this.stray = {
      jump,
      target,
      step: cpu.steps,
      call: calls.top,
      stackPointer,
      isPartial,
      origin,
      save,
      storedAt,
      fall,
    };
  }

  private noteOperands(pc: number, operation: Operation): void {
    const register = this.variables.takenForNumber(this.cpu, operation);
    if (register !== undefined) this.misuse = { usedAt: pc, madeAt: this.madeAt[register] ?? NOWHERE };
  }

  private noteStore(pc: number, { width, word, mnemonic }: Operation): void {
    this.stores.fill(this.address, width, pc + 1);
    if (rt(word) !== Register.Ra || mnemonic !== "sw") return;
    this.saves[this.calls.top?.depth ?? 0] = { at: pc, address: this.address };
  }

  private noteWrite(pc: number, register: number, labelLoadAt: number): void {
    this.setAt[register] = this.madeAt[register] = pc;
    this.firstHolder[register] = register;
    this.loadedFrom[register] = this.address;
    this.labelLoadAt[register] = labelLoadAt;
    if (register === Register.V0) this.syscallWithSameNumber = undefined;
  }

  private noteCopy(pc: number, register: number, source: number): void {
    this.setAt[register] = pc;
    this.madeAt[register] = this.madeAt[source] ?? NOWHERE;
    this.firstHolder[register] = this.firstHolder[source] ?? source;
    this.loadedFrom[register] = this.loadedFrom[source] ?? 0;
    this.labelLoadAt[register] = this.labelLoadAt[source] ?? NOWHERE;
    if (register === Register.V0) this.syscallWithSameNumber = undefined;
  }

  private labelLoadAmong({ reads }: Operation): number {
    const first = this.labelLoadAt[reads[0] ?? Register.Zero] ?? NOWHERE;
    return first !== NOWHERE || reads.length < 2 ? first : (this.labelLoadAt[reads[1] ?? Register.Zero] ?? NOWHERE);
  }
}

function stepOf(map: ProgramMap, word: number, pc: number): Step {
  const operation = operationOf(word);
  const isPlainLoad = operation.kind === "load" && !map.statementText(pc)?.includes("(");
  // With `la` in two words, the second only finishes the value.
  const finishesConstant = rs(word) === Register.At;
  return {
    operation,
    copies: finishesConstant ? 0 : operation.copies,
    startsFunction: map.functionEntries.has(pc >>> 0),
    mayWantNumbers: mayWantNumbers(operation),
    adds: operation.mnemonic.startsWith("add"),
    loadsLabel: isPlainLoad && map.dataNamedAt(pc) !== undefined,
  };
}
