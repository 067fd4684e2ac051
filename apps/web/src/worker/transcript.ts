// What the console has shown, with the step at which each part came, so that going back takes it away again.

import type { Piece } from "./protocol.ts";

interface Part {
  readonly step: number;
  readonly kind: Piece["kind"];
  /** Where it ends in `bytes`. */
  readonly end: number;
}

const CAPACITY = 1 << 20;
/** The page lays all of this out for each frame of a flood. */
const SHOWN_BYTES = 32_000;
const CUT_SHORT: Piece = { kind: "stderr", text: "[earlier output is not shown]\n" };

export class Transcript {
  private readonly bytes = new Uint8Array(CAPACITY);
  private parts: Part[] = [];
  private hasDropped = false;

  add(step: number, kind: Piece["kind"], whole: Uint8Array): void {
    const bytes = whole.length > CAPACITY / 2 ? whole.subarray(-CAPACITY / 2) : whole;
    if (this.sizeOf(this.parts.length) + bytes.length > CAPACITY) this.dropOldest();
    const start = this.sizeOf(this.parts.length);
    this.bytes.set(bytes, start);
    this.parts.push({ step, kind, end: start + bytes.length });
  }

  /** For when the past has been changed, and what followed it will not happen. */
  forgetFrom(step: number): void {
    this.parts.length = this.countBefore(step);
  }

  /** The end of all that came before `step`. */
  before(step: number): Piece[] {
    const count = this.countBefore(step);
    const from = Math.max(0, this.sizeOf(count) - SHOWN_BYTES);
    const pieces: Piece[] = [];
    let end = this.sizeOf(count);
    for (let index = count - 1; end > from; index--) {
      const kind = this.parts[index]?.kind ?? "stdout";
      const start = Math.max(from, this.sizeOf(index));
      if (start > from && this.parts[index - 1]?.kind === kind) continue;
      pieces.unshift({ kind, text: new TextDecoder().decode(this.bytes.subarray(start, end)) });
      end = start;
    }
    return from > 0 || this.hasDropped ? [CUT_SHORT, ...pieces] : pieces;
  }

  private sizeOf(count: number): number {
    return this.parts[count - 1]?.end ?? 0;
  }

  private countBefore(step: number): number {
    return this.parts.findLastIndex((part) => part.step < step) + 1;
  }

  /** Keeps an eighth, so that a flood is seldom copied. */
  private dropOldest(): void {
    const size = this.sizeOf(this.parts.length);
    const dropped = size - CAPACITY / 8;
    this.bytes.copyWithin(0, dropped, size);
    this.parts = this.parts
      .filter(({ end }) => end > dropped)
      .map(({ step, kind, end }) => ({ step, kind, end: end - dropped }));
    this.hasDropped = true;
  }
}
