// The edge between two parts of the page, which can be dragged, or moved with the arrows. It sizes the second part.

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

interface Props {
  readonly label: string;
  /** The CSS variable that it sets. */
  readonly property: string;
  readonly axis: "x" | "y";
  readonly initial: number;
}

const LEAST = 100;
const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: 20, ArrowUp: 20, ArrowRight: -20, ArrowDown: -20 };

export function Splitter({ label, property, axis, initial }: Props): JSX.Element {
  const { style } = document.documentElement;
  const [size, setSize] = useState(Number.parseInt(style.getPropertyValue(property), 10) || initial);
  const extent = (): number => (axis === "x" ? innerWidth : innerHeight);
  const resize = (wanted: number): void => setSize(Math.round(Math.max(LEAST, Math.min(wanted, extent() - 2 * LEAST))));
  useLayoutEffect(() => style.setProperty(property, `${size}px`), [style, property, size]);
  return (
    <hr
      class={`splitter ${axis}`}
      tabIndex={0}
      aria-label={label}
      aria-orientation={axis === "x" ? "vertical" : "horizontal"}
      aria-valuenow={size}
      aria-valuemin={LEAST}
      aria-valuemax={Math.max(size, extent())}
      onKeyDown={({ key }) => resize(size + (ARROWS[key] ?? 0))}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && resize(extent() - event[axis])
      }
    />
  );
}
