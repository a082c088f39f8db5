import type { Filing } from '@/lib/core/definition/filing';
import { lookupByName } from '@/lib/values/fold';

/** What a filing may be called: "PAL 07.073" is also "PAL" and "07.073", and "Træning (L4)" is "Træning" and "L4". */
function namesOf({ id, title }: Filing): string[] {
  const [short = id] = id.split('-');
  const parts = Object.values(title).flatMap((text) => {
    const [, words = text, number = ''] = /^(.+) \(?(L?[\d.]+|[A-Z]+)\)?$/.exec(text) ?? [];
    return [text, words, number, number && `Blanket ${number}`, number && `Form ${number}`];
  });
  return [id, short, ...parts, id.replace(/^da-/, '')].filter((name) => name && name !== 'da');
}

/** Each filing's names, without those that it shares with another. */
export function filingNames(filings: readonly Filing[]): Map<string, string[]> {
  const find = lookupByName(filings.map((filing) => [filing.id, namesOf(filing)]));
  return new Map(filings.map((filing) => [filing.id, namesOf(filing).filter(find)]));
}

/** The widest first, since a title may hold "og" and spaces. */
const separators = [/[,;/+&|\n]/, /\s(?:og|and|samt)\s/i, /\s+/];

/** Reads a cell such as "DAC7, PAL og moms". A part that names no filing is returned as it is written. */
export function filingListReader(names: ReadonlyMap<string, readonly string[]>) {
  const find = lookupByName(names);
  const read = (text: string, level = 0): { text: string; id?: string }[] => {
    const [id, separator] = [find(text), separators[level]];
    if (id ?? !separator) return [{ text, id }];
    const parts = text.split(separator ?? '').flatMap((part) => (part.trim() ? read(part.trim(), level + 1) : []));
    // "DAC7 PAL" names two filings, but "Ikke DAC7" names none.
    return level === separators.length - 1 && parts.some((part) => !part.id) ? [{ text }] : parts;
  };
  return (cell: string) => read(cell);
}
