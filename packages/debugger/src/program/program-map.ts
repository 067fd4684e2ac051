// Between addresses and the source: lines, labels and functions. Nothing is read until it is asked for.

import { type Location, type Note, place, type SourceFile } from "@mipskit/diagnostics";
import { type Executable, type LineRow, type LineTable, readLines, SectionFlag, type SourceLine } from "@mipskit/elf";
import { hex } from "@mipskit/isa";
import type { Range } from "@mipskit/runtime";
import { findCallSites } from "../calls/jumps.ts";
import { type Label, Labels, offsetFrom } from "./labels.ts";

/** A file's text, if it can be had and has not changed. */
export type SourceOf = (line: SourceLine) => SourceFile | undefined;

/** The label of the code that calls a function under test. No source can define it. */
export const TEST_CALLER = "the test";

/** Addresses may be given signed or unsigned, and are returned unsigned. */
export class ProgramMap {
  private lineTable: LineTable | undefined;
  private labelTable: Labels | undefined;
  private sites: ReadonlyMap<number, readonly number[]> | undefined;
  private entries: ReadonlySet<number> | undefined;

  constructor(
    readonly executable: Executable,
    readonly sourceOf: SourceOf,
  ) {}

  get lines(): LineTable {
    this.lineTable ??= readLines(this.executable);
    return this.lineTable;
  }

  get labels(): Labels {
    this.labelTable ??= new Labels(this.executable);
    return this.labelTable;
  }

  /** The `jal` instructions that lead to each function. */
  get callSites(): ReadonlyMap<number, readonly number[]> {
    this.sites ??= findCallSites(this.executable);
    return this.sites;
  }

  /** Every address that a `jal` leads to. */
  get functionEntries(): ReadonlySet<number> {
    this.entries ??= new Set(this.callSites.keys());
    return this.entries;
  }

  rowAt(address: number): LineRow | undefined {
    return this.lines.at(address >>> 0);
  }

  /** The statement that holds `address`. For code from a macro, that is the macro's call. */
  locate(address: number): Location | undefined {
    const row = this.rowAt(address);
    return row && this.locateLine(row);
  }

  /** The line inside the macro, if `address` came from one. */
  macroNote(address: number): Note | undefined {
    const body = this.rowAt(address)?.macroBody;
    return body && { message: `in the macro, at ${place(body)}`, location: this.locateLine(body) };
  }

  /** `file:line`, or the address where there is no line. */
  place(address: number): string {
    const row = this.rowAt(address);
    return row ? place(row) : hex(address);
  }

  /** The statement as it was typed, inside its macro if it has one. */
  statementText(address: number): string | undefined {
    const row = this.rowAt(address);
    return row && this.textOf(row.macroBody ?? row);
  }

  /** The mnemonic or directive of that statement. */
  keywordAt(address: number): string | undefined {
    return this.statementText(address)
      ?.match(/^[\w.]+/)?.[0]
      .toLowerCase();
  }

  /** `values+4`, if `address` lies in the program's code or data and follows a label. */
  symbolic(address: number): string | undefined {
    const label = this.labels.before(address);
    return label && offsetFrom(label, address);
  }

  /** As `symbolic`, but in hexadecimal if there is no label. */
  describe(address: number): string {
    return this.symbolic(address) ?? hex(address);
  }

  /** The name of the function that was entered at `entry`, or of the program's outermost code. */
  functionName(entry: number = this.executable.entry): string {
    const labels = this.labels.at(entry);
    const label = labels.find(({ name }) => name === "main") ?? labels[0];
    if (label) return label.name;
    return entry >>> 0 === this.executable.entry ? "the main program" : this.describe(entry);
  }

  /** The value of a label or a constant. */
  addressOf(name: string): number | undefined {
    return this.labels.named(name)[0]?.address ?? this.labels.constant(name);
  }

  /** Where the code of the first line from `line` on that has any begins: once for each use, if it is in a macro. */
  addressesOfLine(file: string, line: number): number[] {
    let nearest = Infinity;
    let addresses: number[] = [];
    let previous: SourceLine | undefined;
    for (const row of this.lines.rows()) {
      if (row.start === row.end || !this.isCode(row.start)) continue;
      const match = [row, row.macroBody].find((each) => each && isFile(each.file, file) && each.line >= line);
      const body = row.macroBody;
      const best = body && isFile(body.file, file) && body.line >= line && body.line < row.line ? body : match;
      if (best && best.line < nearest) [nearest, addresses] = [best.line, []];
      if (best?.line === nearest && (best === body || previous?.line !== nearest)) addresses.push(row.start);
      previous = best;
    }
    return addresses;
  }

  isCode(address: number): boolean {
    const holds = ({ start, end }: Range): boolean => (address - start) >>> 0 < end - start;
    return this.sectionHas(address, SectionFlag.Execute) && !this.labels.dataInText.some(holds);
  }

  /** Whether it lies in a section of the program, of code or of data. */
  isDeclared(address: number): boolean {
    return this.sectionHas(address, SectionFlag.Allocate);
  }

  /** Code that the author did not write, and that calls `main` or a function under test. */
  isStartUp(address: number): boolean {
    if (this.labels.before(address)?.name === TEST_CALLER) return true;
    const main = this.addressOf("main");
    if (main === undefined || this.rowAt(address)) return false;
    return this.labels.before(address)?.name === "__start" && this.rowAt(main) !== undefined;
  }

  /** The words of the statement that holds `address`: several, for a pseudo-instruction. */
  statementAt(address: number): Range {
    return this.rowAt(address) ?? { start: address >>> 0, end: (address >>> 0) + 4 };
  }

  /** The data label that the statement at `address` names, as `la $t0, values+4` names `values`. */
  dataNamedAt(address: number): Label | undefined {
    const row = this.rowAt(address);
    if (!row) return undefined;
    const text = this.statementText(address) ?? "";
    // A macro's parameter stands for something in its call.
    const operands = (text.includes("%") ? `${text} ${this.textOf(row)}` : text).replace(/^\S+/, "");
    const words = operands.match(/[\p{L}\p{N}_.$%']+/gu) ?? [];
    const labels = words.flatMap((word) => this.labels.named(word)).filter(({ isData }) => isData);
    if (labels.length <= 1) return labels[0];
    const inFile = labels.filter((label) => this.rowAt(label.address)?.file === row.file);
    const near = inFile.length > 1 ? inFile.filter((label) => this.rowAt(label.address)?.line === row.line) : inFile;
    return near.length === 1 ? near[0] : undefined;
  }

  private sectionHas(address: number, flag: SectionFlag): boolean {
    return this.executable.sections.some(
      ({ address: start = 0, size, flags }) => flags & flag && (address - start) >>> 0 < size,
    );
  }

  private locateLine(source: SourceLine): Location {
    const { file, line, column } = source;
    const found = this.sourceOf(source)?.locateStatement(line, column);
    return found ? { ...found, file } : { file, line, column: Math.max(1, column), length: 1 };
  }

  private textOf(source: SourceLine): string | undefined {
    const { text, column, length } = this.locateLine(source);
    return text?.slice(column - 1, column - 1 + length);
  }
}

/** A file may be named by the end of its path. */
function isFile(path: string, name: string): boolean {
  return path === name || path.endsWith(`/${name}`) || path.endsWith(`\\${name}`);
}
