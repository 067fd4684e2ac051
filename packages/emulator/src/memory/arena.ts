// The one buffer that holds the page tables, the registers and every page, so that translated code can share them.
// It starts as a small plain buffer, and moves into WebAssembly's memory only for code that is worth translating.

import { createMemory, growMemory, unlessExhausted, type WasmMemory } from "../web-assembly.ts";
import { PAGE_COUNT, PAGE_SIZE, READ_TABLE, ZERO_PAGE } from "./page-tables.ts";

const FIRST_FREE = ZERO_PAGE + PAGE_SIZE;
const INITIAL_SIZE = ZERO_PAGE + (2 << 20);
const MAX_SIZE = 2 ** 31 - PAGE_SIZE;
const GROWTH = 16 << 20;
/** User space and the kernel's cached segment. Pages above are rare, and only the interpreter reaches them. */
const HOME_PAGES = 0xa0000000 / PAGE_SIZE;

/** Offsets in an arena that has moved into WebAssembly's memory. The host commits only what is touched. */
export interface FlatLayout {
  readonly memory: WasmMemory;
  /** Each a byte for every page, which is 1 if the page is at its home and in the read table, or the write table. */
  readonly readable: number;
  readonly writable: number;
  readonly scratch: number;
  /** A page's home is this far past its address. */
  readonly homes: number;
}

export class Arena {
  halves: Uint16Array;
  words: Int32Array;
  private flat: FlatLayout | undefined = undefined;
  private used = FIRST_FREE;
  private readonly released: number[] = [];

  /** `moved` is called when growth has replaced the buffer, and with it every view. */
  constructor(
    private readonly moved: () => void,
    public bytes: Uint8Array = new Uint8Array(INITIAL_SIZE),
  ) {
    this.halves = new Uint16Array(bytes.buffer);
    this.words = new Int32Array(bytes.buffer);
  }

  /** Its buffer as zeros, if it is still the first. The tables must be empty. */
  wipe(): Uint8Array | undefined {
    return this.bytes.length === INITIAL_SIZE ? this.bytes.fill(0, FIRST_FREE, this.used) : undefined;
  }

  /** The offset of a page of zeros, or 0 if the host has no more memory. */
  allocate(): number {
    const reused = this.released.pop();
    if (reused !== undefined) return reused;
    if (this.used === this.bytes.length && !this.grow()) return 0;
    this.used += PAGE_SIZE;
    return this.used - PAGE_SIZE;
  }

  /** Where a page must lie, if anywhere. */
  homeOf(page: number): number | undefined {
    return this.flat && page < HOME_PAGES ? this.flat.homes + page * PAGE_SIZE : undefined;
  }

  release(page: number, offset: number): void {
    this.bytes.fill(0, offset, offset + PAGE_SIZE);
    if (offset !== this.homeOf(page)) this.released.push(offset);
  }

  setEntry(table: number, page: number, offset: number): void {
    this.words[table + page] = offset;
    if (!this.flat || page >= HOME_PAGES) return;
    this.bytes[(table === READ_TABLE ? this.flat.readable : this.flat.writable) + page] = offset === 0 ? 0 : 1;
  }

  /** Moves into WebAssembly's memory, once only. The tables start empty, and pages are yet to be taken home. */
  flatten(scratchSize: number): FlatLayout | undefined {
    const readable = this.used;
    const scratch = readable + 2 * PAGE_COUNT;
    const homes = scratch + scratchSize;
    const end = homes + HOME_PAGES * PAGE_SIZE;
    const memory = this.flat ? undefined : createMemory(end);
    if (!memory) return undefined;
    new Uint8Array(memory.buffer).set(this.bytes.subarray(FIRST_FREE, this.used), FIRST_FREE);
    this.flat = { memory, readable, writable: readable + PAGE_COUNT, scratch, homes };
    this.used = end;
    this.adopt(memory.buffer);
    return this.flat;
  }

  private grow(): boolean {
    const { flat } = this;
    const buffer = flat ? unlessExhausted(() => growMemory(flat.memory, GROWTH)) : this.largerCopy();
    if (buffer) this.adopt(buffer);
    return buffer !== undefined;
  }

  private largerCopy(): ArrayBuffer | undefined {
    // The host commits memory only as it is touched, so a large step costs nothing and saves copying.
    for (const step of [this.used * 7, this.used, GROWTH]) {
      const size = Math.min(this.used + step, MAX_SIZE);
      const larger = size > this.used ? unlessExhausted(() => new Uint8Array(size)) : undefined;
      larger?.set(this.bytes);
      if (larger) return larger.buffer;
    }
    return undefined;
  }

  private adopt(buffer: ArrayBufferLike): void {
    this.bytes = new Uint8Array(buffer);
    this.halves = new Uint16Array(buffer);
    this.words = new Int32Array(buffer);
    this.moved();
  }
}
