// Answers the editor's questions. Each comes with the sources, which are analysed again only if they have changed.

import type { Diagnostic } from "@mipskit/diagnostics";
import { Analyser, type Analysis, type Hover, type Span } from "@mipskit/language";
import type { Sources } from "../project/sources.ts";
import { workspaceOf } from "./workspace.ts";

export class LanguageService {
  private readonly analyser = new Analyser();
  private last: { readonly key: string; readonly analysis: Analysis } | undefined = undefined;

  diagnostics(sources: Sources): readonly Diagnostic[] {
    return this.analyse(sources).diagnostics;
  }

  hover(sources: Sources, file: string, offset: number): Hover | undefined {
    return this.analyse(sources).hover(file, offset);
  }

  complete(sources: Sources, file: string, offset: number): ReturnType<Analysis["complete"]> {
    return this.analyse(sources).complete(file, offset);
  }

  definition(sources: Sources, file: string, offset: number): Span | undefined {
    return this.analyse(sources).definition(file, offset);
  }

  private analyse(sources: Sources): Analysis {
    const key = JSON.stringify(sources);
    if (this.last?.key === key) return this.last.analysis;
    const roots = sources.roots.flatMap((root) => sources.files.filter(({ name }) => name === root));
    this.last = { key, analysis: this.analyser.analyse(roots, workspaceOf(sources), sources.settings) };
    return this.last.analysis;
  }
}
