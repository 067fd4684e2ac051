// A sparse 32-bit address space. An access finds its page in a table; a missing entry is the one slow path,
// which serves first touch, devices, watchpoints, the edges of regions, translated code and the first write after a snapshot.
//
// Words lie in the host's order whatever the guest's. A big-endian guest flips the low bits of byte addresses instead.

import { MemoryCode } from "../codes.ts";
import { Arena, type FlatLayout } from "./arena.ts";
import { PAGE_BITS, PAGE_MASK, PAGE_SIZE, READ_TABLE, WRITE_TABLE, ZERO_PAGE } from "./page-tables.ts";
import { type PageImage, Pages } from "./pages.ts";
import type { Recycler } from "./recycler.ts";
import { Access, type Device, type Region, type Regions, regionAt, type Width, withRegion } from "./regions.ts";

export interface MemoryOptions {
  /** Little by default. */
  readonly endian?: "little" | "big";
  /** The most bytes that written pages may take; 512 MiB by default. */
  readonly limit?: number;
  /** @internal */
  readonly recycler?: Recycler | undefined;
}

export interface MemoryFailure {
  readonly operation: "load" | "store" | "fetch";
  readonly address: number;
  readonly width: number;
  readonly reason: "misaligned" | "unmapped" | "protected" | "out-of-memory" | "device-refused" | "device-broke";
  /** What a broken device threw. */
  readonly cause?: unknown;
}

export interface MemoryState {
  readonly regions: Regions;
  readonly pages: PageImage;
}

/** Executable addresses that lie side by side in the arena. */
export interface CodeWindow {
  readonly start: number;
  readonly size: number;
  readonly offset: number;
}

/** Hears of the guest's stores to some ranges, and of others in the same pages. It is told before each is made. */
export interface StoreWatch {
  readonly ranges: readonly { readonly start: number; readonly end: number }[];
  storing(address: number, width: number): void;
}

const ADDRESS_SPACE = 2 ** 32;
/** So few are copied sooner one by one than through a view. */
const FEW_BYTES = 32;
const NEEDED = { load: Access.Read, store: Access.Write, fetch: Access.Execute } as const;

export class Memory {
  readonly endian: "little" | "big";
  /** What the last successful `read` gave. A word is signed; narrower values are not. */
  value = 0;
  /** Why the last access that failed did so. */
  failure: MemoryFailure | undefined = undefined;
  /** @internal */
  readonly arena: Arena;
  /** @internal 3 for big-endian and 0 for little: XOR it into an address to find the byte in its word. */
  readonly byteLane: number;
  /** @internal The pages that hold translated code. Stores to them take the slow path. */
  readonly guarded = new Set<number>();
  private regions: Regions = [];
  private storeWatch: StoreWatch | undefined = undefined;
  private readonly pages: Pages;
  private readonly windows = new Map<number, CodeWindow>();
  private readonly listeners: (() => void)[] = [];
  private codeListener: ((start: number, end: number) => void) | undefined = undefined;

  constructor(options: MemoryOptions = {}) {
    // Not in the signature, since the published declarations lack the internal option.
    const { endian = "little", limit = 512 << 20, recycler } = options;
    const spare = recycler?.lend(() => {
      this.pages.unlistRange(0, Number.POSITIVE_INFINITY);
      return this.arena.wipe();
    });
    this.arena = new Arena(() => this.announceChange(), spare);
    this.endian = endian;
    this.byteLane = endian === "big" ? 3 : 0;
    this.pages = new Pages(this.arena, limit);
  }

  /** Makes a range exist, or changes what it allows: a union of `Access`. Contents start as zeros, and are kept. */
  map(start: number, size: number, access: number = Access.Read | Access.Write): void {
    this.addRegion({ start, end: start + size, access });
  }

  mapDevice(start: number, size: number, device: Device): void {
    const access = Access.Read | Access.Write;
    this.addRegion({ start, end: start + size, access, device: { base: start, handler: device } });
  }

  /** Loads into `value`, as the guest would. */
  read(address: number, width: Width): MemoryCode {
    const page = this.arena.words[READ_TABLE + (address >>> PAGE_BITS)] ?? 0;
    if (page === 0 || (address & (width - 1)) !== 0) return this.readSlowly(address >>> 0, width);
    this.value = this.get(page + (address & PAGE_MASK), width);
    return MemoryCode.Success;
  }

