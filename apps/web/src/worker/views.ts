// Parts of a machine's state, as plain data for the page.

import type { Call, ProgramMap } from "@mipskit/debugger";
import { Access, Cp0, type Cpu, FCSR } from "@mipskit/emulator";
import { disassemble, REGISTER_COUNT, Register } from "@mipskit/isa";
import { type BitmapSettings, bitmapPixels, type Machine } from "@mipskit/runtime";
import type { Frame, MemoryWindow, Place, Registers, StackFrame, Statement, Word } from "./protocol.ts";

export const WINDOW_SIZE = 256;
const MAX_FRAMES = 30;
const MAX_FRAME_WORDS = 24;
const MAX_LISTED_WORDS = 50_000;

export function placeOf(map: ProgramMap, address: number): Place | undefined {
  const row = map.rowAt(address);
  return row && { file: row.file, line: row.line };
}

export function registersOf(cpu: Cpu): Registers {
  return {
    values: [...cpu.registers.subarray(0, REGISTER_COUNT)],
    doubles: [...cpu.doubles.subarray(0, 16)],
    fcsr: cpu.registers[FCSR] ?? 0,
    cp0: {
      status: cpu.cp0(Cp0.Status),
      cause: cpu.cp0(Cp0.Cause),
      epc: cpu.cp0(Cp0.Epc),
      badvaddr: cpu.cp0(Cp0.BadAddress),
    },
    pc: cpu.pc,
  };
}

function wordsAt({ memory }: Machine, map: ProgramMap, start: number, count: number): Word[] {
  return Array.from({ length: count }, (_, index): Word => {
    const address = start + 4 * index;
    if (memory.accessAt(address) === Access.None) return { address, value: undefined };
    const value = memory.peekWord(address);
    const isCode = value !== 0 && map.isCode(value) && map.rowAt(value);
    return {
      address,
      value,
      meaning: isCode ? `code at ${map.place(value)}` : value === 0 ? undefined : map.symbolic(value),
    };
  });
}

export function memoryAt(machine: Machine, map: ProgramMap, address: number): MemoryWindow {
  const start = Math.min(address - (address % 16), 2 ** 32 - WINDOW_SIZE);
  const labels = map.labels.all.filter((label) => label.address >= start && label.address < start + WINDOW_SIZE);
  return {
    start,
    isLittleEndian: machine.memory.endian === "little",
    words: wordsAt(machine, map, start, WINDOW_SIZE / 4),
    labels,
  };
}

/** Innermost first. A frame is what `$sp` has moved over since its function was called. */
export function stackOf(
  machine: Machine,
  map: ProgramMap,
  top: Call | undefined,
  firstStackPointer: number,
): Frame["stack"] {
  const frames: StackFrame[] = [];
  let pc = machine.cpu.pc;
  let low = machine.cpu.gpr(Register.Sp) >>> 0;
  for (let call = top; frames.length < MAX_FRAMES && !map.isStartUp(pc); call = call.caller) {
    const high = (call?.stackPointer ?? firstStackPointer) >>> 0;
    const size = Math.max(0, high - low);
    const words = wordsAt(machine, map, low - (low % 4), Math.min(size >>> 2, MAX_FRAME_WORDS));
    frames.push({ name: map.functionName(call?.entry), place: placeOf(map, pc), size, words });
    if (!call) break;
    [pc, low] = [call.site, high];
  }
  return { frames, omitted: frames.length < MAX_FRAMES ? 0 : (top?.depth ?? 0) + 1 - frames.length };
}

export function pictureOf(
  { memory }: Machine,
  { width, height, unitWidth, unitHeight, base }: BitmapSettings,
): ImageData {
  // One pixel for each unit: the page scales it.
  const [columns, rows] = [Math.max(1, Math.floor(width / unitWidth)), Math.max(1, Math.floor(height / unitHeight))];
  const pixels = bitmapPixels(memory, { width: columns, height: rows, unitWidth: 1, unitHeight: 1, base });
  const picture = new ImageData(columns, rows);
  picture.data.fill(0xff);
  for (let from = 0, to = 0; from < pixels.length; from++, to += from % 3 === 0 ? 2 : 1)
    picture.data[to] = pixels[from] ?? 0;
  return picture;
}

export function statementsOf({ memory }: Machine, map: ProgramMap): Statement[] {
  const statements: Statement[] = [];
  let room = MAX_LISTED_WORDS;
  for (const { start, end, file, line } of map.lines.rows()) {
    if (start === end || !map.isCode(start)) continue;
    const words = Array.from({ length: Math.min((end - start) >> 2, room) }, (_, index) => {
      const address = start + 4 * index;
      const word = memory.peekWord(address);
      return { address, word, text: disassemble(word, address, (target) => map.symbolic(target)) };
    });
    statements.push({ file, line, text: (map.statementText(start) ?? "").replace(/\s+/g, " "), words });
    room -= words.length;
    if (room === 0) break;
  }
  return statements;
}
