import type { Fields, KeyOf } from '@/lib/core/fields/table';
import type { Row } from './record';

// Fast paths for long tables. They work once per distinct text of a column, not once per row.

/** The same as `derive(row[key])`, for rows of the table that `rows` are from. The results are cached by `derive`. */
export function perValue<F extends Fields, Key extends KeyOf<F>, T>(
  rows: readonly Row<F>[],
  key: Key,
  derive: (value: Row<F>[Key]) => T,
): (row: Row<F>) => T {
  const reader = rows[0]?.columnOf(key);
  const [column, results] = [reader?.texts, reader?.deriveAll(derive) ?? []];
  return (row) => results[column?.codeAt(row.index) ?? 0] ?? derive(row[key]);
}

/** The rows that have a text which passes the test in any of those columns. An empty cell never does. */
export function rowsWhere<F extends Fields>(
  rows: readonly Row<F>[],
  keys: readonly KeyOf<F>[],
  test: (text: string) => boolean = () => true,
): Row<F>[] {
  const screens = keys.flatMap((key) => {
    const reader = rows[0]?.columnOf(key);
    const column = reader?.texts;
    if (!column) return [];
    const passes = (written: string) => {
      const text = reader.clean(written);
      return text !== '' && test(text);
    };
    // A few rows of a long table are quicker to test one by one.
    if (rows.length < column.texts.length / 4) return (index: number) => passes(column.get(index));
    const passing = new Uint8Array(column.texts.length);
    column.texts.forEach((text, code) => (passing[code] = Number(passes(text))));
    return passing.includes(1) ? (index: number) => passing[column.codeAt(index)] === 1 : [];
  });
  return screens.length > 0 ? rows.filter(({ index }) => screens.some((passesAt) => passesAt(index))) : [];
}

/** By index, for each row that may equal another in those columns: its texts, joined. Equal rows are all among them. */
export function possibleRepeats<F extends Fields>(
  rows: readonly Row<F>[],
  keys: readonly KeyOf<F>[],
): Map<number, string> {
  const hashes = new Int32Array(rows.length);
  const indexes = rows.map(({ index }) => index);
  for (const key of keys) {
    const column = rows[0]?.columnOf(key)?.texts;
    for (let at = 0; column && at < hashes.length; at++) {
      const hash = hashes[at] ?? 0;
      hashes[at] = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + column.codeAt(indexes[at] ?? 0);
    }
  }
  // Sorting the hashes finds the few that are shared much faster than a map of them all would.
  const shared = new Set(hashes.toSorted().filter((hash, at, sorted) => hash === sorted[at + 1]));
  const candidates = rows.filter((_, at) => shared.has(hashes[at] ?? 0));
  return new Map(candidates.map((row) => [row.index, JSON.stringify(keys.map((key) => row.textOf(key)))]));
}
