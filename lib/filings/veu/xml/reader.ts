import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { OpenedFiles, FinishedFileReader } from '@/lib/core/engine/reader';
import { withRows } from '@/lib/core/results/summary';
import { asWarning, codedError } from '@/lib/core/rules/problems';
import { historyOf } from '../model/history';
import { notificationSummary, processingSummary, statusSummary } from '../review/summary';
import { idsDiffer } from '../rules/entries';
import { problemsIn } from '../rules/file';
import { say } from '../rules/messages';
import { messagesOf, type Messages } from './parse';
import { tablesOf } from './to-draft';

/** The latest version of each enrolment in the lists, whether or not its notification was sent. */
function listed(messages: Messages) {
  const lists = messages.lists.map((list) => ({ ...list, notified: {} }));
  const { live, deleted } = historyOf({ ...messages, lists, notifications: [] });
  return { current: [...live.values()].flatMap(({ enrolment }) => enrolment ?? []), deleted };
}

function open(files: readonly FinishedFile[]): OpenedFiles {
  const messages = messagesOf(files);
  const { current } = listed(messages);
  const [first] = current;
  const details = {
    schoolName: first?.text('schoolName'),
    schoolNumber: first?.text('schoolNumber'),
    systemId: messages.lists.at(-1)?.systemId,
    alreadyFiled: 'ja',
    resends: 'nej',
  };

  // The draft is where a list's errors get fixed, so they must not block opening it.
  const problems = [...messages.problems, ...messages.lists.flatMap((list) => idsDiffer.check(list))].map(asWarning);
  if (messages.lists.length === 0) problems.push(codedError('veu.no-list', say.noList));
  if (current.some((one) => one.text('schoolNumber') !== details.schoolNumber))
    problems.push(codedError('veu.other-school', say.manySchools));
  return { seed: { details, tables: tablesOf(current) }, problems };
}

export const reader: FinishedFileReader = {
  check: problemsIn,
  open,
  show(files) {
    const messages = messagesOf(files);
    const { current, deleted } = listed(messages);
    return withRows([
      processingSummary(messages.processing),
      statusSummary(current, deleted),
      notificationSummary(messages.notifications),
    ]);
  },
};
