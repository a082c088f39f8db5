import { t, type Wording } from '@/lib/values/wording';
import type { SheetFinding } from './sheet-finding';

const [rangesNamed, rowsNamedSingly] = [10, 10];

/** "rows 3, 7–9 and 12", for ascending rows of a sheet. A long list ends in how many more there are. */
export function rowList(rows: readonly number[]): Wording {
  const ranges: string[] = [];
  let named = 0;
  while (named < rows.length && ranges.length < rangesNamed) {
    const first = (rows[named++] ?? 0) + 1;
    let last = first;
    for (; rows[named] === last; named++) last++;
    ranges.push(last > first ? `${first}–${last}` : String(first));
  }
  const rest = rows.length - named;
  const list = (locale: string, and: string, more: string) => {
    const parts = rest > 0 ? [...ranges, `${rest.toLocaleString(locale)} ${more}`] : ranges;
    return [parts.slice(0, -1).join(', '), parts.at(-1)].filter(Boolean).join(` ${and} `);
  };
  return t(`række ${list('da', 'og', 'mere')}`, `${rows.length > 1 ? 'rows' : 'row'} ${list('en', 'and', 'more')}`);
}

/** A finding for each of the first rows, and one for all the rest. */
export function findingsAbout(rows: readonly number[], about: (list: Wording) => SheetFinding): SheetFinding[] {
  const groups = [...rows.slice(0, rowsNamedSingly).map((row) => [row]), rows.slice(rowsNamedSingly)];
  return groups.flatMap((group) => (group[0] === undefined ? [] : { ...about(rowList(group)), row: group[0] + 1 }));
}
