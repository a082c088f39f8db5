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

/** The same for an event, a second row that says it, and its annulment. */
export const identityOf = (event: Event, data: Input): string =>
  [courseOf(event, data), event.status, event.date, event.isAtRisk, event.hasLeft].join('|');

export const annulmentsOf = memoize((data: Input) =>
  groupBy(data.tables.events, (event) => (event.isAnnulment ? identityOf(event, data) : undefined)),
);

/** A drop-out before the first day still comes after its admission. */
const placeInTime = ({ date, known: { admittedOn } }: Event) =>
  admittedOn && admittedOn > date ? Date.parse(admittedOn) + 1 : Date.parse(date);

/** The events that no annulment takes back, in the order that Ungedatabasen gets them: the reported first, then by date. */
export const standingEvents = memoize((data: Input): Event[] => {
  const stands = (event: Event) => {
    const isAnnulled = annulmentsOf(data).has(identityOf(event, data));
    return !(event.isReported && isAnnulled) && !event.isAnnulment;
  };
  return data.tables.events
    .filter((event) => ifReadable(() => stands(event)))
    .sort((a, b) => Number(b.isReported) - Number(a.isReported) || placeInTime(a) - placeInTime(b));
});

/** A new event, and what came before it for the same person, institution and education. */
export interface Step {
  readonly event: Event;
  readonly completion?: Event;
  /** The admissions since the last drop-out or completion, without markings. */
  readonly admissions: readonly Event[];
  /** The event that comes next. */
  readonly following?: Event;
  /** An earlier row that says the same. */
  readonly twin?: Event;
}

function* stepsIn(course: readonly Event[], data: Input): Generator<Step> {
  const seen = new Map<string, Event>();
  let completion: Event | undefined;
  let admissions: readonly Event[] = [];
  for (const [index, event] of course.entries()) {
    const said = [identityOf(event, data), event.known.schoolPeriod, event.known.speciality].join('|');
    const twin = seen.get(said);
    if (!event.isReported) yield { event, completion, admissions, twin, following: course[index + 1] };
    if (twin) continue;
    seen.set(said, event);
    if (event.status === COMPLETED) completion = event;
    if (event.status !== ADMITTED) admissions = [];
    else if (!isMarking(event)) admissions = [...admissions, event];
  }
}

export const stepsOf = memoize((data: Input): Step[] =>
  [...groupBy(standingEvents(data), (event) => courseOf(event, data)).values()]
    .flatMap((course) => [...stepsIn(course, data)])
    .sort((a, b) => a.event.rowNumber - b.event.rowNumber),
);
