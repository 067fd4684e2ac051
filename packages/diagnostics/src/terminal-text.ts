// Users' text made safe to show: nothing in it can move the cursor, change colours or reorder a line.

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{1f300}-\u{1faff}]/u;
const TAB_STOP = 8;

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  if (character === "\n") return "\\n";
  return code < 0x100 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16).padStart(4, "0")}`;
}

export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, escapeCharacter);
}

/** `text` as a terminal would show it from column `start`, with tabs spelt out, and the column after it. */
export function layOut(text: string, start = 0): { shown: string; end: number } {
  let shown = "";
  let end = start;
  for (const character of text) {
    const visible = character === "\t" ? " ".repeat(TAB_STOP - (end % TAB_STOP)) : printable(character);
    shown += visible;
    if (visible !== character || character < "\x7f") end += visible.length;
    else if (!/[\p{M}\p{Cf}]/u.test(character)) end += WIDE.test(character) ? 2 : 1;
  }
  return { shown, end };
}

/** Shortens text that a message quotes, so that a huge token cannot flood the screen. */
export function abridge(text: string, limit = 60): string {
  if (text.length <= limit) return text;
  // The cut may fall inside a surrogate pair.
  return `${text.slice(0, limit).replace(/\p{Surrogate}$/u, "")}...`;
}
