import { addDays, dateOf, daysBetween, type CalendarDate } from '@/lib/values/calendar';

/** Some days in a row, the first and the last included. */
export interface Span {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

export const daysIn = ({ from, to }: Span): number => daysBetween(from, to) + 1;

export const spanOfMonth = (year: number, month: number): Span => ({
  from: dateOf(year, month, 1),
  to: month === 12 ? dateOf(year, 12, 31) : addDays(dateOf(year, month + 1, 1), -1),
});

export const contains = (outer: Span, inner: Span): boolean => outer.from <= inner.from && inner.to <= outer.to;

export const overlaps = (a: Span, b: Span): boolean => a.from <= b.to && b.from <= a.to;

export const isInOneMonth = ({ from, to }: Span): boolean => from.slice(0, 7) === to.slice(0, 7);

/** The earliest first, and a span before those that it contains. */
export const byStart = (a: Span, b: Span): number => a.from.localeCompare(b.from) || b.to.localeCompare(a.to);

/** How many days a day lies before or after a span, and 0 within it. */
export const daysOutside = ({ from, to }: Span, day: CalendarDate): number =>
  day < from ? daysBetween(day, from) : day > to ? daysBetween(to, day) : 0;
