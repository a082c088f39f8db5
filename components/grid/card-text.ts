import Big from 'big.js';
import { conventionAt, readCell, type Conventions } from '@/lib/core/fields/cell';
import { displayText } from '@/lib/core/fields/display';
import type { Cells, Table } from '@/lib/core/fields/table';
import { formatNumber, sum } from '@/lib/values/number';
import { t, type Language } from '@/lib/values/wording';

/** A row's text in one column of the card list. */
export function listedText(
  table: Table,
  column: Table['listed'][number],
  cells: Cells,
  conventions: Conventions,
  language: Language,
): string {
  const parts = column.fields.flatMap((key) => {
    const [field, text, convention] = [table.fields[key], cells[key], conventionAt(conventions, key)];
    return field && text?.trim() ? { field, text, convention, value: readCell(field, text, convention).value } : [];
  });
  if (!column.add)
    return parts.map(({ field, text, convention }) => displayText(field, text, convention, language)).join(' ');

  // A sum with a part missing would mislead. A part that is not a number is the unit.
  if (parts.some(({ value }) => value === undefined)) return t('Ukendt', 'Unknown')[language];
  const amounts = parts.flatMap(({ value }) => (value instanceof Big ? value : []));
  const units = parts.flatMap(({ value }) => (typeof value === 'string' ? value : []));
  return amounts.length > 0 ? [formatNumber(sum(amounts), language, 2), ...units].join(' ') : '';
}
