import type { Filing } from '@/lib/core/definition/filing';
import { columnsFor, matchColumns } from '@/lib/core/import/columns/columns';
import { FileBody } from '@/lib/core/import/sheet/file-body';
import { locate } from '@/lib/core/import/sheet/locate';
import { firstTexts } from '@/lib/core/import/sheet/profile';
import type { Book } from '@/lib/intake/sheet';
import { filingListReader, filingNames } from '@/lib/worker/clients/filing-names';
import { clientTable } from '@/lib/worker/clients/list-table';
import { recognised } from './fitting-filings';

/** How well a book fits as an office's list of clients, on the scale of a `Fit`. */
export function clientListScore(book: Book, filings: readonly Filing[]): number {
  const table = clientTable(filings);
  const { sheet, headerRow } = locate(book, 'clients', table, {}, []);
  const body = new FileBody(book.sheet(sheet), headerRow);
  const columns = matchColumns(table, body, {});
  const textsOf = (key: string) => columnsFor(columns, key).flatMap(({ name }) => firstTexts(body, name));
  const [numbers, names] = [textsOf('number').length, textsOf('name').length];
  if (numbers === 0 || names === 0) return 0;

  // Sellers and holders have names and CVR numbers too, but only a list of clients says what each must file.
  const filingsIn = filingListReader(filingNames(filings));
  const named = textsOf('filings').flatMap(filingsIn);
  if (named.some(({ id }) => id) || filings.some(({ id }) => textsOf(id).length > 0)) return recognised;
  const understood = columns.filter(({ target }) => target).length / columns.length;
  return understood + Math.min(1, numbers / names);
}
