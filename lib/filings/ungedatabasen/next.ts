import { carryOver } from '@/lib/core/draft/carry-over';
import type { DraftSeedOf } from '@/lib/core/engine/engine';
import { dayFirst } from '@/lib/values/calendar';
import { DROPPED_OUT } from './fields/codes';
import { details, events } from './fields/events';
import type { Ungedatabasen } from './filing';
import { activeEvents, courseEventsOf, todayOf, type Event, type Input } from './model/courses';

/** The reporter carries over. So do the events that are not annulled, marked as reported, to check new ones against. */
export function next(data: Input): DraftSeedOf<Ungedatabasen> {
  const starts = new Map(courseEventsOf(data).map(({ event, admissions }) => [event, admissions[0]?.date]));
  // Without its start, a drop-out before the first day would come before its own admission.
  const startOf = (event: Event) =>
    event.known.admittedOn ?? (event.status === DROPPED_OUT ? starts.get(event) : undefined);

  return {
    details: { ...carryOver(details, data.details), reportDate: dayFirst(todayOf(data)) },
    tables: {
      events: activeEvents(data).map((event) => ({
        ...carryOver(events, event),
        admittedOn: startOf(event),
        isReported: 'ja',
      })),
    },
  };
}
