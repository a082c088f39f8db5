import type { Layout } from '@/lib/core/authority-files/xml/layout';
import type { Data } from '@/lib/core/draft/data';
import { error, onlyWhen, rulesAbout, rulesFor, rulesOnDerived } from '@/lib/core/rules/rule';
import type { Veu } from '../filing';
import { onlyResends } from '../model/changes';
import type { Entry } from '../model/entry';
import { idsAreRead, keyOf, rowsOf } from '../model/rows';
import { employer, fieldsIn, person } from '../xml/layout';
import { entryRules, idsDiffer } from './entries';
import { historyRules } from './history';
import { say } from './messages';
import { resendRules } from './resend';

const { filingRule } = rulesFor<Veu>();
const enrolmentRule = rulesAbout('filing', (data: Data<Veu>) => rowsOf(data).enrolments);

/** The required fields that are empty in a group that is partly filled in. */
function emptyIn(enrolment: Entry, group: Layout) {
  const empty = fieldsIn(group).filter(({ key }) => !enrolment.text(key));
  if (empty.length === fieldsIn(group).length) return [];
  return empty.filter(({ layout }) => layout.least > 0).map(({ key }) => enrolment.at(key));
}

const aParticipantHasACprNumber = enrolmentRule(
  {
    code: 'veu.cpr-missing',
    section: 'PersonoplysningerTilmelding',
    description: 'Answers about a participant need a CPR number.',
  },
  (enrolment) => emptyIn(enrolment, person).map((place) => error(place, say.noCpr)),
);

const anEmployerHasBothNumbers = enrolmentRule(
  {
    code: 'veu.employer-incomplete',
    section: 'Arbejdsgiver',
    description: 'An employer has both a CVR number and a P-number.',
  },
  (enrolment) => emptyIn(enrolment, employer).map((place) => error(place, say.halfEmployer)),
);

const thereIsSomethingToReport = filingRule(
  { code: 'veu.no-enrolments', section: 'Tilmelding', description: 'A first list has an enrolment.' },
  (data) =>
    data.tables.enrolments.length === 0 && data.previous.length === 0 && !onlyResends(data)
      ? error({ table: 'enrolments' }, say.noEnrolments)
      : undefined,
);

const partsHaveAnEnrolment = filingRule(
  {
    code: 'veu.no-such-enrolment',
    section: 'HoldPlacering',
    description: 'A subject or a day belongs to one of the enrolments.',
  },
  ({ tables: { enrolments, subjects, days } }) => {
    const keys = new Set(enrolments.map(keyOf));
    return [...subjects, ...days]
      .filter((row) => !keys.has(keyOf(row)))
      .map((row) => error(row.at('id'), say.noSuchEnrolment));
  },
);

const aDayHasASubject = filingRule(
  {
    code: 'veu.no-such-subject',
    section: 'Tilstededag',
    description: "A day belongs to one of its enrolment's subjects.",
  },
  (data) => {
    const { candidates, subjectsOf } = rowsOf(data);
    const keys = new Set(data.tables.enrolments.map(keyOf));
    const areNamed = (key: string) => (subjectsOf.get(key) ?? []).every(({ known }) => known.code && known.level);
    // A subject with a wrong id has its own error, and may be the day's.
    const astray = new Set(data.tables.subjects.filter((row) => !keys.has(keyOf(row))).map(({ known }) => known.code));
    return data.tables.days
      .filter((day) => candidates.get(day)?.length === 0 && keys.has(keyOf(day)))
      .filter((day) => areNamed(keyOf(day)) && !astray.has(day.known.code))
      .map((day) => error(day.at('code'), say.noSuchSubject));
  },
);

const aDayHasOnlyOneSubject = rulesAbout('filing', (data: Data<Veu>) => rowsOf(data).candidates)(
  {
    code: 'veu.subject-unclear',
    section: 'Tilstededag',
    description: "A day's code, level and date fit only one subject.",
  },
  ([day, subjects]) =>
    subjects.length > 1 && day.date
      ? error(day.at('code'), say.unclearSubject(subjects.map(({ rowNumber }) => rowNumber).join(', ')))
      : undefined,
);

export const rules = [
  thereIsSomethingToReport,
  ...rulesOnDerived(
    (data: Data<Veu>) => ({ enrolments: [...rowsOf(data).enrolments, ...rowsOf(data).markedDeleted] }),
    [idsDiffer],
  ),
  aParticipantHasACprNumber,
  anEmployerHasBothNumbers,
  ...onlyWhen(idsAreRead, [partsHaveAnEnrolment]),
  aDayHasASubject,
  aDayHasOnlyOneSubject,
  ...rulesOnDerived(rowsOf, entryRules),
  ...historyRules,
  ...resendRules,
];
