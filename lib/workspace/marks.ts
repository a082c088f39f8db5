import { danishDate } from '@/lib/values/calendar';
import type { ArchivedFile, Stored } from './format';
import { isAnswered, isSent, markKeys, type Mark } from './status';

type Download = Stored<'downloads'>;
type MarkTimes = NonNullable<ArchivedFile['markedAt']>;

/** When each part of a file's mark was set. A file that has no such times was marked as a whole. */
const markTimesOf = (file: ArchivedFile): MarkTimes =>
  file.markedAt ??
  Object.fromEntries(markKeys.flatMap((key) => (key === 'status' || file[key] ? [[key, file.changedAt]] : [])));

/** The time of a change. It is after the last one even if the clock is behind, since the later change wins a merge. */
export const timeAfter = (last: { changedAt: string } | undefined, now: Date): string =>
  new Date(Math.max(now.getTime(), last ? Date.parse(last.changedAt) + 1 : 0)).toISOString();

/** A new status is dated today. A file that is marked as answered at once has no known date for its upload. */
function datesFor(file: ArchivedFile, mark: Mark, now: Date): Mark {
  if (!('status' in mark)) return {};
  const today = danishDate(now);
  return {
    ...(!isSent(mark) && file.handedInOn && { handedInOn: undefined }),
    ...(!isAnswered(mark) && file.answeredOn && { answeredOn: undefined }),
    // After a rejection, "uploaded" is a new attempt.
    ...(mark.status === 'uploaded' && (!isSent(file) || file.status === 'rejected') && { handedInOn: today }),
    ...(isAnswered(mark) && file.status !== mark.status && { answeredOn: today }),
  };
}

function markedFile(file: ArchivedFile, mark: Mark, now: Date): ArchivedFile {
  const [change, changedAt] = [{ ...datesFor(file, mark, now), ...mark }, timeAfter(file, now)];
  const times = Object.fromEntries(Object.keys(change).map((key) => [key, changedAt]));
  return { ...file, ...change, changedAt, markedAt: { ...markTimesOf(file), ...times } };
}

export const withMark = <D extends Pick<Download, 'files'>>(
  download: D,
  indexes: readonly number[],
  mark: Mark,
  now: Date,
): D => ({
  ...download,
  files: download.files.map((file) => (indexes.includes(file.index) ? markedFile(file, mark, now) : file)),
});

/** Each part of the mark comes from the copy that set it last. Returns `known` itself if it has nothing to gain. */
function mergeFile(known: ArchivedFile, other: ArchivedFile): ArchivedFile {
  const [ours, theirs] = [markTimesOf(known), markTimesOf(other)];
  const newer = markKeys.filter((key) => (theirs[key] ?? '') > (ours[key] ?? ''));
  if (newer.length === 0) return known;
  return {
    ...known,
    ...Object.fromEntries(newer.map((key) => [key, other[key]])),
    changedAt: other.changedAt > known.changedAt ? other.changedAt : known.changedAt,
    markedAt: { ...ours, ...Object.fromEntries(newer.map((key) => [key, theirs[key]])) },
  };
}

function mergeBy<T>(known: readonly T[], more: readonly T[], keyOf: (one: T) => unknown, merge: (a: T, b: T) => T) {
  const all = new Map(known.map((one) => [keyOf(one), one]));
  for (const one of more) {
    const same = all.get(keyOf(one));
    all.set(keyOf(one), same ? merge(same, one) : one);
  }
  return [...all.values()];
}

const later = <T extends { changedAt: string } | undefined>(known: T, other: T): T =>
  (other?.changedAt ?? '') > (known?.changedAt ?? '') ? other : known;

export const mergeFiles = (known: readonly ArchivedFile[], other: readonly ArchivedFile[]) =>
  mergeBy(known, other, ({ index }) => index, mergeFile).sort((a, b) => a.index - b.index);

export const mergeReceipts = (known: Download['receipts'], other: Download['receipts']) =>
  other ? mergeBy(known ?? [], other, ({ sha256 }) => sha256, later) : known;

/** Two copies of one download as one: every file and receipt of both, and the later of two changes to the same thing. */
export function mergeDownloads(known: Download, other: Download): Download {
  const receipts = mergeReceipts(known.receipts, other.receipts);
  const preparedBy = later(known.preparedBy, other.preparedBy);
  const reviewedBy = later(known.reviewedBy, other.reviewedBy);
  return {
    ...known,
    files: mergeFiles(known.files, other.files),
    ...(receipts && { receipts }),
    ...(preparedBy && { preparedBy }),
    ...(reviewedBy && { reviewedBy }),
  };
}

/** Whether the other copy has anything that the known one lacks. */
export const addsTo = (known: Download, other: Download): boolean =>
  JSON.stringify(mergeDownloads(known, other)) !== JSON.stringify(known);

/** The receipts that have not been removed. */
export const receiptsOf = ({ receipts = [] }: Pick<Download, 'receipts'>) =>
  receipts.flatMap(({ file, ...receipt }) => (file ? { ...receipt, ...file } : []));
