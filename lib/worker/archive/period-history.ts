import { finishedFileOf, isReadableAs, unzipped } from '@/lib/core/authority-files/finished';
import { takesPrevious, type Filing } from '@/lib/core/definition/filing';
import type { Attachment, FinishedFile } from '@/lib/core/definition/finished-file';
import type { CorrectionMetadata } from '@/lib/output/file';
import { memoize } from '@/lib/values/memoize';
import type { PeriodHistoryView } from '@/lib/worker/views';
import { verified, type Download } from '@/lib/workspace/archive';
import { checksumOf } from '@/lib/workspace/checksum';
import type { Subject } from '@/lib/workspace/format';
import { downloadView } from '@/lib/workspace/overview';
import { isHandedIn, type Mark } from '@/lib/workspace/status';
import { identify, inNextPeriod } from '@/lib/workspace/subject';
import type { Archive } from './archive';

const checksumOfFile = memoize(({ bytes }: Attachment) => checksumOf(bytes));

/** Downloads belong together where this is the same. An example stands alone. */
export function scopeOf(filing: Filing, subject: Subject, draft: string): string | undefined {
  const { reporter, period } = identify(filing, subject);
  return reporter && period && JSON.stringify([subject.filing, subject.isExample ? draft : reporter.number, period.en]);
}

/** What was handed in for the period before a scope's, where the filing compares with that. */
async function lastPeriodIn(archive: Archive, filing: Filing, scope: string, downloads: readonly Download[]) {
  const isOfPeriodBefore = (one: Download) =>
    scopeOf(filing, { ...one, ...inNextPeriod(filing, one) }, one.draft) === scope;
  const before = filing.period.isCompared
    ? downloads.filter((one) => one.filing === filing.id && one.files.some(isHandedIn) && isOfPeriodBefore(one))
    : [];
  const last = before.at(-1);
  const whole = last && (await archive.whole(last.id).catch(() => undefined));
  const contents = await Promise.all((takesPrevious(filing) ? before : []).map((one) => readFiles(archive, one))).catch(
    () => [],
  );
  return {
    metadata: whole?.files.flatMap(({ memo }) => (memo ? [memo] : [])) ?? [],
    files: contents
      .flat()
      .filter((file) => isHandedIn(file) && isReadableAs(filing, file))
      .map(finishedFileOf),
  };
}

/** A download's files with their marks. A zip stands for the files in it. */
async function readFiles(archive: Archive, { id, files }: Download): Promise<(Attachment & Mark)[]> {
  const { files: kept } = await archive.whole(id);
  return files.flatMap((file) => {
    const whole = verified(file, kept);
    return unzipped(whole).map((one) => ({ ...one, memo: whole.memo, status: file.status }));
  });
}

/** What the archive says of one reporter's filing for one period, at one moment. */
export class PeriodHistory {
  constructor(
    private readonly filing: Filing,
    readonly scope: string | undefined,
    readonly downloads: readonly Download[] = [],
    /** The files that the authority has, where the filing builds on them. */
    private readonly standing: readonly Attachment[] = [],
    private readonly contents: readonly Attachment[] = [],
    private readonly isWhole = true,
    readonly lastPeriod: readonly CorrectionMetadata[] = [],
    readonly lastPeriodFiles: readonly FinishedFile[] = [],
  ) {}

  /** `before` is given back if nothing has changed since. */
  static async load(
    archive: Archive,
    filing: Filing,
    scope: string | undefined,
    before?: PeriodHistory,
  ): Promise<PeriodHistory> {
    if (scope === undefined) return before?.scope === undefined && before ? before : new PeriodHistory(filing, scope);
    const listed = await archive.list();
    const downloads = listed.downloads.filter(
      (one) => one.filing === filing.id && scopeOf(filing, one, one.draft) === scope,
    );
    const unchanged = before?.scope === scope && before.isWhole && listed.isWhole;
    if (unchanged && JSON.stringify(before.downloads) === JSON.stringify(downloads)) return before;

    const loaded = await Promise.allSettled(
      (takesPrevious(filing) ? downloads : []).map((one) => readFiles(archive, one)),
    );
    const contents = loaded.flatMap((one) => (one.status === 'fulfilled' ? one.value : []));
    const standing = contents.filter((file) => isHandedIn(file) && isReadableAs(filing, file));
    const lastPeriod = await lastPeriodIn(archive, filing, scope, listed.downloads);
    return new PeriodHistory(
      filing,
      scope,
      downloads,
      standing,
      contents,
      listed.isWhole && loaded.every(({ status }) => status === 'fulfilled'),
      lastPeriod.metadata,
      lastPeriod.files,
    );
  }

  /** The attached files that the archive has no word on. For the others, its marks decide. */
  unknownAmong(attached: readonly Attachment[]): Attachment[] {
    if (attached.length === 0 || this.contents.length === 0) return [...attached];
    const known = new Set(this.contents.map(checksumOfFile));
    return attached.filter((file) => !known.has(checksumOfFile(file)));
  }

  setAside(attached: readonly Attachment[]): Attachment[] {
    const unknown = new Set(this.unknownAmong(attached));
    const isStanding = (file: Attachment) => this.standing.some((one) => checksumOfFile(one) === checksumOfFile(file));
    return attached.filter((file) => !unknown.has(file) && !isStanding(file));
  }

  filed = (attached: readonly Attachment[]): readonly Attachment[] => [
    ...this.standing,
    ...this.unknownAmong(attached),
  ];

  /** Changes when a file is downloaded or marked, but for those of one build. */
  statusesExcept(build: string): string {
    const others = this.downloads.filter(({ id }) => !id.startsWith(build));
    return JSON.stringify(others.map(({ id, files }) => [id, files.map(({ index, status }) => [index, status])]));
  }

  view(): Omit<PeriodHistoryView, 'wasFiledAsAnother'> {
    return { downloads: this.downloads.map((download) => downloadView(this.filing, download)), isWhole: this.isWhole };
  }
}
