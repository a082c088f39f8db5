import { kind, type Kind } from '@/lib/core/fields/kinds';
import type { Field } from '@/lib/core/fields/table';
import { addDays, dateOf, monthOf, yearOf, type CalendarDate } from '@/lib/values/calendar';
import { monthNumber } from '@/lib/values/date';
import { memoize } from '@/lib/values/memoize';
import { rejected } from '@/lib/values/reading';
import { inEachLanguage, locales, t, type Wording } from '@/lib/values/wording';

/** The month that a delivery covers, or the whole year where it has none. */
export interface Period {
  readonly year: number;
  readonly month?: number;
}

const twoDigits = (number: number) => String(number).padStart(2, '0');

/** `2025M03` or `2025A01` */
export const codeOf = ({ year, month }: Period): string => (month ? `${year}M${twoDigits(month)}` : `${year}A01`);

/** As the user would type it. */
export const periodText = ({ year, month }: Period): string => (month ? `${twoDigits(month)}-${year}` : String(year));

export const firstDayOf = ({ year, month = 1 }: Period): CalendarDate => dateOf(year, month, 1);

export const nextPeriod = ({ year, month }: Period): Period =>
  month ? { year: year + Math.floor(month / 12), month: (month % 12) + 1 } : { year: year + 1 };

/** Memoised, since a wrong period puts it in a warning on every row. */
export const nameOf = memoize((period: Period): Wording =>
  inEachLanguage((language) =>
    new Date(firstDayOf(period)).toLocaleDateString(locales[language], {
      year: 'numeric',
      month: period.month ? 'long' : undefined,
      timeZone: 'UTC',
    }),
  ),
);

const yearThenMonth = /^(?<year>20\d\d)[-./ M]?(?<month>\d\d?)$/i;
const monthThenYear = /^(?<month>\d\d?|[a-z]{3,})[-./ ]+(?<year>20\d\d)$/i;

const month: Kind<Period> = kind(
  (written) => {
    const parts = (yearThenMonth.exec(written) ?? monthThenYear.exec(written))?.groups;
    const number = parts ? Number(parts.month) || monthNumber(parts.month) : 0;
    return parts && number >= 1 && number <= 12
      ? { value: { year: Number(parts.year), month: number } }
      : rejected(
          'dst.period',
          t(
            'Skriv måned og år, fx 03-2025 eller marts 2025.',
            'Enter the month and the year, like 03-2025 or March 2025.',
          ),
        );
  },
  { size: 'medium' },
);

const year: Kind<Period> = kind(
  (written) =>
    /^20\d\d(?:A01)?$/i.test(written)
      ? { value: { year: Number(written.slice(0, 4)) } }
      : rejected('dst.period', t('Skriv året med fire cifre, fx 2025.', 'Enter the year with four digits, like 2025.')),
  { size: 'short' },
);

export interface Frequency {
  /** A new draft starts on the period that has just ended. */
  readonly field: Field<Period> & { readonly need: 'always' };
  /** What its code looks like in a file, and an example. */
  readonly code: readonly [RegExp, string];
  readonly startNext: Wording;
  readonly due: Wording;
}

export const monthly: Frequency = {
  field: {
    label: t('Måned', 'Month'),
    help: t('Den måned, du indberetter for.', 'The month that you are reporting for.'),
    example: '03-2025',
    kind: month,
    need: 'always',
    initial(today) {
      const day = addDays(today, -Number(today.slice(8)));
      return periodText({ year: yearOf(day), month: monthOf(day) });
    },
  },
  code: [/^20\d\dM(?:0[1-9]|1[0-2])$/, '2025M03'],
  startNext: t('Start næste måned', 'Start next month'),
  due: t('Fristen er 10 dage efter månedens udgang.', 'It is due 10 days after the end of the month.'),
};

export const yearly: Frequency = {
  field: {
    label: t('År', 'Year'),
    help: t('Det kalenderår, du indberetter for.', 'The calendar year that you are reporting for.'),
    kind: year,
    need: 'always',
    initial: (today) => String(yearOf(today) - 1),
  },
  code: [/^20\d\dA01$/, '2025A01'],
  startNext: t('Start næste år', 'Start next year'),
  due: t('Fristen er 10. januar året efter.', 'It is due on 10 January of the following year.'),
};
