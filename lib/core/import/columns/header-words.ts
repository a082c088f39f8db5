import { fold } from '@/lib/values/fold';
import { zoneNamed } from '@/lib/values/zone';

/** "paidAt_utc" and "Paid at (UTC)" both give `paid`, `at` and `utc`. */
export const wordsOf = (header: string): string[] =>
  header
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .split(/[^\p{L}\p{N}]+/u)
    .map(fold)
    .filter(Boolean);

/** Danish writes compounds as one word, so a long word also counts as part of another, and a shorter one as its end. */
const isPartOf = (compound: string, word: string) =>
  word.length > 4
    ? compound.includes(word)
    : compound === word || (/^(?:\w{4}|nr)$/.test(word) && compound.endsWith(word));

/** The position of the first of those words that a header has, or -1. */
export function wordIndex(header: string, words: readonly string[]): number {
  const own = wordsOf(header);
  return words.map(fold).findIndex((word) => own.some((one) => isPartOf(one, word)));
}

export const hasWord = (header: string, words: readonly string[]): boolean => wordIndex(header, words) >= 0;

const minorUnitWords = ['cents', 'cent', 'oere', 'ore', 'minor'];

/** "Kr. og øre" and "per cent" say something else. */
export function saysMinorUnits(header: string): boolean {
  const words = wordsOf(header);
  return (
    words.some((word) => minorUnitWords.includes(word)) &&
    !words.some((word) => ['kr', 'kroner', 'per', 'pr'].includes(word))
  );
}

const zoneAtEnd = /\s*[([]\s*([^()[\]]+?)\s*[)\]]$|(?:[\s_-]+|(?<=\p{Ll}))((?:UTC|GMT)(?:[+-][\d:]+)?)$/iu;

/** The zone that ends a header, as in `created_utc` and "Date (Europe/Oslo)". */
export function zoneInHeader(header: string): string | undefined {
  const [, inBrackets, last] = zoneAtEnd.exec(header) ?? [];
  const name = inBrackets ?? last?.toUpperCase();
  // A header that is repeated gets its column's letter in brackets, which may be Z.
  return name && name !== 'Z' && zoneNamed(name) ? name : undefined;
}

/** A header without the unit or the zone that it names. */
export function withoutUnit(header: string): string {
  if (zoneInHeader(header)) return header.replace(zoneAtEnd, '');
  if (!saysMinorUnits(header)) return header;
  return wordsOf(header)
    .filter((word) => ![...minorUnitWords, 'i', 'in', 'units'].includes(word))
    .join(' ');
}
