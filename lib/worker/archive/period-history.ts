import { finishedFileOf, isReadableAs, unzipped } from '@/lib/core/authority-files/finished';
import { takesPrevious, type Filing } from '@/lib/core/definition/filing';
import type { Attachment, FinishedFile, ReceivedResponse } from '@/lib/core/definition/finished-file';
import type { Engine } from '@/lib/core/engine/engine';
import type { CorrectionMetadata } from '@/lib/output/file';
import type { PeriodHistoryView } from '@/lib/worker/views';
import { verifiedFile, type Download, type DownloadWithFiles } from '@/lib/workspace/archive';
import { checksumOfFile } from '@/lib/workspace/checksum';
import { loadResponses } from '@/lib/workspace/drafts';
import type { Subject } from '@/lib/workspace/format';
import { downloadView } from '@/lib/workspace/overview';
import { isSent, isSubmitted, type Mark } from '@/lib/workspace/status';
import { identify, inNextPeriod } from '@/lib/workspace/subject';

export interface ArchiveReader {
  list(): Promise<{ downloads: Download[]; isComplete: boolean }>;
  load(id: string): Promise<DownloadWithFiles>;
}

/** The key that groups downloads by filing, reporter and period. An example has a scope of its own. */
export function scopeOf(filing: Filing, subject: Subject, draft: string): string | undefined {
  const { reporter, period } = identify(filing, subject);
  return reporter && period && JSON.stringify([subject.filing, subject.isExample ? draft : reporter.number, period.en]);
}

const reporterOfScope = (scope = '[]') => (JSON.parse(scope) as string[])[1];

/** What was submitted for the previous period, if the filing compares with it. */
async function loadLastPeriod(archive: ArchiveReader, engine: Engine, scope: string, downloads: readonly Download[]) {
  const { filing } = engine;
  const isOfPeriodBefore = (one: Download) =>
    scopeOf(filing, { ...one, ...inNextPeriod(filing, one) }, one.draft) === scope;
  const isOfOtherPeriod = (one: Download) => {
    const own = scopeOf(filing, one, one.draft);
    return own !== scope && reporterOfScope(own) === reporterOfScope(scope);
  };
  const { isCompared, comparesWithAll } = filing.period;
  const submitted = downloads.filter((one) => isCompared && one.filing === filing.id && one.files.some(isSubmitted));
  const before = submitted.filter(isOfPeriodBefore);
  const readsFiles = takesPrevious(filing) && isCompared !== 'totals';
  const wanted = comparesWithAll ? submitted.filter(isOfOtherPeriod) : readsFiles ? before : [];
  const last = before.at(-1);
  const lastDownload = last && (await archive.load(last.id).catch(() => undefined));
  const archivedFiles = await Promise.all(wanted.map((one) => readBuild(archive, engine, one))).catch(() => []);
  return {
    metadata: lastDownload?.files.flatMap(({ memo }) => (memo ? [memo] : [])) ?? [],
    files: archivedFiles
      .flat()
      .filter((file) => isSubmitted(file) && isReadableAs(filing, file))
      .map(finishedFileOf),
  };
}

/** The responses to real deliveries that are kept with the other drafts that made those downloads. */
async function responsesOfOthers(downloads: readonly Download[], own: string): Promise<ReceivedResponse[]> {
  const others = [...new Set(downloads.map(({ draft }) => draft))].filter((draft) => draft !== own);
  const responses = await Promise.all(others.map((draft) => loadResponses(draft).catch(() => [])));
  return responses.flat().flatMap((one) => (one.wasTest === false ? { ...one, isOfOtherDraft: true } : []));
}

/** A download's files with their statuses. Zips are unpacked. */
async function readFiles(archive: ArchiveReader, { id, files }: Download): Promise<(Attachment & Mark)[]> {
  const { files: stored } = await archive.load(id);
  return files.flatMap((file) => {
    const verified = verifiedFile(file, stored);
    return unzipped(verified).map((one) => ({ ...one, memo: verified.memo, status: file.status }));
  });
}

