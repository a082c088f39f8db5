import type { Column } from '@tanstack/react-table';
import { useSay } from '@/components/shell/language';
import type { RowView } from '@/lib/worker/views';
import type { GridFeatures } from './use-grid-table';

const [numberWidth, statusWidth] = [170, 120];
export const rowHeadWidth = numberWidth + statusWidth;

const ariaSort = { asc: 'ascending', desc: 'descending' } as const;

interface Props {
  columns: readonly Column<GridFeatures, RowView>[];
  /** Only the header of the cursor's column is a tab stop. */
  cursorKey: string;
}

export function GridHead({ columns, cursorKey }: Props) {
  const say = useSay();
  return (
    <thead>
      <tr aria-rowindex={1}>
        <th scope="col" style={{ width: numberWidth }}>
          {say('Række', 'Row')}
        </th>
        <th scope="col" style={{ width: statusWidth }}>
          {say('Kontrol', 'Check')}
        </th>
        {columns.map((column) => {
          const direction = column.getIsSorted();
          const title = column.columnDef.meta?.title;
          return (
            <th
              scope="col"
              key={column.id}
              style={{ width: column.getSize() }}
              aria-sort={direction ? ariaSort[direction] : undefined}
            >
              {column.getCanSort() ? (
                <button tabIndex={column.id === cursorKey ? 0 : -1} onClick={column.getToggleSortingHandler()}>
                  {title}
                </button>
              ) : (
                title
              )}
            </th>
          );
        })}
      </tr>
    </thead>
  );
}
