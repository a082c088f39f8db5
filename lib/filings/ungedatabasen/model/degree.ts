import Big from 'big.js';
import type { RowOf } from '@/lib/core/draft/data';
import { figure, type Summary } from '@/lib/core/results/summary';
import { t } from '@/lib/values/wording';
import { incomes } from '../fields/calculations';
import type { Ungedatabasen } from '../filing';
import { monthText, personText } from '../review/phrases';
import type { Input } from './courses';
import { ageOn, monthEnd } from './dates';

type Income = RowOf<Ungedatabasen, 'incomes'>;

const hoursInMonth = 160;

/** Section 4.1. Its table has these limits, which are 20 and 30 hours of 37 in whole per cent. */
const ageGroups = [
  { youngest: 15, oldest: 17, fullTime: 54, rate: 'minorRate' },
  { youngest: 18, oldest: 24, fullTime: 81, rate: 'adultRate' },
] as const;

export const employment = {
  none: t('Ikke beskæftiget', 'Not employed'),
  partTime: t('Deltidsbeskæftiget', 'Employed part time'),
  fullTime: t('Fuldtidsbeskæftiget', 'Employed full time'),
};

export function ageGroupOf({ month, cpr }: Income) {
  const age = ageOn(monthEnd(month), cpr);
  return ageGroups.find(({ youngest, oldest }) => age >= youngest && age <= oldest);
}

function lineOf(row: Income, { details }: Input) {
  const group = ageGroupOf(row);
  const rate = group && details[group.rate];
  if (!group || !rate) throw new RangeError('The rules let an income through with no rate');
  const degree = row.income.times(100).div(rate.times(hoursInMonth));
  return [
    personText(row),
    monthText(row.month),
    figure(row.income, 2),
    figure(rate, 2),
    // Rounded down, so that part time never shows the limit for full time.
    figure(degree.round(2, Big.roundDown), 2),
    employment[degree.eq(0) ? 'none' : degree.lt(group.fullTime) ? 'partTime' : 'fullTime'],
  ];
}

export const degrees = (data: Input): Summary => ({
  title: incomes.title,
  help: t(
    'Indkomsten i procent af 160 timers løn. Fuld tid er fra 54 % for 15–17-årige og fra 81 % for 18–24-årige.',
    "The income as a percentage of 160 hours' pay. Full time is from 54% at ages 15–17, and from 81% at ages 18–24.",
  ),
  columns: [
    t('Ung', 'Person'),
    t('Måned', 'Month'),
    t('Indkomst', 'Income'),
    t('Timeløn', 'Hourly rate'),
    t('Grad i %', 'Degree in %'),
    t('Tilstand', 'State'),
  ],
  rows: data.tables.incomes.map((row) => lineOf(row, data)),
});
