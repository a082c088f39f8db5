import { addDays, type CalendarDate } from '@/lib/values/calendar';
import { fold } from '@/lib/values/fold';
import { t, type Language, type Wording } from '@/lib/values/wording';
import { folderName, isDone } from '@/lib/workspace/folders';
import type { Folder } from '@/lib/workspace/overview';
import type { Work, WorkState } from '@/lib/workspace/work';

/** A row of the table. A client with nothing to do has a row without `work`, so that every client can be found. */
export interface WorkRow {
  readonly key: string;
  readonly folder: Folder;
  readonly work?: Work;
}

const isOpen = ({ state }: Work) => state !== 'handed-in' && state !== 'accepted';

export const rowsOf = (folders: readonly Folder[]): WorkRow[] =>
  folders.flatMap((folder) => {
    const rows = folder.work
      .filter(({ isLater }) => !isLater)
      .map((work) => ({
        key: [folder.key, work.filing, work.period?.en ?? work.draft ?? work.download].join(),
        folder,
        work,
      }));
    return folder.reporter && !folder.work.some(isOpen) ? [...rows, { key: folder.key, folder }] : rows;
  });

const isUrgent = ({ state, isLate }: Work) => state === 'rejected' || isLate;

/** The parts of the table that can be chosen. */
export function filtersOn(today: CalendarDate) {
  const inTwoWeeks = addDays(today, 14);
  const isSoon = ({ date, state }: Work) => date && date >= today && date <= inTwoWeeks && !isDone(state);
  const filter = (label: Wording, includes: (work: Work) => unknown, hasIdle = false) => ({
    label,
    includes: ({ work }: WorkRow) => (work ? Boolean(includes(work)) : hasIdle),
  });
  return {
    open: filter(t('Ikke færdige', 'Not finished'), isOpen, true),
    urgent: filter(t('Afvist eller over fristen', 'Rejected or overdue'), isUrgent),
    soon: filter(t('Frist inden 14 dage', 'Due within 14 days'), isSoon),
    unmarked: filter(t('Hentet, men ikke afleveret', 'Downloaded, not handed in'), ({ needsMark }) => needsMark),
    year: filter(t('Afleveret i år', 'Handed in this year'), ({ handedInAt }) =>
      handedInAt?.startsWith(today.slice(0, 4)),
    ),
    done: filter(t('Færdige', 'Finished'), (work) => !isOpen(work)),
    all: filter(t('Alle', 'All'), () => true, true),
  };
}

export type FilterName = keyof ReturnType<typeof filtersOn>;

/** Whether the client's name or number has every word of the search. */
export function matcher(search: string): (row: WorkRow) => boolean {
  const words = search.split(/\s+/).map(fold).filter(Boolean);
  return ({ folder: { reporter } }) =>
    words.every((word) => fold(`${reporter?.name ?? ''} DK${reporter?.number ?? ''}`).includes(word));
}

const ranks: Record<WorkState, number> = {
  rejected: 0,
  downloaded: 2,
  partly: 3,
  draft: 4,
  'not-started': 4,
  changed: 5,
  'handed-in': 7,
  accepted: 7,
};

/** Rejected, overdue, and downloaded but unmarked work stands first. */
const urgencyOf = ({ work }: WorkRow) => (work ? Math.min(ranks[work.state], work.isLate ? 1 : Infinity) : 6);

function amountOf({ work }: WorkRow): number | undefined {
  const { amount } = work?.keyFigure ?? {};
  return typeof amount === 'object' && 'number' in amount ? Number(amount.number) : undefined;
}

/** "2026 3" for the third quarter, and "2026 11" for November. */
const periodOf = ({ work }: WorkRow) =>
  work?.period &&
  (Object.values(work.cells)
    .flatMap((text = '') => text.split('-').reverse())
    .join(' ') ||
    work.period.en);

const sortValues = {
  client: ({ folder }, language) => folderName(folder)[language],
  filing: ({ work }, language) => work?.title[language],
  period: periodOf,
  status: urgencyOf,
  deadline: ({ work }) => work?.date,
  figure: amountOf,
} satisfies Record<string, (row: WorkRow, language: Language) => string | number | undefined>;

export interface Sorting {
  readonly by: keyof typeof sortValues;
  readonly isDescending?: boolean;
}

export const byUrgency: Sorting = { by: 'status' };

/** Equal rows have the nearest deadline first, and rows with no value stand last in both directions. */
export function sorted(rows: readonly WorkRow[], { by, isDescending }: Sorting, language: Language): WorkRow[] {
  const collator = new Intl.Collator('da', { numeric: true });
  const compare = (a?: string | number, b?: string | number, sign = 1) => {
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return sign * (typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b)));
  };
  return rows
    .map((row) => ({ row, value: sortValues[by](row, language) }))
    .sort((a, b) => compare(a.value, b.value, isDescending ? -1 : 1) || compare(a.row.work?.date, b.row.work?.date))
    .map(({ row }) => row);
}
