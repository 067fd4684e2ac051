// A diagnostic as text: the headline, the source line with its span marked, notes, help and the backtrace.

import type { Diagnostic, Frame, Location } from "./diagnostic.ts";
import { abridge, layOut, printable } from "./terminal-text.ts";
import { counted } from "./wording.ts";

type Paint = (style: keyof typeof STYLES, text: string) => string;

const STYLES = { error: "1;31", warning: "1;35", note: "1;36", help: "1;32", strong: "1", faint: "2" } as const;
/** How much of a very long line to show before and after the start of the span. */
const CONTEXT = 100;
const MAX_MESSAGE = 1000;

export function place({ file, line }: Pick<Location, "file" | "line">): string {
  return `${file}:${line}`;
}

function excerpt(location: Location, style: keyof typeof STYLES, paint: Paint): string[] {
  if (location.text === undefined) return [];
  const start = location.column - 1;
  const from = Math.max(0, start - CONTEXT);
  const to = start + CONTEXT;
  const end = Math.min(start + location.length, to);
  const before = layOut((from > 0 ? "..." : "") + location.text.slice(from, start));
  const marked = layOut(location.text.slice(start, end), before.end);
  const after = layOut(location.text.slice(end, to) + (location.text.length > to ? "..." : ""), marked.end);
  const number = String(location.line).padStart(5);
  const carets = "^".repeat(Math.max(1, marked.end - before.end));
  return [
    `${paint("faint", `${number} |`)} ${before.shown}${marked.shown}${after.shown}`.trimEnd(),
    `${paint("faint", `${" ".repeat(number.length)} |`)} ${" ".repeat(before.end)}${paint(style, carets)}`,
  ];
}

/** The lines of a backtrace, unindented. */
export function renderBacktrace(frames: readonly Frame[]): string[] {
  return frames.flatMap((frame, depth) => {
    const repeats = frame.repeats ? `, ${counted(frame.repeats, "time")}` : "";
    const line = printable(`${depth === 0 ? "in" : "called from"} ${frame.function} (${frame.place})${repeats}`);
    return frame.omitted ? [`... ${counted(frame.omitted, "more call")}`, line] : [line];
  });
}

/** Ends in a newline. `subject` heads a diagnostic that belongs to no line. */
export function render(diagnostic: Diagnostic, color = false, subject = "mips"): string {
  const { severity, message, location, notes = [], help, backtrace = [] } = diagnostic;
  const paint: Paint = (style, text) => (color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const safe = (text: string): string => printable(abridge(text, MAX_MESSAGE));
  const origin = location ? `${place(location)}:${location.column}` : subject;
  const lines = [
    `${paint("strong", `${safe(origin)}:`)} ${paint(severity, `${severity}:`)} ${paint("strong", safe(message))}`,
  ];
  if (location) lines.push(...excerpt(location, severity, paint));
  for (const note of notes) {
    lines.push(`  ${paint("note", "note:")} ${safe(note.message)}`);
    if (note.location) lines.push(...excerpt(note.location, "note", paint));
  }
  if (help) lines.push(`  ${paint("help", "help:")} ${safe(help)}`);
  lines.push(...renderBacktrace(backtrace).map((line) => `  ${line}`));
  return `${lines.join("\n")}\n`;
}
