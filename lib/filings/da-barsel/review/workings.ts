import type { Data } from '@/lib/core/draft/data';
import { figure, type Summary, type SummaryCell } from '@/lib/core/results/summary';
import { dayFirst } from '@/lib/values/calendar';
import { formatNumber, sum } from '@/lib/values/number';
import { inEachLanguage, sentences, t, type Wording } from '@/lib/values/wording';
import { payKindLabel } from '../fields/rates';
import type { DaBarsel } from '../filing';
import { amountsOf, rateOf } from '../model/contributions';
import { addedRowsOf } from '../model/from-draft';
import { linesOf, type Line } from '../model/lines';
import { employeeName } from '../model/names';
import { payPeriodsOf, type PayPeriod } from '../model/pay-periods';
import { quarterName } from '../model/quarter';
import { amountParts, totalOf, type Amounts } from '../model/report';

// How each contribution was reached, line by line.

export const employeeColumn = t('Medarbejder', 'Employee');
export const amountColumns = [t('Barsel, kr.', 'Parental leave, kr.'), t('ATP, kr.', 'ATP, kr.')];
export const total = t('I alt', 'Total');
export const figuresOf = (all: readonly Amounts[]): SummaryCell[] =>
  amountParts.map((part) => figure(totalOf(all, part), 2));

const [rowColumn, datesColumn] = [t('Række', 'Row'), t('Datoer', 'Dates')];

function datesOf({ row, ownQuarter, day, dayKey }: Line, span: Line['span']): Wording {
  const paid = dayKey === 'paid' && day;
  const days = span
    ? `${dayFirst(span.from)} – ${dayFirst(span.to)}`
    : row.textOf('month') || (!paid && day && dayFirst(day));
  return inEachLanguage((language) =>
    [
      days,
      paid && `${t('udbetalt', 'paid')[language]} ${dayFirst(paid)}`,
      ownQuarter && quarterName(ownQuarter)[language],
    ]
      .filter(Boolean)
      .join(', '),
  );
}

function hoursOfLines({ lines }: PayPeriod): Wording {
  return inEachLanguage((language) =>
    lines
      .map(({ row }) =>
        lines.length > 1 ? `${row.rowNumber}\u00a0(${formatNumber(row.hours, language)})` : row.rowNumber,
      )
      .join(' + '),
  );
}

const rateLabel = (payPeriod: PayPeriod) => rateOf(payPeriod)?.label ?? t('For få timer', 'Too few hours');

function rateInWords(payPeriod: PayPeriod): Wording {
  const [kind, share] = [payKindLabel(payPeriod.row.period), rateLabel(payPeriod)];
  const atp = payPeriod.givenAtp ? t(', ATP fra lønsedlen', ', ATP from the payslip') : t('', '');
  return inEachLanguage((language) => `${kind[language]}, ${share[language].toLowerCase()}${atp[language]}`);
}

function periodInBrief({ row, span }: PayPeriod): Wording {
  const kind = payKindLabel(row.period);
  return span ? t(`${kind.da} til ${dayFirst(span.to)}`, `${kind.en} to ${dayFirst(span.to)}`) : kind;
}

/** A row for each pay period, with those columns between the employee and the figures. */
function payPeriodTable(
  data: Data<DaBarsel>,
  help: Wording,
  columns: readonly (readonly [title: Wording, cellOf: (payPeriod: PayPeriod) => SummaryCell])[],
): Summary {
  const payPeriods = payPeriodsOf(data);
  const figuresFor = (some: readonly PayPeriod[]) => [
    figure(sum(some.flatMap(({ hours }) => hours ?? [])), 2),
    ...figuresOf(some.map((payPeriod) => amountsOf(payPeriod, data.details.known))),
  ];
  return {
    title: t('Sådan er bidragene regnet ud', 'How the contributions were worked out'),
    help: sentences(
      t(
        'Timerne i hver lønperiode afgør, hvilken sats der gælder.',
        'The hours in each pay period decide which rate applies.',
      ),
      help,
    ),
    columns: [employeeColumn, ...columns.map(([title]) => title), t('Timer', 'Hours'), ...amountColumns],
    rows: payPeriods.map((one) => [
      employeeName(one.row.known, data),
      ...columns.map(([, cellOf]) => cellOf(one)),
      ...figuresFor([one]),
    ]),
    total: [total, ...columns.map(() => ''), ...figuresFor(payPeriods)],
  };
}

export const fromHoursInBrief = (data: Data<DaBarsel>): Summary =>
  payPeriodTable(data, t('Arbejdspapiret viser rækkerne bag.', 'The working paper shows the rows behind them.'), [
    [t('Lønperiode', 'Pay period'), periodInBrief],
    [t('Sats', 'Rate'), rateLabel],
  ]);

export const fromHours = (data: Data<DaBarsel>): Summary =>
  payPeriodTable(
    data,
    t(
      'Er flere rækker lagt sammen, står deres timer i parentes.',
      'Where rows were added up, their hours stand in brackets.',
    ),
    [
      [rowColumn, hoursOfLines],
      [datesColumn, ({ lines: [first], span }) => datesOf(first, span)],
      [t('Sats', 'Rate'), rateInWords],
    ],
  );

const cellsOf = (line: Line, data: Data<DaBarsel>) => [
  employeeName(line.row.known, data),
  String(line.row.rowNumber),
  datesOf(line, line.span),
];

export function fromAmounts(data: Data<DaBarsel>): Summary {
  const lines = addedRowsOf(data).flatMap((added) => added.lines);
  return {
    title: t('Rækkerne bag de færdige bidrag', 'The rows behind the calculated contributions'),
    help: t(
      'Beløbene er brugt, som de står. En medarbejders rækker for samme kvartal er lagt sammen.',
      "The amounts were used as they stand. An employee's rows for one quarter were added up.",
    ),
    columns: [employeeColumn, rowColumn, datesColumn, ...amountColumns],
    rows: lines.map((line) => [...cellsOf(line, data), ...figuresOf([line.row.known])]),
    total: [total, '', '', ...figuresOf(lines.map(({ row }) => row.known))],
    folded: true,
  };
}

export function skippedLines(data: Data<DaBarsel>): Summary {
  const figureIn = ({ row: { known } }: Line) =>
    ['hours' in known && known.hours, 'contribution' in known && known.contribution].map((value) =>
      value ? figure(value, 2) : '',
    );
  return {
    title: t('Linjer fra andre kvartaler, der ikke er med', 'Lines from other quarters, not included'),
    columns: [employeeColumn, rowColumn, datesColumn, t('Timer', 'Hours'), ...amountColumns.slice(0, 1)],
    rows: linesOf(data).skipped.map((line) => [...cellsOf(line, data), ...figureIn(line)]),
    folded: true,
  };
}
