import { addDays, dateOf, daysBetween, monthOf, yearOf, type CalendarDate } from '@/lib/values/calendar';
import { birthDateInCpr } from '@/lib/values/cpr';

/** The first day of the month that is `later` months after the date's. */
export function monthStart(date: CalendarDate, later = 0): CalendarDate {
  const months = yearOf(date) * 12 + monthOf(date) - 1 + later;
  return dateOf(Math.min(Math.floor(months / 12), 9999), (months % 12) + 1, 1);
}

export const monthEnd = (date: CalendarDate, later = 0): CalendarDate => addDays(monthStart(date, later + 1), -1);

export const earliest = (a: CalendarDate, b: CalendarDate): CalendarDate => (a < b ? a : b);
export const latest = (a: CalendarDate, b: CalendarDate): CalendarDate => (a > b ? a : b);

/** The same day of a later month, or that month's last. */
export const addMonths = (date: CalendarDate, months: number): CalendarDate =>
  earliest(addDays(monthStart(date, months), Number(date.slice(8)) - 1), monthEnd(date, months));

/** The number of days, counting both ends. Zero if `last` is before `first`. */
export const daysFrom = (first: CalendarDate, last: CalendarDate): number => Math.max(0, daysBetween(first, last) + 1);

/** In whole years, for a CPR number that has been read and so holds a birth date. */
export function ageOn(date: CalendarDate, cpr: string): number {
  const born = birthDateInCpr(cpr) ?? date;
  return Math.max(0, yearOf(date) - yearOf(born) - (date.slice(5) < born.slice(5) ? 1 : 0));
}
