import {
  columnOrderingFeature,
  columnPinningFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  createColumnHelper,
  functionalUpdate,
  metaHelper,
  rowSelectionFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type SortingState,
} from '@tanstack/react-table';
import { useMemo, useState } from 'react';
import { useLanguage } from '@/components/shell/language';
import { otherColumn } from '@/lib/core/draft/rows';
import { rowSumOf, type Table } from '@/lib/core/fields/table';
import { DERIVED, SUM } from '@/lib/core/fields/computed-columns';
import type { GridRowView, GridView, TotalsRow } from '@/lib/worker/views';
import { cellText, columnOrder, derivedText, isComputed, metaOf, totalText, widthOf, type ColumnMeta } from './columns';
import type { Selection } from './use-selection';

const features = tableFeatures({
  columnOrderingFeature,
  columnPinningFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  rowSelectionFeature,
  rowSortingFeature,
  columnMeta: metaHelper<ColumnMeta>(),
});
export type GridFeatures = typeof features;

const helper = createColumnHelper<GridFeatures, GridRowView>();
const unsorted: SortingState = [];
const nameWidth = 220;

interface Options {
  table: Table;
  view: GridView;
  totals: readonly TotalsRow[];
  selection: Selection;
  showsEmptyColumns: boolean;
  sorting: SortingState | undefined;
  onSort: (sorting: SortingState) => void;
}

/** The table model of the fetched rows. Sorting is manual, since only the worker has all the rows. */
export function useGridTable({
  table,
  view,
  totals,
  selection,
  showsEmptyColumns,
  sorting = unsorted,
  onSort,
}: Options) {
  const language = useLanguage();
  // A column keeps its place, and stays in view, when its last finding is fixed.
  const [order] = useState(() => columnOrder(table, view));
  const [shown, setShown] = useState(view.keysInUse);
  if (view.keysInUse.some((key) => !shown.includes(key))) setShown([...new Set([...shown, ...view.keysInUse])]);

  const { data, columns, layout } = useMemo(() => {
    const { conventions, lengths } = view;
    const keys = [...new Set([...order, ...shown])];
    const lengthOf = (key: string): number =>
      Math.max(
        lengths[key] ?? 0,
        ...(key === DERIVED ? view.rows.map((row) => derivedText(row, language).length) : []),
        ...(key === SUM ? (rowSumOf(table)?.fields ?? []).map((part) => (lengths[part] ?? 0) + 2) : []),
        ...totals.map((row) => totalText(row, key, language).length),
      );
    const define = (id: string, index: number) => {
      const meta = metaOf(table, id, language);
      return helper.accessor((row) => cellText(table, id, row, conventions, language), {
        id,
        meta,
        size: index === 0 ? nameWidth : widthOf(meta, lengthOf(id)),
        enableSorting: !id.startsWith(otherColumn),
      });
    };
    const isVisible = (key: string, index: number) =>
      showsEmptyColumns || index === 0 || isComputed(key) || shown.includes(key);
    return {
      data: [...view.rows],
      columns: helper.columns(keys.map(define)),
      layout: {
        columnOrder: keys,
        columnPinning: { start: keys.slice(0, 1), end: [] },
        columnVisibility: Object.fromEntries(keys.map((key, index) => [key, isVisible(key, index)])),
      },
    };
  }, [table, view, totals, order, shown, showsEmptyColumns, language]);

  return useTable({
    features,
    columns,
    data,
    getRowId: ({ row }) => String(row),
    state: { ...layout, sorting, rowSelection: selection.state },
    manualSorting: true,
    sortDescFirst: false,
    enableMultiSort: false,
    onSortingChange: (updater) => onSort(functionalUpdate(updater, sorting)),
    onRowSelectionChange: selection.setState,
  });
}
