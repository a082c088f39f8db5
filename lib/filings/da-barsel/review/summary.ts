import type { Data } from '@/lib/core/draft/data';
import { figure, type Summary } from '@/lib/core/results/summary';
import { sum, zero } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import { periods, shareLabels } from '../fields/rates';
import type { DaBarsel } from '../filing';
import { amountsOf, reportOf, shareOf } from '../model/contributions';
import { quarterName } from '../model/quarter';
import { amountParts, type Entry } from '../model/report';

type Amounts = Pick<Entry, 'contribution' | 'atp'>;

const amountColumns = [t('Barsel, kr.', 'Parental leave, kr.'), t('ATP, kr.', 'ATP, kr.')];
const totalsOf = (all: readonly Amounts[]) =>
  amountParts.map((part) => figure(sum(all.map((one) => one[part] ?? zero)), 2));

function workings({ details, tables: { payslips } }: Data<DaBarsel>): Summary {
  return {
    title: t('Sådan er bidragene regnet ud', 'How the contributions were worked out'),
    help: t(
      'Timerne på hver lønseddel afgør, hvilken sats der gælder.',
      'The hours on each payslip decide which rate applies.',
    ),
    columns: [
      t('Medarbejder', 'Employee'),
      t('Lønperiode', 'Pay period'),
      t('Timer', 'Hours'),
      t('Sats', 'Rate'),
      ...amountColumns,
    ],
    rows: payslips.map((row) => {
      const share = shareOf(row.period, row.hours);
      const rate = share ? shareLabels[share] : t('For få timer', 'Too few hours');
      return [
        row.name ?? row.cpr,
        periods[row.period].label,
        figure(row.hours, 2),
        rate,
        ...totalsOf([amountsOf(row, details.known)]),
      ];
    }),
  };
}

export function summarise(data: Data<DaBarsel>): Summary[] {
  const { entries } = reportOf(data);
  if (entries.length === 0) return [];
  const inFile: Summary = {
    title: t('Det står i filen', 'What the file says'),
    columns: [t('Medarbejder', 'Employee'), t('Kvartal', 'Quarter'), ...amountColumns],
    rows: entries.map((entry) => [
      entry.name ?? entry.cpr ?? '',
      entry.period ? quarterName(entry.period) : '',
      ...totalsOf([entry]),
    ]),
    total: [t('I alt', 'Total'), '', ...totalsOf(entries)],
  };
  return data.tables.payslips.length > 0 ? [inFile, workings(data)] : [inFile];
}
