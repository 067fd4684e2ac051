// Advice on a mistake whose cause cannot be seen: a character that is not the one it seems to be.

/** Greek and Cyrillic, by their blocks: a `\p` class would be looked up at every start. */
const LOOKS_LATIN = /[\u0370-\u052fıİ×]/;

/** `guessed` holds the characters that came from bytes that were not UTF-8. */
export function foreignCharacterHelp(text: string, guessed: ReadonlySet<string>): string | undefined {
  if (/["']/.test(text)) return undefined;
  if ([...guessed].some((character) => text.includes(character))) {
    return "this is not UTF-8; retype it, or name the file's encoding, as in `--encoding=gbk`";
  }
  const character = /[a-z\d$]/i.test(text) ? LOOKS_LATIN.exec(text)?.[0] : undefined;
  if (!character) return undefined;
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return `\`${character}\` (U+${code}) is not an English letter; if one was meant, retype it`;
}
