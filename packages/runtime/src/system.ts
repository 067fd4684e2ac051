// The parts of a machine, wired together: all that a service can reach, and all that a snapshot holds.

import { type Executable, FloatAbi } from "@mipskit/elf";
import { Cp0, Cpu, type CpuState, Memory, type MemoryState } from "@mipskit/emulator";
import type { ControlRegisters } from "./control-registers.ts";
import { Devices, type DevicesState } from "./devices/devices.ts";
import { Heap } from "./heap.ts";
import type { Host } from "./host.ts";
import { Descriptors, type DescriptorTable } from "./io/descriptors.ts";
import { Input, type InputState } from "./io/input.ts";
import { Output, type OutputState } from "./io/output.ts";
import { type LinuxState, NEW_PROCESS } from "./linux/state.ts";
import type { AddressSpace } from "./loader/address-space.ts";
import { Generators, type GeneratorsState } from "./numbers/generators.ts";
import type { MachineObserver } from "./observer.ts";
import { DEFAULT_MEMORY_LIMIT, type MachineOptions } from "./options.ts";
import type { Platform } from "./platforms.ts";
import type { LimitReached } from "./stop.ts";

export interface SystemState {
  readonly cpu: CpuState;
  readonly memory: MemoryState;
  readonly heapBreak: number;
  readonly input: Readonly<InputState>;
  readonly output: Readonly<OutputState>;
  readonly descriptors: DescriptorTable;
  readonly generators: GeneratorsState;
  readonly devices: DevicesState;
  readonly controlRegisters: ControlRegisters;
  readonly linux: LinuxState;
  readonly hostPosition: number | undefined;
}

const WIDE_FLOAT_ABIS = [FloatAbi.OldFp64, FloatAbi.Fp64, FloatAbi.Fp64NoOddSingles];

export class System {
  readonly observers: MachineObserver[] = [];
  readonly memory: Memory;
  readonly cpu: Cpu;
  readonly space: AddressSpace;
  readonly heap: Heap;
  readonly input: Input;
  readonly output: Output;
  readonly descriptors = new Descriptors();
  readonly generators: Generators;
  readonly devices: Devices;
  controlRegisters: ControlRegisters = {};
  linux: LinuxState = NEW_PROCESS;
  /** What to report when memory runs out. */
  readonly memoryLimit: LimitReached;
  private readonly deadline: number;

  constructor(
    executable: Executable,
    readonly options: MachineOptions,
    readonly host: Host,
    readonly platform: Platform,
  ) {
    const { memory = DEFAULT_MEMORY_LIMIT, seconds = Infinity, output = Infinity } = options.limits ?? {};
    this.memoryLimit = { kind: "limit", limit: "memory", value: memory };
    this.deadline = host.uptime() + seconds * 1000;
    this.memory = new Memory({ endian: executable.endian, limit: memory, recycler: options.recycler });
    const wideFloats = WIDE_FLOAT_ABIS.includes(executable.floatAbi ?? FloatAbi.Any);
    this.cpu = new Cpu({
      memory: this.memory,
      coprocessors: platform.coprocessors,
      delaySlots: options.delaySlots,
      quirks: { ...options.quirks, wideFloats },
      engine: options.engine,
    });
    this.cpu.setCp0(Cp0.Status, options.exceptions.initialStatus);
    this.space = platform.map(this.memory, executable, options);
    this.heap = new Heap(this.memory, this.space);
    this.input = new Input(host, this.memoryLimit);
    this.output = new Output(host, options.services.printing, output, this.observers);
    this.generators = new Generators(() => options.seed ?? host.randomSeed());
    this.devices = new Devices(this, options.devices);
    if (platform.hasDevices) this.devices.map();
  }

  /** The limits that can be passed in the middle of a syscall. */
  limitPassed(): LimitReached | undefined {
    if (this.output.state.overflowed) return { kind: "limit", limit: "output", value: this.output.limit };
    if (this.millisecondsLeft() > 0) return undefined;
    return { kind: "limit", limit: "seconds", value: this.options.limits?.seconds ?? 0 };
  }

  millisecondsLeft(): number {
    return this.deadline === Infinity ? Infinity : this.deadline - this.host.uptime();
  }

  save(): SystemState {
    return {
      cpu: this.cpu.save(),
      memory: this.memory.save(),
      heapBreak: this.heap.break,
      input: { ...this.input.state },
      output: { ...this.output.state },
      descriptors: this.descriptors.table,
      generators: this.generators.save(),
      devices: this.devices.save(),
      controlRegisters: this.controlRegisters,
      linux: this.linux,
      hostPosition: this.host.position,
    };
  }

  restore(state: SystemState): void {
    this.memory.restore(state.memory);
    this.cpu.restore(state.cpu);
    this.heap.break = state.heapBreak;
    this.input.state = { ...state.input };
    this.output.state = { ...state.output };
    this.descriptors.table = state.descriptors;
    this.generators.restore(state.generators);
    this.devices.restore(state.devices);
    this.controlRegisters = state.controlRegisters;
    this.linux = state.linux;
    if (state.hostPosition !== undefined) this.host.position = state.hostPosition;
  }
}
