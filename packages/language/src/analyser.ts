// Analyses a program, and answers an editor's questions about it.

import { Grammar } from "@mipskit/assembler";
import type { Diagnostic, Location } from "@mipskit/diagnostics";
import type { Dialect, Workspace } from "@mipskit/pipeline";
import { complete } from "./completion.ts";
import { hover } from "./hover/hover.ts";
import type {
  Analysis,
  AnalysisOptions,
  Completions,
  DocumentSymbol,
  Hover,
  NamedText,
  Reference,
  Refusal,
  SignatureHelp,
  Span,
} from "./model.ts";
import { definitionOf, type Use } from "./names/names.ts";
import { objectionToName, obstacleToRenaming } from "./names/rename.ts";
import { Program } from "./program.ts";
import { signatureHelp } from "./signatures.ts";
import { symbolsOf } from "./symbols.ts";
import type { Document } from "./text/document.ts";

const NOTHING_TO_RENAME: Refusal = { problem: "only a label, a constant, a macro or a parameter can be renamed" };

class ProgramAnalysis implements Analysis {
  readonly diagnostics: readonly Diagnostic[];
  readonly dialect: Dialect;

  constructor(private readonly program: Program) {
    this.diagnostics = program.diagnostics;
    this.dialect = program.vocabulary.dialect;
  }

  hover(file: string, offset: number): Hover | undefined {
    return this.ask(file, offset, hover);
  }

  complete(file: string, offset: number): Completions | undefined {
    return this.ask(file, offset, complete);
  }

  signatureHelp(file: string, offset: number): SignatureHelp | undefined {
    return this.ask(file, offset, signatureHelp);
  }

  definition(file: string, offset: number): Span | undefined {
    return this.ask(file, offset, (program, document) => {
      const path = document.outline.includes.find(({ start, end }) => start <= offset && offset <= end);
      if (path) return program.included(document, path)?.span({ start: 0, end: 0 });
      const use = program.names.at(document, offset);
      const site = use && definitionOf(use);
      return site?.document.span(site.word);
    });
  }

  references(file: string, offset: number): Reference[] {
    const use = this.useAt(file, offset);
    const uses = use ? this.program.names.related(use) : [];
    const entities = new Set(uses.map(({ entity }) => entity));
    const defining = new Set([...entities].flatMap(({ definitions }) => definitions.map(({ word }) => word)));
    return distinctSpans(
      uses.map(({ document, word }) => ({ ...document.span(word), isDefinition: defining.has(word) })),
    );
  }

  prepareRename(file: string, offset: number): Span | Refusal {
    const use = this.useAt(file, offset);
    if (!use) return NOTHING_TO_RENAME;
    const problem = obstacleToRenaming(use);
    return problem ? { problem } : use.document.span(use.word);
  }

  rename(file: string, offset: number, newName: string): Span[] | Refusal {
    const use = this.useAt(file, offset);
    if (!use) return NOTHING_TO_RENAME;
    const uses = this.program.names.related(use);
    const problem = obstacleToRenaming(use) ?? objectionToName(uses, newName, this.program);
    return problem ? { problem } : distinctSpans(uses.map(({ document, word }) => document.span(word)));
  }

  symbols(file: string): DocumentSymbol[] {
    const document = this.program.document(file);
    return document ? symbolsOf(document) : [];
  }

  textOf(file: string): string | undefined {
    return this.program.document(file)?.text;
  }

  spanOf({ file, line, column, length }: Location): Span | undefined {
    const document = this.program.document(file);
    return document?.span({ start: document.offsetAt(line, column), end: document.offsetAt(line, column + length) });
  }

  inclusionOf(file: string, included: string): Span | undefined {
    const { program } = this;
    const [document, target] = [program.document(file), program.document(included)];
    if (!document || !target) return undefined;
    const path = document.outline.includes.find((each) => {
      const first = program.included(document, each);
      return first && (first === target || program.withIncluded([first]).documents.includes(target));
    });
    return path && document.span(path);
  }

  private useAt(file: string, offset: number): Use | undefined {
    return this.ask(file, offset, ({ names }, document) => names.at(document, offset));
  }

  private ask<Answer>(
    file: string,
    offset: number,
    question: (program: Program, document: Document, offset: number) => Answer | undefined,
  ): Answer | undefined {
    const document = this.program.document(file);
    return document && offset >= 0 && offset <= document.text.length
      ? question(this.program, document, offset)
      : undefined;
  }
}

export function distinctSpans<Found extends Span>(spans: readonly Found[]): Found[] {
  return [...new Map(spans.map((span) => [`${span.start} ${span.file}`, span])).values()];
}

/** It keeps a parser that takes a while to build, so make one and reuse it. */
export class Analyser {
  readonly grammar = new Grammar();

  /** `roots` are the program's files in link order; one that another includes is not assembled on its own. */
  analyse(roots: readonly NamedText[], workspace: Workspace, options: AnalysisOptions): Analysis {
    return new ProgramAnalysis(new Program(roots, workspace, options, this.grammar));
  }
}
