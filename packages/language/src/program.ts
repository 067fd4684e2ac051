// Builds a program as `mips run` would, and keeps what that showed. Whatever else is worked out only when asked for.

import type { Findings, Grammar, Word } from "@mipskit/assembler";
import type { Diagnostic, SourceFile } from "@mipskit/diagnostics";
import type { SourceLine } from "@mipskit/elf";
import { type BuildOptions, type Built, build, joinPath, type Linkable, type Workspace } from "@mipskit/pipeline";
import { excuseSize, MAX_ANALYSED_MEMORY, MAX_ANALYSED_SIZE } from "./limits.ts";
import { MachineCode } from "./machine-code.ts";
import type { AnalysisOptions, NamedText } from "./model.ts";
import { Names } from "./names/names.ts";
import { Document, editedText } from "./text/document.ts";
import { Vocabulary } from "./vocabulary.ts";

/** A file that is assembled on its own, and all that it includes. Its names are its own unless it exports them. */
export interface Unit {
  readonly documents: readonly Document[];
  readonly findings: Findings;
  /** Some of it was too large to be read. */
  readonly isPartial: boolean;
}

interface Assembly {
  readonly built: Built;
  /** Of the files that were assembled on their own. */
  readonly findings: readonly Findings[];
  readonly objects: readonly Linkable[];
}

export class Program {
  readonly diagnostics: readonly Diagnostic[];
  readonly vocabulary: Vocabulary;
  private readonly assembly: Assembly;
  /** These three are by full path. */
  private readonly roots: ReadonlyMap<string, NamedText>;
  private readonly bytes = new Map<string, Uint8Array>();
  private readonly documents = new Map<string, Document>();
  private knownNames: Names | undefined;
  private knownCode: MachineCode | undefined;

  constructor(
    roots: readonly NamedText[],
    readonly workspace: Workspace,
    private readonly options: AnalysisOptions,
    private readonly grammar: Grammar,
  ) {
    this.roots = new Map(roots.map((root) => [this.pathOf(root.name), root]));
    for (const [path, { text }] of this.roots) this.bytes.set(path, new TextEncoder().encode(text));
    this.assembly = this.assemble([]);
    this.diagnostics = this.assembly.built.diagnostics.map(excuseSize);
    this.vocabulary = new Vocabulary(this.assembly.built.settings.dialect, grammar);
  }

  get names(): Names {
    this.knownNames ??= new Names(this.units(), this);
    return this.knownNames;
  }

  get code(): MachineCode {
    this.knownCode ??= new MachineCode(this.assembly.built, this.assembly.objects, this);
    return this.knownCode;
  }

  document(name: string): Document | undefined {
    const path = this.pathOf(name);
    const find = (): SourceFile | undefined =>
      this.assembly.built.sources.all().find((file) => this.pathOf(file.name) === path);
    const known = this.documents.get(path);
    if (known) return known;
    // An `.include` below a fatal mistake is read only once it is followed.
    if (!find()) this.units();
    const source = find();
    return source && this.documentOf(source);
  }

  documentOf(source: SourceFile): Document {
    const path = this.pathOf(source.name);
    let document = this.documents.get(path);
    if (!document) {
      const bytes = this.bytes.get(path);
      const { name, text } = this.roots.get(path) ?? {
        name: source.name,
        text: bytes ? editedText(bytes, source) : source.text,
      };
      document = new Document(name, text, source, this.vocabulary.language, this.grammar);
      this.documents.set(path, document);
    }
    return document;
  }

  /** In bytes, of the instruction that starts there. 0 for anything else. */
  instructionSize({ file, line, column }: SourceLine): number {
    const source = this.document(file)?.source;
    if (!source) return 0;
    const offset = source.lineStart(line) + column - 1;
    return Math.max(0, ...this.assembly.findings.map((each) => each.instructionSize(source, offset)));
  }

  /** `path` is the operand of an `.include`. */
  included(from: Document, path: Word): Document | undefined {
    const found = this.assembly.built.sources.include(path.text.slice(1, -1), from.source);
    return "file" in found ? this.documentOf(found.file) : undefined;
  }

  /** These documents and all that they include, as far as the limit of size allows. */
  withIncluded(documents: readonly Document[]): Omit<Unit, "findings"> {
    const all = new Set(documents);
    const kept: Document[] = [];
    let size = 0;
    for (const document of all) {
      if (size + document.text.length > MAX_ANALYSED_SIZE || document.isTooLarge) continue;
      size += document.text.length;
      kept.push(document);
      for (const path of document.outline.includes) all.add(this.included(document, path) ?? document);
    }
    return { documents: kept, isPartial: kept.length < all.size };
  }

  private units(): Unit[] {
    return this.assembly.findings.map((findings) => ({
      findings,
      ...this.withIncluded(findings.files.map((file) => this.documentOf(file))),
    }));
  }

  private pathOf(name: string): string {
    return joinPath(this.workspace.directory, name);
  }

  /** A root's text comes before whatever the workspace has under its name. */
  private read(name: string): ReturnType<Workspace["read"]> {
    const path = this.pathOf(name);
    const found = this.bytes.get(path) ?? this.workspace.read(name);
    if (found instanceof Uint8Array) this.bytes.set(path, found);
    return found;
  }

  /** `forced` are assembled on their own even though something includes them. */
  private assemble(forced: readonly string[]): Assembly {
    const all: Findings[] = [];
    const objects: Linkable[] = [];
    const options: BuildOptions = {
      ...this.options,
      grammar: this.grammar,
      maxSourceSize: MAX_ANALYSED_SIZE,
      maxMemory: MAX_ANALYSED_MEMORY,
      ownLinesOnly: true,
      onFindings: (findings) => all.push(findings),
      adjustObjects: (made) => {
        objects.push(...made);
        return objects;
      },
    };
    const inputs = [...this.roots].map(([path, { name }]) => ({
      name,
      bytes: this.bytes.get(path) ?? new Uint8Array(),
      isImplied: !forced.includes(path),
    }));
    const { workspace } = this;
    const files: Workspace = {
      directory: workspace.directory,
      read: (name) => this.read(name),
      list: (folder) => workspace.list(folder),
    };
    const built = build(inputs, files, options);
    const pathsIn = ({ files }: Findings): string[] => files.map(({ name }) => this.pathOf(name));
    const isLeftOut = (path = ""): boolean => built.sources.included.has(path) && !forced.includes(path);
    const findings = all.filter((each) => !isLeftOut(pathsIn(each)[0]));
    // Files that include each other would all be left out, and their mistake with them.
    const reached = new Set(findings.flatMap(pathsIn));
    const lost = [...this.roots.keys()].find((path) => isLeftOut(path) && !reached.has(path));
    return lost === undefined ? { built, findings, objects } : this.assemble([...forced, lost]);
  }
}