/** The same, but a build whose figures are typed in is one readable file, submitted if any of its files is. */
export async function readBuild(
  archive: ArchiveReader,
  engine: Engine,
  download: Download,
): Promise<(Attachment & Mark)[]> {
  const { filing } = engine;
  const files = await readFiles(archive, download);
  const marked = files.find(isSubmitted) ?? files[0];
  if (!marked || download.isGiven || !filing.finished?.isTypedIn) return files;
  const file =
    files.find((one) => isReadableAs(filing, one)) ?? engine.recoverFile?.(marked, identify(filing, download).known);
  return file ? [{ ...file, status: marked.status }] : files;
}

/** An immutable snapshot of the archive for one filing, reporter and period. */
export class PeriodHistory {
  constructor(
    private readonly filing: Filing,
    readonly scope: string | undefined,
    readonly downloads: readonly Download[] = [],
    /** The submitted files, if the filing builds on earlier ones. */
    private readonly submitted: readonly Attachment[] = [],
    private readonly archivedFiles: readonly Attachment[] = [],
    private readonly isComplete = true,
    readonly lastPeriod: readonly CorrectionMetadata[] = [],
    readonly lastPeriodFiles: readonly FinishedFile[] = [],
    readonly responses: readonly ReceivedResponse[] = [],
  ) {}

  /** Returns `before` itself if nothing has changed. */
  static async load(
    archive: ArchiveReader,
    engine: Engine,
    scope: string | undefined,
    draft: string,
    before?: PeriodHistory,
  ): Promise<PeriodHistory> {
    const { filing } = engine;
    if (scope === undefined) return before?.scope === undefined && before ? before : new PeriodHistory(filing, scope);
    const listed = await archive.list();
    const downloads = listed.downloads.filter(
      (one) => one.filing === filing.id && scopeOf(filing, one, one.draft) === scope,
    );
    const unchanged = before?.scope === scope && before.isComplete && listed.isComplete;
    if (unchanged && JSON.stringify(before.downloads) === JSON.stringify(downloads)) return before;

    const loaded = await Promise.allSettled(
      (takesPrevious(filing) ? downloads : []).map((one) => readBuild(archive, engine, one)),
    );
    const archivedFiles = loaded.flatMap((one) => (one.status === 'fulfilled' ? one.value : []));
    const submitted = archivedFiles.filter((file) => isSubmitted(file) && isReadableAs(filing, file));
    const lastPeriod = await loadLastPeriod(archive, engine, scope, listed.downloads);
    return new PeriodHistory(
      filing,
      scope,
      downloads,
      submitted,
      archivedFiles,
      listed.isComplete && loaded.every(({ status }) => status === 'fulfilled'),
      lastPeriod.metadata,
      lastPeriod.files,
      filing.answer?.decidesNext ? await responsesOfOthers(downloads, draft) : [],
    );
  }

  get sentDetails(): Download['details'][] {
    return this.downloads.filter(({ files }) => files.some(isSent)).map(({ details }) => details);
  }

  /** The attached files that are not in the archive. For those that are, the archive's status decides. */
  notArchived(attached: readonly Attachment[]): Attachment[] {
    if (attached.length === 0 || this.archivedFiles.length === 0) return [...attached];
    const known = new Set(this.archivedFiles.map(checksumOfFile));
    return attached.filter((file) => !known.has(checksumOfFile(file)));
  }

  setAside(attached: readonly Attachment[]): Attachment[] {
    const unknown = new Set(this.notArchived(attached));
    const wasSubmitted = (file: Attachment) =>
      this.submitted.some((one) => checksumOfFile(one) === checksumOfFile(file));
    return attached.filter((file) => !unknown.has(file) && !wasSubmitted(file));
  }

  filed = (attached: readonly Attachment[]): readonly Attachment[] => [
    ...this.submitted,
    ...this.notArchived(attached),
  ];

  /** A fingerprint of the files' statuses, ignoring one build. */
  statusesExcept(build: string): string {
    const others = this.downloads.filter(({ id }) => !id.startsWith(build));
    return JSON.stringify(others.map(({ id, files }) => [id, files.map(({ index, status }) => [index, status])]));
  }

  view(): Omit<PeriodHistoryView, 'wasFiledAsAnother'> {
    return {
      downloads: this.downloads.map((download) => downloadView(this.filing, download)),
      isComplete: this.isComplete,
    };
  }
}
