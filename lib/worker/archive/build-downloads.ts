import type { Attachment } from '@/lib/core/definition/finished-file';
import type { Reporter } from '@/lib/core/definition/reporter';
import { SchemaRejection } from '@/lib/core/engine/build';
import { countBySeverity, type Finding } from '@/lib/core/rules/finding';
import type { CorrectionMetadata, OutputFile } from '@/lib/output/file';
import { newId } from '@/lib/values/id';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { Editor } from '@/lib/worker/draft/editor';
import type { Results } from '@/lib/worker/draft/results';
import type { Job } from '@/lib/worker/job';
import type { DownloadWithFiles } from '@/lib/workspace/archive';
import { checksumOf } from '@/lib/workspace/checksum';
import { FORMAT, type Subject } from '@/lib/workspace/format';
import { mergeReporter } from '@/lib/workspace/reporters';
import { isSubmitted } from '@/lib/workspace/status';
import type { Archive, StoreResult } from './archive';
import { basisOf } from './basis';
import type { PeriodHistory } from './period-history';
import type { DraftSignOff } from './sign-off';

const archiveChanged = () =>
  new Refusal(
    'archive.overtaken',
    t(
      'Arkivet for perioden er ændret, siden filerne blev lavet, måske i en anden fane. Genindlæs siden, så de bliver lavet igen.',
      'The archive for the period has changed since the files were made, perhaps in another tab. Reload the page to have them made again.',
    ),
  );

const draftChanged = () =>
  new Refusal(
    'archive.draft-changed',
    t(
      'Kladden er ændret, siden filerne blev lavet. Genindlæs siden, så de bliver lavet igen.',
      'The draft has changed since the files were made. Reload the page to have them made again.',
    ),
  );

const nothingDownloaded = () =>
  new Refusal(
    'archive.nothing-downloaded',
    t(
      'Du har ikke hentet filen endnu. Hent den, aflevér den hos myndigheden, og markér så, at du har afleveret.',
      'You have not downloaded the file yet. Download it, hand it in to the authority, and then say so here.',
    ),
  );

export interface BuildContext {
  readonly subject: Subject & { readonly draft: string };
  readonly reporter?: Reporter;
  /** The period's history at build time, and a way to reload it. */
  readonly history: PeriodHistory;
  readonly reloadHistory: () => Promise<PeriodHistory>;
  /** The attached earlier files that the build used. */
  readonly attached: readonly Attachment[];
  readonly editor: Editor;
  readonly signOff: DraftSignOff;
}

/** The files of one build. Each is archived before the page gets it, so that every download is on record. */
export class BuildDownloads {
  readonly id = newId();
  private readonly version: number;
  private grounds?: Awaited<ReturnType<typeof basisOf>> & { readonly dataChecksum: string };

  constructor(
    private readonly results: Results,
    private readonly context: BuildContext,
    private readonly archive: Archive,
    private readonly clock: () => Date,
  ) {
    this.version = context.editor.version;
  }

  /** What the schema rejects becomes findings of the draft, unless that has changed meanwhile. */
  async validate(job: Job): Promise<void> {
    const { editor } = this.context;
    await this.results.validate(job.reportProgress).catch((thrown: unknown) => {
      if (thrown instanceof SchemaRejection && editor.version === this.version) editor.setRejections(thrown.problems);
      throw thrown;
    });
  }

  /** One file, or all as a zip. */
  async download(wanted: number | 'all', job: Job): Promise<{ file: OutputFile; storeResult: StoreResult }> {
    const { files, storeResult } = await this.store(wanted === 'all' ? this.results.indexes() : [wanted], job);
    const [only] = files;
    return { file: only && wanted !== 'all' ? only : this.results.zip('', files), storeResult };
  }

