// What a name stands for, and every place where it is written.

import type { DefinedName, Word } from "@mipskit/assembler";
import type { Document } from "../text/document.ts";
import type { Declaration, Macro, Statement } from "../text/outline.ts";

export interface Site {
  readonly document: Document;
  readonly statement: Statement;
  readonly word: Word;
}

export interface Entity {
  readonly name: string;
  readonly kind: Declaration["kind"];
  /** Set for a parameter, and for a label of which each call gets its own. */
  readonly owner: Macro | undefined;
  /** None if nothing defines it. A macro has one for each number of parameters. */
  readonly definitions: Site[];
  /** Definitions included. */
  readonly sites: Site[];
  isGlobal: boolean;
  /** If the assembler came as far as its definition. */
  assembled: DefinedName | undefined;
}

export function newEntity(name: string, kind: Entity["kind"], owner?: Macro): Entity {
  return { name, kind, owner, definitions: [], sites: [], isGlobal: false, assembled: undefined };
}
