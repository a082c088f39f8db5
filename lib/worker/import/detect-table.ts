import { tableOf } from '@/lib/core/definition/filing';
import { unused, type Mapping } from '@/lib/core/draft/mapping';
import type { Engine } from '@/lib/core/engine/engine';
import { canRead, matchColumns } from '@/lib/core/import/columns/columns';
import { findDifference } from '@/lib/core/import/columns/gross-and-net';
import { visibleSheets } from '@/lib/core/import/sheet/locate';
import { firstTexts } from '@/lib/core/import/sheet/profile';
import { proposalsFor } from '@/lib/core/import/columns/proposals';
import type { StagedFile } from './staged-file';

/** How well a sheet matches one table. */
function matchTable(engine: Engine, file: StagedFile, name: string, mapping: Mapping) {
  const table = tableOf(engine.filing, name);
  const { location, body } = file.locate(engine, name, mapping);
  const { payments, toldBy } = table.importing ?? {};
  const columns = matchColumns(table, body, mapping);
  const proposals = proposalsFor(table, body, columns, {
    difference: payments && findDifference(table, payments, body, columns),
  });
  const columnFor = (target = '') =>
    columns.find((column) => (proposals.get(column) ?? column.target) === target && column.samples.length > 0);
  const hasAny = (targets: readonly string[] = []) => targets.some(columnFor);
  return {
    table: name,
    mapping,
    location,
    body,
    columns,
    payments,
    columnFor,
    fits: body.length > 0 && (location.source !== undefined || (toldBy?.groups.every(hasAny) ?? false)),
    isNamedByHeaders: toldBy?.groups.every((group) => group.some((target) => columnFor(target)?.by)) ?? false,
    isDecisive: location.source !== undefined || hasAny(toldBy?.decisive),
    payeeColumn: columnFor(toldBy?.besidePayments),
    score: columns.filter((column) => column.target ?? proposals.get(column)).length,
  };
}

type TableMatch = ReturnType<typeof matchTable>;

/** If the headers do not identify the sheet, picks the only one that fits. */
export function bestSheet(engine: Engine, file: StagedFile, table: string): TableMatch {
  const first = matchTable(engine, file, table, {});
  const sheets = first.location.isSheetUnsure ? visibleSheets(file.book) : [];
  const [only, another] = sheets.map((sheet) => matchTable(engine, file, table, { sheet })).filter(({ fits }) => fits);
  return only && !another ? only : first;
}

/** A list with a join date and a balance looks like payments too, but names nobody twice. */
function hasPayments(payments: TableMatch, { payeeColumn, body }: TableMatch): boolean {
  const numbers = payeeColumn ? firstTexts(body, payeeColumn.name) : [];
  return payments.columnFor(payments.payments?.date)?.by === 'header' || new Set(numbers).size < numbers.length;
}

/** In a sheet of payments, a header such as "Type" describes the line and not the payee. */
function asListOfPayees({ filing }: Engine, list: TableMatch): TableMatch {
  const { fields } = tableOf(filing, list.table);
  const foreign = list.columns.filter(({ target = '', samples }) => {
    const field = fields[target];
    return field?.kind.options && !samples.some((text) => canRead(field, text));
  });
  return {
    ...list,
    mapping: { ...list.mapping, columns: Object.fromEntries(foreign.map(({ name }) => [name, unused])) },
  };
}

/** The tables that a dropped file is for. Always at least one. */
export function tablesFor(
  engine: Engine,
  file: StagedFile,
  tables: readonly string[],
): { table: string; mapping: Mapping }[] {
  if (tables.length === 1) return tables.map((table) => ({ table, mapping: {} }));
  const matches = tables.map((table) => bestSheet(engine, file, table));
  const fitting = matches.filter(({ fits }) => fits);
  const [payments, list] = [fitting.find((one) => one.payments), fitting.find((one) => !one.payments)];
  const best = (some: TableMatch[]) => some.toSorted((a, b) => b.score - a.score).slice(0, 1);
  if (fitting.length === 0) return best(matches);
  // Only payments and their payees share a sheet. Of other tables, the first that the headers name gets it.
  if (!payments && new Set(fitting.map(({ location }) => location.sheet)).size === 1) {
    const named = fitting.find(({ isNamedByHeaders }) => isNamedByHeaders);
    return named ? [named] : best(fitting);
  }
  if (!payments || !list || payments.location.sheet !== list.location.sheet) return fitting;
  if (payments.isDecisive || !(list.isDecisive || list.payeeColumn)) return [payments];
  return list.isDecisive || !hasPayments(payments, list) ? [list] : [payments, asListOfPayees(engine, list)];
}
