import { tableOf } from '@/lib/core/definition/filing';
import { unused, type Mapping } from '@/lib/core/draft/mapping';
import type { Engine } from '@/lib/core/engine/engine';
import { canRead, matchColumns } from '@/lib/core/import/columns';
import { findDifference } from '@/lib/core/import/gross-and-net';
import { visibleSheets } from '@/lib/core/import/locate';
import { firstTexts } from '@/lib/core/import/profile';
import { proposalsFor } from '@/lib/core/import/proposals';
import type { StagedFile } from './staged-file';

/** What a sheet would fill if it were read as one table. */
function tryAs(engine: Engine, file: StagedFile, name: string, mapping: Mapping) {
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
    isDecisive: location.source !== undefined || hasAny(toldBy?.decisive),
    ofPayee: columnFor(toldBy?.besidePayments),
    score: columns.filter((column) => column.target ?? proposals.get(column)).length,
  };
}

type Attempt = ReturnType<typeof tryAs>;

/** Where the headers do not tell the sheet, it is the only one that fits. */
function bestSheet(engine: Engine, file: StagedFile, table: string): Attempt {
  const first = tryAs(engine, file, table, {});
  const sheets = first.location.isSheetUnsure ? visibleSheets(file.book) : [];
  const [only, another] = sheets.map((sheet) => tryAs(engine, file, table, { sheet })).filter(({ fits }) => fits);
  return only && !another ? only : first;
}

/** A list with a date of joining and a balance has both kinds of column too, but names nobody twice. */
function hasPayments(payments: Attempt, { ofPayee, body }: Attempt): boolean {
  const numbers = ofPayee ? firstTexts(body, ofPayee.name) : [];
  return payments.columnFor(payments.payments?.date)?.by === 'header' || new Set(numbers).size < numbers.length;
}

/** Beside payments, a header such as "Type" is about the line and not about the payee. */
function asListOfPayees({ filing }: Engine, list: Attempt): Attempt {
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

/** Which of those tables a dropped file is for. It is for one at least. */
export function tablesFor(
  engine: Engine,
  file: StagedFile,
  tables: readonly string[],
): { table: string; mapping: Mapping }[] {
  if (tables.length === 1) return tables.map((table) => ({ table, mapping: {} }));
  const attempts = tables.map((table) => bestSheet(engine, file, table));
  const fitting = attempts.filter(({ fits }) => fits);
  const [payments, list] = [fitting.find((one) => one.payments), fitting.find((one) => !one.payments)];
  if (fitting.length === 0) return attempts.toSorted((a, b) => b.score - a.score).slice(0, 1);
  if (!payments || !list || payments.location.sheet !== list.location.sheet) return fitting;
  if (payments.isDecisive || !(list.isDecisive || list.ofPayee)) return [payments];
  return list.isDecisive || !hasPayments(payments, list) ? [list] : [payments, asListOfPayees(engine, list)];
}
