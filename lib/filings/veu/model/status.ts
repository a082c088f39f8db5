import { headerOf } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { appliesWhen, type Answers } from '../fields/application';
import { fields, type Entry, type Key } from './entry';

export const statuses = {
  KOMPLET: t('Komplet', 'Complete'),
  UKOMPLET: t('Ukomplet', 'Incomplete'),
  SOEGER_IKKE: t('Søger ikke', 'Not applying'),
  SLETTET: t('Slettet', 'Deleted'),
};

export type Status = keyof typeof statuses;

export const isStatus = (text: string): text is Status => Object.hasOwn(statuses, text);

/** Getters, so that an unreadable answer aborts only the rules that use it. */
function answersOf(enrolment: Entry): Answers {
  const yesNo = (key: Key) => (enrolment.text(key) === undefined ? undefined : enrolment.text(key) === 'J');
  return {
    get education() {
      return enrolment.text('education');
    },
    get finishedRecently() {
      return yesNo('finishedRecently');
    },
    get seeks() {
      return enrolment.text('seeks');
    },
    get worksAs() {
      return enrolment.text('worksAs');
    },
    get isPaid() {
      return yesNo('isPaid');
    },
  };
}

const awaited = {
  seeks: () => true,
  // The follow-up is required unless the education is IKKE_VIDEREGAAENDE, so one of the two must be answered.
  education: (answers: Answers) => answers.finishedRecently === undefined,
  ...appliesWhen,
};

export type Awaited = keyof typeof awaited;
export const awaitedKeys = Object.keys(awaited) as Awaited[];

export const declines = (enrolment: Entry): boolean => enrolment.text('seeks') === 'Soeger ikke';
export const isUnnamed = (enrolment: Entry): boolean => enrolment.text('cpr') === undefined;
export const lacksSubjects = (enrolment: Entry): boolean => enrolment.parts.length === 0 && !declines(enrolment);

export const lacks = (enrolment: Entry, key: Awaited): boolean =>
  enrolment.text(key) === undefined &&
  awaited[key](answersOf(enrolment)) &&
  !declines(enrolment) &&
  !isUnnamed(enrolment);

/** The names of what keeps an application from being complete. */
export const missingIn = (enrolment: Entry) => [
  ...(isUnnamed(enrolment) ? [t('Kursist', 'Participant')] : []),
  ...awaitedKeys.filter((key) => lacks(enrolment, key)).map((key) => headerOf(fields[key])),
  ...(lacksSubjects(enrolment) ? [t('Fag', 'Subjects')] : []),
];

export const statusOf = (enrolment: Entry): Status =>
  declines(enrolment) ? 'SOEGER_IKKE' : missingIn(enrolment).length > 0 ? 'UKOMPLET' : 'KOMPLET';
