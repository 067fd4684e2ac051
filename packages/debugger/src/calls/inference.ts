// Finds the unfinished calls of hand-written code from the present state alone, when nobody has watched them all.
// A function's code says where its return address lies; the word there must follow a call of that very function.

import { Register } from "@mipskit/isa";
import type { Machine } from "@mipskit/runtime";
import type { ProgramMap } from "../program/program-map.ts";
import { type Call, UNKNOWN_SITE } from "./call-tracker.ts";
import { type FrameState, framesOf } from "./frames.ts";
import { calledBy, isCall } from "./jumps.ts";

/** A store of `$ra`, and the word that it went to. */
export interface Save {
  readonly at: number;
  readonly address: number;
}

export interface InferredCall extends Call {
  readonly count: number;
  readonly save: Save | undefined;
  readonly caller: InferredCall | undefined;
}

export interface InferredCalls {
  readonly top: InferredCall | undefined;
  /** Some call was guessed, or its caller was not found. */
  readonly isInDoubt: boolean;
}

/** A function that can reach some instruction, and its frame there. */
interface Owner {
  readonly entry: number;
  readonly frame: FrameState;
}

type Link = { -readonly [Key in keyof InferredCall]: InferredCall[Key] };

/** How many of the functions around an instruction are read. */
const NEIGHBOURS = 48;

/** Beyond the innermost `unfolded` calls, those from one site are kept as one. */
export function inferCalls(machine: Machine, map: ProgramMap, pc: number, unfolded = Infinity): InferredCalls {
  return new Inference(machine, map).callsAt(pc, unfolded);
}

/** The call at which a recursion begins stays as it is, since it is the one that its caller made. */
function foldDeep(links: Iterable<Link>, unfolded: number): Link[] {
  const kept: Link[] = [];
  const bySite = new Map<number, Link>();
  let previous: Link | undefined;
  for (const link of links) {
    const twin = previous && bySite.has(link.site) ? bySite.get(previous.site) : undefined;
    if (twin) twin.count++;
    else if (previous && kept.push(previous) > unfolded) bySite.set(previous.site, previous);
    previous = link;
  }
  if (previous) kept.push(previous);
  return kept;
}

class Inference {
  private readonly frames = new Map<number, ReadonlyMap<number, FrameState>>();
  private readonly owners = new Map<number, readonly Owner[]>();
  /** The calls that were not found on the stack. Each is believed once, so that the search ends. */
  private readonly offStack = new Set<number>();
  private readonly callSize: number;
  private isInDoubt = false;

  constructor(
    private readonly machine: Machine,
    private readonly map: ProgramMap,
  ) {
    this.callSize = machine.cpu.delaySlots ? 8 : 4;
  }

  callsAt(pc: number, unfolded: number): InferredCalls {
    const links = foldDeep(this.linksFrom(pc), unfolded);
    let caller: Link | undefined;
    for (const link of links.reverse()) {
      link.depth = (caller?.depth ?? 0) + link.count;
      link.caller = caller;
      caller = link;
    }
    return { top: caller, isInDoubt: this.isInDoubt };
  }

  private *linksFrom(pc: number): Generator<Link> {
    const { cpu } = this.machine;
    let link = this.callAt(cpu.inDelaySlot && cpu.pc === pc ? pc - 4 : pc, cpu.gpr(Register.Sp));
    while (link) {
      yield link;
      link = link.site === UNKNOWN_SITE ? undefined : this.callAt(link.site, link.stackPointer);
    }
  }

  /** The call that the instruction at `address` runs in; nothing for the outermost code. */
  private callAt(address: number, stackPointer: number): Link | undefined {
    const owners = this.ownersOf(address >>> 0);
    for (const owner of owners) {
      const link = this.whereExpected(owner, stackPointer);
      if (link) return link;
    }
    if (owners.some(({ entry }) => entry === this.map.executable.entry)) return undefined;
    const sites = owners.flatMap(({ entry }) => this.map.callSites.get(entry) ?? []);
    const [owner] = owners;
    const [site = UNKNOWN_SITE] = sites;
    const hasOneCaller = owners.length === 1 && sites.length === 1 && this.isFirstOffStack(site);
    this.isInDoubt ||= !hasOneCaller;
    if (!owner) return undefined;
    const link = this.scanStack(owners, stackPointer);
    return link ?? this.link(owner, hasOneCaller ? site : UNKNOWN_SITE, onEntry(owner, stackPointer));
  }

