import type { Fields, KeyOf } from '@/lib/core/fields/table';
import type { Row } from './record';

// Fast paths for long tables. They work once per distinct text of a column, not once per row.

/** The same as `derive(row[key])`, for rows of the table that `rows` are from. */
export function perValue<F extends Fields, Key extends KeyOf<F>, T>(
  rows: readonly Row<F>[],
  key: Key,
  derive: (value: Row<F>[Key]) => T,
): (row: Row<F>) => T {
  const reader = rows[0]?.columnOf(key);
  const column = reader?.texts;
  const results = new Array<T | undefined>(column?.texts.length ?? 1);
  return (row) => {
    const code = column?.codeAt(row.index) ?? 0;
    const cached = results[code];
    if (cached !== undefined) return cached;
    const result = derive(row[key]);
    // A text that is hidden, faulty or needed in some rows only has no one value.
    if (reader?.cachedAt(row.index) !== undefined) results[code] = result;
    return result;
  };
}

/** The rows that have a text which passes the test in any of those columns. An empty cell never does. */
export function rowsWhere<F extends Fields>(
  rows: readonly Row<F>[],
  keys: readonly KeyOf<F>[],
  test: (text: string) => boolean = () => true,
): Row<F>[] {
  const screens = keys.flatMap((key) => {
    const column = rows[0]?.columnOf(key)?.texts;
    const passes = (text: string) => text !== '' && test(text);
    if (!column) return [];
    // A few rows of a long table are quicker to test one by one.
    if (rows.length < column.texts.length / 4) return (index: number) => passes(column.get(index));
    const passing = new Uint8Array(column.texts.length);
    column.texts.forEach((text, code) => (passing[code] = Number(passes(text))));
    return passing.includes(1) ? (index: number) => passing[column.codeAt(index)] === 1 : [];
  });
  return screens.length > 0 ? rows.filter(({ index }) => screens.some((passesAt) => passesAt(index))) : [];
}
