import { dayInXml } from '@/lib/core/authority-files/xml/text-checks';
import { duplicatesBy, groupBy } from '@/lib/core/rules/groups';
import { rulesAbout, warning } from '@/lib/core/rules/rule';
import { dayFirst } from '@/lib/values/calendar';
import { idOf, type Entries, type Entry, type Key } from '../model/entry';
import { say } from './messages';

// The field table allows these, but AUB would pay for a day twice, for one outside the course, or for too many hours.

/** Enrolments that share an id have their own error, and in a draft each of them gets the subjects of both. */
const enrolmentsIn = ({ enrolments }: Entries) =>
  [...groupBy(enrolments, idOf).values()].flatMap(([only, another]) => (another ? [] : only));
const subjectsIn = (entries: Entries) => enrolmentsIn(entries).flatMap(({ parts }) => parts);
const withParts = (wholes: readonly Entry[]) => wholes.flatMap((whole) => whole.parts.map((part) => ({ whole, part })));

/** The parts that have the same texts in those fields as an earlier part. */
const repeatsIn = ({ parts }: Entry, keys: readonly Key[]) =>
  Array.from(
    duplicatesBy(parts, (part) => {
      const texts = keys.map((key) => part.text(key));
      return texts.every(Boolean) ? JSON.stringify(texts) : undefined;
    }),
  ).flatMap(([, ...rest]) => rest);

/** A missing or reversed period has its own error. */
function periodOf(entry: Entry) {
  const [start, end] = [dayInXml(entry.text('start')), dayInXml(entry.text('end'))];
  return start && end && start <= end ? { start, end } : undefined;
}

/** The text of the whole's period, if that date of its part lies outside it. */
function periodThatExcludes(whole: Entry, part: Entry, key: Key) {
  const [period, date] = [periodOf(whole), dayInXml(part.text(key))];
  return period && date && (date < period.start || date > period.end)
    ? `${dayFirst(period.start)} – ${dayFirst(period.end)}`
    : undefined;
}

const aDayStandsOnce = rulesAbout('filing', subjectsIn)(
  { code: 'veu.day-twice', section: 'Tilstededag', description: 'A date that a subject has twice gives a warning.' },
  (subject) => repeatsIn(subject, ['date']).map((day) => warning(day.at('date'), say.dayTwice)),
);

const aSubjectStandsOnce = rulesAbout('filing', enrolmentsIn)(
  {
    code: 'veu.subject-twice',
    section: 'HoldPlacering',
    description: 'A subject that an enrolment has twice, with the same level and dates, gives a warning.',
  },
  (enrolment) =>
    repeatsIn(enrolment, ['code', 'level', 'start', 'end']).map((subject) =>
      warning(subject.at('code'), say.subjectTwice),
    ),
);

const aDayLiesInItsSubject = rulesAbout('filing', (entries: Entries) => withParts(subjectsIn(entries)))(
  {
    code: 'veu.day-outside-subject',
    section: 'Tilstededag',
    description: "A day outside its subject's dates gives a warning.",
  },
  ({ whole, part }) => {
    const period = periodThatExcludes(whole, part, 'date');
    return period ? warning(part.at('date'), say.outsideSubject(period)) : undefined;
  },
);

const aSubjectLiesInItsEnrolment = rulesAbout('filing', (entries: Entries) => withParts(enrolmentsIn(entries)))(
  {
    code: 'veu.subject-outside-enrolment',
    section: 'HoldPlacering',
    description: "A subject outside its enrolment's dates gives a warning.",
  },
  ({ whole, part }) =>
    periodOf(part) &&
    (['start', 'end'] as const).map((key) => {
      const period = periodThatExcludes(whole, part, key);
      return period ? warning(part.at(key), say.outsideEnrolment(period)) : undefined;
    }),
);

const theHoursFitInADay = rulesAbout('filing', ({ subjects, days }: Entries) => [
  ...subjects.map((entry) => ({ entry, key: 'hoursPerDay' as const })),
  ...days.map((entry) => ({ entry, key: 'normHours' as const })),
])(
  { code: 'veu.over-a-day', section: 'Tilstededag', description: 'More than 24 hours in a day give a warning.' },
  ({ entry, key }) => (Number(entry.text(key)) > 24 ? warning(entry.at(key), say.overADay) : undefined),
);

export const attendanceRules = [
  theHoursFitInADay,
  aDayStandsOnce,
  aSubjectStandsOnce,
  aDayLiesInItsSubject,
  aSubjectLiesInItsEnrolment,
];
