import { takesPrevious, type Filing } from '@/lib/core/definition/filing';
import type { Cells, Known } from '@/lib/core/fields/table';
import { groupBy, type Group } from '@/lib/core/rules/groups';
import type { CalendarDate } from '@/lib/values/calendar';
import type { Wording } from '@/lib/values/wording';
import type { Download } from './archive';
import { periodAfter, periodCells, periodsAfter, periodsOwedSince, type DuePeriod } from './deadlines';
import type { Stored } from './format';
import type { Obligation } from './reporters';
import { isSent, isSubmitted, isUnmarked } from './status';

/** A draft or a download, with what its details say. */
export interface Item<Record> {
  readonly record: Record;
  readonly known: Known;
  readonly period?: Wording;
}

export type WorkState =
  'rejected' | 'downloaded' | 'partly' | 'not-started' | 'draft' | 'changed' | 'handed-in' | 'accepted';

/** How far one client has come with one filing for one period. */
export interface Work extends Partial<DuePeriod> {
  readonly filing: string;
  readonly title: Wording;
  readonly cells: Cells;
  readonly state: WorkState;
  readonly isLate: boolean;
  /** A coming period behind one that is still to be done. Only the calendar has it. */
  readonly isLater?: boolean;
  /** The id of its latest draft, and of the previous period's. */
  readonly draft?: string;
  readonly after?: { readonly draft: string; readonly period: Wording };
  /** Undefined until the draft's last steps have been seen. */
  readonly errors?: number;
  readonly isReviewed?: boolean;
  /** The download that waits for a mark, or else the latest that was sent. */
  readonly download?: string;
  readonly needsMark?: boolean;
  /** The date or time of the latest whole report that the authority has. */
  readonly handedInAt?: string;
  readonly keyFigure?: Download['keyFigure'];
}

/** The files that must all be submitted, if the filing builds on earlier ones. Undefined for one never downloaded. */
export const requiredFiles = (filing: Filing, { files, parts = [] }: Download) =>
  takesPrevious(filing) && !filing.finished?.isTypedIn
    ? parts.map((part) => files.find(({ index }) => index === part))
    : [];

const isFullySubmitted = (filing: Filing, download: Download) =>
  download.files.some(isSubmitted) && requiredFiles(filing, download).every((file) => file && isSubmitted(file));

/** What a draft's period has had submitted, and whether the draft has been edited since. `downloads` has the latest first. */
export function submissionOf(filing: Filing, downloads: readonly Download[], editedAt: string) {
  const last = downloads.find(({ files }) => files.some(isSubmitted));
  if (last && !isFullySubmitted(filing, last)) return 'partly';
  return last && (editedAt > last.builtAt ? 'changed' : 'handed-in');
}

type Records = Group<Item<Stored<'drafts'> | Download>>;

const isDraft = (record: Stored<'drafts'> | Download): record is Stored<'drafts'> => 'savedAt' in record;

function startedWork(filing: Filing, items: Records, today: CalendarDate): Work | undefined {
  const [{ known, period, record }] = items;
  const draft = items.map((item) => item.record).find(isDraft);
  const downloads = items.flatMap((item) => (isDraft(item.record) ? [] : item.record));
  const sent = downloads.find(({ files }) => files.some(isSent));
  const unmarked = downloads.find(({ files }) => files.some(isUnmarked));
  if (!draft && !sent && !unmarked) return undefined;

  const has = (status: string) => sent?.files.some((file) => file.status === status);
  const editedAt = draft?.editedAt ?? draft?.savedAt ?? '';
  const submission = submissionOf(filing, downloads, editedAt);
  const settled = submission === 'handed-in' && !has('uploaded') ? 'accepted' : submission;
  // A rejection stands until a later file has been handed in.
  const state = has('rejected') ? 'rejected' : unmarked ? 'downloaded' : (settled ?? 'draft');
  const isSettled = state === 'handed-in' || state === 'accepted';

  // Once a report is in, the rest is corrections, which are never late.
  const filed = downloads.find((download) => isFullySubmitted(filing, download));
  const { date, isUnconfirmed } =
    (isSettled ? filing.deadline(known) : filing.deadline(known, today, Boolean(filed))) ?? {};
  const isDue = date !== undefined && (!filed || isSettled || date >= today);
  const download = unmarked ?? sent;
  const isDraftNewer = !unmarked && draft && editedAt > (download?.builtAt ?? '');
  return {
    filing: filing.id,
    title: filing.title,
    period,
    cells: periodCells(filing, known, record.details),
    state,
    ...(isDue && { date, isUnconfirmed }),
    isLate: isDue && !filed && date < today,
    draft: draft?.id,
    errors: draft?.outcome?.errors,
    isReviewed: draft?.outcome?.isReviewed,
    download: download?.id,
    needsMark: Boolean(unmarked),
    handedInAt: filed && (filed.files.find(isSubmitted)?.handedInOn ?? filed.builtAt),
    keyFigure: isDraftNewer ? draft.outcome?.keyFigure : download?.keyFigure,
  };
}

