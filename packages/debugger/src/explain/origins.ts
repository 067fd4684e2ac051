// Says what a register holds, and how it came to hold it.

import { Register, registerName } from "@mipskit/isa";
import type { Machine } from "@mipskit/runtime";
import { type Operation, operationOf } from "../program/operation.ts";
import { sourcesOf } from "../program/statement.ts";
import { showPointer } from "../program/values.ts";
import { noteAt, type Remark, type Scene } from "./scene.ts";

export function operationAt({ machine }: Pick<Scene, "machine">, pc: number): Operation {
  return operationOf(machine.memory.peekWord(pc));
}

/** The instruction that made the register's value, before any copies. */
export function makerOf(scene: Scene, register: number): (Operation & { readonly pc: number }) | undefined {
  const pc = scene.history?.originOf(register).madeAt;
  return pc === undefined ? undefined : { ...operationAt(scene, pc), pc };
}

export function wasNeverSet({ history, machine }: Scene, register: number): boolean {
  const origin = history?.originOf(register);
  if (!origin?.isKnown || machine.options.staging?.given.includes(origin.firstHolder)) return false;
  return origin.madeAt === undefined && machine.cpu.gpr(register) === 0;
}

/** Whether the value was written in the source, as by `li` or `la`. */
export function isConstant(scene: Scene, register: number): boolean {
  const maker = makerOf(scene, register);
  if (!maker || !["arithmetic", "logic"].includes(maker.kind)) return false;
  return sourcesOf(scene.map, scene.machine.memory, maker.pc, maker.reads).length === 0;
}

export function isInStack({ space }: Machine, address: number): boolean {
  return address >>> 0 >= space.stack.start && address >>> 0 < space.stack.end;
}

/** `$t0 is values+1, last set at sum.s:17`, with that line. */
export function originNote(scene: Scene, register: number, shown?: string): Remark {
  const { machine, map, history } = scene;
  const holds = `${registerName(register)} is ${shown ?? showPointer(map, machine.cpu.registers[register] ?? 0)}`;
  if (!history) return holds;
  const { setAt, madeAt, firstHolder } = history.originOf(register);
  if (setAt === undefined) return wasNeverSet(scene, register) ? `${holds}, because nothing has set it` : holds;
  if (map.isStartUp(setAt)) return `${holds}, as the start-up code left it`;
  const lastSet = `${holds}, last set at ${map.place(setAt)}`;
  if (madeAt === setAt) return noteAt(map, setAt, `${lastSet}${sourceOfValue(scene, register)}`);
  const copied = `${lastSet} to a copy of ${registerName(firstHolder)}`;
  if (madeAt === undefined)
    return noteAt(map, setAt, wasNeverSet(scene, register) ? `${copied}, which nothing had set` : copied);
  if (map.isStartUp(madeAt)) return noteAt(map, setAt, `${copied}, as the start-up code left it`);
  return noteAt(map, madeAt, `${copied}, which was set at ${map.place(madeAt)}${sourceOfValue(scene, register)}`);
}

function sourceOfValue(scene: Scene, register: number): string {
  const { history, machine, map } = scene;
  const maker = makerOf(scene, register);
  if (maker?.mnemonic === "syscall") return register === Register.V0 ? " as a syscall's result" : " by a syscall";
  if (!history || maker?.kind !== "load") return "";
  const { loadedFrom } = history.originOf(register);
  const label = map.symbolic(loadedFrom);
  if (label) return ` by a load from ${label}`;
  const place = isInStack(machine, loadedFrom) ? "a stack slot" : map.describe(loadedFrom);
  const isBlank = history.wasNeverStoredTo(loadedFrom) && machine.memory.peekWord(loadedFrom) === 0;
  return ` by a load from ${place}${isBlank ? ", where nothing has been stored" : ""}`;
}
