// A spec's file to its tests, or to every mistake in it. Nothing is run until there are none.

import { type Diagnostic, hasErrors, inSourceOrder, SourceFile } from "@mipskit/diagnostics";
import type { InputFile, Workspace } from "@mipskit/pipeline";
import { checkHarness } from "../build/harness.ts";
import { Document } from "./document.ts";
import type { Spec } from "./model.ts";
import { readTests } from "./read-tests.ts";
import { Reading } from "./reading.ts";
import { SPEC } from "./schema.ts";
import { schemaMistakes } from "./schema-mistakes.ts";

export interface ReadSpec {
  readonly diagnostics: readonly Diagnostic[];
  /** Both are absent after an error. */
  readonly spec?: Spec;
  readonly document?: Document;
}

/** `workspace` gives the files that the spec names. */
export function readSpec({ name, bytes }: InputFile, workspace: Workspace): ReadSpec {
  const document = Document.parse(new SourceFile(name, bytes));
  if (!(document instanceof Document)) return { diagnostics: [document] };
  const { data, error } = SPEC.safeParse(document.contents);
  if (error) return { diagnostics: inSourceOrder(schemaMistakes(document, error.issues)) };
  const reading = new Reading(document, workspace);
  const { tests, recipes } = readTests(reading, data);
  const doubt = document.doubtOfEncoding();
  const diagnostics = inSourceOrder([...reading.diagnostics, ...(doubt ? [doubt] : [])]);
  if (!hasErrors(diagnostics)) diagnostics.push(...checkHarness(recipes, workspace));
  return hasErrors(diagnostics) ? { diagnostics } : { diagnostics, spec: { tests }, document };
}