/** Works out the state of each client's periods. It keeps the lists of periods, which most clients share. */
export class WorkPlanner {
  private readonly periods = new Map<string, readonly DuePeriod[]>();

  constructor(private readonly today: CalendarDate) {}

  /**
   * One client's work on one filing. `items` has its drafts and then its downloads, each the latest first.
   * A filing that has been worked on is owed until the user says otherwise.
   */
  workOn(
    filing: Filing,
    items: readonly Records[number][],
    obligation?: Pick<Obligation, 'isOwed'> & Partial<Obligation>,
  ): Work[] {
    const { today } = this;
    const started = [...groupBy(items, ({ period, record }) => period?.en ?? record.id).values()].flatMap((group) => {
      const work = startedWork(filing, group, today);
      return work ? { work, known: group[0].known } : [];
    });
    const dues = obligation?.isOwed === false ? [] : this.duePeriods(filing, started, obligation?.since);
    const taken = new Set([
      ...started.map(({ work }) => work.period?.en),
      ...(obligation?.skipped ?? []).map(({ en }) => en),
    ]);
    const before = new Map(started.map(({ work, known }) => [periodAfter(filing, known)?.en, work]));

    const all = started.map(({ work }) => work);
    const isComing = ({ date }: Partial<DuePeriod>) => date !== undefined && date >= today;
    for (const due of dues) {
      if (taken.has(due.period.en)) continue;
      taken.add(due.period.en);
      const { draft, period } = before.get(due.period.en) ?? {};
      const isBefore = (other: Work) => isComing(other) && !other.handedInAt && (other.date ?? '') < (due.date ?? '');
      all.push({
        ...due,
        filing: filing.id,
        title: filing.title,
        state: 'not-started',
        isLate: due.date !== undefined && !isComing(due),
        isLater: all.some(isBefore),
        after: draft && period ? { draft, period } : undefined,
      });
    }
    return all;
  }

  private duePeriods(filing: Filing, started: readonly { work: Work; known: Known }[], since?: string): DuePeriod[] {
    const { today } = this;
    const latest = started
      .map((one) => ({ ...one, date: filing.deadline(one.known)?.date ?? '' }))
      .filter(({ date }) => date)
      .sort((a, b) => a.date.localeCompare(b.date))
      .at(-1);
    const isHandedIn = latest?.work.handedInAt !== undefined;
    const from = (since ?? (latest || started.length === 0 ? undefined : today)) as CalendarDate | undefined;
    return [
      ...(from ? this.cached([filing.id, from], () => periodsOwedSince(filing, from, today)) : []),
      ...(latest
        ? this.cached([filing.id, latest.date, isHandedIn], () => periodsAfter(filing, latest.known, isHandedIn, today))
        : []),
    ].sort((a, b) => (a.date ?? '').localeCompare(b.date ?? ''));
  }

  private cached(parts: readonly unknown[], compute: () => DuePeriod[]) {
    const key = parts.join();
    const periods = this.periods.get(key) ?? compute();
    this.periods.set(key, periods);
    return periods;
  }
}
