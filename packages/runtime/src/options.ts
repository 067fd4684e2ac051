// All that makes one machine differ from another, as plain data. Every `end` is the first address past its range.

import type { Cpu, Engine, Quirks, Recycler } from "@mipskit/emulator";

export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface MemoryMap {
  /** Where user and kernel code may lie. */
  readonly textAreas: readonly Range[];
  /** What can be read and written from the start, besides the program's own data and the stack. */
  readonly dataAreas: readonly Range[];
  readonly textIsReadable: boolean;
  readonly textIsWritable: boolean;
  readonly dataIsExecutable: boolean;
  /** From the first break to the highest. */
  readonly heap: Range;
  /** The heap starts after any data that would otherwise lie in it. */
  readonly heapFollowsData: boolean;
  readonly stackTop: number;
  /** Used unless the limits give another. */
  readonly stackSize: number;
  readonly stackPointer: number;
  readonly globalPointer: number;
}

export interface ProcessRules {
  /** `table` is MARS's count and pointers; `unix` adds the program's name and the environment. */
  readonly argumentStyle: "table" | "unix";
  /** Where fetching no instruction is a normal exit: anywhere in a text area, just past the code, or nowhere. */
  readonly exitsAt: "text-area" | "end-of-code" | "nowhere";
  /** `$ra` starts just past the code. */
  readonly mainMayReturn: boolean;
}

export interface ServiceRules {
  /** Whether MARS's services from 30 up exist. */
  readonly extended: boolean;
  /** Whose formats print numbers, and whose parsers read them. */
  readonly numbers: "java" | "c";
  readonly numbersSkipBlankLines: boolean;
  /** `line` takes a whole line, whatever fits; `fgets` leaves the rest. */
  readonly readString: "line" | "fgets";
  /** `line` takes a line and gives its first character; `byte` is signed, as C's `char`; `key` needs no Enter. */
  readonly readChar: "line" | "byte" | "key";
  /** Otherwise a read past the end gives 0, an empty string or a newline. */
  readonly endOfInputFails: boolean;
  /** A character of input up to U+00FF is stored as one byte. */
  readonly inputIsLatin1: boolean;
  /** Unless `raw`, a high byte is Latin-1 if it is no part of valid UTF-8: in the same call, or in the whole output. */
  readonly printing: "raw" | "text-by-call" | "text";
  /** The first that knows the flags decides what they mean. */
  readonly openFlags: readonly ("mars" | "linux")[];
  readonly maxDescriptors: number;
  readonly opensPathOnce: boolean;
  /** `close` gives a result, and can close the standard streams. */
  readonly unixClose: boolean;
}

export interface ExceptionRules {
  readonly handler: number;
  readonly initialStatus: number;
  /** With no code at `handler`, print a line and carry on. */
  readonly defaultHandler: boolean;
  /** An unmapped address is a bus error, rather than an address error. */
  readonly busErrors: boolean;
  /** A failed syscall and a stack overflow raise an exception, rather than end the run. */
  readonly systemFaultsRaise: boolean;
  readonly failedLoadWritesZero: boolean;
  /** An odd register for a double and an unused device address end the run, rather than raise an exception. */
  readonly misuseEndsRun: boolean;
}

/** The bits of Cause that each device sets. */
export interface InterruptLines {
  readonly keyboard: number;
  readonly display: number;
}

export interface DeviceRules {
  readonly base: number;
  /** A `level` interrupt stays in Cause until cleared, and obeys Status's mask. An `edge` one is taken once. */
  readonly interrupts: "level" | "edge";
  readonly lines: InterruptLines;
  /** Set as well for a program that switches interrupts on itself, as only one written for SPIM needs to. */
  readonly linesOnceSwitchedOn?: InterruptLines;
  readonly displayBusySteps: number;
  /** Characters 12 and 7 clear the display and move its cursor. */
  readonly displayHasCursor: boolean;
  readonly labSim: boolean;
  /** The Count and Compare registers of coprocessor 0. */
  readonly timer: boolean;
  /** By register of coprocessor 0: the bits that a program can write, and those that are always set. */
  readonly cp0Bits?: Readonly<Record<number, { readonly writable: number; readonly set: number }>>;
}

export interface Limits {
  readonly steps?: number;
  readonly seconds?: number;
  /** In bytes, as are the next two. 512 MiB by default. */
  readonly memory?: number;
  readonly stack?: number;
  /** Of all the standard streams together. */
  readonly output?: number;
}

/** A start that a test has arranged, as for calling one function alone. */
export interface Staging {
  /** Called once the program is loaded, and again for each replay. */
  prepare(cpu: Cpu): void;
  /** The registers that this gives a meaning, even if it is 0, and those that it fills with junk. */
  readonly given: readonly number[];
  readonly junk: readonly number[];
  /** An address with no code. To reach it is a normal exit. */
  readonly finish?: number;
}

export interface MachineOptions {
  /** Under `linux` there are no devices and no coprocessor 0, and the rules for those and for services go unused. */
  readonly platform: "simulator" | "linux";
  readonly delaySlots: boolean;
  readonly quirks: Quirks;
  readonly memory: MemoryMap;
  readonly process: ProcessRules;
  readonly services: ServiceRules;
  readonly exceptions: ExceptionRules;
  readonly devices: DeviceRules;

  readonly limits?: Limits;
  readonly programName?: string;
  readonly args?: readonly string[];
  /** `NAME=value` strings. */
  readonly environment?: readonly string[];
  /** Seeds the generators that the program does not seed, in place of the host's seed. */
  readonly seed?: number;
  /** Changes nothing but the time. */
  readonly engine?: Engine;
  readonly recycler?: Recycler;
  readonly staging?: Staging;
}

export const DEFAULT_MEMORY_LIMIT = 512 << 20;

export function contains({ start, end }: Range, address: number): boolean {
  return start <= address && address < end;
}
