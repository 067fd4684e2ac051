// Gives edited text the encoding and the line ends that its file had, so that saving changes only what was edited.

import { isUtf8 } from "node:buffer";
import { decodeWholeText } from "@mipskit/diagnostics";

const LINE_END = /\r\n?|\n/g;
const BYTE_ORDER_MARK = "\ufeff";
/** Here and below, a string of bytes has one character for each. */
const UTF8_MARK = "\xef\xbb\xbf";
const WINDOWS_1252: ReadonlyMap<string, string> = new Map(
  Array.from({ length: 0x80 }, (_, index) => [
    decodeWholeText(Uint8Array.of(0x0a, 0x80 + index)).slice(1),
    String.fromCharCode(0x80 + index),
  ]),
);

const asUtf8 = (text: string): string => Buffer.from(text).toString("latin1");

/** Nothing if the text has a character that Windows-1252 lacks. */
function asWindows1252(text: string): string | undefined {
  const bytes = [...text].map((character) => (character < "\x80" ? character : WINDOWS_1252.get(character)));
  return bytes.includes(undefined) ? undefined : bytes.join("");
}

function commonestLineEnd(text: string): string {
  const ends = text.match(LINE_END) ?? [];
  const count = (end: string): number => ends.filter((each) => each === end).length;
  return ["\r\n", "\r"].find((end) => 2 * count(end) > ends.length) ?? "\n";
}

/** Nothing unless the original was read as UTF-16 in this byte order. */
function asUtf16(original: Buffer, lines: readonly string[], isBigEndian: boolean): Buffer | undefined {
  const inOrder = (bytes: Buffer): Buffer => (isBigEndian ? bytes.swap16() : bytes);
  const before = inOrder(Buffer.from(original.subarray(0, original.length & ~1))).toString("utf16le");
  const mark = before.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  if (!mark && (before === "" || before.replace(LINE_END, "\n") !== decodeWholeText(original))) return undefined;
  return inOrder(Buffer.from(mark + lines.join(commonestLineEnd(before)), "utf16le"));
}

/** A line that was not edited keeps its bytes, since Windows-1252 was only a guess at what they mean. */
function asBytes(original: Buffer, lines: readonly string[]): Buffer {
  const before = original.toString("latin1");
  const mark = before.startsWith(UTF8_MARK) ? UTF8_MARK : "";
  const oldLines = before.slice(mark.length).split(LINE_END);
  const read = decodeWholeText(original).split("\n");
  const kept = new Map(read.length === oldLines.length ? read.map((line, index) => [line, oldLines[index]]) : []);
  const isLegacy = !mark && !isUtf8(original);
  const saved = lines.map((line) => kept.get(line) ?? (isLegacy ? asWindows1252(line) : undefined) ?? asUtf8(line));
  return Buffer.from(mark + saved.join(commonestLineEnd(before)), "latin1");
}

export function savedLike(original: Buffer, edited: string): Buffer {
  const lines = edited.split(LINE_END);
  return asUtf16(original, lines, false) ?? asUtf16(original, lines, true) ?? asBytes(original, lines);
}
