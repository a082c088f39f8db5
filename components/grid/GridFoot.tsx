import { useLanguage } from '@/components/shell/language';
import type { Table } from '@/lib/core/fields/table';
import type { TotalsRow } from '@/lib/worker/views';
import type { GridColumn } from './cell-class';
import { totalsLabel, totalText } from './columns';

/** More rows of totals than this would hide the rows, so they scroll with them. */
export const maxPinnedTotals = 4;

interface Props {
  table: Table;
  totals: readonly TotalsRow[];
  columns: readonly GridColumn[];
  classes: Readonly<Record<string, string>>;
  /** How many rows stand above, the headings included. */
  offset: number;
}

export function GridFoot({ table, totals, columns, classes, offset }: Props) {
  const language = useLanguage();
  if (totals.length === 0) return null;
  return (
    <tfoot className={totals.length <= maxPinnedTotals ? 'is-pinned' : undefined}>
      {totals.map((row, index) => (
        <tr key={row.group ?? ''} aria-rowindex={offset + index + 1}>
          <td className="grid-select" />
          <td className="grid-number" />
          {columns.map((column) => (
            <td key={column.id} className={classes[column.id]}>
              {column.getIsPinned()
                ? totalsLabel(table, row, language)
                : column.id in row.sums && <span className="has-digits">{totalText(row, column.id, language)}</span>}
            </td>
          ))}
          <td className="grid-actions" />
        </tr>
      ))}
    </tfoot>
  );
}
