import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import type { Row } from '@/lib/core/draft/record';
import { headerOf, type Fields } from '@/lib/core/fields/table';
import { compared, inPeriod, twoPeriods, yearName } from '@/lib/core/results/comparison';
import { inKroner, largestOf, type Headline, type KeyFigure } from '@/lib/core/results/headline';
import { reconcileImport } from '@/lib/core/results/reconciliation';
import { figure, type Summary } from '@/lib/core/results/summary';
import { groupBy } from '@/lib/core/rules/groups';
import { formatNumber } from '@/lib/values/number';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import { totalOf, type TotalsOptions } from './summary';

const recordsIn = ({ tables }: Data) => tables.records ?? [];
const nameOf = (fields: Fields, key: string): Wording => (fields[key] ? headerOf(fields[key]) : t(key, key));
const ownerOf = (row: Row) => row.textOf('holderNumber') || `${row.textOf('firstName')} ${row.textOf('lastName')}`;

interface Measure {
  /** Its name in the archive. */
  readonly key: string;
  readonly label: Wording;
  readonly value: Big | number;
  readonly note?: Wording;
}

/** The amounts, and then the number of rows. Where the rows are of kinds, such as purchases and sales, those are kept apart. */
function measuresOf(fields: Fields, rows: readonly Row[], { by, amounts = [] }: TotalsOptions): Measure[] {
  const groups = groupBy(rows, (row) => row[by] as string | undefined);
  const kinds = (fields[by]?.kind.options ?? []).flatMap(({ value, label }) => {
    const group = groups.get(value);
    return group ? { value, label, group } : [];
  });
  const money =
    kinds.length === 0
      ? amounts.map((key) => ({ key, label: nameOf(fields, key), value: totalOf(rows, key) }))
      : kinds.flatMap(({ value, label, group }) =>
          amounts
            .filter((key) => group.some((row) => row[key]))
            .slice(0, 1)
            .map((key) => ({
              key: `${key} ${value}`,
              label: inEachLanguage(
                (language) => `${label[language]} (${nameOf(fields, key)[language].toLowerCase()})`,
              ),
              value: totalOf(group, key),
            })),
        );
  const note = inEachLanguage((language) =>
    kinds.map(({ label, group }) => `${label[language]}: ${formatNumber(group.length, language)}`).join(' · '),
  );
  const count = { key: 'rows', label: t('Kontrollerede rækker', 'Rows checked'), value: rows.length };
  return [...money, { ...count, note: kinds.length > 0 ? note : undefined }];
}

export const totalsOfYear = (fields: Fields, data: Data, options: TotalsOptions) =>
  Object.fromEntries(measuresOf(fields, recordsIn(data), options).map(({ key, value }) => [key, value]));

function largestIn(fields: Fields, rows: readonly Row[], key: string): Summary {
  const largest = largestOf(rows, (row) => row[key] as Big | undefined);
  const name = nameOf(fields, key);
  return {
    title: t('Største beløb', 'Largest amounts'),
    columns: [t('Ejer', 'Owner'), t('Papir', 'Security'), t(`${name.da}, kr.`, `${name.en}, kr.`)],
    rows: largest.map((row) => [ownerOf(row), row.textOf('securityName'), figure(row[key] as Big, 2)]),
    links: largest.map((row) => row.at()),
  };
}

export function headlineOf(fields: Fields, data: Data, options: TotalsOptions): Headline {
  const [rows, year, [lastYear]] = [recordsIn(data), data.details.year as number, data.lastPeriod];
  const amountOf = ({ value }: Measure) => (typeof value === 'number' ? { amount: figure(value) } : inKroner(value));
  const measures = measuresOf(fields, rows, options);
  const owners: KeyFigure = { label: t('Ejere', 'Owners'), amount: figure(new Set(rows.map(ownerOf)).size) };
  const [first = owners, ...others] = measures.map((one) =>
    compared(one.label, amountOf(one), { amount: lastYear?.[one.key], when: inPeriod(yearName(year - 1)) }, one.note),
  );
  return {
    figures: [first, ...others, owners],
    charts: measures
      .slice(0, 1)
      .flatMap((one) =>
        twoPeriods(one.label, [yearName(year - 1), yearName(year)], lastYear?.[one.key], amountOf(one).amount),
      ),
    largest: options.amounts?.slice(0, 1).map((key) => largestIn(fields, rows, key)),
  };
}

/** Every row goes into the register as it stands, so only skipped and edited rows make a difference. */
export function reconcile(fields: Fields, data: Data, { amounts = [] }: TotalsOptions): Summary[] {
  const columnOf = (key: string) => () => ({
    name: nameOf(fields, key),
    amount: totalOf(recordsIn(data), key),
    label: t('I registret', 'In the register'),
  });
  return reconcileImport(data, 'records', Object.fromEntries(amounts.map((key) => [key, columnOf(key)])));
}