  private whereExpected(owner: Owner, stackPointer: number): Link | undefined {
    const { cpu, memory } = this.machine;
    const { save, registers } = owner.frame;
    const base = onEntry(owner, stackPointer);
    const returnAddress = save
      ? memory.peekWord(slotOf(save, base) & ~3)
      : cpu.gpr([...registers].findLast(([, value]) => value.base === Register.Ra)?.[0] ?? Register.Zero);
    const site = returnAddress - this.callSize;
    if (!this.mayCall(site, owner)) return undefined;
    const isOnStack = save?.slot.base === Register.Sp && base >>> 0 > stackPointer >>> 0;
    return isOnStack || this.isFirstOffStack(site) ? this.link(owner, site, base) : undefined;
  }

  /** For a frame whose size varies, as when a loop pushes. */
  private scanStack(owners: readonly Owner[], stackPointer: number): Link | undefined {
    const { memory, space } = this.machine;
    const savers = owners.filter(({ frame }) => frame.save?.slot.base === Register.Sp);
    if (savers.length === 0) return undefined;
    for (let slot = Math.max(space.stack.start, (stackPointer & ~3) >>> 0); slot < space.stack.end; slot += 4) {
      const site = memory.peekWord(slot) - this.callSize;
      const owner = savers.find((each) => this.mayCall(site, each));
      if (owner) return this.link(owner, site, (slot - Math.min(owner.frame.save?.slot.offset ?? 0, -4)) | 0);
    }
    return undefined;
  }

  /** A call through a register may have led anywhere. */
  private mayCall(site: number, { entry }: Owner): boolean {
    const word = site % 4 === 0 ? this.machine.memory.peekWord(site) : 0;
    const target = calledBy(word, site);
    return target === undefined ? isCall(word) && this.map.isCode(site) : target === entry;
  }

  private isFirstOffStack(site: number): boolean {
    const isFirst = !this.offStack.has(site | 0);
    this.offStack.add(site | 0);
    return isFirst;
  }

  private link({ entry, frame }: Owner, site: number, stackPointer: number): Link {
    return {
      site: site | 0,
      entry: entry | 0,
      returnAddress: (site + this.callSize) | 0,
      stackPointer,
      isHandler: false,
      depth: 0,
      count: 1,
      caller: undefined,
      save: frame.save && { at: frame.save.at | 0, address: slotOf(frame.save, stackPointer) },
    };
  }

  private ownersOf(address: number): readonly Owner[] {
    let owners = this.owners.get(address);
    if (owners) return owners;
    const { executable, functionEntries, labels } = this.map;
    const code = labels.all.filter(({ isData }) => !isData);
    const sized = code.filter(({ size }) => size > 0).map((label) => label.address);
    owners = this.reaching(address, [...functionEntries, ...sized, executable.entry]);
    // A function that is only called through a pointer is known by nothing but its label.
    const above = code.map((label) => label.address).filter((start) => start <= address);
    if (owners.length === 0) owners = this.reaching(address, above).slice(-1);
    this.owners.set(address, owners);
    return owners;
  }

  /** The nearest first. */
  private reaching(address: number, entries: readonly number[]): Owner[] {
    const nearest = [...new Set(entries)].sort((a, b) => Math.abs(a - address) - Math.abs(b - address));
    return nearest.slice(0, NEIGHBOURS).flatMap((entry) => {
      const frames = this.frames.get(entry) ?? framesOf(this.machine, this.map, entry);
      this.frames.set(entry, frames);
      const frame = frames.get(address);
      return frame ? [{ entry, frame }] : [];
    });
  }
}

/** What `$sp` was when the function was entered. */
function onEntry({ frame }: Owner, stackPointer: number): number {
  const value = frame.registers.get(Register.Sp);
  return value?.base === Register.Sp ? (stackPointer - value.offset) | 0 : stackPointer;
}

function slotOf({ slot }: NonNullable<FrameState["save"]>, stackPointerOnEntry: number): number {
  return slot.base === Register.Sp ? (stackPointerOnEntry + slot.offset) | 0 : slot.offset;
}
