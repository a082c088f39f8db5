import type { Filing } from '@/lib/core/definition/filing';
import { blankSeed } from '@/lib/core/draft/seed';
import { readCell } from '@/lib/core/fields/cell';
import type { Cells, Known } from '@/lib/core/fields/table';
import { addDays, type CalendarDate } from '@/lib/values/calendar';
import { danish } from '@/lib/values/convention';
import type { Wording } from '@/lib/values/wording';

export interface DuePeriod {
  readonly period: Wording;
  /** The details that name it. */
  readonly cells: Cells;
  /** Undefined for a filing with no fixed deadline. */
  readonly date?: CalendarDate;
  readonly isUnconfirmed?: boolean;
}

const daysInYear = 366;
/** Forty years of months. */
const maxPeriods = 480;

/** Reads only the cells that are given, since a long list of clients has thousands of periods. */
function withCells({ details }: Filing, known: Known, cells: Cells): Known {
  const read = Object.entries(cells).flatMap(([key, text]) =>
    text && details.fields[key] ? [[key, readCell(details.fields[key], text, danish).value] as const] : [],
  );
  return { ...known, ...Object.fromEntries(read) };
}

/** Those of the details that name the period. */
export const periodCells = (filing: Filing, known: Known, details: Cells): Cells =>
  Object.fromEntries(Object.keys(filing.period.next(known)).map((key) => [key, details[key]]));

export const periodAfter = (filing: Filing, known: Known): Wording | undefined =>
  filing.period.name(withCells(filing, known, filing.period.next(known)));

/** The period of those details, and then each later one. */
function* periodsFrom(filing: Filing, details: Cells, first = withCells(filing, {}, details)): Generator<DuePeriod> {
  let [known, cells, previous] = [first, periodCells(filing, first, details), ''];
  for (let steps = 0; steps < maxPeriods; steps++) {
    const period = filing.period.name(known);
    if (!period || period.en === previous) return;
    const { date, isUnconfirmed } = filing.deadline(known) ?? {};
    yield { period, cells, date, isUnconfirmed };
    [previous, cells] = [period.en, filing.period.next(known)];
    known = withCells(filing, known, cells);
  }
}

/** The periods from the one that a new draft would have had on that day. */
const periodsAsOf = (filing: Filing, day: CalendarDate) => periodsFrom(filing, blankSeed(filing, day).details);

/** Those that are due within a year from today, and at least one that has not passed. */
function untilNextYear(periods: Iterable<DuePeriod>, today: CalendarDate): DuePeriod[] {
  const [dues, last] = [[] as DuePeriod[], addDays(today, daysInYear)];
  for (const due of periods) {
    if (!due.date) continue;
    if (due.date > last && (dues.at(-1)?.date ?? '') >= today) break;
    dues.push(due);
  }
  return dues;
}

/**
 * The periods of a filing that has been owed since that day. A deadline that had passed by then is not among them.
 * With no fixed deadline, they are the periods up to the one that a new draft has today.
 */
export function periodsOwedSince(filing: Filing, since: CalendarDate, today: CalendarDate): DuePeriod[] {
  const [current] = periodsAsOf(filing, today);
  if (current?.date) {
    const periods = untilNextYear(periodsAsOf(filing, addDays(since, -daysInYear)), today);
    return periods.filter(({ date = '' }) => date >= since);
  }
  const earlier: DuePeriod[] = [];
  for (const due of periodsAsOf(filing, since)) {
    if (due.period.en === current?.period.en) return [...earlier, due];
    earlier.push(due);
  }
  return current ? [current] : [];
}

/** The coming periods after one that has been worked on. The very next counts as missed for a year, if that one was handed in. */
export function periodsAfter(filing: Filing, known: Known, isHandedIn: boolean, today: CalendarDate): DuePeriod[] {
  const cells = filing.period.next(known);
  const missedSince = isHandedIn ? addDays(today, -daysInYear) : today;
  return untilNextYear(periodsFrom(filing, cells, withCells(filing, known, cells)), today).filter(
    ({ date = '' }, index) => date >= (index === 0 ? missedSince : today),
  );
}
