// Decides where each item goes: the sections and their counters, alignment, labels, and the source line of each byte.

import { byteSize } from "@mipskit/diagnostics";
import { SectionFlag } from "@mipskit/elf";
import type { Area, AssemblerOptions } from "../options.ts";
import type { Reporter } from "../reporter.ts";
import { ANONYMOUS, type Label, type NamedSymbol, type SymbolTable, type Value } from "../symbols/symbol-table.ts";
import { SectionBuilder } from "./section-builder.ts";
import { keyOf, kindOfArea, type SectionKind } from "./section-kinds.ts";

const ADDRESS_SPACE = 2 ** 32;

export class Layout {
  readonly sections: SectionBuilder[] = [];
  section: SectionBuilder;
  /** For `.previous`. */
  previous: SectionBuilder | undefined;
  /** For `.popsection`. */
  readonly stack: { readonly section: SectionBuilder; readonly previous: SectionBuilder | undefined }[] = [];
  /** Numbers are aligned to their size, until `.align 0`. */
  alignsData = true;
  /** Set when a distance was needed between sections that only `packs` has parted. */
  needsWholeSections = false;
  private readonly latest = new Map<string, SectionBuilder>();
  private readonly postponed: (() => void)[] = [];
  private bytes = 0;
  private anonymousLabels = 0;

  /** With `packs`, data starts a new section wherever it needs more alignment, so that none is wasted before it. */
  constructor(
    private readonly options: AssemblerOptions,
    private readonly symbols: SymbolTable,
    private readonly report: Reporter,
    private readonly packs: boolean,
  ) {
    this.section = this.open(kindOfArea("text"), options.bases.text, false);
  }

  /** Carries on where the area stopped, or at `address`. */
  switchTo(area: Area, address?: number): void {
    const kind = kindOfArea(area);
    this.section = address === undefined ? this.find(kind, this.options.bases[area]) : this.open(kind, address, true);
  }

  /** The latest section of this kind, which is made if there is none. */
  find(kind: SectionKind, start?: number): SectionBuilder {
    const { text, data } = this.options.bases;
    return (
      this.latest.get(keyOf(kind)) ?? this.open(kind, start ?? (kind.flags & SectionFlag.Execute ? text : data), false)
    );
  }

  /** Has `write` add to another section, and comes back. */
  within<Result>(section: SectionBuilder, write: () => Result): Result {
    const resumed = this.section;
    this.section = section;
    const result = write();
    this.section = resumed;
    return result;
  }

  /** Runs `action` after the last statement, as if the present one were still in hand. */
  atEnd(action: () => void): void {
    const { origin } = this.report;
    this.postponed.push(() => {
      this.report.origin = origin;
      action();
    });
  }

  addLabel(): Label {
    const { section } = this;
    const label: Label = { kind: "label", section, offset: section.size, size: 0 };
    section.pin();
    section.waiting.push({ label, origin: this.report.origin });
    return label;
  }

  /** A symbol for the location counter. */
  here(): NamedSymbol {
    this.section.pin();
    return this.symbolAt(this.section, this.section.size);
  }

  /** A place in any section, for a relocation to point at. */
  addressOf(section: SectionBuilder, offset: number): Value {
    return { symbol: this.symbolAt(section, offset), addend: 0 };
  }

  align(alignment: number): void {
    const old = this.section;
    const padding = -((old.isFixed ? old.start : 0) + old.size) & (alignment - 1);
    if (padding === 0 && alignment <= old.alignment) return;
    if (!this.reserve(padding)) return;
    const needsMore = !old.isFixed && alignment > old.alignment;
    if (needsMore && this.packs && !old.isCode && old.size > 0) {
      this.section = this.open(old.kind, old.start + old.size + padding, false);
      this.section.waiting = old.waiting.splice(0);
    } else old.out.zeros(padding);
    const { section } = this;
    if (needsMore) section.alignment = alignment;
    for (const { label } of section.waiting) Object.assign(label, { section, offset: section.size });
  }

  /** Starts the bytes of the statement in hand. The labels before it can no longer move. */
  beginItem(alignment: number): void {
    this.align(alignment);
    const { section } = this;
    this.settleLabels(section);
    if (section.kind.flags & SectionFlag.Allocate) section.rows.add(section.size, this.report.origin);
  }

  /** Whether `size` more bytes may be written. If not, it has said why. */
  reserve(size: number): boolean {
    const { report, section } = this;
    if (this.bytes + size > this.options.maxBytes) {
      const message = `this makes the program larger than the memory limit of ${byteSize(this.options.maxBytes)}`;
      report.stop(report.origin, message, { help: "`--max-memory` raises the limit", code: { kind: "too-large" } });
    } else if (section.isFixed && section.start + section.size + size > ADDRESS_SPACE) {
      report.stop(report.origin, "this runs past 0xffffffff, the last address");
    }
    this.bytes += size;
    return !report.stopped;
  }

  /** The bytes from one label to another, if linking cannot change it. */
  distance(to: NamedSymbol, from: NamedSymbol): number | undefined {
    const [a, b] = [to.definition, from.definition];
    if (a?.kind !== "label" || b?.kind !== "label") return undefined;
    if (a.section.index === b.section.index) return a.offset - b.offset;
    if (a.section.isFixed !== b.section.isFixed) return undefined;
    if (!a.section.isFixed) {
      if (keyOf(a.section.kind) !== keyOf(b.section.kind)) return undefined;
      this.needsWholeSections = true;
    }
    return a.section.start + a.offset - (b.section.start + b.offset);
  }

  finish(): void {
    for (const action of this.postponed) action();
    for (const section of this.sections) this.settleLabels(section);
  }

  /** The labels at the location counter can no longer move with an alignment. */
  settleLabels(section: SectionBuilder = this.section): void {
    if (section.waiting.length === 0) return;
    section.owners = section.waiting.map(({ label }) => label);
    if (section.kind.flags & SectionFlag.Allocate)
      for (const { origin } of section.waiting) section.rows.add(section.size, origin);
    section.waiting = [];
  }

  private symbolAt(section: SectionBuilder, offset: number): NamedSymbol {
    const symbol = this.symbols.get(ANONYMOUS + this.anonymousLabels++);
    this.symbols.define(symbol, { kind: "label", section, offset, size: 0 }, this.report.origin);
    return symbol;
  }

  private open(kind: SectionKind, start: number, isFixed: boolean): SectionBuilder {
    const section = new SectionBuilder(this.sections.length, kind, start, isFixed, this.options.endian);
    this.sections.push(section);
    this.latest.set(keyOf(kind), section);
    return section;
  }
}
