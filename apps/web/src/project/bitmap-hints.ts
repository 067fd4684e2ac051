// Programs for MARS's bitmap display list its settings in a comment, for a person to copy. This reads them instead.

import { type BitmapSettings, DEFAULT_BITMAP } from "@mipskit/runtime";
import type { NamedText } from "./sources.ts";

const MAX_SIDE = 1024;

/** Nothing if the comments say nothing of a display. */
export function bitmapHints(files: readonly NamedText[]): BitmapSettings | undefined {
  const comments = files.flatMap(({ text }) => text.match(/#.{0,200}/g) ?? []).join("\n");
  const side = (words: string): number | undefined => {
    const value = Number(new RegExp(`${words}(?: in pixels)?[ \\t:=]+(\\d+)`, "i").exec(comments)?.[1]);
    return value >= 1 && value <= MAX_SIDE ? value : undefined;
  };
  const [width, height, unitWidth, unitHeight] = ["display width", "display height", "unit width", "unit height"].map(
    side,
  );
  if (width === undefined && unitWidth === undefined) return undefined;
  const base = Number(/base address[^\n]{0,40}?(0x[\da-f]{7}[048c])\b/i.exec(comments)?.[1] ?? DEFAULT_BITMAP.base);
  return {
    width: width ?? DEFAULT_BITMAP.width,
    height: height ?? DEFAULT_BITMAP.height,
    unitWidth: unitWidth ?? 1,
    unitHeight: unitHeight ?? unitWidth ?? 1,
    base,
  };
}
