/** Some versions of Node read this code page as Latin-1, losing € and š, unless they are asked to stream. */
export const decodeWindows1252 = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252').decode(bytes, { stream: true });

const characters = decodeWindows1252(Uint8Array.from({ length: 256 }, (_, byte) => byte));

/** "SÃ¸ren" is "Søren" in UTF-8, read as Windows-1252. Gives the text that was meant, where that is what happened. */
export function ungarbled(text: string): string | undefined {
  if (!/[Â-Åâ][^\x20-\x7e]/.test(text)) return undefined;
  const bytes = Array.from(text, (character) => characters.indexOf(character));
  if (bytes.includes(-1)) return undefined;
  const meant = new TextDecoder().decode(Uint8Array.from(bytes));
  return meant.includes('\ufffd') ? undefined : meant;
}
