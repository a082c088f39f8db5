import { distance } from 'fastest-levenshtein';
import { columnLetter } from '@/lib/values/column-letter';
import { fold, lookupByName } from '@/lib/values/fold';
import { cellsOf, unwrap, type Sheet } from './sheet';

/** A column that a table accepts, with all the headers that match it. The first is the template's. */
export interface Wanted {
  readonly key: string;
  readonly names: readonly string[];
}

export const rowsSearched = 50;

export const keyFinder = (wanted: readonly Wanted[]) =>
  lookupByName(wanted.map(({ key, names }) => [key, names] as const));

/** A unique name for each column: its header, plus its column letter if the header is blank or repeated. */
export function columnNames(sheet: Sheet, row: number): string[] {
  const headers = cellsOf(sheet, row).map(unwrap);
  return headers.map((header, position) =>
    header && headers.indexOf(header) === position ? header : `${header} (${columnLetter(position)})`.trim(),
  );
}

/** The row near the top with the most known headers or, if it has too few, the row with the most distinct words. */
export function likeliestHeader(
  sheet: Sheet,
  isKnown: (header: string) => unknown,
  enough = 2,
): { row: number; known: number } {
  const candidates = sheet.widths.slice(0, rowsSearched).map((_, row) => {
    const headers = [...new Set(cellsOf(sheet, row).map(unwrap))];
    return {
      row,
      known: headers.filter(isKnown).length,
      words: headers.filter((header) => /^\p{L}/u.test(header)).length,
    };
  });
  const best = candidates.toSorted((a, b) => b.known - a.known)[0];
  return (
    (best && best.known >= enough ? best : candidates.toSorted((a, b) => b.words - a.words)[0]) ?? { row: 0, known: 0 }
  );
}

const digitsOf = (text: string) => text.replace(/\D/g, '');

/** The column whose name is closest to a header, by edit distance. It is only ever a suggestion: CPR and CVR are one letter apart. */
export function nearMiss(header: string, wanted: readonly Wanted[]): string | undefined {
  const folded = fold(header).slice(0, 100);
  const scored = wanted.flatMap(({ key, names }) =>
    names
      .map(fold)
      .filter((name) => digitsOf(name) === digitsOf(folded))
      .map((name) => ({ key, similarity: 1 - distance(name, folded) / Math.max(name.length, folded.length) })),
  );
  return scored.filter(({ similarity }) => similarity > 0.66).sort((a, b) => b.similarity - a.similarity)[0]?.key;
}
