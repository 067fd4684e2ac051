// What the console has shown, with the step at which each part came, so that going back takes it away again.

import type { Piece } from "./protocol.ts";
import { ESCAPE, legible, Screen } from "./screen.ts";

interface Part {
  readonly step: number;
  readonly kind: Piece["kind"];
  /** Where it ends in `bytes`. */
  readonly end: number;
}

/** How much is shown, at most. */
export interface Extent {
  readonly bytes: number;
  readonly lines: number;
}

const CAPACITY = 1 << 20;
/** What is left when it overflows: little, so that a flood is seldom copied. */
const KEPT = CAPACITY / 8;
/** The page lays all of this out for each frame of a flood. */
export const GLIMPSE: Extent = { bytes: 32_000, lines: 1000 };
export const IN_FULL: Extent = { bytes: KEPT, lines: 10_000 };
const MAX_PIECES = 500;
const NEWLINE = 0x0a;
const CUT_SHORT: Piece = { kind: "stderr", text: "[earlier output is not shown]\n" };

const isWithinCharacter = (byte = 0): boolean => byte >> 6 === 0b10;

export class Transcript {
  private readonly bytes = new Uint8Array(CAPACITY);
  private parts: Part[] = [];
  private hasDropped = false;
  /** The screen before the first of `bytes`. There is none until the program has sent an escape. */
  private backdrop: Screen | undefined = undefined;
  /** The screen that was last asked for, from which a later one is quick to reach. */
  private drawn: { readonly screen: Screen; readonly size: number } | undefined = undefined;

  add(step: number, kind: Piece["kind"], bytes: Uint8Array): void {
    if (!this.backdrop && bytes.includes(ESCAPE.charCodeAt(0))) this.backdrop = new Screen();
    for (let done = 0; done < bytes.length; done += KEPT) {
      const part = bytes.length > KEPT ? bytes.subarray(done, done + KEPT) : bytes;
      if (this.sizeOf(this.parts.length) + part.length > CAPACITY) this.dropOldest();
      const start = this.sizeOf(this.parts.length);
      this.bytes.set(part, start);
      this.parts.push({ step, kind, end: start + part.length });
    }
  }

  /** For when the past has been changed, and what followed it will not happen. */
  forgetFrom(step: number): void {
    this.parts.length = this.countBefore(step);
    this.drawn = undefined;
  }

  /** The end of all that came before `step`, fit to be shown. */
  before(step: number, extent: Extent): Piece[] {
    const count = this.countBefore(step);
    let end = this.sizeOf(count);
    const screen = this.screenAt(end);
    if (screen?.isDrawnOn) return [{ kind: "stdout", text: legible(screen.text) }];
    const from = this.startOf(extent, end);
    const pieces: Piece[] = [];
    for (let index = count - 1; end > from && pieces.length < MAX_PIECES; index--) {
      const kind = this.parts[index]?.kind ?? "stdout";
      const start = Math.max(from, this.sizeOf(index));
      if (start > from && this.parts[index - 1]?.kind === kind) continue;
      pieces.unshift({ kind, text: legible(this.text(start, end)) });
      end = start;
    }
    return end > 0 || this.hasDropped ? [CUT_SHORT, ...pieces] : pieces;
  }

  private startOf({ bytes, lines }: Extent, end: number): number {
    let start = end;
    for (let seen = 0; start > Math.max(0, end - bytes); start--)
      if (this.bytes[start - 1] === NEWLINE && ++seen > lines) break;
    while (start > 0 && start < end && isWithinCharacter(this.bytes[start])) start++;
    return start;
  }

  private screenAt(size: number): Screen | undefined {
    const { backdrop, drawn } = this;
    if (!backdrop) return undefined;
    const from = drawn && drawn.size <= size ? drawn : { screen: backdrop.copy(), size: 0 };
    from.screen.write(this.text(from.size, size));
    this.drawn = { screen: from.screen, size };
    return from.screen;
  }

  private text(start: number, end: number): string {
    return new TextDecoder().decode(this.bytes.subarray(start, end));
  }

  private sizeOf(count: number): number {
    return this.parts[count - 1]?.end ?? 0;
  }

  private countBefore(step: number): number {
    return this.parts.findLastIndex((part) => part.step < step) + 1;
  }

  private dropOldest(): void {
    const size = this.sizeOf(this.parts.length);
    const dropped = this.startOf({ bytes: KEPT, lines: Infinity }, size);
    this.backdrop = this.screenAt(dropped);
    this.drawn = undefined;
    this.bytes.copyWithin(0, dropped, size);
    this.parts = this.parts
      .filter(({ end }) => end > dropped)
      .map(({ step, kind, end }) => ({ step, kind, end: end - dropped }));
    this.hasDropped = true;
  }
}
