// The toolbar's pictures, each one path on a grid of 16.

import type { JSX } from "preact";
import type { IconName } from "../state/commands.ts";

const SOLID: Partial<Record<IconName, string>> = {
  run: "M4.5 3v10l8-5z",
  pause: "M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z",
  stop: "M4 4h8v8H4z",
  "run-back": "M7.5 4.5v7L2.5 8zM14 4.5v7L9 8z",
};
const LINES: Partial<Record<IconName, string>> = {
  step: "M8 2v8M4.5 6.5 8 10l3.5-3.5M4 13.5h8",
  over: "M2 9a6 6 0 0 1 11.5-1.5M14 3.5v4.5H9.5M6 13h4",
  out: "M8 10.5v-8M4.5 6 8 2.5 11.5 6M4 13.5h8",
  instruction: "M2.5 8h7M6.5 4.5 10 8l-3.5 3.5M13 4v8",
  back: "M6 2.5 2.5 6 6 9.5M2.5 6h7a3.7 3.7 0 0 1 0 7.4H7",
};

export function Icon({ name }: { readonly name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={SOLID[name] ?? LINES[name]} fill={SOLID[name] ? "currentColor" : "none"} />
    </svg>
  );
}