  /** Stores, as the guest would. */
  write(address: number, width: Width, value: number): MemoryCode {
    const page = this.arena.words[WRITE_TABLE + (address >>> PAGE_BITS)] ?? 0;
    if (page === 0 || (address & (width - 1)) !== 0) return this.writeSlowly(address >>> 0, width, value);
    this.put(page + (address & PAGE_MASK), width, value);
    return MemoryCode.Success;
  }

  /** Copies bytes out, whatever the range allows. Devices are not disturbed, and what was never written is zero. */
  peek(address: number, length: number): Uint8Array {
    const bytes = new Uint8Array(length);
    for (let done = 0; done < length; ) {
      const at = address + done;
      const size = Math.min(length - done, PAGE_SIZE - (at & PAGE_MASK));
      const offset = this.pages.forReading(at >>> PAGE_BITS) + (at & PAGE_MASK);
      if (this.byteLane === 0 && size > FEW_BYTES) bytes.set(this.arena.bytes.subarray(offset, offset + size), done);
      else for (let index = 0; index < size; index++) bytes[done + index] = this.get(offset + index, 1);
      done += size;
    }
    return bytes;
  }

  /** Copies bytes in, whatever the range allows, as a loader does. Fails only at the limit. */
  poke(address: number, bytes: Uint8Array): MemoryCode {
    for (let done = 0; done < bytes.length; ) {
      const at = (address + done) >>> 0;
      const part = bytes.subarray(done, done + PAGE_SIZE - (at & PAGE_MASK));
      const page = this.pages.forWriting(at >>> PAGE_BITS);
      if (page === 0) return this.fail("store", at, 1, "out-of-memory");
      const offset = page + (at & PAGE_MASK);
      if (this.byteLane === 0) this.arena.bytes.set(part, offset);
      else for (const [index, byte] of part.entries()) this.put(offset + index, 1, byte);
      this.codeListener?.(at, at + part.length);
      done += part.length;
    }
    return MemoryCode.Success;
  }

  /** @internal Makes whole pages zeros again, which take no room. */
  discard(start: number, size: number): void {
    this.pages.relocate(start >>> PAGE_BITS, size >>> PAGE_BITS, undefined);
    this.codeListener?.(start, start + size);
    this.announceChange();
  }

  /** @internal Gives the contents of whole pages to others that were never written, and leaves zeros. */
  movePages(start: number, size: number, to: number): void {
    this.pages.relocate(start >>> PAGE_BITS, size >>> PAGE_BITS, to >>> PAGE_BITS);
    this.codeListener?.(start, start + size);
    this.announceChange();
  }

  /** @internal As `peek`, for the word that holds `address`. */
  peekWord(address: number): number {
    return this.get(this.pages.forReading(address >>> PAGE_BITS) + (address & PAGE_MASK), 4);
  }

  /** @internal A union of `Access`. */
  accessAt(address: number): number {
    return regionAt(this.regions, address >>> 0)?.access ?? Access.None;
  }

  /** @internal */
  get bytesUsed(): number {
    return this.pages.bytesUsed;
  }

  /** @internal Whether a whole range allows an operation, so that an access in several parts is all or nothing. */
  probe(operation: "load" | "store", address: number, length: number): MemoryCode {
    const table = operation === "load" ? READ_TABLE : WRITE_TABLE;
    const inOnePage = (address & PAGE_MASK) + length <= PAGE_SIZE;
    if (inOnePage && this.arena.words[table + (address >>> PAGE_BITS)] !== 0) return MemoryCode.Success;
    const end = (address >>> 0) + length;
    for (let at = address >>> 0; at < end; ) {
      const region = this.regionFor(operation, at, 1);
      if (!region) return MemoryCode.Fail;
      if (operation === "store" && !region.device && this.pages.forWriting(at >>> PAGE_BITS) === 0) {
        return this.fail(operation, at, 1, "out-of-memory");
      }
      at = Math.min(region.end, at - (at & PAGE_MASK) + PAGE_SIZE);
    }
    return MemoryCode.Success;
  }

