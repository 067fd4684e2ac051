// The bitmap display, which is also the keyboard while it has the focus.

import { hex } from "@mipskit/isa";
import type { BitmapSettings } from "@mipskit/runtime";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { Choice } from "../components/choice.tsx";
import { sendKey } from "../components/keys.ts";
import { useWorkbench } from "../state/workbench.ts";

const SIZES = [64, 128, 256, 512, 1024];
const UNITS = [1, 2, 4, 8, 16, 32];
const SIDES = [
  ["width", "Width", SIZES],
  ["height", "Height", SIZES],
  ["unitWidth", "Unit width", UNITS],
  ["unitHeight", "Unit height", UNITS],
] as const;
const BASES: ReadonlyMap<number, string> = new Map([
  [0x10000000, "global data"],
  [0x10008000, "$gp"],
  [0x10010000, ".data"],
  [0x10040000, "heap"],
  [0xffff0000, "devices"],
]);

const including = (values: Iterable<number>, value: number): number[] =>
  [...new Set([...values, value])].sort((a, b) => a - b);

export function DisplayPanel(): JSX.Element {
  const { runner, projects, bitmap } = useWorkbench();
  const canvas = useRef<HTMLCanvasElement>(null);
  const settings = bitmap.value;
  const picture = runner.frame.value?.picture;
  const wantsKeys = runner.isLive.value && runner.frame.value?.wantsKeys;
  useLayoutEffect(() => {
    if (!canvas.current) return;
    Object.assign(canvas.current, { width: picture?.width ?? 1, height: picture?.height ?? 1 });
    if (picture) canvas.current.getContext("2d")?.putImageData(picture, 0, 0);
  }, [picture]);
  useEffect(() => {
    if (wantsKeys) canvas.current?.focus();
  }, [wantsKeys]);
  const change = (changes: Partial<BitmapSettings>): void =>
    projects.changeSettings({ bitmap: { ...settings, ...changes } });
  const bases = including(BASES.keys(), settings.base).map(
    (base) => [base, `${hex(base)} ${BASES.get(base) ?? ""}`] as const,
  );
  return (
    <>
      <div class="device screen" style={{ "--shape": settings.width / settings.height }}>
        <canvas
          ref={canvas}
          tabIndex={0}
          role="img"
          aria-label="Bitmap display. Keys typed here go to the program."
          onKeyDown={(event) => sendKey(runner, event)}
        />
      </div>
      <div class="controls wraps">
        {SIDES.map(([key, label, values]) => (
          <Choice
            key={key}
            label={label}
            value={settings[key]}
            options={including(values, settings[key]).map((value) => [value, String(value)] as const)}
            onChoose={(value) => change({ [key]: value })}
          />
        ))}
        <Choice label="Base address" value={settings.base} options={bases} onChoose={(base) => change({ base })} />
      </div>
    </>
  );
}
