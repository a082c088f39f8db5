import type { PeriodDeadline } from '@/lib/workspace/deadlines';
import type { FilingLabel, Folder } from '@/lib/workspace/overview';

/** A filing for one company and period that needs something done. */
export interface Task extends FilingLabel, Omit<Partial<PeriodDeadline>, 'period'> {
  readonly folder: Folder;
  readonly isLate: boolean;
  readonly isRejected: boolean;
}

const isSamePeriod = (a: FilingLabel) => (b: FilingLabel) => a.filing === b.filing && a.period?.en === b.period?.en;

/** Of the coming periods that have not been started, only each filing's first is a task. */
const nearest = ({ deadlines }: Folder, today: string) =>
  deadlines.filter(
    (due) =>
      due.draft ??
      (due.date < today ||
        due === deadlines.find(({ filing, draft, date }) => filing === due.filing && !draft && date >= today)),
  );

/** A rejection stands until a later file for the period has been handed in. */
function rejections({ downloads }: Folder) {
  const sent = downloads.filter(({ files }) => files.some(({ status }) => status && status !== 'unsent'));
  return sent.filter(
    (one) => one === sent.find(isSamePeriod(one)) && one.files.some(({ status }) => status === 'rejected'),
  );
}

function tasksIn(folder: Folder, today: string): Task[] {
  const [dues, rejected] = [nearest(folder, today), rejections(folder)];
  const undated = rejected.filter((one) => !dues.some(isSamePeriod(one)));
  return [
    ...dues.map((due) => ({ ...due, folder, isLate: due.date < today, isRejected: rejected.some(isSamePeriod(due)) })),
    ...undated.map(({ filing, title, period }) => {
      const draft = folder.drafts.find(isSamePeriod({ filing, title, period }))?.id;
      return { filing, title, period, draft, folder, isLate: false, isRejected: true };
    }),
  ];
}

const urgency = ({ isLate, isRejected }: Task) => (isLate ? 0 : isRejected ? 1 : 2);

/** What is overdue, then what is rejected, then what is due, the nearest first. Examples are no tasks. */
export const tasksOf = (folders: readonly Folder[], today: string): Task[] =>
  folders
    .flatMap((folder) => (folder.reporter ? tasksIn(folder, today) : []))
    .sort((a, b) => urgency(a) - urgency(b) || (a.date ?? '').localeCompare(b.date ?? ''));
