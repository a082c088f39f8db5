import type { Data, RowOf } from '@/lib/core/draft/data';
import { ifReadable } from '@/lib/core/draft/record';
import { groupBy } from '@/lib/core/rules/groups';
import { danishDate } from '@/lib/values/calendar';
import { memoize } from '@/lib/values/memoize';
import { ADMITTED, COMPLETED } from '../fields/codes';
import type { Ungedatabasen } from '../filing';

export type Input = Data<Ungedatabasen>;
export type Event = RowOf<Ungedatabasen, 'events'>;

export const todayOf = memoize(({ now }: Input) => danishDate(now));

/** Preparatory codes have four digits, and a spreadsheet drops the zero of 0300. */
export const codeOf = ({ codeSet, code }: Event): string => (codeSet === 'forberedende' ? code.padStart(4, '0') : code);

/** A marking has the status of an admission, but starts nothing. */
export const isMarking = ({ isAtRisk, hasLeft }: Event): boolean => isAtRisk || hasLeft;

export const startsCourse = (event: Event): boolean => event.status === ADMITTED && !isMarking(event);

/** Section 7. All of an institution's rows are under its own main institution, whatever their department. */
function courseOf(event: Event, { details }: Input): string {
  const school = details.known.role === 'municipality' ? event.institution : undefined;
  return [event.cpr, school ?? details.known.institution, event.codeSet, codeOf(event)].join('|');
}

/** A key that an event shares with its duplicates and its annulment. */
export const identityOf = (event: Event, data: Input): string =>
  [courseOf(event, data), event.status, event.date, event.isAtRisk, event.hasLeft].join('|');

export const annulmentsOf = memoize((data: Input) =>
  groupBy(data.tables.events, (event) => (event.isAnnulment ? identityOf(event, data) : undefined)),
);

/** A drop-out before the first day still comes after its admission. */
const sortTime = ({ date, known: { admittedOn } }: Event) =>
  admittedOn && admittedOn > date ? Date.parse(admittedOn) + 1 : Date.parse(date);

/** The events that are not annulled, in the order that Ungedatabasen gets them: reported ones first, then by date. */
export const activeEvents = memoize((data: Input): Event[] => {
  const isActive = (event: Event) => {
    const isAnnulled = annulmentsOf(data).has(identityOf(event, data));
    return !(event.isReported && isAnnulled) && !event.isAnnulment;
  };
  return data.tables.events
    .filter((event) => ifReadable(() => isActive(event)))
    .sort((a, b) => Number(b.isReported) - Number(a.isReported) || sortTime(a) - sortTime(b));
});

/** A new event, and what came before it for the same person, institution and education. */
export interface CourseEvent {
  readonly event: Event;
  readonly completion?: Event;
  /** The admissions since the last drop-out or completion, without markings. */
  readonly admissions: readonly Event[];
  readonly following?: Event;
  /** An earlier row with the same content. */
  readonly duplicate?: Event;
}

function* courseEventsIn(course: readonly Event[], data: Input): Generator<CourseEvent> {
  const seen = new Map<string, Event>();
  let completion: Event | undefined;
  let admissions: readonly Event[] = [];
  for (const [index, event] of course.entries()) {
    const content = [identityOf(event, data), event.known.schoolPeriod, event.known.speciality].join('|');
    const duplicate = seen.get(content);
    if (!event.isReported) yield { event, completion, admissions, duplicate, following: course[index + 1] };
    if (duplicate) continue;
    seen.set(content, event);
    if (event.status === COMPLETED) completion = event;
    if (event.status !== ADMITTED) admissions = [];
    else if (!isMarking(event)) admissions = [...admissions, event];
  }
}

export const courseEventsOf = memoize((data: Input): CourseEvent[] =>
  [...groupBy(activeEvents(data), (event) => courseOf(event, data)).values()]
    .flatMap((course) => [...courseEventsIn(course, data)])
    .sort((a, b) => a.event.rowNumber - b.event.rowNumber),
);
