import Big from 'big.js';
import type { Rows } from '@/lib/core/draft/rows';
import { conventionAt, readCell, type Conventions } from '@/lib/core/fields/cell';
import { optionOf } from '@/lib/core/fields/display';
import type { Field, Fields } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import type { Convention } from '@/lib/values/convention';
import { fold } from '@/lib/values/fold';
import type { Query } from '@/lib/worker/views';

const collator = new Intl.Collator('da', { numeric: true });

/** Numbers and dates sort by value, and anything else as written. */
function sortKeyOf(field: Field, text: string, convention: Convention): string | number | undefined {
  const { value } = readCell(field, text, convention);
  if (value instanceof Big) return value.toNumber();
  if (typeof value === 'number' || value === undefined) return value;
  return field.kind.conventionAspect ? (value as string) : text;
}

/** The sort rank of each distinct text. Empty and unreadable texts come last. */
function ranksOf(texts: readonly string[], field: Field, convention: Convention, isDescending: boolean): number[] {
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

/** The indexes of the rows that a query shows, in its order. Texts are searched and sorted once each, not once per row. */
export function queryRows(
  fields: Fields,
  rows: Rows,
  conventions: Conventions,
  findings: ReadonlyMap<number, readonly Finding[]>,
  { search = '', sorting: [sort] = [], onlyFindings }: Query,
): number[] {
  let indexes = rows.indexes();
  if (onlyFindings) indexes = indexes.filter((row) => findings.has(row));

  const wanted = fold(search);
  if (wanted) {
    const columns = Array.from(rows.columns, ([key, column]) => {
      const field = fields[key];
      const labelsOf = (text: string) =>
        field?.kind.options ? Object.values(optionOf(field, text, conventions.otherwise)?.label ?? {}) : [];
      return {
        column,
        matches: column.texts.map(
          (text) => text !== '' && [text, ...labelsOf(text)].some((one) => fold(one).includes(wanted)),
        ),
      };
    }).filter(({ matches }) => matches.includes(true));
    indexes = indexes.filter((row) => columns.some(({ column, matches }) => matches[column.codeAt(row)]));
  }

  const [column, field] = sort ? [rows.columns.get(sort.id), fields[sort.id]] : [];
  if (!sort || !column || !field) return indexes;
  const ranks = ranksOf(column.texts, field, conventionAt(conventions, sort.id), sort.desc);
  return indexes.sort((a, b) => (ranks[column.codeAt(a)] ?? 0) - (ranks[column.codeAt(b)] ?? 0));
}
