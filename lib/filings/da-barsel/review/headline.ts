import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { changeFrom, inPeriod } from '@/lib/core/results/comparison';
import {
  amountInWords,
  countsOf,
  inKroner,
  largestOf,
  nilRemark,
  type Chart,
  type Headline,
  type Remark,
} from '@/lib/core/results/headline';
import { reconcileImport } from '@/lib/core/results/reconciliation';
import { figure, type Summary } from '@/lib/core/results/summary';
import type { CalendarDate } from '@/lib/values/calendar';
import { sum, zero } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import type { DaBarsel } from '../filing';
import { amountsOf } from '../model/contributions';
import { addedRowsOf, reportOf } from '../model/from-draft';
import { comparisonOf } from '../model/comparison';
import { filedReports } from '../model/history';
import { employeeName } from '../model/names';
import { linesOf } from '../model/lines';
import { payPeriodsOf } from '../model/pay-periods';
import { addQuarters, monthName, monthsOf, ordinalOf, quarterName, type Quarter } from '../model/quarter';
import { currentEntries, isCurrent, totalOf, type Report } from '../model/report';
import { amountColumns, employeeColumn, figuresOf } from './workings';

const contributions = t('Barselsbidrag', 'Parental leave contributions');

/** The quarter's own contributions, after those of the four quarters before it that are known. */
function byQuarter(data: Data<DaBarsel>, quarter: Quarter): Chart[] {
  const bars = [-4, -3, -2, -1, 0].flatMap((step) => {
    const period = addQuarters(quarter, step);
    const report = step === 0 ? reportOf(data) : filedReports(data).get(ordinalOf(period));
    const label = t(`${period.quarter}. kvt. ${period.year}`, `Q${period.quarter} ${period.year}`);
    return report ? { label, amount: figure(totalOf(currentEntries(report)), 2) } : [];
  });
  const title = t('Bidrag pr. kvartal uden reguleringer, kr.', 'Contributions by quarter without adjustments, kr.');
  return bars.length > 1 ? [{ title, bars }] : [];
}

/** Only where every line has a date. A line just outside the quarter counts in the nearest month. */
function byMonth(data: Data<DaBarsel>, quarter: Quarter): Chart[] {
  const paid: { day?: CalendarDate; amount?: Big }[] = [
    ...payPeriodsOf(data).map((one) => ({ day: one.day, amount: amountsOf(one, data.details.known).contribution })),
    ...addedRowsOf(data)
      .filter(({ entry }) => isCurrent(entry, reportOf(data)))
      .flatMap(({ lines }) => lines.map(({ day, row }) => ({ day, amount: row.known.contribution }))),
  ];
  if (paid.length === 0 || paid.some(({ day }) => !day)) return [];
  const months = monthsOf(quarter);
  const indexOf = (day = '') =>
    Math.max(
      0,
      months.findLastIndex(({ from }) => from <= day),
    );
  const bars = months.map((month, index) => ({
    label: monthName(month),
    amount: figure(sum(paid.flatMap(({ day, amount }) => (amount && indexOf(day) === index ? amount : []))), 2),
  }));
  return [{ title: t('Bidrag pr. måned, kr.', 'Contributions by month, kr.'), bars }];
}

function remarkOn(report: Report): Remark | undefined {
  if (report.isNil && report.entries.length === 0)
    return nilRemark(
      t(
        'Du indberetter, at der ikke er bidrag for kvartalet.',
        'You report that there are no contributions for the quarter.',
      ),
    );
  const adjustments = report.entries.filter((entry) => !isCurrent(entry, report));
  const count = countsOf([adjustments.length, t('regulering', 'adjustment'), t('reguleringer', 'adjustments')]);
  const amount = amountInWords(inKroner(totalOf(adjustments)));
  return (
    count && {
      tag: t('Regulering', 'Adjustment'),
      text: t(
        `Barselsbidraget omfatter ${count.da} af tidligere kvartaler på i alt ${amount.da}`,
        `The contributions include ${count.en} of earlier quarters, in all ${amount.en}`,
      ),
    }
  );
}

export function headline(data: Data<DaBarsel>): Headline {
  const [report, comparison] = [reportOf(data), comparisonOf(data)];
  const { entries, period } = report;
  const current = currentEntries(report);
  const change =
    comparison &&
    changeFrom(inKroner(comparison.total.now), {
      amount: comparison.total.before,
      when: inPeriod(quarterName(comparison.quarters.before)),
    });
  const largest = largestOf(current, ({ contribution }) => contribution);
  return {
    figures: [
      {
        label: contributions,
        ...inKroner(totalOf(entries)),
        note:
          change && current.length < entries.length
            ? t(`Uden reguleringer: ${change.da}`, `Without adjustments: ${change.en}`)
            : change,
      },
      {
        label: t('Medarbejdere i filen', 'Employees in the file'),
        amount: figure(new Set(entries.map(({ cpr }) => cpr)).size),
        note:
          comparison &&
          countsOf(
            [comparison.joined.length, t('ny', 'new'), t('nye', 'new')],
            [comparison.left.length, t('ikke med længere', 'no longer included')],
          ),
      },
      { label: t('ATP-bidrag', 'ATP contributions'), ...inKroner(totalOf(entries, 'atp')) },
    ],
    remark: remarkOn(report),
    charts: period ? [...byQuarter(data, period), ...byMonth(data, period)] : [],
    largest: [
      {
        title: t('Største bidrag i kvartalet', "The quarter's largest contributions"),
        columns: [employeeColumn, ...amountColumns],
        rows: largest.map((entry) => [employeeName(entry, data), ...figuresOf([entry])]),
        links: largest.map((entry) => ({ ...entry.at('cpr'), key: undefined })),
      },
    ],
  };
}

export function reconcile(data: Data<DaBarsel>): Summary[] {
  const columnOf = (key: 'contribution' | 'atp', name: typeof contributions) => () => ({
    name,
    amount: totalOf(reportOf(data).entries, key),
    steps: [
      {
        label: t('Linjer fra andre kvartaler', 'Lines from other quarters'),
        amount: totalOf(
          linesOf(data).employees.map(({ row }) => row.known),
          key,
        ).minus(sum(data.tables.employees.map(({ known }) => known[key] ?? zero))),
      },
    ],
    remainder: t('Regnet ud fra timer', 'Worked out from hours'),
  });
  return reconcileImport(data, 'employees', {
    contribution: columnOf('contribution', t('Barsel', 'Parental leave')),
    atp: columnOf('atp', t('ATP', 'ATP')),
  });
}
