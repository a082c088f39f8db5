import type { Column } from '@tanstack/react-table';
import type { GridRowView } from '@/lib/worker/views';
import type { GridFeatures } from './use-grid-table';
import type { Placement } from './use-side-scroll';

export type GridColumn = Column<GridFeatures, GridRowView>;

/** The classes of each visible column's cells, by its key. Only the first column is pinned. */
export function cellClasses(columns: readonly GridColumn[], placements: readonly Placement[]): Record<string, string> {
  const classesOf = (column: GridColumn, placement = 'whole') => [
    column.getIsPinned() && 'grid-name',
    column.columnDef.meta?.isFigure && 'figure',
    placement.startsWith('cut') && placement,
  ];
  return Object.fromEntries(
    columns.map((column, index) => [
      column.id,
      classesOf(column, placements[index - 1])
        .filter(Boolean)
        .join(' '),
    ]),
  );
}
