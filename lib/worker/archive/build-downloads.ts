import type { Attachment } from '@/lib/core/definition/finished-file';
import type { Reporter } from '@/lib/core/definition/reporter';
import { countBySeverity, type Finding } from '@/lib/core/rules/finding';
import type { CorrectionMetadata, OutputFile } from '@/lib/output/file';
import { newId } from '@/lib/values/id';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { Results } from '@/lib/worker/draft/results';
import type { Job } from '@/lib/worker/job';
import type { DownloadWithFiles } from '@/lib/workspace/archive';
import { checksumOf } from '@/lib/workspace/checksum';
import { FORMAT, type Subject } from '@/lib/workspace/format';
import { learnReporter } from '@/lib/workspace/reporters';
import type { Archive, KeepResult } from './archive';
import type { PeriodHistory } from './period-history';

const overtaken = () =>
  new Refusal(
    'archive.overtaken',
    t(
      'Arkivet for perioden er ændret, siden filerne blev lavet, måske i en anden fane. Genindlæs siden, så de bliver lavet igen.',
      'The archive for the period has changed since the files were made, perhaps in another tab. Reload the page to have them made again.',
    ),
  );

export interface BuildContext {
  readonly subject: Subject & { readonly draft: string };
  readonly reporter?: Reporter;
  /** What the archive said when the files were built, and what it says now. */
  readonly filed: PeriodHistory;
  readonly filedNow: () => Promise<PeriodHistory>;
  /** The earlier files that the user attached, and that the build rests on. */
  readonly given: readonly Attachment[];
}

/** The files of one build. Each is archived before the page gets it, so that none can leave without a trace. */
export class BuildDownloads {
  readonly id = newId();

  constructor(
    private readonly results: Results,
    private readonly origin: BuildContext,
    private readonly archive: Archive,
    private readonly clock: () => Date,
  ) {}

  /** One file, or all as a zip. */
  async take(wanted: number | 'all', job: Job): Promise<{ file: OutputFile; kept: KeepResult }> {
    const { results, archive, id } = this;
    const { subject, reporter, filed, filedNow, given } = this.origin;
    const now = await filedNow();
    if (now.statusesExcept(id) !== filed.statusesExcept(id)) throw overtaken();
    const taken = now.downloads.find((download) => download.id === id)?.files ?? [];

    const files = await results.filesAt(wanted === 'all' ? results.indexes() : [wanted], job.reportProgress);
    // A later correction needs these too, and must not have to find them again.
    if (given.length > 0 && taken.length === 0)
      await archive.keep(
        this.recordOf(
          given.map((file, index) => ({ ...file, type: '', index })),
          'given',
        ),
      );
    // A file that is taken again keeps its mark, unless that says that it was never uploaded.
    const fresh = files.filter(({ index }) => !taken.some((file) => file.index === index && file.status !== 'unsent'));
    const kept = await archive.keep(this.recordOf(fresh, results.checked.findings));
    if (reporter && !subject.isExample) await learnReporter(reporter).catch(() => undefined);
    const [only] = files;
    return { file: only && wanted !== 'all' ? only : results.zipped('', files), kept };
  }

  private recordOf(
    files: readonly { name: string; type: string; index: number; bytes: Uint8Array; memo?: CorrectionMetadata }[],
    found: readonly Finding[] | 'given',
  ): DownloadWithFiles {
    const isGiven = found === 'given';
    const [id, findings] = isGiven ? [`${this.id}-given`, []] : [this.id, found];
    const builtAt = new Date(this.results.checked.data.now.getTime() - (isGiven ? 1 : 0));
    const changedAt = this.clock().toISOString();
    return {
      download: {
        ...this.origin.subject,
        format: FORMAT,
        id,
        builtAt: builtAt.toISOString(),
        isGiven,
        parts: isGiven ? undefined : this.results.parts(),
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
      findings: findings.map(({ code, severity, message, table, row, column, value, authorityCode }) => ({
        code,
        severity,
        message,
        table,
        row,
        column,
        value,
        authorityCode,
      })),
    };
  }
}
