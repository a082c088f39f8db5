import type { Filing } from '@/lib/core/definition/filing';
import type { Known } from '@/lib/core/fields/table';
import { addDays, type CalendarDate } from '@/lib/values/calendar';
import { danish } from '@/lib/values/convention';
import type { Wording } from '@/lib/values/wording';
import { knownDetails } from './subject';

/** What a reporter has of one filing for one period. */
export interface StartedFiling {
  readonly period: Wording;
  readonly known: Known;
  /** The id of its latest draft. */
  readonly draft?: string;
  readonly isHandedIn: boolean;
}

export interface Due {
  readonly period: Wording;
  readonly date: CalendarDate;
  /** Its own draft, or else that of the period before. */
  readonly draft?: string;
  readonly after?: string;
}

const daysAhead = 366;
/** Forty years of months. */
const mostPeriods = 480;

/** The periods after that one with a deadline in the coming year, at least one, and the first if it was missed within the last year. */
function following(filing: Filing, from: StartedFiling, today: CalendarDate): Due[] {
  const dues: Due[] = [];
  let { known } = from;
  for (let steps = 1; steps <= mostPeriods; steps++) {
    const next = Object.entries(knownDetails(filing, filing.period.next(known), danish));
    known = { ...known, ...Object.fromEntries(next.filter(([, value]) => value !== undefined)) };
    const [period, date] = [filing.period.name(known), filing.deadline(known)?.date];
    if (!period || !date || period.en === from.period.en) break;
    if (dues.some((due) => due.date >= today) && date > addDays(today, daysAhead)) break;
    const isMissed = steps === 1 && from.isHandedIn && date > addDays(today, -daysAhead);
    if (date >= today || isMissed) dues.push({ period, date, after: steps === 1 ? from.draft : undefined });
  }
  return dues;
}

/** The deadlines of the drafts that have not been handed in, passed or not, and the coming ones after the latest period. */
export function deadlinesOf(filing: Filing, begun: readonly StartedFiling[], today: CalendarDate): Due[] {
  const open = begun.flatMap(({ period, known, draft, isHandedIn }) => {
    const date = filing.deadline(known, today)?.date;
    return date && draft && !isHandedIn ? { period, date, draft } : [];
  });
  const dateOf = ({ known }: StartedFiling) => filing.deadline(known)?.date ?? '';
  const latest = begun.toSorted((a, b) => dateOf(a).localeCompare(dateOf(b))).at(-1);
  return [...open, ...(latest ? following(filing, latest, today) : [])];
}
