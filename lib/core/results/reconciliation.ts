import Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { AMOUNT, type RowTotal } from '@/lib/core/draft/row-total';
import type { ImportedFile } from '@/lib/core/draft/rows';
import { groupBy } from '@/lib/core/rules/groups';
import { isZero, sum, zero } from '@/lib/values/number';
import type { Place } from '@/lib/values/problem';
import { Total } from '@/lib/values/total';
import { rowCount, t, type Wording } from '@/lib/values/wording';
import { figure, type Summary } from './summary';

/** A line of a reconciliation. Between the first and the last, its amount is what it adds. */
export interface Line {
  readonly label: Wording;
  readonly amount: Big;
  readonly link?: Place;
}

export const fromFileToReport = t('Fra filen til indberetningen', 'From the file to the report');
export const fromFiguresToReport = t('Fra dine tal til indberetningen', 'From your figures to the report');
export const reportedLabel = t('Indberettes', 'Reported');

/** A sum, the steps that change it, and the result. Steps of zero are left out. */
export function reconciliationOf(
  title: Wording,
  column: Wording,
  [start, ...steps]: readonly [Line, ...Line[]],
  end: Line,
  decimals = 2,
): Summary {
  const lines = [start, ...steps.filter(({ amount }) => !isZero(amount))];
  return {
    title,
    columns: [t('Linje', 'Line'), column],
    rows: lines.map(({ label, amount }) => [label, figure(amount, decimals)]),
    links: lines.map(({ link }) => link),
    total: [end.label, figure(end.amount, decimals)],
  };
}

const rowsIn = (totals: readonly RowTotal[]) => totals.reduce((count, { rows }) => count + rows, 0);

/** The skipped rows of some files: one total for each reason. */
export const skippedIn = (files: readonly ImportedFile[]) =>
  Array.from(
    groupBy(
      files.flatMap(({ leftOut }) => leftOut),
      ({ reason }) => reason.en,
    ).values(),
    (totals) => {
      const [{ reason }, rows] = [totals[0], rowCount(rowsIn(totals))];
      return { totals, label: t(`Ikke med – ${reason.da} (${rows.da})`, `Not included – ${reason.en} (${rows.en})`) };
    },
  );

/** From all that a table's files hold to what the table holds now, by some measure of their rows. */
function linesOf(
  table: string,
  files: readonly ImportedFile[],
  measure: (totals: readonly RowTotal[]) => Big,
  now: Big,
): [Line, ...Line[]] {
  const all = files.flatMap(({ taken, leftOut }) => [taken, ...leftOut]);
  const [where, rows] = [
    files.length > 1 ? t('I filerne', 'In the files') : t('I filen', 'In the file'),
    rowCount(rowsIn(all)),
  ];
  return [
    { label: t(`${where.da}, ${rows.da}`, `${where.en}, ${rows.en}`), amount: measure(all) },
    ...skippedIn(files).map(({ label, totals }) => ({ label, amount: measure(totals).neg(), link: { table } })),
    {
      label: t('Rettet, tilføjet eller fjernet efter indlæsningen', 'Changed, added or removed after the import'),
      amount: now.minus(measure(files.map(({ taken }) => taken))),
    },
  ];
}

/** How a column of kroner becomes a reported amount. */
export interface ReportedColumn {
  readonly name: Wording;
  readonly amount: Big;
  /** The last line's label, if it is not "Reported". */
  readonly label?: Wording;
  readonly steps?: readonly Line[];
  /** Explains the difference from the column's sum that the steps leave. */
  readonly remainder?: Wording;
}

/** The reconciliation of a table that was imported, for whichever of `columns` its files were added up by. */
export function reconcileImport(
  data: Pick<Data, 'files'> & { readonly tables: Readonly<Record<string, readonly object[]>> },
  table: string,
  columns: Readonly<Record<string, () => ReportedColumn>>,
): Summary[] {
  const files = data.files[table] ?? [];
  const keys = files[0]?.amountKeys ?? [];
  const reported = keys.flatMap((key) => columns[key]?.() ?? []);
  const [first] = reported;
  if (!first || reported.length < keys.length || files.some(({ amountKeys }) => String(amountKeys) !== String(keys)))
    return [];

  const listed = new Total();
  for (const row of data.tables[table] ?? [])
    for (const key of keys) listed.add((row as Record<string, Big | undefined>)[key] ?? zero);
  // The columns are in kroner, whatever currency a row names.
  const kronerIn = (totals: readonly RowTotal[]) =>
    sum(totals.flatMap(({ sums }) => Object.values(sums).map((named) => new Big(named[AMOUNT] ?? 0))));
  const [amount, steps] = [sum(reported.map((one) => one.amount)), reported.flatMap((one) => one.steps ?? [])];
  const remainder = amount.minus(listed.value).minus(sum(steps.map((step) => step.amount)));
  const names = (language: keyof Wording) => `${reported.map(({ name }) => name[language]).join(' + ')}, kr.`;
  return [
    reconciliationOf(
      fromFileToReport,
      t(names('da'), names('en')),
      [
        ...linesOf(table, files, kronerIn, listed.value),
        ...steps,
        { label: first.remainder ?? t('Andet', 'Other'), amount: remainder },
      ],
      { label: first.label ?? reportedLabel, amount },
    ),
  ];
}

/** Where there is no money to follow: the number of rows, for each table whose files had rows that were skipped. */
export const reconcileRows = ({ files, tables }: Data, titleOf: (table: string) => Wording): Summary[] =>
  Object.entries(files).flatMap(([table, ofTable = []]) => {
    const count = new Big(tables[table]?.length ?? 0);
    if (isZero(count) || ofTable.every(({ leftOut }) => leftOut.length === 0)) return [];
    const lines = linesOf(table, ofTable, (totals) => new Big(rowsIn(totals)), count);
    return reconciliationOf(
      fromFileToReport,
      titleOf(table),
      lines,
      { label: t('På listen', 'In the list'), amount: count },
      0,
    );
  });
