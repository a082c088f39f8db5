/**
 * Reduces a header or a named value to what people agree on when they spell it.
 * "Sælger-id", "SAELGER ID" and "saelger_id" all give "saelgerid".
 */
export function fold(text: string): string {
  return text
    .normalize('NFC')
    .toLowerCase()
    .replace(/[æä]/g, 'ae')
    .replace(/[øö]/g, 'oe')
    .replace(/å/g, 'aa')
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}€]/gu, '');
}

/** The ways in which a name may have been typed: "Fødselsdato" as "foedselsdato" and as "fodselsdato". */
const spellings = (name: string): string[] => [
  fold(name),
  fold(name.replace(/æ/gi, 'ae').replace(/[øö]/gi, 'o').replace(/[åä]/gi, 'a')),
  fold(name.replace(/[æåä]/gi, 'a').replace(/[øö]/gi, 'o')),
];

/** Finds things by any of their names, however spelt. A name that two things share finds neither. */
export function lookupByName<T>(entries: Iterable<readonly [T, readonly string[]]>): (text: string) => T | undefined {
  const index = new Map<string, T | undefined>();
  for (const [thing, names] of entries) {
    for (const key of names.flatMap(spellings)) {
      if (key) index.set(key, index.has(key) && index.get(key) !== thing ? undefined : thing);
    }
  }
  return (text) => index.get(fold(text));
}
