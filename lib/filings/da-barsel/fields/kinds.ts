import { choice, decimal, kind, type Kind } from '@/lib/core/fields/kinds';
import { monthOf, yearOf } from '@/lib/values/calendar';
import { dateOrderIn, monthNumber, readDate, readsAsDate } from '@/lib/values/date';
import { rejected } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import { payKindLabel } from './rates';

/** The range that fits in nine characters of øre. */
export const amountBounds = { decimals: 2, least: -999_999.99, most: 9_999_999.99, currency: 'DKK' };

export const amount = decimal(amountBounds);
export const rate = decimal({ ...amountBounds, least: 0, most: 9999 });

export const quarter = choice(
  (['1', '2', '3', '4'] as const).map((value, index) => ({
    value,
    label: t(
      `${value}. kvartal (${['januar–marts', 'april–juni', 'juli–september', 'oktober–december'][index]})`,
      `Quarter ${value} (${['January–March', 'April–June', 'July–September', 'October–December'][index]})`,
    ),
    aliases: [`K${value}`, `Q${value}`, `${value}. kvartal`, `${value}. kvt.`],
  })),
);

export const payKind = choice([
  { value: 'month', label: payKindLabel('month'), aliases: ['Månedsløn', 'Månedlig', 'Monthly'] },
  {
    value: 'fortnight',
    label: payKindLabel('fortnight'),
    aliases: ['14-dagesløn', '2 uger', 'Fortnightly', 'Biweekly'],
  },
  { value: 'week', label: payKindLabel('week'), aliases: ['Ugeløn', 'Ugentlig', 'Weekly'] },
  {
    value: 'hour',
    label: payKindLabel('hour'),
    hint: t('Løst ansat. Bidraget beregnes pr. time.', 'Employed casually. The contribution is worked out per hour.'),
    aliases: ['Løsarbejde', 'Casual'],
  },
]);

/** A bare name, such as "Oktober", has no year. */
export interface Month {
  readonly year?: number;
  readonly month: number;
}

/** Five digits may be a spreadsheet's number for a day, but in a payroll export they are more often pay. */
export const looksLikeDate = (text: string): boolean => !/^\d{5}(?:[.,]\d+)?$/.test(text) && readsAsDate(text);

/** "oktober 2026", "okt-26", "Oktober", "2026-10", "202610" or "10/2026". */
export function monthIn(text: string): Month | undefined {
  const { month = '', year } =
    (
      /^(?<month>[a-z]{3,})\.?(?:[-\s/]*(?<year>20\d\d|\d\d))?$/i.exec(text) ??
      /^(?<year>20\d\d)[-./\sM]?(?<month>\d\d|[a-z]{3,})$/i.exec(text) ??
      /^(?<month>\d\d?)[-./\s](?<year>20\d\d)$/.exec(text)
    )?.groups ?? {};
  const number = /^[a-z]/i.test(month) ? monthNumber(month) : Number(month);
  return number >= 1 && number <= 12
    ? { month: number, year: year ? 2000 + (Number(year) % 100) : undefined }
    : undefined;
}

const unreadableMonth = rejected(
  'barsel.month-unreadable',
  t('Skriv måned og år, fx oktober 2026 eller 2026-10.', 'Enter the month and year, such as October 2026 or 2026-10.'),
);

/** A month, or a date in it whose day and month cannot be mistaken for each other. */
export const month: Kind<Month> = kind(
  (text) => {
    const order = dateOrderIn(text) ?? 'day-first';
    const date = order !== 'ambiguous' && looksLikeDate(text) ? readDate(text, order).value : undefined;
    const value = monthIn(text) ?? (date && { year: yearOf(date), month: monthOf(date) });
    return value ? { value } : unreadableMonth;
  },
  { size: 'medium' },
);
