import type { Filing } from '@/lib/core/definition/filing';
import type { Known } from '@/lib/core/fields/table';
import { addDays, type CalendarDate } from '@/lib/values/calendar';
import { danish } from '@/lib/values/convention';
import type { Wording } from '@/lib/values/wording';
import { knownDetails } from './subject';

/** A reporter's drafts and downloads of one filing for one period. */
export interface StartedFiling {
  readonly period: Wording;
  readonly known: Known;
  /** The id of its latest draft. */
  readonly draft?: string;
  readonly isSubmitted: boolean;
}

export interface PeriodDeadline {
  readonly period: Wording;
  readonly date: CalendarDate;
  readonly isUnconfirmed?: boolean;
  /** The id of its own draft. If it has none, `after` is the id of the previous period's. */
  readonly draft?: string;
  readonly after?: string;
}

const daysAhead = 366;
/** Forty years of months. */
const maxPeriods = 480;

/** Later periods due within a year (at least one), and the very next period if it was missed within the last year. */
function upcomingDeadlines(filing: Filing, from: StartedFiling, today: CalendarDate): PeriodDeadline[] {
  const dues: PeriodDeadline[] = [];
  let { known } = from;
  for (let steps = 1; steps <= maxPeriods; steps++) {
    const next = Object.entries(knownDetails(filing, filing.period.next(known), danish));
    known = { ...known, ...Object.fromEntries(next.filter(([, value]) => value !== undefined)) };
    const period = filing.period.name(known);
    const { date, isUnconfirmed } = filing.deadline(known) ?? {};
    if (!period || !date || period.en === from.period.en) break;
    if (dues.some((due) => due.date >= today) && date > addDays(today, daysAhead)) break;
    const isMissed = steps === 1 && from.isSubmitted && date > addDays(today, -daysAhead);
    if (date >= today || isMissed)
      dues.push({ period, date, isUnconfirmed, after: steps === 1 ? from.draft : undefined });
  }
  return dues;
}

/** The deadlines of unsubmitted drafts, overdue or not, and of the periods after the latest one. */
export function deadlinesOf(filing: Filing, started: readonly StartedFiling[], today: CalendarDate): PeriodDeadline[] {
  const open = started.flatMap(({ period, known, draft, isSubmitted }) => {
    const { date, isUnconfirmed } = filing.deadline(known, today) ?? {};
    return date && draft && !isSubmitted ? { period, date, isUnconfirmed, draft } : [];
  });
  const dateOf = ({ known }: StartedFiling) => filing.deadline(known)?.date ?? '';
  const latest = started.toSorted((a, b) => dateOf(a).localeCompare(dateOf(b))).at(-1);
  return [...open, ...(latest ? upcomingDeadlines(filing, latest, today) : [])];
}
