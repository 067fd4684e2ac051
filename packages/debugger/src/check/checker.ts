// `--check`: watches every instruction for the mistakes that a program can make and still carry on.

import type { Diagnostic } from "@mipskit/diagnostics";
import { Access, type Cpu, type CpuObserver } from "@mipskit/emulator";
import { Register, rs, rt } from "@mipskit/isa";
import type { Machine, MachineObserver, ServiceInfo } from "@mipskit/runtime";
import { CallTracker } from "../calls/call-tracker.ts";
import type { Explainer } from "../explain/explainer.ts";
import type { Label } from "../program/labels.ts";
import { accessedAddress, InstructionCache } from "../program/operation.ts";
import type { ProgramMap } from "../program/program-map.ts";
import type { Cell } from "./cell.ts";
import { Convention } from "./convention.ts";
import { explainFill, explainRead, explainStore, isNeighbour, overruns } from "./overruns.ts";
import { labelOfResult, NO_LABEL, Pointers } from "./pointers.ts";
import { explainDivision, explainLoss, explainUnset, reliesOnLostValue } from "./register-checks.ts";
import { Registers } from "./registers.ts";
import { Action, type Site, siteOf } from "./site.ts";
import { Contents, LABEL_SHIFT, UnsetMemory } from "./unset-memory.ts";
import { Warnings } from "./warnings.ts";

const FLOAT_COPIES = ["mov.s", "mov.d", "mfc1"];

export class Checker implements CpuObserver, MachineObserver {
  readonly calls: CallTracker;
  private readonly cpu: Cpu;
  private readonly sites: InstructionCache<Site>;
  private readonly registers: Registers;
  private readonly memory: UnsetMemory;
  private readonly pointers = new Pointers();
  private readonly warnings: Warnings;
  private readonly convention: Convention;
  private service: ServiceInfo | undefined;

  constructor(
    machine: Machine,
    private readonly map: ProgramMap,
    explainer: Explainer,
    warn: (diagnostic: Diagnostic) => void,
  ) {
    this.cpu = machine.cpu;
    this.sites = new InstructionCache((word, pc) => siteOf(map, this.registers, this.pointers, word, pc));
    this.registers = new Registers(machine.cpu, machine.options.staging);
    this.memory = new UnsetMemory(machine);
    this.warnings = new Warnings(map, explainer.authorship, warn);
    this.convention = new Convention(machine.cpu, map, this.registers, this.memory, this.warnings, explainer);
    this.calls = new CallTracker(machine, this.convention);
    machine.observers.push(this, this.calls);
  }

  before(pc: number, word: number): void {
    const site = this.sites.get(pc, word);
    const { action, checks } = site;
    if (checks > 0) this.use(site.first, site);
    if (checks > 1) this.use(site.second, site);
    if (action === Action.Compute) this.registers.write(site.result, pc, labelOfResult(site));
    else if (action === Action.Load) this.load(site, site.result, this.addressOf(site));
    else if (action === Action.Store) this.store(site, site.stored, this.addressOf(site));
    else if (action === Action.Other) this.other(site);
  }

  after(pc: number, word: number): void {
    this.calls.after(pc, word);
  }

  beforeSyscall(service: ServiceInfo): void {
    this.service = service;
    const { registers } = this;
    for (const register of [Register.V0, ...service.reads]) this.use(registers.cell(register), undefined);
    for (const register of service.writes)
      registers.write(registers.cell(register), this.cpu.here, registers.cell(register).label);
  }

  afterSyscall({ writes }: ServiceInfo): void {
    for (const register of writes) this.registers.cell(register).label = NO_LABEL;
  }

  heapGrown(address: number, size: number): void {
    this.memory.growHeap(address, size);
  }

  memoryRead(address: number, length: number, register: number): void {
    const { map, cpu, service } = this;
    const label = this.pointers.labelOf(this.registers.cell(register).label);
    if (!service || !label || overruns(label, address, 1) || !overruns(label, address, length)) return;
    const isString = service.name !== "write";
    this.warnings.add("overrun", cpu.here, this.calls.top, () =>
      explainRead(map, service.name, label, address + length - 1, isString),
    );
  }

  memoryWritten(address: number, length: number, register: number): void {
    const { map, cpu, service } = this;
    const label = this.pointers.labelOf(this.registers.cell(register).label);
    this.memory.storeBytes(address, length);
    if (!service || !label || !overruns(label, address, length)) return;
    this.warnings.add("overrun", cpu.here, this.calls.top, () =>
      explainFill(map, service.name, label, address, length),
    );
  }

  /** With no `site`, by a syscall. */
  private use(cell: Cell, site: Site | undefined): void {
    if (this.registers.read(cell)) this.suspect(cell, site);
  }

