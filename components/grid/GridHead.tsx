import { useSay } from '@/components/shell/language';
import type { GridColumn } from './cell-class';
import type { Selection } from './use-selection';
import type { SideScroll } from './use-side-scroll';

const ariaSort = { asc: 'ascending', desc: 'descending' } as const;

interface Props {
  columns: readonly GridColumn[];
  classes: Readonly<Record<string, string>>;
  /** Only the header of the cursor's column is a tab stop. */
  cursorKey: string;
  selection: Selection;
  /** How many rows match the query. */
  total: number;
  side: SideScroll;
}

/** The keyboard needs no buttons, since the cursor scrolls the grid. */
function MoreColumns({ side }: Pick<Props, 'side'>) {
  const say = useSay();
  return (
    <span className="grid-more screen-only">
      {side.before > 0 && (
        <button
          tabIndex={-1}
          aria-label={say('Kolonner til venstre', 'Columns to the left')}
          onClick={() => side.scrollTo('start')}
        >
          ‹
        </button>
      )}
      {side.after > 0 && (
        <button tabIndex={-1} onClick={() => side.scrollTo('end')}>
          {side.after} {say('mere', 'more')}
          <span className="sr-only"> {say('til højre', 'to the right')}</span> <span aria-hidden>›</span>
        </button>
      )}
    </span>
  );
}

export function GridHead({ columns, classes, cursorKey, selection, total, side }: Props) {
  const say = useSay();
  const count = selection.rows.length;
  const isAll = count > 0 && count >= total;
  return (
    <thead>
      <tr aria-rowindex={1}>
        <td className="grid-select">
          <input
            type="checkbox"
            aria-label={say('Vælg alle på listen', 'Select all in the list')}
            checked={isAll}
            ref={(input) => void (input && (input.indeterminate = count > 0 && !isAll))}
            onChange={isAll ? selection.clear : selection.addAll}
          />
        </td>
        <th scope="col" className="grid-number">
          {say('Række', 'Row')}
        </th>
        {columns.map((column) => {
          const direction = column.getIsSorted();
          const title = column.columnDef.meta?.title;
          return (
            <th
              scope="col"
              key={column.id}
              className={classes[column.id]}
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
        <td className="grid-actions">
          <MoreColumns side={side} />
        </td>
      </tr>
    </thead>
  );
}
