// The instructions and directives of one dialect, from the assembler's own tables.

import {
  allMnemonics,
  type Catalogue,
  DIRECTIVES,
  type DirectiveInfo,
  directivesOf,
  type Form,
  GNU_PSEUDO_HELP,
  type Grammar,
  type Language,
  PSEUDO_HELP,
} from "@mipskit/assembler";
import { findInstruction } from "@mipskit/isa";
import { type Dialect, LANGUAGES, START_RULES } from "@mipskit/pipeline";

export class Vocabulary {
  readonly language: Language;
  /** Its syscalls are Linux's rather than the simulators'. */
  readonly isForLinux: boolean;
  readonly directives: ReadonlyMap<string, DirectiveInfo>;
  private readonly catalogue: Catalogue;

  constructor(
    readonly dialect: Dialect,
    grammar: Grammar,
  ) {
    this.language = LANGUAGES[dialect];
    this.isForLinux = START_RULES[dialect].isProcess ?? false;
    this.catalogue = grammar.catalogue(this.language.forms);
    this.directives = new Map(directivesOf(DIRECTIVES, this.language.directives).map((row) => [row.name, row]));
  }

  isMnemonic(name: string): boolean {
    return this.catalogue.has(name);
  }

  /** Those that the imitated tool has, if there is one. */
  mnemonics(): string[] {
    const all = new Set([...allMnemonics(), ...GNU_PSEUDO_HELP.keys()]);
    return [...all].filter((mnemonic) => this.formsOf(mnemonic).some((form) => this.isOffered(form)));
  }

  formsOf(mnemonic: string): readonly Form[] {
    return this.isMnemonic(mnemonic) ? this.catalogue.formsOf(mnemonic) : [];
  }

  /** Whether it would draw no warning for being another tool's. */
  isOffered({ tools }: Form | DirectiveInfo): boolean {
    const { imitates } = this.language;
    return imitates === undefined || tools.includes(imitates);
  }
}

export function helpFor(mnemonic: string): string {
  return findInstruction(mnemonic)?.help ?? PSEUDO_HELP.get(mnemonic) ?? GNU_PSEUDO_HELP.get(mnemonic) ?? "";
}