  /** Marks what has been downloaded as handed in. A worksheet needs no download, so its files are archived here. */
  async handIn(isWorksheet: boolean, job: Job): Promise<StoreResult> {
    const { archive, id } = this;
    if (isWorksheet) await this.store(this.results.indexes(), job);
    const files = (await archive.list()).downloads.find((download) => download.id === id)?.files;
    if (!files) throw nothingDownloaded();
    const indexes = files.flatMap((file) => (isSubmitted(file) ? [] : file.index));
    return archive.mark(id, indexes, { status: 'uploaded' });
  }

  private async store(indexes: readonly number[], job: Job) {
    const { results, archive, id } = this;
    const { subject, reporter, history, reloadHistory, attached, editor } = this.context;
    const now = await reloadHistory();
    if (now.statusesExcept(id) !== history.statusesExcept(id)) throw archiveChanged();
    const downloaded = now.downloads.find((download) => download.id === id)?.files ?? [];

    const files = await results.filesAt(indexes, job.reportProgress);
    const { basis, imports, dataChecksum } = (this.grounds ??= await this.captureGrounds(job));
    // Archive the attached files too, so that the user need not find them again for a later correction.
    const earlier = attached.map((file, index) => ({ ...file, type: '', index }));
    if (earlier.length > 0 && downloaded.length === 0) await archive.add(this.toRecord(earlier, 'given'));
    // A file that is downloaded again keeps its status, unless that is `unsent`.
    const fresh = files.filter(
      ({ index }) => !downloaded.some((file) => file.index === index && file.status !== 'unsent'),
    );
    const record = this.toRecord(fresh, results.checked.findings);
    const download = {
      ...record.download,
      ...editor.saver.signOff,
      dataChecksum,
      imports: imports.map((file) => file.id),
    };
    const storeResult = await archive.add({ ...record, download, basis, imports });
    if (reporter && !subject.isExample) await mergeReporter(reporter, {}, this.clock()).catch(() => undefined);
    return { files, storeResult };
  }

  /** The basis is copied from the draft at the first download, so the draft must still be the one that was built. */
  private async captureGrounds(job: Job) {
    const { subject, editor, signOff } = this.context;
    const assertUnchanged = () => {
      if (editor.version !== this.version) throw draftChanged();
    };
    assertUnchanged();
    const grounds = await basisOf(this.id, subject.draft, editor.draft, this.results, job);
    assertUnchanged();
    return { ...grounds, dataChecksum: signOff.dataChecksum() };
  }

  private toRecord(
    files: readonly { name: string; type: string; index: number; bytes: Uint8Array; memo?: CorrectionMetadata }[],
    found: readonly Finding[] | 'given',
  ): DownloadWithFiles {
    const isGiven = found === 'given';
    const [id, findings] = isGiven ? [`${this.id}-given`, []] : [this.id, found];
    const builtAt = new Date(this.results.checked.data.now.getTime() - (isGiven ? 1 : 0));
    const first = isGiven ? undefined : this.results.headline()?.figures[0];
    const changedAt = this.clock().toISOString();
    return {
      download: {
        ...this.context.subject,
        format: FORMAT,
        id,
        builtAt: builtAt.toISOString(),
        isGiven,
        parts: isGiven ? undefined : this.results.authorityFileIndexes(),
        keyFigure: first && { label: first.label, amount: first.amount, unit: first.unit },
        counts: countBySeverity(findings),
        files: files.map(({ name, type, index, bytes }) => ({
          name,
          type,
          index,
          size: bytes.length,
          sha256: checksumOf(bytes),
          status: isGiven ? 'accepted' : undefined,
          changedAt,
        })),
      },
      files: files.map(({ index, bytes, memo }) => ({ download: id, index, bytes: new Uint8Array(bytes), memo })),
      findings: findings.map(({ code, severity, message, table, file, row, column, value, authorityCode }) => ({
        code,
        severity,
        message,
        table,
        ...(file && { file }),
        row,
        column,
        value,
        authorityCode,
      })),
    };
  }
}
