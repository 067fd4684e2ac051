// A message, with what it has in backticks set as code. All of it stays text.

import { abridge, printable } from "@mipskit/diagnostics";
import type { JSX } from "preact";

const MAX_LENGTH = 1000;

export function Prose({ text }: { readonly text: string }): JSX.Element {
  const parts = abridge(text, MAX_LENGTH)
    .split("\n")
    .map(printable)
    .join("\n")
    .split(/`([^`]+)`/);
  return <>{parts.map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part))}</>;
}
