// Puts a program's bytes, arguments and first registers in place.

import { type Executable, partsWorthCopying, type Segment } from "@mipskit/elf";
import { type Memory, MemoryCode } from "@mipskit/emulator";
import { Register } from "@mipskit/isa";
import { contains } from "../options.ts";
import type { LimitReached } from "../stop.ts";
import type { System } from "../system.ts";
import { placeArguments } from "./arguments.ts";

/** Fails only if the program does not fit in the memory limit. */
export function load(system: System, executable: Executable): LimitReached | undefined {
  system.cpu.pc = executable.entry;
  const fits = executable.segments.every((segment) => loadSegment(system.memory, segment));
  if (!fits || !system.platform.start(system, executable)) return system.memoryLimit;
  system.options.staging?.prepare(system.cpu);
  return undefined;
}

/** As a teaching simulator starts it. Returns whether the arguments fit in memory. */
export function startProgram(system: System, { entry }: Executable): boolean {
  const { cpu, options } = system;
  cpu.setGpr(Register.Gp, options.memory.globalPointer);
  cpu.setGpr(Register.Sp, options.memory.stackPointer);
  if (options.process.mainMayReturn) cpu.setGpr(Register.Ra, endOfCode(system, entry));
  return placeArguments(cpu, options);
}

function loadSegment(memory: Memory, { address, bytes }: Segment): boolean {
  return partsWorthCopying(bytes).every(
    ({ offset, part }) => memory.poke(address + offset, part) === MemoryCode.Success,
  );
}

/** The first address after `entry` that holds no code. */
function endOfCode({ space }: System, entry: number): number {
  return space.code.reduce((address, range) => (contains(range, address) ? range.end : address), entry);
}
