import { monthOf, yearOf, type CalendarDate } from '@/lib/values/calendar';
import { inEachLanguage, locales, t, type Wording } from '@/lib/values/wording';
import { spanOfMonth, type Span } from './span';

export interface Quarter {
  readonly year: number;
  readonly quarter: number;
}

export const quarterOf = (year: number | undefined, quarter: string | undefined): Quarter | undefined =>
  year && quarter ? { year, quarter: Number(quarter) } : undefined;

export const quarterAt = (day: CalendarDate): Quarter => ({ year: yearOf(day), quarter: Math.ceil(monthOf(day) / 3) });

/** A running number, for comparing and adding quarters. */
export const ordinalOf = ({ year, quarter }: Quarter): number => year * 4 + quarter - 1;

export function addQuarters(from: Quarter, count: number): Quarter {
  const ordinal = ordinalOf(from) + count;
  return { year: Math.floor(ordinal / 4), quarter: (ordinal % 4) + 1 };
}

export const quarterName = ({ year, quarter }: Quarter): Wording =>
  t(`${quarter}. kvartal ${year}`, `Q${quarter} ${year}`);

export const monthsOf = ({ year, quarter }: Quarter): Span[] =>
  [2, 1, 0].map((back) => spanOfMonth(year, quarter * 3 - back));

export const spanOfQuarter = ({ year, quarter }: Quarter): Span => ({
  from: spanOfMonth(year, quarter * 3 - 2).from,
  to: spanOfMonth(year, quarter * 3).to,
});

/** The days of the quarter that the details name. */
export function reportedSpan({ year, quarter }: { year?: number; quarter?: string }): Span | undefined {
  const period = quarterOf(year, quarter);
  return period && spanOfQuarter(period);
}

export const monthName = ({ from }: Span): Wording =>
  inEachLanguage((language) =>
    new Date(from).toLocaleDateString(locales[language], { month: 'long', timeZone: 'UTC' }),
  );