  private suspect(cell: Cell, site: Site | undefined): void {
    const { map, warnings, calls } = this;
    const { register, isUnset } = cell;
    const pc = this.cpu.here;
    const loss = this.registers.lossOf(cell);
    if (!isUnset && !loss) return;
    cell.forgive();
    if (this.convention.isInHandler) return;
    if (isUnset) {
      if (site && this.mayReadUnset(cell, site)) return;
      warnings.add("unset", pc, calls.top, () => explainUnset(register, site ? undefined : this.service?.name));
    } else if (loss && reliesOnLostValue(loss, site?.operation)) {
      warnings.add("temporary", pc, calls.top, () => explainLoss(map, loss));
    }
  }

  private mayReadUnset({ register, isSaved }: Cell, { operation, pc }: Site): boolean {
    const { kind, copies, mnemonic, reads } = operation;
    const isKept = copies !== 0 || kind === "store" || FLOAT_COPIES.includes(mnemonic);
    // `$a0` and `$a1` start as the count of the program's arguments and their address, which are 0 if there are none.
    const isArgument = register === Register.A0 || register === Register.A1;
    if (isArgument && !this.calls.top && (isKept || kind === "branch" || mnemonic.startsWith("slt"))) return true;
    // `mul $t0, $t0, 0` has its constant in `$at`.
    if (mnemonic.startsWith("mul") && reads.includes(Register.At) && this.cpu.gpr(Register.At) === 0) return true;
    const isPreserved = isKept && (register === Register.Ra || (isSaved && this.calls.top !== undefined));
    return isPreserved || (register === Register.Ra && kind === "jump") || this.map.isStartUp(pc);
  }

  /** Doubles, products and the like. An iterator would cost more than the checks do. */
  private other(site: Site): void {
    const { operation, uses, writes, stores, first, pc } = site;
    for (let index = 2; index < uses.length; index++) this.use(uses[index] ?? first, site);
    if (site.divides && this.cpu.gpr(rt(operation.word)) === 0) this.divideByZero(site);
    const address = operation.width > 0 ? accessedAddress(this.cpu, operation) : 0;
    for (let index = 0; index < stores.length; index++)
      this.store(site, stores[index] ?? first, (address + 4 * index) | 0);
    for (let index = 0; index < writes.length; index++) {
      if (site.loads) this.load(site, writes[index] ?? first, (address + 4 * index) | 0);
      else this.registers.write(writes[index] ?? first, pc, NO_LABEL);
    }
  }

  private addressOf({ first, offset }: Site): number {
    return (this.cpu.gpr(first.register) + offset) | 0;
  }

  private load(site: Site, cell: Cell, address: number): void {
    const state = this.memory.stateOf(address);
    this.convention.noteLoad(address);
    this.registers.write(cell, site.pc, site.operation.width === 4 ? state >> LABEL_SHIFT : NO_LABEL);
    if (state === Contents.UnsetRegister) cell.markUnset();
    else if (state <= Contents.Abandoned) this.loadNothing(site, address);
  }

  private loadNothing({ operation, pc }: Site, address: number): void {
    // That load is about to fault.
    if (address % Math.min(operation.width, 4) !== 0 || this.map.isStartUp(pc)) return;
    this.warnings.add("unset", pc, this.calls.top, () => this.memory.explain(address, operation.word));
    this.memory.storeBytes(address, 1);
  }

  private store(site: Site, cell: Cell, address: number): void {
    const { memory } = this;
    if (memory.isInStack(address)) this.convention.noteStore(address, cell);
    else this.storeData(site, cell, address);
    memory.storeWord(address, cell.isUnset ? Contents.UnsetRegister : Contents.Value | (cell.label << LABEL_SHIFT));
  }

  /** It is a use of the register, unless a function is saving it there in place of the stack. */
  private storeData(site: Site, cell: Cell, address: number): void {
    const { operation, names, first } = site;
    const label = this.pointers.labelOf(names || first.label);
    const isSave = cell.isSaved && first.register === Register.At && this.calls.top !== undefined;
    if (!isSave) this.use(cell, site);
    if (label && cell === site.stored && overruns(label, address, operation.width)) this.overrun(site, label, address);
  }

  private overrun({ operation: { word, width }, pc }: Site, label: Label, address: number): void {
    const { map, cpu } = this;
    // A store that is about to fault is explained then.
    if (cpu.memory.accessAt(address) === Access.None || isNeighbour(map, label, cpu.gpr(rs(word)), address, width))
      return;
    this.warnings.add("overrun", pc, this.calls.top, () => explainStore(map, label, address, width));
  }

  private divideByZero({ operation, pc }: Site): void {
    this.warnings.add("division", pc, this.calls.top, () =>
      explainDivision(operation, this.cpu.memory.peekWord(pc + 4)),
    );
  }
}