  /** @internal As `probe`, for one access of the guest's: it must be aligned, and it fails as a whole. */
  check(operation: "load" | "store", address: number, width: number, alignment: number): MemoryCode {
    if ((address & (alignment - 1)) !== 0) return this.fail(operation, address, width, "misaligned");
    if (this.probe(operation, address, width) === MemoryCode.Success) return MemoryCode.Success;
    return this.fail(operation, address, width, this.failure?.reason ?? "unmapped");
  }

  /** @internal The window that holds the instruction at `address`; or nothing, with `failure` set. */
  codeWindow(address: number): CodeWindow | undefined {
    const known = this.windows.get(address >>> PAGE_BITS);
    if (known && (address & 3) === 0 && (address - known.start) >>> 0 < known.size) return known;
    const at = address >>> 0;
    const region = this.regionFor("fetch", at, 4);
    if (!region) return undefined;
    const page = this.pages.forWriting(at >>> PAGE_BITS);
    if (page === 0) return void this.fail("fetch", at, 4, "out-of-memory");
    const pageStart = at - (at & PAGE_MASK);
    const start = Math.max(pageStart, region.start + (-region.start & 3));
    const size = (Math.min(pageStart + PAGE_SIZE, region.end) - start) & ~3;
    const window = { start: start | 0, size, offset: (page + (start & PAGE_MASK)) | 0 };
    this.windows.set(at >>> PAGE_BITS, window);
    return window;
  }

  /** @internal Replaces any earlier watch. Its pages stay out of the write table, so no other store pays for it. */
  watchStores(watch: StoreWatch | undefined): void {
    for (const { start, end } of [...(this.storeWatch?.ranges ?? []), ...(watch?.ranges ?? [])]) {
      this.pages.unlistRange(start >>> PAGE_BITS, (end - 1) >>> PAGE_BITS);
    }
    this.storeWatch = watch;
  }

  /** @internal Calls `listener` whenever views of the arena or code windows go stale. */
  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** @internal The word that a fetch would give, if it would succeed and change nothing. */
  instructionAt(address: number): number | undefined {
    const region = regionAt(this.regions, address >>> 0);
    const isExecutable = region && region.access & Access.Execute && (address >>> 0) + 4 <= region.end;
    return isExecutable && this.pages.forReading(address >>> PAGE_BITS) !== ZERO_PAGE
      ? this.peekWord(address)
      : undefined;
  }

  /** @internal */
  guard(page: number): void {
    this.guarded.add(page);
    this.pages.unlistRange(page, page);
  }

  /** @internal Calls `listener` with each range whose guarded pages may have changed. Only one may listen. */
  watchCode(listener: (start: number, end: number) => void): boolean {
    this.codeListener ??= listener;
    return this.codeListener === listener;
  }

  /** @internal Lays memory out as translated code needs it, if the host allows and no other CPU has done so. */
  flatten(scratchSize: number): FlatLayout | undefined {
    this.pages.unlistRange(0, Number.POSITIVE_INFINITY);
    const layout = this.arena.flatten(scratchSize);
    if (layout) this.pages.moveHome();
    return layout;
  }

  /** @internal */
  save(): MemoryState {
    return { regions: this.regions, pages: this.pages.capture() };
  }

  /** @internal */
  restore(state: MemoryState): void {
    this.regions = state.regions;
    this.pages.restore(state.pages);
    this.codeListener?.(0, ADDRESS_SPACE);
    this.announceChange();
  }

  /** @internal */
  fail(
    operation: MemoryFailure["operation"],
    address: number,
    width: number,
    reason: MemoryFailure["reason"],
  ): MemoryCode {
    this.failure = { operation, address: address >>> 0, width, reason };
    return MemoryCode.Fail;
  }

  private get(offset: number, width: Width): number {
    if (width === 4) return this.arena.words[offset >>> 2] ?? 0;
    if (width === 1) return this.arena.bytes[(offset ^ this.byteLane) >>> 0] ?? 0;
    return this.arena.halves[(offset ^ this.byteLane) >>> 1] ?? 0;
  }

  private put(offset: number, width: Width, value: number): void {
    if (width === 4) this.arena.words[offset >>> 2] = value;
    else if (width === 1) this.arena.bytes[(offset ^ this.byteLane) >>> 0] = value;
    else this.arena.halves[(offset ^ this.byteLane) >>> 1] = value;
  }

