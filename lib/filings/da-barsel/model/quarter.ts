import { monthOf, yearOf, type CalendarDate } from '@/lib/values/calendar';
import { t, type Wording } from '@/lib/values/wording';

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
