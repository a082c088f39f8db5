import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { groupBy, duplicatesBy } from '@/lib/core/rules/groups';
import { error, rulesAbout, warning } from '@/lib/core/rules/rule';
import type { Problem } from '@/lib/values/problem';
import { idOf, type Entries } from '../model/entry';
import { messagesOf, type List, type Messages } from '../xml/parse';
import { entryRules, idsDiffer } from './entries';
import { say } from './messages';

// Rules for finished lists and notifications.

const sfiFollowsThePrinciple = rulesAbout('filing', (entries: Entries) => entries.enrolments)(
  { code: 'veu.sfi', section: 'Hold', description: 'The SFI mark follows the principle of the class.' },
  (one) =>
    (one.text('sfi') === 'J') === (one.text('principle') === 'SFI') ? undefined : error(one.at('sfi'), say.wrongSfi),
);

const transactionsDiffer = rulesAbout('filing', ({ notifications }: Messages) =>
  duplicatesBy(notifications, ({ transactionId }) => transactionId || undefined),
)(
  {
    code: 'veu.transaction-taken',
    section: 'Levering',
    description: 'Each notification has a transaction id of its own.',
  },
  ([, ...rest]) => rest.map((one) => error(one.at('transactionId'), say.transactionTwice)),
);

/** Each enrolment's notifications. A resend differs only in its transaction id, and does not count again. */
const sequenceRule = rulesAbout('filing', ({ notifications }: Messages) => {
  const events = groupBy(notifications, (one) => [one.id, one.time, one.status, one.start].join()).values();
  return groupBy(
    Array.from(events, ([first]) => first),
    ({ id }) => id.toUpperCase(),
  ).values();
});

/** Only a warning, since earlier notifications may not be among the files. */
const deletionIsNeverFirst = sequenceRule(
  {
    code: 'veu.deleted-first',
    section: 'Udfyldelsesstatus',
    description: 'SLETTET is never the first notification of an enrolment.',
  },
  ([first], { lists }) => {
    if (first.status !== 'SLETTET') return undefined;
    const isListed = lists.some((list) => list.enrolments.some((one) => idOf(one) === first.id.toUpperCase()));
    return isListed ? undefined : warning(first.at('status'), say.deletedFirst);
  },
);

/** One from before the deletion is a resend whose original is not among the files. */
const deletionIsNeverFollowed = sequenceRule(
  { code: 'veu.after-deletion', section: 'Udfyldelsesstatus', description: 'No notification follows SLETTET.' },
  (sequence) => {
    const deletion = sequence.find((one) => one.status === 'SLETTET');
    const later =
      deletion && sequence.slice(sequence.indexOf(deletion) + 1).filter(({ time }) => time >= deletion.time);
    return later?.map((one) => error(one.at('status'), say.afterDeletion));
  },
);

function listProblems(list: List): Problem[] {
  const parts = list.enrolments.flatMap((one) => one.parts);
  const entries = { enrolments: list.enrolments, subjects: parts, days: parts.flatMap((one) => one.parts) };
  return [idsDiffer, sfiFollowsThePrinciple, ...entryRules].flatMap((rule) => rule.check(entries));
}

export function problemsIn(files: readonly FinishedFile[]): Problem[] {
  const messages = messagesOf(files);
  return [
    ...messages.problems,
    ...messages.lists.flatMap(listProblems),
    ...[transactionsDiffer, deletionIsNeverFirst, deletionIsNeverFollowed].flatMap((rule) => rule.check(messages)),
  ];
}
