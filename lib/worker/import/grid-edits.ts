import { Rows } from '@/lib/core/draft/rows';
import { convertText } from '@/lib/core/fields/display';
import type { Table } from '@/lib/core/fields/table';
import { danish, type Convention } from '@/lib/values/convention';

// Finds the edits made in the grid after an import, and reapplies them when the same files are imported again.

/** Texts are in Danish notation. With no key, the row was removed, and `was` has all its texts. */
export interface GridEdit {
  readonly file: string;
  readonly number: number;
  readonly key?: string;
  readonly was?: string;
  readonly text?: string;
}

/** A table's rows, with what is needed to compare their texts with another's. */
export interface TableRows {
  readonly table: Table;
  readonly rows: Rows;
  readonly otherwise: Convention;
}

export function danishTexts({ table, rows, otherwise }: TableRows, key: string): (row: number) => string {
  const [field, column] = [table.fields[key], rows.columns.get(key)];
  return (
    column?.perText((text) => (field ? convertText(field, text, danish, rows.conventions[key] ?? otherwise) : text)) ??
    (() => '')
  );
}

/** A row's texts on one line, in the order of the table's fields. */
export function rowTexts(source: TableRows): (row: number) => string {
  const keys = new Set([...Object.keys(source.table.fields), ...source.rows.columns.keys()]);
  const columns = Array.from(keys, (key) => danishTexts(source, key));
  return (row) => columns.flatMap((textAt) => textAt(row) || []).join(' · ');
}

/** Maps a file's row numbers to row indexes in the table. */
function indexesIn(rows: Rows, file: string): Map<number, number> {
  const { start = 0, end = 0 } = rows.files.find(({ id }) => id === file) ?? {};
  return new Map(rows.numbers.slice(start, end).map((number, offset) => [number, start + offset]));
}

/** How the draft's rows differ from what their files gave. */
export function diffRows(imported: TableRows, current: TableRows): GridEdit[] {
  const keys = [...new Set([...imported.rows.columns.keys(), ...current.rows.columns.keys()])];
  const columns = keys.map((key) => ({ key, before: danishTexts(imported, key), after: danishTexts(current, key) }));
  const textsAt = rowTexts(imported);
  const edits: GridEdit[] = [];
  for (const { id: file, start, end } of imported.rows.files) {
    const indexes = indexesIn(current.rows, file);
    for (let row = start; row < end; row++) {
      const number = imported.rows.numbers[row] ?? 0;
      const now = indexes.get(number);
      if (now === undefined) edits.push({ file, number, was: textsAt(row) });
      else
        for (const { key, before, after } of columns)
          if (before(row) !== after(now)) edits.push({ file, number, key, was: before(row), text: after(now) });
    }
  }
  return edits;
}

/** Reapplies each edit whose cell still imports as it did. Returns the number of edits that are lost. */
export function reapplyEdits(edits: readonly GridEdit[], target: TableRows): number {
  const { table, rows, otherwise } = target;
  const indexes = new Map(Array.from(new Set(edits.map(({ file }) => file)), (file) => [file, indexesIn(rows, file)]));
  let lost = 0;
  for (const { file, number, key, was, text = '' } of edits) {
    const row = indexes.get(file)?.get(number);
    if (key === undefined) {
      if (row !== undefined) rows.put(row, 0, Object.fromEntries(Array.from(rows.columns.keys(), (one) => [one, ''])));
      continue;
    }
    const [field, convention] = [table.fields[key], rows.conventions[key] ?? otherwise];
    const written = (danishText = '') => (field ? convertText(field, danishText, convention) : danishText);
    const now = row === undefined ? undefined : rows.text(row, key);
    if (row !== undefined && now === written(was)) rows.put(row, number, { [key]: written(text) });
    else if (now !== written(text)) lost++;
  }
  return lost;
}

/** The rows that belong to no stored file: typed ones, and those from a format 1 draft. */
export function rowsWithoutFile(rows: Rows): Rows | undefined {
  const indexes = rows.indexes().filter((row) => !rows.fileOf(row));
  if (indexes.length === 0) return undefined;
  return new Rows(
    indexes.map((row) => rows.numbers[row] ?? 0),
    new Map(Array.from(rows.columns, ([key, column]) => [key, column.pick(indexes)])),
    rows.conventions,
    rows.files.length === 0 ? rows.source : undefined,
  );
}
