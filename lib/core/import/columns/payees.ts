import { tableOf, type Filing } from '@/lib/core/definition/filing';
import type { Rows } from '@/lib/core/draft/rows';
import { cellText } from '@/lib/core/fields/cell-text';
import type { Table } from '@/lib/core/fields/table';
import { fold } from '@/lib/values/fold';
import type { SharedIds } from './proposals';

/** Tables of payments come last, since they are read with the list of payees at hand. */
export const inImportOrder = (filing: Filing, tables: Iterable<string>): string[] =>
  [...tables].sort((a, b) => Number(isPayments(filing, a)) - Number(isPayments(filing, b)));

export const isPayments = ({ tables }: Filing, name: string): boolean =>
  tables[name]?.importing?.payments !== undefined;

/** The names on a list of payees, by id. A row's name is the second column of its table's list. */
export function namesById({ fields, listed }: Table, rows: Rows, key: string): Map<string, string> {
  const nameOf = (row: number) =>
    (listed[1]?.fields ?? [])
      .map((one) => rows.text(row, one))
      .filter(Boolean)
      .join(' ');
  const idOf = (row: number) => fields[key] && cellText(fields[key].kind, rows.text(row, key));
  return new Map(
    rows.indexes().flatMap((row) => {
      const id = idOf(row);
      return id ? [[id, nameOf(row)]] : [];
    }),
  );
}

/** For a table of payments: who is on its list of payees. */
export function listedPayees(filing: Filing, name: string, rowsOf: (table: string) => Rows): SharedIds | undefined {
  const { key, table } = filing.tables[name]?.importing?.payments?.payee ?? {};
  if (!key || !table) return undefined;
  const names = namesById(tableOf(filing, table), rowsOf(table), key);
  return { key, ids: new Set(names.keys()), names: new Set(Array.from(names.values(), fold).filter(Boolean)) };
}