  private readSlowly(address: number, width: Width): MemoryCode {
    const region = this.regionFor("load", address, width);
    if (!region) return MemoryCode.Fail;
    const { device } = region;
    if (device) {
      return this.askDevice("load", address, width, () => {
        const value = device.handler.read(address - device.base, width);
        if (value === undefined) return MemoryCode.Fail;
        this.value = narrow(value, width);
        return MemoryCode.Success;
      });
    }
    const page = this.pages.forReading(address >>> PAGE_BITS);
    if (coversPage(region, address)) this.pages.list(READ_TABLE, address >>> PAGE_BITS, page);
    this.value = this.get(page + (address & PAGE_MASK), width);
    return MemoryCode.Success;
  }

  private writeSlowly(address: number, width: Width, value: number): MemoryCode {
    const watched = this.pages.watched.get(address >>> PAGE_BITS);
    if (watched === undefined || (address & (width - 1)) !== 0) return this.writeToRegion(address, width, value);
    this.storeWatch?.storing(address, width);
    this.put(watched + (address & PAGE_MASK), width, value);
    return MemoryCode.Success;
  }

  private writeToRegion(address: number, width: Width, value: number): MemoryCode {
    const region = this.regionFor("store", address, width);
    if (!region) return MemoryCode.Fail;
    const isWatched = this.storeWatch !== undefined && watchesPage(this.storeWatch, address);
    if (isWatched) this.storeWatch?.storing(address, width);
    const { device } = region;
    if (device) {
      return this.askDevice("store", address, width, () =>
        device.handler.write(address - device.base, width, narrow(value, width)),
      );
    }
    const page = this.pages.forWriting(address >>> PAGE_BITS);
    if (page === 0) return this.fail("store", address, width, "out-of-memory");
    this.put(page + (address & PAGE_MASK), width, value);
    if (this.guarded.has(address >>> PAGE_BITS)) this.codeListener?.(address, address + width);
    // Translated code relies on being able to load from wherever it can store.
    else if (coversPage(region, address) && region.access & Access.Read) {
      this.pages.list(READ_TABLE, address >>> PAGE_BITS, page);
      if (isWatched) this.pages.listAsWatched(address >>> PAGE_BITS, page);
      else this.pages.list(WRITE_TABLE, address >>> PAGE_BITS, page);
    }
    return MemoryCode.Success;
  }

  private askDevice(operation: "load" | "store", address: number, width: Width, ask: () => MemoryCode): MemoryCode {
    try {
      return ask() === MemoryCode.Success ? MemoryCode.Success : this.fail(operation, address, width, "device-refused");
    } catch (cause) {
      this.failure = { operation, address, width, reason: "device-broke", cause };
      return MemoryCode.Fail;
    }
  }

  private regionFor(operation: MemoryFailure["operation"], address: number, width: Width): Region | undefined {
    if ((address & (width - 1)) !== 0) return void this.fail(operation, address, width, "misaligned");
    const first = regionAt(this.regions, address);
    const last = first && address + width > first.end ? regionAt(this.regions, address + width - 1) : first;
    if (!first || !last) return void this.fail(operation, address, width, "unmapped");
    if ((first.access & last.access & NEEDED[operation]) === 0)
      return void this.fail(operation, address, width, "protected");
    return first;
  }

  private addRegion(region: Region): void {
    const { start, end } = region;
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start || end > ADDRESS_SPACE) {
      throw new RangeError(`cannot map ${end - start} bytes at ${start}: the range must lie within 0 to 2^32`);
    }
    if (end === start) return;
    this.regions = withRegion(this.regions, region);
    this.pages.unlistRange(start >>> PAGE_BITS, (end - 1) >>> PAGE_BITS);
    this.codeListener?.(start, end);
    this.announceChange();
  }

  private announceChange(): void {
    if (this.windows.size > 0) this.windows.clear();
    for (const listener of this.listeners) listener();
  }
}

function coversPage({ start, end }: Region, address: number): boolean {
  const pageStart = address - (address & PAGE_MASK);
  return start <= pageStart && pageStart + PAGE_SIZE <= end;
}

function watchesPage({ ranges }: StoreWatch, address: number): boolean {
  const pageStart = address - (address & PAGE_MASK);
  return ranges.some(({ start, end }) => start < pageStart + PAGE_SIZE && pageStart < end);
}

function narrow(value: number, width: Width): number {
  return width === 4 ? value | 0 : value & ((1 << (8 * width)) - 1);
}
