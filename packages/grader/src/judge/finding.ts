// One reason why a test failed.

import type { Diagnostic } from "@mipskit/diagnostics";

export interface Finding extends Diagnostic {
  /** Lines that start with `-` for what was expected, `+` for what came, or a space. They are safe to print. */
  readonly diff?: readonly string[];
}

export const finding = (message: string, details: Partial<Finding> = {}): Finding => ({
  severity: "error",
  message,
  ...details,
});
