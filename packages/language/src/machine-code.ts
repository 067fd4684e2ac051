// The words and addresses that statements became, by way of the linked program's line table.

import type { SourceLine } from "@mipskit/elf";
import {
  Binding,
  type ElfSymbol,
  type Executable,
  type LineRow,
  NoSection,
  readLines,
  SectionFlag,
} from "@mipskit/elf";
import { disassemble, hex } from "@mipskit/isa";
import { type Built, build, type Linkable } from "@mipskit/pipeline";
import type { Program } from "./program.ts";
import type { Document, Extent } from "./text/document.ts";

export interface MachineWord {
  readonly address: number;
  readonly word: number;
}

/** So that they link: no global clashes, and a missing name is the start of its user's code, which branches reach. */
function withStandIns(inputs: readonly Linkable[]): Linkable[] {
  const symbols = inputs.flatMap((input) => ("object" in input ? input.object.symbols : []));
  const isShared = ({ binding, section }: ElfSymbol): boolean =>
    binding !== Binding.Local && section !== NoSection.Undefined;
  const shared = new Set(symbols.filter(isShared).map(({ name }) => name));
  const place = (symbol: ElfSymbol): ElfSymbol => {
    if (isShared(symbol)) return { ...symbol, binding: Binding.Weak };
    const isMissing = symbol.section === NoSection.Undefined && !shared.has(symbol.name);
    return isMissing ? { ...symbol, name: "", section: 0, binding: Binding.Local } : symbol;
  };
  return inputs.map((input) =>
    "object" in input ? { ...input, object: { ...input.object, symbols: input.object.symbols.map(place) } } : input,
  );
}

export class MachineCode {
  /** The program has errors. Lines that have one make no code, so addresses may move once they are mended. */
  readonly isProvisional: boolean;
  private readonly executable: Executable | undefined;
  private readonly rows: readonly LineRow[];

  constructor(
    built: Built,
    objects: readonly Linkable[],
    private readonly program: Program,
  ) {
    this.isProvisional = !built.executable;
    const lenient = { ...built.settings, needsNoEntry: true, adjustObjects: () => withStandIns(objects) };
    this.executable = built.executable ?? build([], program.workspace, lenient).executable;
    this.rows = this.executable ? [...readLines(this.executable).rows()] : [];
  }

  /** At most `limit` of the instructions that a statement made. In a macro's body, those of the first call. */
  wordsOf(document: Document, statement: Extent, limit: number): MachineWord[] {
    const isHere = this.matcher(document, statement);
    const typed = this.rows.filter((row) => row.end > row.start && isHere(row));
    const rows =
      typed.length > 0 ? typed : this.rows.filter((row) => row.end > row.start && isHere(row.macroBody)).slice(0, 1);
    return rows
      .slice(0, limit)
      .flatMap((row) => this.instructionsIn(row, limit))
      .slice(0, limit);
  }

  /** `statement` defines the label. It tells apart the labels of one name in different files. */
  addressOf(name: string, document: Document, statement: Extent): number | undefined {
    const [only, other] = this.executable?.symbols.filter((symbol) => symbol.name === name) ?? [];
    return only && !other ? only.value : this.rows.find(this.matcher(document, statement))?.start;
  }

  list(words: readonly MachineWord[]): string[] {
    const nameOf = (target: number): string | undefined =>
      this.executable?.symbols.find(
        ({ name, value, section }) => value === target && section >= 0 && /^[^$]/.test(name),
      )?.name;
    return words.map(({ address, word }) => `${hex(address)}  ${hex(word)}  ${disassemble(word, address, nameOf)}`);
  }

  private matcher(document: Document, { start, end }: Extent): (line: SourceLine | undefined) => boolean {
    return (line) => {
      if (!line) return false;
      const offset = document.offsetAt(line.line, line.column);
      return offset >= start && offset < end && this.program.document(line.file) === document;
    };
  }

  private instructionsIn(row: LineRow, limit: number): MachineWord[] {
    const { start } = row;
    const end = Math.min(row.end, start + this.program.instructionSize(row.macroBody ?? row));
    const section = this.executable?.sections.find(
      ({ address = 0, bytes, flags }) =>
        flags & SectionFlag.Execute && start >= address && end <= address + bytes.length,
    );
    if (!section) return [];
    const view = new DataView(section.bytes.buffer, section.bytes.byteOffset + start - (section.address ?? 0));
    return Array.from({ length: Math.min((end - start) >> 2, limit) }, (_, index) => ({
      address: start + 4 * index,
      word: view.getUint32(4 * index, this.executable?.endian === "little"),
    }));
  }
}
