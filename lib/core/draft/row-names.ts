import { tableOf, type Filing } from '@/lib/core/definition/filing';
import { cellText } from '@/lib/core/fields/cell-text';
import type { Table } from '@/lib/core/fields/table';
import type { Draft } from './draft';
import type { Rows } from './rows';

function ownName({ subject }: Table, rows: Rows, row: number): string {
  let name = '';
  for (const key of subject.name ?? []) name = `${name} ${rows.text(row, key)}`.trim();
  return name;
}

/** A table's names, by the id under that key. The first row that has a name decides. */
export function namesById(table: Table, rows: Rows, key: string): Map<string, string> {
  const names = new Map<string, string>();
  const kind = table.fields[key]?.kind;
  for (const row of rows.indexes()) {
    const id = kind && cellText(kind, rows.text(row, key));
    if (id && !names.get(id)) names.set(id, ownName(table, rows, row));
  }
  return names;
}

/** Whom a row is about. Either part may be empty. */
export interface RowName {
  readonly name: string;
  readonly id: string;
}

/** Names the rows of a table, for as long as the draft is unchanged. */
export function rowNames(filing: Filing, draft: Draft, tableName: string): (row: number) => RowName {
  const [table, rows] = [tableOf(filing, tableName), draft.rows(tableName)];
  const { id: key = '', namedIn } = table.subject;
  const [kind, ids] = [table.fields[key]?.kind, rows.columns.get(key)];
  const names = namedIn ? namesById(tableOf(filing, namedIn), draft.rows(namedIn), key) : undefined;
  const byId = ids?.perText((text): RowName => {
    const id = kind ? cellText(kind, text) : '';
    return { id, name: names?.get(id) ?? '' };
  });
  if (byId && !table.subject.name) return byId;
  return (row) => ({ id: byId?.(row).id ?? '', name: ownName(table, rows, row) });
}
