// The finished sections and symbols as an object.

import { LineTableBuilder, type ObjectFile, type Section, SectionType } from "@mipskit/elf";
import type { Context } from "../context.ts";
import type { Custom } from "../options.ts";
import type { SectionBuilder } from "./section-builder.ts";
import { CLASSROOM_NAMING, GNU_NAMING, SymbolList } from "./symbol-list.ts";

/** GNU's assembler aligns `.text`, `.data` and their like to this, and pads other data up to it at most. */
export const STANDARD_ALIGNMENT = 16;

function finishSection(section: SectionBuilder, list: SymbolList): Section {
  const { name, type, flags, entrySize, group } = section.kind;
  return {
    name,
    type,
    flags,
    ...(entrySize && { entrySize }),
    ...(group !== undefined && { group }),
    ...(section.isFixed && { address: section.start }),
    alignment: section.alignment,
    size: section.size,
    bytes: type === SectionType.Zeros ? new Uint8Array() : section.out.finish(),
    relocations: section.relocations.map((each) => list.relocation(each)).sort((a, b) => a.offset - b.offset),
  };
}

/** Names the lines of the assembly source itself, unless that brings debug information of its own. */
function lineSections({ layout, options, report }: Context): Section[] {
  const { sections } = layout;
  const bringsLines = sections.some(({ kind }) => kind.name === ".debug_line" || kind.name === ".debug_info");
  if (bringsLines && !options.ownLinesOnly) return [];
  const table = new LineTableBuilder(options.endian);
  for (const { rows, index } of sections) rows.writeTo(table, index, report.sources);
  return table.finish({
    directory: options.directory,
    files: report.sources.all.map(({ file }) => ({ name: file.name, size: file.size })),
    sectionSizes: sections.map(({ size }) => size),
    firstIndex: sections.length,
  });
}

/** Renamed rather than dropped, since symbols and relocations refer to it. */
function setAsideIfDebug(section: Section): Section {
  return section.name.startsWith(".debug_") ? { ...section, name: `.unused${section.name}` } : section;
}

function plainObject(context: Context, naming = CLASSROOM_NAMING): ObjectFile {
  const { layout, options, symbols } = context;
  const debug = lineSections(context);
  const list = new SymbolList(symbols.all.values(), layout.sections, layout.sections.length + debug.length, naming);
  const written = layout.sections.map((section) => finishSection(section, list));
  const sections = [...(options.ownLinesOnly ? written.map(setAsideIfDebug) : written), ...debug];
  return { kind: "object", endian: options.endian, sections, symbols: list.symbols, options: options.recorded };
}

function gnuObject(context: Context): ObjectFile {
  const { layout, abi, lines, frames, symbols, report } = context;
  lines.write();
  frames.write();
  for (const section of layout.sections) {
    const { name, subsection } = section.kind;
    // A section's name stands for its start.
    const symbol = symbols.all.get(name);
    if (symbol && !symbol.definition)
      symbols.define(symbol, { kind: "label", section, offset: 0, size: 0 }, report.origin);
    if (/^\.(?:text|data|bss)$/.test(name) && !subsection)
      section.alignment = Math.max(section.alignment, STANDARD_ALIGNMENT);
    section.out.align(section.isCode ? section.alignment : Math.min(section.alignment, STANDARD_ALIGNMENT));
  }
  return {
    ...plainObject(context, GNU_NAMING),
    addendsInPlace: true,
    flags: abi.flags,
    floatAbi: abi.recordedFloatAbi,
  };
}

const BUILDERS: Readonly<Record<Custom, (context: Context) => ObjectFile>> = { classroom: plainObject, gnu: gnuObject };

export function buildObject(context: Context): ObjectFile {
  return BUILDERS[context.options.language.objects](context);
}
