// Gives edited text the encoding and the line ends that its file had, so that saving changes only what was edited.

import { isUtf8 } from "node:buffer";
import { decodeWholeText } from "@mipskit/diagnostics";

const BYTE_ORDER_MARK = "\ufeff";

/** Nothing if the text has a character that Windows-1252 lacks. */
function asWindows1252(text: string): Buffer | undefined {
  const high = Array.from({ length: 0x80 }, (_, index) => 0x80 + index);
  const bytesByCharacter = new Map(high.map((byte) => [decodeWholeText(Uint8Array.of(0x0a, byte)).slice(1), byte]));
  const bytes = [...text].map((character) =>
    character < "\x80" ? character.charCodeAt(0) : (bytesByCharacter.get(character) ?? -1),
  );
  return bytes.includes(-1) ? undefined : Buffer.from(bytes);
}

export function savedLike(original: Buffer, edited: string): Buffer {
  const text = original.includes("\r") ? edited.replace(/\r?\n/g, "\r\n") : edited;
  const start = original.toString("hex", 0, 3);
  if (start.startsWith("fffe")) return Buffer.from(BYTE_ORDER_MARK + text, "utf16le");
  if (start.startsWith("feff")) return Buffer.from(BYTE_ORDER_MARK + text, "utf16le").swap16();
  if (start === "efbbbf") return Buffer.from(BYTE_ORDER_MARK + text);
  return (isUtf8(original) ? undefined : asWindows1252(text)) ?? Buffer.from(text);
}
