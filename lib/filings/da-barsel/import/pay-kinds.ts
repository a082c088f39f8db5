import { addDays, daysBetween, type CalendarDate } from '@/lib/values/calendar';
import { periods, type Period } from '../fields/rates';
import { byStart, contains, daysIn, isInOneMonth, type Span } from '../model/span';

// The kind of pay period that dates show. Where they could be of two kinds they show none, and the user is asked.

/** The kind of which it is a whole period. Four weeks are no month, unless they are February. */
function wholeKind(span: Span): Period | undefined {
  const days = daysIn(span);
  if (days >= 28 && days <= 31) return addDays(span.to, 1).slice(8) === span.from.slice(8) ? 'month' : undefined;
  return days === 14 ? 'fortnight' : days === 7 ? 'week' : undefined;
}

export const isWholeMonth = (span: Span): boolean => wholeKind(span) === 'month';

/** As for somebody on monthly pay who starts or leaves. */
const mayBePartOfMonth = (span: Span) =>
  isInOneMonth(span) && (span.from.endsWith('-01') || addDays(span.to, 1).endsWith('-01'));

/** `neighbour` is given for an employee's first or last period, which may be cut short. */
function kindOf(span: Span, neighbour: Span | undefined, isAlone: boolean, hasMonthlyPay: boolean): Period | undefined {
  const [whole, beside, days] = [wholeKind(span), neighbour && wholeKind(neighbour), daysIn(span)];
  if (whole === 'month') return whole;
  if (beside && days < periods[beside].days) return beside;
  if (!mayBePartOfMonth(span)) return whole;
  return days > 14 && days !== 28 ? 'month' : isAlone && hasMonthlyPay ? undefined : whole;
}

/** Gives the kind for each of one employee's spans. One that lies within another, such as sick leave, has that one's. */
export function kindsBySpan(spans: readonly Span[], hasMonthlyPay: boolean): (span: Span) => Period | undefined {
  const outer: Span[] = [];
  for (const span of spans.toSorted(byStart)) if (span.to > (outer.at(-1)?.to ?? '')) outer.push(span);
  const kinds = outer.map((span, index) => {
    const neighbour = index === 0 ? outer[1] : index === outer.length - 1 ? outer[index - 1] : undefined;
    return kindOf(span, neighbour, outer.length === 1, hasMonthlyPay);
  });
  return (span) => kinds[outer.findIndex((one) => contains(one, span))];
}

/** By the gaps between one employee's pay dates, which move a little around weekends. */
export function kindByPayDates(dates: readonly CalendarDate[]): Period | undefined {
  const days = [...new Set(dates)].sort();
  const gaps = days.slice(1).map((day, index) => daysBetween(days[index] ?? day, day));
  const areAll = (least: number, most: number) => gaps.length > 0 && gaps.every((gap) => gap >= least && gap <= most);
  if (areAll(25, 38)) return areAll(28, 28) ? undefined : 'month';
  return areAll(11, 17) ? 'fortnight' : areAll(4, 10) ? 'week' : undefined;
}
