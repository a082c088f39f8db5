import { note, warning } from '@/lib/core/rules/rule';
import { dayFirst, type CalendarDate } from '@/lib/values/calendar';
import { counted, t } from '@/lib/values/wording';
import { COMPLETED } from '../fields/codes';
import { startsCourse, type Event } from '../model/courses';
import { daysFrom } from '../model/dates';
import { courseRule } from './rule';

const say = {
  short(days: number) {
    const lasts = counted(days, t('dag', 'day'), t('dage', 'days'));
    return t(
      `Forløbet varer kun ${lasts.da}. Forløb under seks uger skal ikke indberettes. Ret datoen, eller fjern rækken.`,
      `The course lasts only ${lasts.en}. Courses under six weeks are not to be reported. Correct the date, or remove the row.`,
    );
  },
  lengthUnknown: t(
    'Uden en forventet slutdato kan Klarfil ikke se, om optaget gælder mindst seks uger.',
    'With no expected end date, Klarfil cannot see whether the admission is for six weeks or more.',
  ),
  backwards: (start: CalendarDate) =>
    t(
      `Datoen ligger før forløbets start, ${dayFirst(start)}. Ret den ene af dem.`,
      `The date is before the start of the course, ${dayFirst(start)}. Correct one of them.`,
    ),
};

const sixWeeks = 42;
const needsSixWeeks = ({ courseKind }: Event) => courseKind !== 'optagelsesprøve';

function shortCourse(event: Event, key: 'plannedEnd' | 'date', start: CalendarDate, end: CalendarDate) {
  const days = daysFrom(start, end);
  return days > 0 && days < sixWeeks && needsSixWeeks(event) ? warning(event.at(key), say.short(days)) : undefined;
}

const aCourseLastsSixWeeks = courseRule(
  {
    code: 'ungedatabasen.six-weeks',
    section: '1',
    description: 'A course lasts six weeks, unless it is an entrance test.',
  },
  ({ event, admissions: [first] }) => {
    if (startsCourse(event)) {
      return event.plannedEnd && shortCourse(event, 'plannedEnd', first?.date ?? event.date, event.plannedEnd);
    }
    const start = event.admittedOn ?? first?.date;
    // A planned end date was checked at the admission.
    const isChecked = event.status !== COMPLETED || first?.plannedEnd;
    return start && !isChecked ? shortCourse(event, 'date', start, event.date) : undefined;
  },
);

const anUnknownLengthIsNoted = courseRule(
  {
    code: 'ungedatabasen.length-unknown',
    section: '1',
    description: 'An admission with no expected end gets a note that its length is not checked.',
  },
  ({ event, admissions }) =>
    startsCourse(event) && admissions.length === 0 && needsSixWeeks(event) && !event.plannedEnd
      ? note(event.at('plannedEnd'), say.lengthUnknown)
      : undefined,
);

const aCourseEndsAfterItsStart = courseRule(
  { code: 'ungedatabasen.ends-before-start', section: '1.3', description: 'A course does not end before it starts.' },
  ({ event, admissions: [first] }) => {
    const [key, start, end] =
      event.status === COMPLETED
        ? (['date', event.admittedOn ?? first?.date, event.date] as const)
        : (['plannedEnd', event.date, event.plannedEnd] as const);
    if (!start || !end || end >= start) return undefined;
    return warning(event.at(key), say.backwards(start));
  },
);

export const durationRules = [aCourseLastsSixWeeks, anUnknownLengthIsNoted, aCourseEndsAfterItsStart];
