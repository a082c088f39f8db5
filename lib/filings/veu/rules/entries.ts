import { duplicatesBy } from '@/lib/core/rules/groups';
import { error, note, rulesAbout, warning } from '@/lib/core/rules/rule';
import { idOf, type Entries } from '../model/entry';
import { awaitedKeys, declines, isUnnamed, lacks, lacksSubjects, type Awaited } from '../model/status';
import { attendanceRules } from './attendance';
import { say } from './messages';

const section = 'PersonoplysningerTilmelding';
const enrolmentRule = rulesAbout('filing', ({ enrolments }: Entries) => enrolments);

const gaps: Readonly<Record<Awaited, readonly [name: string, description: string]>> = {
  seeks: ['application', 'A participant says what is applied for'],
  education: ['education', 'An applicant gives the education, or else whether it is recent'],
  background: ['background', 'An applicant in doubt about the education gives the background'],
  finishedRecently: ['completion', 'Any education but IKKE_VIDEREGAAENDE says whether it ended within 5 years'],
  usedRecently: ['use', 'Such an education that ended earlier says whether it was used within 5 years'],
  worksAs: ['employment', 'An applicant is an employee or self-employed'],
  transport: ['transport', 'An application for transport gives its kind'],
  isPaid: ['pay', 'An employee who applies says whether the course is paid'],
  taxCard: ['tax-card', 'An applicant who is self-employed or unpaid gives a tax card'],
};

const answersAreComplete = awaitedKeys.map((key) =>
  enrolmentRule(
    {
      code: `veu.${gaps[key][0]}-missing`,
      section,
      description: `${gaps[key][1]}. Otherwise: UKOMPLET and a warning.`,
    },
    (enrolment) => (lacks(enrolment, key) ? warning(enrolment.at(key), say.lacks(key)) : undefined),
  ),
);

const aReservationIsIncomplete = enrolmentRule(
  {
    code: 'veu.unnamed',
    section: 'Tilmelding',
    description: 'An enrolment with no participant is UKOMPLET, with a note.',
  },
  (enrolment) => (isUnnamed(enrolment) ? note(enrolment.at('cpr'), say.unnamed) : undefined),
);

const anApplicationHasSubjects = enrolmentRule(
  {
    code: 'veu.subjects-missing',
    section: 'HoldPlacering',
    description: 'An applicant has a subject. Otherwise: UKOMPLET and a warning.',
  },
  (enrolment) =>
    idOf(enrolment) && lacksSubjects(enrolment) && !isUnnamed(enrolment)
      ? warning(enrolment.at('id'), say.noSubjects)
      : undefined,
);

const onlyApplicantsGiveEmployment = enrolmentRule(
  { code: 'veu.employment-unasked', section, description: 'ArbejderSom is empty for one who does not apply.' },
  (enrolment) =>
    enrolment.text('worksAs') && declines(enrolment) ? error(enrolment.at('worksAs'), say.worksAsUnasked) : undefined,
);

const onlyEmployeesGivePay = enrolmentRule(
  { code: 'veu.pay-unasked', section, description: 'LoenUnderKursus is given only for an employee.' },
  (enrolment) =>
    enrolment.text('isPaid') && enrolment.text('worksAs') !== 'Lønmodtager'
      ? error(enrolment.at('isPaid'), say.payUnasked)
      : undefined,
);

const periodsRunForwards = rulesAbout('filing', ({ enrolments, subjects }: Entries) => [...enrolments, ...subjects])(
  {
    code: 'veu.end-before-start',
    section: 'HoldPlacering',
    description: 'An enrolment or a subject does not end before it starts.',
  },
  (entry) =>
    Date.parse(entry.text('end') ?? '') < Date.parse(entry.text('start') ?? '')
      ? error(entry.at('end'), say.endBeforeStart)
      : undefined,
);

const presenceIsWithinTheNorm = rulesAbout('filing', ({ days }: Entries) => days)(
  {
    code: 'veu.too-many-hours',
    section: 'Tilstededag',
    description: 'The hours present are at most the standard hours.',
  },
  (day) =>
    Number(day.text('hoursPresent')) > Number(day.text('normHours'))
      ? error(day.at('hoursPresent'), say.tooManyHours)
      : undefined,
);

export const idsDiffer = rulesAbout('filing', ({ enrolments }: Pick<Entries, 'enrolments'>) =>
  duplicatesBy(enrolments, (enrolment) => idOf(enrolment) || undefined),
)({ code: 'veu.id-taken', section: 'Tilmelding', description: 'No two enrolments have the same id.' }, ([, ...rest]) =>
  rest.map((enrolment) => error(enrolment.at('id'), say.idTwice)),
);

/** The rules of the field table, for a draft and a finished list alike. */
export const entryRules = [
  periodsRunForwards,
  presenceIsWithinTheNorm,
  ...attendanceRules,
  onlyApplicantsGiveEmployment,
  onlyEmployeesGivePay,
  aReservationIsIncomplete,
  ...answersAreComplete,
  anApplicationHasSubjects,
];
