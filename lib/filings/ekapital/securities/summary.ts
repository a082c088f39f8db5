import Big from 'big.js';
import type { Row } from '@/lib/core/draft/record';
import { headerOf, type Fields } from '@/lib/core/fields/table';
import { figure, type Summary } from '@/lib/core/results/summary';
import { groupBy } from '@/lib/core/rules/groups';
import { sum } from '@/lib/values/number';
import { t } from '@/lib/values/wording';

export interface TotalsOptions<Key extends string = string> {
  readonly by: Key;
  readonly amounts?: readonly Key[];
}

export const totalOf = (rows: readonly Row[], key: string): Big =>
  sum(rows.map((row) => row[key]).filter((value) => value instanceof Big));

export function totalsSummary(fields: Fields, rows: readonly Row[], { by, amounts = [] }: TotalsOptions): Summary {
  const headersOf = (keys: readonly string[]) => keys.flatMap((key) => (fields[key] ? headerOf(fields[key]) : []));
  const nameOf = (value: string) =>
    fields[by]?.kind.options?.find((option) => option.value === value)?.label ??
    (value || t('Ikke oplyst', 'Not given'));
  const figuresOf = (group: readonly Row[]) => [
    figure(group.length),
    ...amounts.map((key) => figure(totalOf(group, key), 2)),
  ];
  const groups = groupBy(rows, (row) => (row[by] as string | undefined) ?? '');
  return {
    title: t('Totaler', 'Totals'),
    columns: [...headersOf([by]), t('Rækker', 'Rows'), ...headersOf(amounts)],
    rows: Array.from(groups, ([value, group]) => [nameOf(value), ...figuresOf(group)]),
    total: [t('I alt', 'Total'), ...figuresOf(rows)],
  };
}

/** The list of rows does not show passed-through columns, so the summary names them. */
export function passedThrough(rows: readonly Row[]): Summary[] {
  const cells = rows.map((row) => row.otherCells());
  const headers = [...(cells[0]?.keys() ?? [])];
  if (headers.length === 0) return [];
  return [
    {
      title: t('Kolonner, der ikke er kontrolleret', 'Columns that were not checked'),
      help: t('De står sidst i registret, uændret.', 'They come last in the register, unchanged.'),
      columns: [t('Kolonne', 'Column'), t('Udfyldte rækker', 'Rows filled in')],
      rows: headers.map((header) => [header, figure(cells.filter((row) => row.get(header)).length)]),
    },
  ];
}
