import { PREVIOUS } from '@/lib/core/definition/filing';
import type { Data } from '@/lib/core/draft/data';
import { isError } from '@/lib/core/rules/problems';
import { error, note, onlyWhen, rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import type { Veu } from '../filing';
import { previousMessages, removedIn, notifiedState } from '../model/changes';
import { idOf } from '../model/entry';
import { idsAreRead, rowsOf } from '../model/rows';
import { say } from './messages';

const { filingRule } = rulesFor<Veu>();
const previous = { table: PREVIOUS };
const section = 'Udfyldelsesstatus';

const theHistoryIsGiven = filingRule(
  { code: 'veu.history-missing', section, description: 'A later round, and a resend, have the earlier files.' },
  (data) => {
    const { lists, notifications } = previousMessages(data);
    const isLater = data.details.alreadyFiled === true || data.details.resends === true;
    return isLater && lists.length + notifications.length === 0 ? error(previous, say.noHistory) : undefined;
  },
);

const theHistoryIsValid = filingRule(
  { code: 'veu.history-faulty', section, description: 'The earlier files follow the format.' },
  (data) => {
    const files = new Set(
      previousMessages(data)
        .problems.filter(isError)
        .map(({ place }) => place?.table ?? ''),
    );
    return Array.from(files, (file) => error(previous, say.faultyHistory(file)));
  },
);

const onlyOwnEnrolmentsAreDeleted = filingRule(
  { code: 'veu.other-school', section: 'Skole', description: "Another school's enrolments are not deleted." },
  (data) => {
    const schools = new Set(removedIn(data).flatMap(({ enrolment }) => enrolment?.text('schoolNumber') ?? []));
    schools.delete(data.details.schoolNumber);
    return Array.from(schools, (school) => error(previous, say.otherSchool(school)));
  },
);

const aDeletionIsConfirmed = filingRule(
  {
    code: 'veu.deletion',
    section,
    description: 'What AUB knows and the draft lacks is SLETTET, with a warning to confirm.',
  },
  (data) =>
    removedIn(data).map(({ id }, _, { length }) => ({
      ...warning({ table: 'enrolments' }, say.deletion(id)),
      confirm: say.confirmDeletion(length),
    })),
);

const deletionIsNeverFirst = rulesAbout('filing', (data: Data<Veu>) => rowsOf(data).markedDeleted)(
  {
    code: 'veu.deleted-first',
    section,
    description: 'SLETTET is never first: such a row is left out, with a note.',
  },
  (enrolment, data) =>
    notifiedState(data).live.has(idOf(enrolment)) || notifiedState(data).deleted.has(idOf(enrolment))
      ? undefined
      : note(enrolment.at('isDeleted'), say.neverTold),
);

const deletionIsNeverFollowed = rulesAbout('filing', (data: Data<Veu>) => rowsOf(data).enrolments)(
  { code: 'veu.after-deletion', section, description: 'Nothing follows SLETTET.' },
  (enrolment, data) =>
    notifiedState(data).deleted.has(idOf(enrolment)) ? error(enrolment.at('id'), say.afterDeletion) : undefined,
);

export const historyRules = [
  theHistoryIsGiven,
  theHistoryIsValid,
  ...onlyWhen(idsAreRead, [onlyOwnEnrolmentsAreDeleted, aDeletionIsConfirmed]),
  deletionIsNeverFirst,
  deletionIsNeverFollowed,
];
