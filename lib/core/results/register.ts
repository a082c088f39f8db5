import Big from 'big.js';
import type { Row } from '@/lib/core/draft/record';
import { headerOf, type Cells, type Field, type Fields, type Form } from '@/lib/core/fields/table';
import { sheetFile } from '@/lib/output/csv';
import type { OutputFile } from '@/lib/output/file';
import { dayFirst, type CalendarDate } from '@/lib/values/calendar';
import { danishNumber, decimalsOf } from '@/lib/values/number';

function formatValue({ kind }: Field, value: unknown, text: string): string {
  if (value === undefined) return '';
  // One decimal would look odd in an amount, and three like thousands.
  if (value instanceof Big)
    return danishNumber(value, decimalsOf(value) + (decimalsOf(value) === 1 || decimalsOf(value) === 3 ? 1 : 0));
  if (typeof value === 'boolean') return value ? 'ja' : 'nej';
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'string') return text;
  return kind.conventionAspect === 'dateOrder' && /^\d{4}-\d\d-\d\d$/.test(value)
    ? dayFirst(value as CalendarDate)
    : value;
}

/**
 * Valid rows as codes, Danish numbers and dates under the template's headers, so that the register imports again.
 * `computedCells` overrides the cells that Klarfil fills in. Passed-through columns come last, unchanged.
 */
export function registerFile<F extends Fields>(
  name: string,
  { fields }: Form<F>,
  rows: readonly Row<F>[],
  computedCells: (row: Row<F>) => Cells<F> = () => ({}),
): OutputFile {
  const columns = Object.entries(fields);
  const others = rows[0]?.otherCells().keys() ?? [];
  const lines = rows.map((row) => {
    const given: Cells = computedCells(row);
    return [
      ...columns.map(([key, field]) => given[key] ?? formatValue(field, row[key], row.textOf(key))),
      ...row.otherCells().values(),
    ];
  });
  return sheetFile(`${name}.csv`, [[...columns.map(([, field]) => headerOf(field).da), ...others], ...lines]);
}
