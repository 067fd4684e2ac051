// What the command itself says: results on stdout, and diagnostics on stderr as text or JSON.

import { isatty } from "node:tty";
import { type Diagnostic, render } from "@mipskit/diagnostics";
import { messageOf } from "@mipskit/pipeline";
import { describeFileError } from "./files/file-errors.ts";
import { BufferedOutput } from "./host/buffered-output.ts";
import type { MessageFlags } from "./options/flags.ts";
import { Refusal } from "./refusal.ts";
import { Status } from "./status.ts";

export const STDOUT = 1;
export const STDERR = 2;

/** A reader that has gone, as `head` does, is no error. */
export function refuseFailedOutput(error: string | undefined): void {
  if (!error || error === "EPIPE") return;
  throw new Refusal(Status.FileProblem, `cannot write the output: ${describeFileError(error)}`);
}

export function write(descriptor: number, data: string | Uint8Array): void {
  const output = new BufferedOutput();
  output.write(descriptor, typeof data === "string" ? Buffer.from(data) : data);
  output.flush();
  if (descriptor !== STDERR) refuseFailedOutput(output.error);
}

export function wantsColor({ color = "auto" }: MessageFlags, descriptor = STDERR): boolean {
  if (color !== "auto") return color === "always";
  return !process.env.NO_COLOR && process.env.TERM !== "dumb" && isatty(descriptor);
}

/** JSON leaves DEL and the C1 controls raw, and a terminal would act on them. */
export function safeJson(value: object, indent?: number): string {
  const escaped = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;
  return JSON.stringify(value, undefined, indent).replace(/[\x7f-\x9f]/g, escaped);
}

export function formatDiagnostic(diagnostic: Diagnostic, flags: MessageFlags): string {
  return flags.diagnostics === "json" ? `${safeJson(messageOf(diagnostic))}\n` : render(diagnostic, wantsColor(flags));
}

export function showDiagnostics(diagnostics: readonly Diagnostic[], flags: MessageFlags): void {
  if (diagnostics.length > 0) write(STDERR, diagnostics.map((each) => formatDiagnostic(each, flags)).join(""));
}
