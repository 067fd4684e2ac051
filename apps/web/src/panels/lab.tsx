// The Digital Lab Sim: two seven-segment digits, and a hexadecimal keypad.

import type { JSX } from "preact";
import { type } from "../components/keys.ts";
import { useWorkbench } from "../state/workbench.ts";

/** Segments a to g, and then the point. */
const SEGMENTS = ["M12 6h26", "M44 12v26", "M44 50v26", "M12 82h26", "M6 50v26", "M6 12v26", "M12 44h26", "M55 82h0"];
const NAMES = ["a", "b", "c", "d", "e", "f", "g", "point"];
const KEYS = [..."0123456789abcdef"];

function Digit({ side, bits }: { readonly side: string; readonly bits: number }): JSX.Element {
  const isLit = (index: number): boolean => (bits & (1 << index)) !== 0;
  return (
    <svg
      viewBox="0 0 62 88"
      role="img"
      aria-label={`${side} digit: ${NAMES.filter((_, index) => isLit(index)).join(" ") || "dark"}`}
    >
      {SEGMENTS.map((path, index) => (
        <path key={path} d={path} class={isLit(index) ? "lit" : undefined} />
      ))}
    </svg>
  );
}

export function LabPanel(): JSX.Element {
  const { runner } = useWorkbench();
  const { left = 0, right = 0 } = runner.frame.value?.digits ?? {};
  return (
    <div class="device lab scroll">
      <div class="digits">
        <Digit side="Left" bits={left} />
        <Digit side="Right" bits={right} />
      </div>
      <fieldset class="keypad" aria-label="Keypad">
        {KEYS.map((key) => (
          <button key={key} type="button" onClick={() => type(runner, key)}>
            {key.toUpperCase()}
          </button>
        ))}
      </fieldset>
    </div>
  );
}
