import { headerOf, type Cells, type Fields } from '@/lib/core/fields/table';
import { sheetFile } from '@/lib/output/csv';
import type { OutputFile } from '@/lib/output/file';

/** A table's headers, and any rows under them, as a sheet that imports with no question. */
export function templateFile(table: string, fields: Fields, rows: readonly Cells[] = []): OutputFile {
  const headers = Object.values(fields).map((field) => headerOf(field).da);
  return sheetFile(`${table}.csv`, [
    headers,
    ...rows.map((cells) => Object.keys(fields).map((key) => cells[key] ?? '')),
  ]);
}
