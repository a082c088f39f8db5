import { dayFirst, daysBetween, type CalendarDate } from '@/lib/values/calendar';

/** A date range, both ends included. */
export interface Span {
  readonly start: CalendarDate;
  readonly end: CalendarDate;
}

/** Missing or reversed dates get their own error, and are skipped in comparisons. */
export const isSpan = <T extends Partial<Span>>(dates: T | undefined): dates is T & Span =>
  dates?.start !== undefined && dates.end !== undefined && dates.start <= dates.end;

export const daysIn = ({ start, end }: Span): number => daysBetween(start, end) + 1;

export const overlaps = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

export const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** The shortest span that contains them all. */
export const enclosingSpan = (first: Span, others: readonly Span[]): Span =>
  others.reduce(
    (all, { start, end }) => ({ start: start < all.start ? start : all.start, end: end > all.end ? end : all.end }),
    { start: first.start, end: first.end },
  );

export const spanText = ({ start, end }: Partial<Span>): string =>
  [start, end].map((date) => (date ? dayFirst(date) : '?')).join(' – ');
