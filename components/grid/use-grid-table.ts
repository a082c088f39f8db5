import {
  columnSizingFeature,
  columnVisibilityFeature,
  createColumnHelper,
  functionalUpdate,
  metaHelper,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type SortingState,
} from '@tanstack/react-table';
import { useMemo } from 'react';
import { useLanguage } from '@/components/shell/language';
import { otherColumn } from '@/lib/core/draft/rows';
import { headerOf, type Field, type Table } from '@/lib/core/fields/table';
import { t, type Language } from '@/lib/values/wording';
import type { GridView, RowView } from '@/lib/worker/views';

export interface ColumnMeta {
  readonly title: string;
  /** Missing for a column that is passed through unchecked. */
  readonly field?: Field;
}

const features = tableFeatures({
  columnSizingFeature,
  columnVisibilityFeature,
  rowSortingFeature,
  columnMeta: metaHelper<ColumnMeta>(),
});
export type GridFeatures = typeof features;

const helper = createColumnHelper<GridFeatures, RowView>();
const unchecked = t('ikke kontrolleret', 'not checked');
const minSizes = { short: 80, medium: 130, long: 170 };
const unsorted: SortingState = [];
/** Longer lists, such as countries and currencies, are known by their codes. */
const maxLabelledOptions = 20;

/** An option's own code or name is shown in the page's language. Any other spelling is shown as written. */
function cellText(field: Field | undefined, text: string, language: Language): string {
  const options = field?.kind.options ?? [];
  if (options.length >= maxLabelledOptions) return text;
  return options.find(({ value, label }) => [value, label.da, label.en].includes(text))?.label[language] ?? text;
}

function defineColumn(id: string, field: Field | undefined, language: Language) {
  const title = field ? headerOf(field)[language] : `${id.slice(otherColumn.length)} (${unchecked[language]})`;
  return helper.accessor(({ cells }) => cellText(field, cells[id] ?? '', language), {
    id,
    meta: { title, field },
    size: title.length * 8 + 40,
    minSize: minSizes[field?.kind.size ?? 'long'],
    enableSorting: field !== undefined,
  });
}

interface Options {
  table: Table;
  view: GridView | undefined;
  showsEmptyColumns: boolean;
  sorting: SortingState | undefined;
  onSort: (sorting: SortingState) => void;
}

/** The table model of the fetched rows. Sorting is manual, since only the worker has all the rows. */
export function useGridTable({ table: { fields }, view, showsEmptyColumns, sorting = unsorted, onSort }: Options) {
  const language = useLanguage();
  const { data, columns, columnVisibility } = useMemo(() => {
    const keysInUse = view?.keysInUse ?? [];
    const keys = [...new Set([...Object.keys(fields), ...keysInUse])];
    return {
      data: [...(view?.rows ?? [])],
      columns: helper.columns(keys.map((key) => defineColumn(key, fields[key], language))),
      columnVisibility: Object.fromEntries(keys.map((key) => [key, showsEmptyColumns || keysInUse.includes(key)])),
    };
  }, [fields, view, showsEmptyColumns, language]);

  return useTable({
    features,
    columns,
    data,
    getRowId: ({ row }) => String(row),
    state: { sorting, columnVisibility },
    manualSorting: true,
    sortDescFirst: false,
    enableMultiSort: false,
    onSortingChange: (updater) => onSort(functionalUpdate(updater, sorting)),
  });
}
