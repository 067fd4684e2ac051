// Chevrotain's lexers and parser take a while to build, so the same ones serve every file of a program.

import { Lexer } from "chevrotain";
import { Catalogue } from "../instructions/catalogue.ts";
import { VOCABULARIES } from "../lex/tokens.ts";
import type { Custom, FormTable } from "../options.ts";
import { OperandParser } from "./parser.ts";

/** From this many characters, Chevrotain's table of first characters saves more time than it takes to build. */
const LARGE_SOURCE = 20_000;

export class Grammar {
  readonly parser = new OperandParser();
  private readonly lexers = new Map<string, Lexer>();
  private readonly catalogues = new WeakMap<readonly FormTable[], Catalogue>();

  /** A language's forms are also worth building only once. */
  catalogue(tables: readonly FormTable[]): Catalogue {
    const catalogue = this.catalogues.get(tables) ?? new Catalogue(tables);
    this.catalogues.set(tables, catalogue);
    return catalogue;
  }

  lexer(custom: Custom, sourceSize: number): Lexer {
    const safeMode = sourceSize < LARGE_SOURCE;
    const key = `${custom} ${safeMode}`;
    const lexer =
      this.lexers.get(key) ??
      new Lexer(VOCABULARIES[custom], { positionTracking: "onlyOffset", skipValidations: true, safeMode });
    this.lexers.set(key, lexer);
    return lexer;
  }
}
