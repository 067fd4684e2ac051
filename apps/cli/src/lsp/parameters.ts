// What each message must hold. The library hands on whatever the client sent, whatever its types say.

import { abridge } from "@mipskit/diagnostics";
import * as z from "zod";

const count = z.int().nonnegative();
const position = z.object({ line: count, character: count });
const uri = z.string();
const inDocument = z.object({ textDocument: z.object({ uri }) });
const atPosition = inDocument.extend({ position });
const change = z.object({ text: z.string(), range: z.object({ start: position, end: position }).optional() });

const SCHEMAS: ReadonlyMap<string, z.ZodType> = new Map<string, z.ZodType>([
  [
    "initialize",
    z.object({
      capabilities: z.object({}),
      rootUri: uri.nullish(),
      workspaceFolders: z.array(z.object({ uri })).nullish(),
    }),
  ],
  ["workspace/didChangeConfiguration", z.object({})],
  ["textDocument/didOpen", z.object({ textDocument: z.object({ uri, version: z.int(), text: z.string() }) })],
  [
    "textDocument/didChange",
    z.object({ textDocument: z.object({ uri, version: z.int() }), contentChanges: z.array(change) }),
  ],
  ["textDocument/didSave", inDocument],
  ["textDocument/didClose", inDocument],
  ["textDocument/documentSymbol", inDocument],
  ["textDocument/hover", atPosition],
  ["textDocument/completion", atPosition],
  ["textDocument/signatureHelp", atPosition],
  ["textDocument/definition", atPosition],
  ["textDocument/references", atPosition],
  ["textDocument/prepareRename", atPosition],
  ["textDocument/rename", atPosition.extend({ newName: z.string() })],
]);

export function describeMismatch({ issues: [issue] }: z.ZodError, whole: string): string {
  return abridge(`${[whole, ...(issue?.path ?? [])].join(".")}: ${issue?.message}`, 200);
}

/** Nothing if they are sound. */
export function mistakeInParameters(method: string, parameters: unknown): string | undefined {
  const error = SCHEMAS.get(method)?.safeParse(parameters).error;
  return error && describeMismatch(error, "params");
}
