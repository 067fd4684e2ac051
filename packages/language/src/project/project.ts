// An editor names one file and no program. This works out the programs that the file is part of, and asks those.

import { Analyser, distinctSpans } from "../analyser.ts";
import type { Analysis, AnalysisOptions, NamedText, Reference, Refusal, Span } from "../model.ts";
import type { Outline } from "../text/outline.ts";
import { type EditorFiles, Neighbourhood, workspaceOf } from "./neighbourhood.ts";
import { type Problem, problemsIn } from "./problems.ts";

interface Remembered {
  readonly analysis: Analysis;
  /** It holds for as long as each of these files reads the same. */
  readonly inputs: ReadonlyMap<string, ReturnType<EditorFiles["read"]>>;
}

/** A name's place in one program. */
interface Sighting {
  readonly analysis: Analysis;
  readonly at: Span;
  readonly references: readonly Reference[];
}

const MAX_REMEMBERED = 32;
/** Of libraries that need libraries. The later ones bear only on addresses. */
const MAX_DEPTH = 4;

export class Project {
  private readonly analyser = new Analyser();
  private readonly neighbourhood: Neighbourhood;
  /** By their roots' names, oldest first. */
  private readonly remembered = new Map<string, Remembered>();

  constructor(
    private readonly files: EditorFiles,
    private readonly options: AnalysisOptions,
  ) {
    this.neighbourhood = new Neighbourhood(files, options, this.analyser.grammar);
  }

  /** Of the first program that the file is part of. */
  analysisOf(file: string): Analysis {
    const analysis = this.programOf(this.neighbourhood.hostsOf(file)[0] ?? file);
    // A host may be too large to be read as far as this file.
    return analysis.textOf(file) === undefined ? this.programOf(file) : analysis;
  }

  problemsIn(file: string): Problem[] {
    const [host = file] = this.neighbourhood.hostsOf(file);
    const outline = (): Outline => this.neighbourhood.outlineOf(this.named(file));
    return problemsIn(this.programOf(host), { file, isIncluded: host !== file, outline });
  }

  /** In every program that shares the name. */
  references(file: string, offset: number): Reference[] {
    return distinctSpans(this.sightings(file, offset).flatMap(({ references }) => references));
  }

  /** Refused if any of the programs that share the name refuses. */
  rename(file: string, offset: number, newName: string): Span[] | Refusal {
    const first = this.analysisOf(file).rename(file, offset, newName);
    if ("problem" in first) return first;
    const spans: Span[][] = [];
    for (const { analysis, at, references } of this.sightings(file, offset)) {
      // Another program may use a shared file without defining all that it names.
      if (!references.some(({ isDefinition }) => isDefinition)) continue;
      const renamed = analysis.rename(at.file, at.start, newName);
      if ("problem" in renamed) return renamed;
      spans.push(renamed);
    }
    return distinctSpans(spans.flat());
  }

  private sightings(file: string, offset: number): Sighting[] {
    const first = this.analysisOf(file);
    const references = first.references(file, offset);
    const at = references.find((span) => span.file === file && span.start <= offset && offset <= span.end);
    if (!at) return [];
    const name = this.named(file).text.slice(at.start, at.end);
    const sightings: Sighting[] = [{ analysis: first, at, references }];
    const places = new Map(references.map((span): [string, Span] => [span.file, span]));
    const others = this.programsMentioning(name, [...places.keys()]);
    // Whatever is found in one file leads to the other programs that have that file.
    for (const place of places.values()) {
      for (const analysis of others) {
        const found = analysis.references(place.file, place.start);
        if (found.length === 0) continue;
        others.delete(analysis);
        sightings.push({ analysis, at: place, references: found });
        for (const span of found) if (!places.has(span.file)) places.set(span.file, span);
      }
    }
    return sightings;
  }

  private programsMentioning(name: string, files: readonly string[]): Set<Analysis> {
    const { neighbourhood } = this;
    const wanted = name.toLowerCase();
    const near = files
      .flatMap((file) => neighbourhood.around(file))
      .filter(({ text }) => text.toLowerCase().includes(wanted));
    const hosts = neighbourhood.hostsOf(...files, ...near.map((each) => each.name));
    return new Set(hosts.map((host) => this.programOf(host)));
  }

  /** The file, and the siblings that export the labels that it lacks. Other programs in the folder stay out of it. */
  private programOf(host: string): Analysis {
    const roots = [this.named(host)];
    for (let depth = 0; ; depth++) {
      const analysis = this.analyse(roots);
      const lacking = analysis.diagnostics.flatMap(({ code, location }) =>
        code?.kind === "undefined-label" && location ? code.word : [],
      );
      const exporters = lacking.length > 0 ? this.neighbourhood.exportersOf(lacking, host) : [];
      const added = exporters.filter(({ name }) => !roots.some((root) => root.name === name));
      if (added.length === 0 || depth === MAX_DEPTH) return analysis;
      roots.push(...added);
    }
  }

  private analyse(roots: readonly NamedText[]): Analysis {
    const key = roots.map(({ name }) => name).join("\0");
    const known = this.remembered.get(key);
    if (known && [...known.inputs].every(([path, text]) => this.files.read(path) === text)) return known.analysis;
    const inputs = new Map<string, ReturnType<EditorFiles["read"]>>(roots.map(({ name, text }) => [name, text]));
    const workspace = workspaceOf(this.files, (path, found) => inputs.set(path, found));
    const analysis = this.analyser.analyse(roots, workspace, this.options);
    this.remembered.delete(key);
    this.remembered.set(key, { analysis, inputs });
    for (const old of [...this.remembered.keys()].slice(0, -MAX_REMEMBERED)) this.remembered.delete(old);
    return analysis;
  }

  private named(name: string): NamedText {
    const text = this.files.read(name);
    return { name, text: typeof text === "string" ? text : "" };
  }
}
