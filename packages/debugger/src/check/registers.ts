// Follows whose value each register holds, to find reads of nothing and values that a call has destroyed.
// Every instruction comes through here, so each is given its registers' records once, and never looks them up.

import type { Cpu } from "@mipskit/emulator";
import { REGISTER_COUNT, Register } from "@mipskit/isa";
import type { Staging } from "@mipskit/runtime";
import type { Call } from "../calls/call-tracker.ts";
import { Cell, type Overwrite, State } from "./cell.ts";

/** The words of an entry in the log of first writes. The last three tell of the register before the write. */
enum Field {
  Register = 0,
  Pc = 1,
  Value = 2,
  SetAt = 3,
  State = 4,
  Count = 5,
}

export class Registers {
  private readonly zero = new Cell(Register.Zero, true);
  private readonly cells: readonly Cell[];
  /** The running call, as the owner in a state. When it ends, its values pass to its caller. */
  private running = 0;
  private log = new Int32Array(1024);
  private logSize = 0;
  /** Where each unfinished call's entries start. */
  private readonly logStarts: number[] = [];

  constructor(
    private readonly cpu: Cpu,
    staging: Staging | undefined,
  ) {
    const isSet = (register: number): boolean =>
      staging?.given.includes(register) || (cpu.registers[register] !== 0 && !staging?.junk.includes(register));
    this.cells = Array.from({ length: REGISTER_COUNT }, (_, register) =>
      register === Register.Zero ? this.zero : new Cell(register, isSet(register)),
    );
  }

  cell(register: number = Register.Zero): Cell {
    return this.cells[register] ?? this.zero;
  }

  /** Returns whether it may be unset or lost. */
  read(cell: Cell): boolean {
    const { state } = cell;
    cell.state = state | ((state & State.Owner) === this.running ? State.Used : State.Shared);
    return (state & (State.Unset | State.Lost)) !== 0;
  }

  /** Call it before the register changes. */
  write(cell: Cell, pc: number, label: number): void {
    if ((cell.state & State.Owner) !== this.running && cell.mayBeKept) this.logFirstWrite(cell, pc);
    cell.state = this.running;
    cell.setAt = pc;
    cell.label = label;
  }

  /** How the running call has lost the value that it had there, if it has. */
  lossOf({ state, loss }: Cell): Overwrite | undefined {
    return (state & (State.Owner | State.Lost)) === (this.running | State.Lost) ? loss : undefined;
  }

  enter(): void {
    this.logStarts.push(this.logSize);
    this.running += State.OneCall;
  }

  /**
   * Adds to `destroyed` each saved register that the call has itself taken from a caller, and not put back.
   * Without it, the call was left in some other way than by returning, and is blamed for nothing.
   */
  leave(call: Call, destroyed: Overwrite[] | undefined): void {
    const { log, logSize: end } = this;
    this.logSize = this.logStarts.pop() ?? 0;
    this.running -= State.OneCall;
    for (let entry = this.logSize; entry < end; entry += Field.Count) {
      const register = log[entry + Field.Register] ?? 0;
      const cell = this.cell(register);
      const earlier = log[entry + Field.State] ?? 0;
      const unset = cell.state & State.Unset;
      const wasGivenValue = (earlier & State.Unset) > unset;
      if (wasGivenValue || this.cpu.registers[register] !== log[entry + Field.Value]) {
        this.inherit(entry, cell, call, destroyed);
        continue;
      }
      cell.state = (earlier & ~State.Nested) | unset;
      cell.setAt = log[entry + Field.SetAt] ?? 0;
    }
  }

  private logFirstWrite({ register, setAt, state }: Cell, pc: number): void {
    if (this.logSize + Field.Count > this.log.length) this.growLog();
    const { log, logSize: entry } = this;
    log[entry + Field.Register] = register;
    log[entry + Field.Pc] = pc;
    log[entry + Field.Value] = this.cpu.registers[register] ?? 0;
    log[entry + Field.SetAt] = setAt;
    log[entry + Field.State] = state;
    this.logSize += Field.Count;
  }

  private growLog(): void {
    const larger = new Int32Array(2 * this.log.length);
    larger.set(this.log);
    this.log = larger;
  }

  private inherit(entry: number, cell: Cell, call: Call, destroyed: Overwrite[] | undefined): void {
    const { log, logSize } = this;
    const earlier = log[entry + Field.State] ?? 0;
    const { state } = cell;
    const wasCallers = (earlier & State.Owner) === this.running;
    const wasScratch = (state & (State.Used | State.Shared)) !== 0;
    // A value that the call read before it changed it is a global, unless it is an argument that it went on to use.
    const isGlobal = (earlier & State.Shared) !== 0 && !(wasScratch && cell.isParameter);
    const wasWanted = destroyed !== undefined && (earlier & (State.Unset | State.Inherited)) === 0 && !isGlobal;
    const wasArgument = wasScratch && cell.isParameter && (earlier & State.Owner) === this.running - State.OneCall;
    const isLost = wasWanted && (wasCallers || wasArgument) && !cell.isSaved;
    // Working in a saved register breaks the convention even if this caller happens to keep nothing there.
    const isSpoilt = cell.isSaved && (wasWanted || (wasScratch && !isGlobal));
    if (isLost) cell.loss = this.overwriteAt(entry, call, wasScratch);
    else if (isSpoilt && !(earlier & State.Nested)) destroyed?.push(this.overwriteAt(entry, call, wasScratch));
    cell.state = this.running | State.Inherited | (state & State.Unset) | (isLost ? State.Lost : 0);
    if (wasCallers) return;
    // It is as if the caller had made this write.
    for (let field = 0; field < Field.Count; field++) log[logSize + field] = log[entry + field] ?? 0;
    log[logSize + Field.State] = earlier | State.Nested;
    this.logSize += Field.Count;
  }

  private overwriteAt(entry: number, call: Call, wasScratch: boolean): Overwrite {
    const { log } = this;
    return {
      register: log[entry + Field.Register] ?? 0,
      pc: log[entry + Field.Pc] ?? 0,
      value: log[entry + Field.Value] ?? 0,
      setAt: log[entry + Field.SetAt] ?? 0,
      call,
      wasUsed: ((log[entry + Field.State] ?? 0) & State.Used) !== 0,
      wasScratch,
    };
  }
}
