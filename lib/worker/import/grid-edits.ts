import { Rows } from '@/lib/core/draft/rows';
import { convertText } from '@/lib/core/fields/display';
import type { Table } from '@/lib/core/fields/table';
import { danish, type Convention } from '@/lib/values/convention';

// What was changed by hand after an import, so that it outlasts a new reading of the same files.

/** Its texts are written the Danish way. With no key, the row was removed. */
export interface GridEdit {
  readonly file: string;
  readonly number: number;
  readonly key?: string;
  readonly was?: string;
  readonly text?: string;
}

/** A table's rows, with what is needed to compare their texts with another's. */
export interface Readable {
  readonly table: Table;
  readonly rows: Rows;
  readonly otherwise: Convention;
}

function danishTexts({ table, rows, otherwise }: Readable, key: string): (row: number) => string {
  const [field, column] = [table.fields[key], rows.columns.get(key)];
  return (
    column?.perText((text) => (field ? convertText(field, text, danish, rows.conventions[key] ?? otherwise) : text)) ??
    (() => '')
  );
}

/** The index of each of a file's rows, by the number that it has there. */
function indexesIn(rows: Rows, file: string): Map<number, number> {
  const { start = 0, end = 0 } = rows.files.find(({ id }) => id === file) ?? {};
  return new Map(rows.numbers.slice(start, end).map((number, offset) => [number, start + offset]));
}

/** How the draft's rows differ from what their files gave. */
export function editsSince(imported: Readable, current: Readable): GridEdit[] {
  const keys = [...new Set([...imported.rows.columns.keys(), ...current.rows.columns.keys()])];
  const columns = keys.map((key) => ({ key, before: danishTexts(imported, key), after: danishTexts(current, key) }));
  const edits: GridEdit[] = [];
  for (const { id: file, start, end } of imported.rows.files) {
    const indexes = indexesIn(current.rows, file);
    for (let row = start; row < end; row++) {
      const number = imported.rows.numbers[row] ?? 0;
      const now = indexes.get(number);
      if (now === undefined) edits.push({ file, number });
      else
        for (const { key, before, after } of columns)
          if (before(row) !== after(now)) edits.push({ file, number, key, was: before(row), text: after(now) });
    }
  }
  return edits;
}

/** Makes the edits again where the cell is read as it was before, and gives the number of those that are lost. */
export function reapply(edits: readonly GridEdit[], target: Readable): number {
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

/** The rows that came from no file that is still known: those that were typed, or imported before files were kept. */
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
