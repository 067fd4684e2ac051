// The ways in which the command itself can fail.

import { type Diagnostic, errorOf } from "@mipskit/diagnostics";
import type { Status } from "./status.ts";

/** Ends the command with one message. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly diagnostic: Diagnostic;

  constructor(
    readonly status: Status,
    message: string,
    help?: string,
  ) {
    super(message);
    this.diagnostic = errorOf(message, help);
  }
}

/** Each bundle has its own copy of the class, so `instanceof` will not do. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === "Refusal";
}
