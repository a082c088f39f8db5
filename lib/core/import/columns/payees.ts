import { tableOf, type Filing } from '@/lib/core/definition/filing';
import { namesById } from '@/lib/core/draft/row-names';
import type { Rows } from '@/lib/core/draft/rows';
import { fold } from '@/lib/values/fold';
import type { SharedIds } from './proposals';

/** Tables of payments come last, since they are read with the list of payees at hand. */
export const inImportOrder = (filing: Filing, tables: Iterable<string>): string[] =>
  [...tables].sort((a, b) => Number(isPayments(filing, a)) - Number(isPayments(filing, b)));

export const isPayments = ({ tables }: Filing, name: string): boolean =>
  tables[name]?.importing?.payments !== undefined;

/** For a table of payments: who is on its list of payees. */
export function listedPayees(filing: Filing, name: string, rowsOf: (table: string) => Rows): SharedIds | undefined {
  const { key, table } = filing.tables[name]?.importing?.payments?.payee ?? {};
  if (!key || !table) return undefined;
  const names = namesById(tableOf(filing, table), rowsOf(table), key);
  return { key, ids: new Set(names.keys()), names: new Set(Array.from(names.values(), fold).filter(Boolean)) };
}
