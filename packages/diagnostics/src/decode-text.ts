// Bytes to text, however an editor saved them. This is the one place that knows about encodings.

export interface DecodedText {
  /** Lines end in LF. */
  readonly text: string;
  /** Some bytes were not UTF-8, and were taken for Windows-1252: the characters that they gave. */
  readonly guessed: ReadonlySet<string>;
}

const NOTHING_GUESSED: ReadonlySet<string> = new Set();
const SAMPLE_SIZE = 4096;
const TELLTALES: readonly number[] = Array.from(" \t\r\n$", (character) => character.charCodeAt(0));
const STRAY_ENDS: readonly number[] = [0x1a, 0x0a];

export function isKnownEncoding(name: string): boolean {
  try {
    return new TextDecoder(name).encoding !== "";
  } catch {
    return false;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Streaming avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "utf-8" : undefined;
}

/** Source in any language is full of blanks and `$`. In UTF-16 each has a zero beside it, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const unpadded = bytes.findLastIndex((byte) => byte !== 0) + 2;
  const sample = bytes.subarray(0, Math.min(SAMPLE_SIZE, unpadded));
  const votes = { little: 0, big: 0, neither: 0 };
  for (let at = 0; at + 1 < sample.length; at += 2) {
    const first = sample[at] ?? 0;
    const second = sample[at + 1] ?? 0;
    // Binary files have this, and text does not.
    if (first === 0 && second === 0) return undefined;
    if (!TELLTALES.includes(first) && !TELLTALES.includes(second)) continue;
    votes[second === 0 ? "little" : first === 0 ? "big" : "neither"]++;
  }
  // The same bytes turn up by chance in other characters, so a share of the votes is enough.
  const side = votes.little > votes.big ? "little" : "big";
  if (votes[side] * 3 <= votes.neither) return undefined;
  return side === "little" ? "utf-16le" : "utf-16be";
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The length of the well-formed UTF-8 sequence at `at`, or 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let code = lead & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    const next = bytes[at + index] ?? 0;
    if ((next & 0xc0) !== 0x80) return 0;
    code = (code << 6) | (next & 0x3f);
  }
  const shortest = length === 2 || code >= (length === 3 ? 0x800 : 0x10000);
  return shortest && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? length : 0;
}

/** Keeps what is UTF-8, so that stray bytes in a comment do not spoil the strings, and guesses at the rest. */
function decodeMixed(bytes: Uint8Array): DecodedText {
  const legacy = decodeAs(
    "windows-1252",
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
  );
  const encoder = new TextEncoder();
  const replacements = Array.from(legacy, (character) => encoder.encode(character));
  const guessed = new Set<string>();
  const mended = new Uint8Array(bytes.length * 3);
  let size = 0;
  for (let at = 0; at < bytes.length; ) {
    const end = at + sequenceLength(bytes, at);
    if (end === at) {
      const byte = bytes[at++] ?? 0;
      guessed.add(legacy.charAt(byte));
      for (const part of replacements[byte] ?? []) mended[size++] = part;
    }
    while (at < end) mended[size++] = bytes[at++] ?? 0;
  }
  return { text: new TextDecoder().decode(mended.subarray(0, size)), guessed };
}

function decodeCharacters(bytes: Uint8Array, requested: string | undefined): DecodedText {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? new TextDecoder(requested).encoding;
  if (encoding !== "utf-8") {
    // `copy` adds its Ctrl-Z as a single byte, even to UTF-16, and other tools add a last newline so.
    const strayEnd = bytes.length % 2 === 1 && STRAY_ENDS.includes(bytes.at(-1) ?? 0);
    return { text: decodeAs(encoding, strayEnd ? bytes.subarray(0, -1) : bytes), guessed: NOTHING_GUESSED };
  }
  const text = strictUtf8(bytes);
  return text === undefined ? decodeMixed(bytes) : { text, guessed: NOTHING_GUESSED };
}

/** DOS editors end a file with Ctrl-Z, and some transfers pad it with zeros. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && "\x1a\0\n".includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Unicode's own line ends count only in a file that has no others, since a comment may hold anything. */
function withNewlines(text: string): string {
  if (text.includes("\r")) return text.replace(/\r\n?/g, "\n");
  return text.includes("\n") ? text : text.replace(/[\u0085\u2028\u2029]/g, "\n");
}

/** For text whose last newlines matter, such as a program's expected output. */
export function decodeWholeText(bytes: Uint8Array): string {
  return withNewlines(decodeCharacters(bytes, undefined).text);
}

/** `encoding` is a WHATWG name. A byte-order mark overrides it. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  const { text: marked, guessed } = decodeCharacters(bytes, encoding);
  // An editor that took a byte-order mark for Windows-1252 saves it as these letters.
  const text = marked.replace(/^ï»¿/, "");
  return { text: withoutPadding(withNewlines(text)), guessed };
}
