import { tableOf } from '@/lib/core/definition/filing';
import { build, needsValidation, type BuildResult } from '@/lib/core/engine/build';
import type { CheckResult } from '@/lib/core/engine/checker';
import type { Engine } from '@/lib/core/engine/engine';
import type { Headline } from '@/lib/core/results/headline';
import { reconcileRows } from '@/lib/core/results/reconciliation';
import type { Summary } from '@/lib/core/results/summary';
import { isError } from '@/lib/core/rules/problems';
import { fileStamp, makeFile, type DeferredFile, type OutputFile, type ReportProgress } from '@/lib/output/file';
import { zipFile } from '@/lib/output/zip';
import { fold } from '@/lib/values/fold';
import type { Language } from '@/lib/values/wording';
import { isCancellation, Job } from '@/lib/worker/job';
import type { ExportView, ResultView, SummaryView } from '@/lib/worker/views';

const defaultRowLimit = 15;

const firstRows = (summary: Summary, length = defaultRowLimit): SummaryView => ({
  ...summary,
  rows: summary.rows.slice(0, length),
  keys: summary.keys?.slice(0, length),
  count: summary.rows.length,
});

/** The summaries and files of one version of a draft. */
export class Results {
  private cachedSummaries?: readonly Summary[];
  private cachedHeadline?: Headline;
  private files: BuildResult['files'][number][] = [];
  private job?: Job;

  constructor(
    private readonly engine: Engine,
    readonly checked: CheckResult,
  ) {}

  private get isValid(): boolean {
    return !this.checked.findings.some(isError);
  }

  /** Undefined while an error stands. */
  headline(): Headline | undefined {
    return this.isValid ? (this.cachedHeadline ??= this.engine.headline(this.checked.data)) : undefined;
  }

  reconciliations(): readonly Summary[] {
    if (!this.isValid) return [];
    const [{ engine }, { data }] = [this, this.checked];
    const ofMoney = engine.reconcile?.(data) ?? [];
    return ofMoney.length > 0 ? ofMoney : reconcileRows(data, (table) => tableOf(engine.filing, table).title);
  }

  /** The review tables, or the detail tables of the row with that key. `lengths` overrides the row limit by table. */
  summaries(key?: string, lengths: Readonly<Record<number, number>> = {}): SummaryView[] {
    if (!this.isValid) return [];
    const { engine, checked } = this;
    const all = key === undefined ? this.allSummaries() : (engine.detail?.(checked.data, key) ?? []);
    return all.map((summary, index) => firstRows(summary, lengths[index]));
  }

  /** This and the next may be called only while no error stands. */
  allSummaries(): readonly Summary[] {
    return (this.cachedSummaries ??= this.engine.summarise(this.checked.data));
  }

  entrySheet(): Summary | undefined {
    return this.engine.entrySheet?.(this.checked.data);
  }

  /** Builds the files for `filesAt`. */
  build(language: Language): ResultView {
    const { files, findings } = build(this.engine, this.checked, language);
    this.files = [...files];
    const problem = findings.find(isError);
    return {
      files: files.map((file) => ({ name: file.name, size: 'bytes' in file ? file.bytes.length : undefined })),
      entrySheet: problem ? undefined : this.entrySheet(),
      problem,
    };
  }

  /** A deferred file is made once and cached, so that repeated downloads have the same bytes. */
  async filesAt(
    indexes: readonly number[],
    reportProgress: ReportProgress,
  ): Promise<(OutputFile & { index: number })[]> {
    const deferred = indexes.filter((index) => 'make' in (this.files[index] ?? {}));
    const files = [];
    for (const index of indexes) {
      const file = await makeFileAt(this.files, index, (done) =>
        reportProgress((deferred.indexOf(index) + done) / deferred.length),
      );
      this.files[index] = file;
      files.push({ ...file, index });
    }
    return files;
  }

  /** Makes the files that a schema has to pass. It throws a `SchemaRejection` if it does not. */
  async validate(reportProgress: ReportProgress): Promise<void> {
    await this.filesAt(
      this.files.flatMap((file, index) => (needsValidation(file) ? index : [])),
      reportProgress,
    );
  }

  /** The files for the authority come first, so any file of another type than the first is for people. */
  authorityFileIndexes(): number[] {
    return this.indexes().filter((index) => this.files[index]?.type === this.files[0]?.type);
  }

  indexes(): number[] {
    return this.files.map((_, index) => index);
  }

  /** The exports that have files, each with the first files whose labels match `search`. */
  exports(language: Language, search = ''): ExportView[] {
    return (this.engine.exports ?? []).flatMap(({ id, title, help, needsValidData }) => {
      const labels = this.exportFiles(id, language).map(({ label }, index) => ({ label, index }));
      const found = labels.filter(({ label }) => fold(label).includes(fold(search))).slice(0, 5);
      return labels.length > 0 ? { id, title, help, needsValidData, count: labels.length, found } : [];
    });
  }

  exportFile(id: string, language: Language, index: number): Promise<OutputFile> {
    const files = this.exportFiles(id, language).map(({ file }) => file);
    return makeFileAt(files, index);
  }

  /** Undefined if it is cancelled. */
  async exportZip(id: string, language: Language, onProgress: (done: number) => void): Promise<OutputFile | undefined> {
    const files: OutputFile[] = [];
    const job = (this.job = new Job(onProgress));
    try {
      for (const { file } of this.exportFiles(id, language)) await job.reportProgress(files.push(await makeFile(file)));
    } catch (thrown) {
      if (isCancellation(thrown)) return undefined;
      throw thrown;
    }
    return this.zip(`_${id}`, files);
  }

  cancel(): void {
    this.job?.cancel();
  }

  zip(suffix: string, files: readonly OutputFile[]): OutputFile {
    const { now } = this.checked.data;
    return zipFile(`${this.engine.filing.id}${suffix}_${fileStamp(now)}.zip`, files, now);
  }

  private exportFiles(id: string, language: Language) {
    const one = this.engine.exports?.find((candidate) => candidate.id === id);
    return one && (this.isValid || !one.needsValidData)
      ? one.files(this.checked.data, this.checked.findings, language)
      : [];
  }
}

function makeFileAt(
  files: readonly (OutputFile | DeferredFile)[],
  index: number,
  reportProgress?: ReportProgress,
): Promise<OutputFile> {
  const file = files[index];
  if (!file) throw new RangeError(`There is no file ${index}`);
  return makeFile(file, reportProgress);
}
