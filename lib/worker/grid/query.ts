import Big from 'big.js';
import { conventionAt, readCell } from '@/lib/core/fields/cell';
import { optionOf, shownText } from '@/lib/core/fields/display';
import type { Field } from '@/lib/core/fields/table';
import { TextColumn } from '@/lib/intake/text-column';
import type { Convention } from '@/lib/values/convention';
import { fold } from '@/lib/values/fold';
import { DERIVED, NAME, SUM } from '@/lib/core/fields/computed-columns';
import type { Query } from '@/lib/worker/views';
import type { GridSource } from './source';
import { rowSumReader } from './totals';

const collator = new Intl.Collator('da', { numeric: true });

/** Numbers and dates sort by value, and anything else as written. */
function sortKeyOf(field: Field | undefined, text: string, convention: Convention): string | number | undefined {
  if (!field) return text || undefined;
  const { value } = readCell(field, text, convention);
  if (value instanceof Big) return value.toNumber();
  if (typeof value === 'number' || value === undefined) return value;
  return field.kind.conventionAspect ? (value as string) : text;
}

/** The sort rank of each distinct text. Empty and unreadable texts come last. */
function ranksOf(
  texts: readonly string[],
  field: Field | undefined,
  convention: Convention,
  isDescending: boolean,
): number[] {
  const values = texts.map((text, code) => ({ code, key: sortKeyOf(field, text, convention) }));
  const ranks = new Array<number>(texts.length).fill(texts.length);
  values
    .filter(({ key }) => key !== undefined)
    .sort(({ key: a = '' }, { key: b = '' }) =>
      typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)),
    )
    .forEach(({ code }, rank) => (ranks[code] = isDescending ? -rank : rank));
  return ranks;
}

function nameColumn({ rows, nameAt }: GridSource): TextColumn {
  return TextColumn.of(rows.numbers.length, (row) => {
    const { name, id } = nameAt(row);
    return name || id;
  });
}

function matching(source: GridSource, indexes: number[], search: string): number[] {
  const { table, rows, conventions } = source;
  // Only a name in several parts, or from another table, is not in a column already.
  const { name = [], namedIn } = table.subject;
  const names = name.length > 1 || namedIn ? [[NAME, nameColumn(source)] as const] : [];
  const wanted = fold(search);
  // An amount is shown with other marks and more decimals than it may be written with.
  const number = /^-?[\d.,]+$/.test(search.trim()) ? fold(search.trim().replace(/[.,]00$|(?<=[.,]\d)0$/, '')) : wanted;
  // Reading every date is slow, so it is done only for a search that looks like one.
  const isDate = /^\d\d-\d\d(?:-|$)/.test(search.trim());
  const columns = [...rows.columns, ...names]
    .map(([key, column]) => {
      const field = table.fields[key];
      const part = field?.kind.conventionAspect === 'decimal' ? number : wanted;
      const shownAs = (text: string) => {
        if (field?.kind.options) return Object.values(optionOf(field, text, conventions.otherwise)?.label ?? {});
        const isDateColumn = field?.kind.conventionAspect === 'dateOrder';
        return isDate && isDateColumn ? [shownText(field, text, conventionAt(conventions, key), 'da')] : [];
      };
      const isMatch = (text: string) => text !== '' && [text, ...shownAs(text)].some((one) => fold(one).includes(part));
      return { column, matches: column.texts.map(isMatch) };
    })
    .filter(({ matches }) => matches.includes(true));
  return indexes.filter((row) => columns.some(({ column, matches }) => matches[column.codeAt(row)]));
}

function rankReader(source: GridSource, key: string, isDescending: boolean): (row: number) => number {
  if (key === SUM || key === DERIVED) {
    const largestAt = (row: number) => Math.max(...Array.from(source.derived.get(row)?.values() ?? [], Number));
    const sumAt = key === SUM ? rowSumReader(source) : largestAt;
    const sums = source.rows.numbers.map((_, row) => sumAt(row) * (isDescending ? -1 : 1));
    return (row) => (!Number.isFinite(sums[row]) ? Number.MAX_SAFE_INTEGER : (sums[row] ?? 0));
  }
  const column = key === NAME ? nameColumn(source) : source.rows.columns.get(key);
  if (!column) return () => 0;
  const ranks = ranksOf(column.texts, source.table.fields[key], conventionAt(source.conventions, key), isDescending);
  return (row) => ranks[column.codeAt(row)] ?? 0;
}

/** The indexes of the rows that a query shows, in its order. Texts are searched and sorted once each, not once per row. */
export function queryRows(source: GridSource, { search = '', sorting: [sort] = [], onlyFindings }: Query): number[] {
  let indexes = source.rows.indexes();
  if (onlyFindings) indexes = indexes.filter((row) => source.findings.has(row));
  if (fold(search)) indexes = matching(source, indexes, search);
  if (!sort) return indexes;
  const rankAt = rankReader(source, sort.id, sort.desc);
  return indexes.sort((a, b) => rankAt(a) - rankAt(b));
}
