import type { OutputFile } from '@/lib/output/file';
import type { Problem } from '@/lib/values/problem';
import { findingsView } from '@/lib/worker/findings-view';
import { orProblem } from '@/lib/worker/or-problem';
import type { FindingsView } from '@/lib/worker/views';
import {
  downloadsIn,
  loadDownload,
  markDownload,
  marked,
  mergedFiles,
  putDownload,
  verified,
  type DownloadWithFiles,
} from '@/lib/workspace/archive';
import { readTransaction, writeTransaction } from '@/lib/workspace/database';
import { damaged } from '@/lib/workspace/format';
import type { Mark } from '@/lib/workspace/status';

/** Whether something reached the browser's storage. */
export type KeepResult = 'saved' | 'failed' | 'off';

/** The archive as a page uses it. What cannot be stored is held for as long as the page is open. */
export class Archive {
  private readonly held = new Map<string, DownloadWithFiles>();

  constructor(
    private readonly clock: () => Date,
    private readonly onMarked?: () => Promise<unknown>,
  ) {}

  /** The oldest first. `isWhole` is false where some could not be read. */
  async list() {
    const { downloads, unreadable } = await readTransaction(downloadsIn).catch(() => ({
      downloads: [],
      unreadable: 1,
    }));
    const all = new Map(
      [...downloads, ...Array.from(this.held.values(), ({ download }) => download)].map((one) => [one.id, one]),
    );
    return {
      downloads: [...all.values()].sort((a, b) => a.builtAt.localeCompare(b.builtAt)),
      isWhole: unreadable === 0,
    };
  }

  async keep(more: DownloadWithFiles): Promise<KeepResult> {
    const { id } = more.download;
    const put = (whole: DownloadWithFiles) => writeTransaction((transaction) => putDownload(transaction, whole));
    return this.store(
      id,
      () => put(more),
      (known) => ({
        ...more,
        download: { ...more.download, files: mergedFiles(more.download.files, known?.download.files ?? []) },
        files: [...(known?.files ?? []), ...more.files],
      }),
    );
  }

  async mark(id: string, indexes: readonly number[], mark: Mark): Promise<KeepResult> {
    const now = this.clock();
    const kept = await this.store(
      id,
      () => markDownload(id, indexes, mark, now),
      (known) => known && { ...known, download: marked(known.download, indexes, mark, now) },
    );
    await this.onMarked?.();
    return kept;
  }

  whole(id: string): Promise<DownloadWithFiles> {
    const held = this.held.get(id);
    return held ? Promise.resolve(held) : loadDownload(id);
  }

  file(id: string, index: number): Promise<OutputFile | { problem: Problem }> {
    const read = async () => {
      const { download, files } = await this.whole(id);
      const file = download.files.find((one) => one.index === index);
      if (!file) throw damaged();
      return verified(file, files);
    };
    return orProblem(read());
  }

  async findings(id: string, few: number, shown: Readonly<Record<string, number>> = {}): Promise<FindingsView> {
    return findingsView((await this.whole(id)).findings, few, shown);
  }

  /** Once a download is held, each later change stores all of it or none. */
  private async store(
    id: string,
    write: () => Promise<unknown>,
    change: (known?: DownloadWithFiles) => DownloadWithFiles | undefined,
  ): Promise<KeepResult> {
    const attempt = (work: Promise<unknown>) =>
      work.then(
        (outcome): KeepResult => (outcome === 'off' ? 'off' : 'saved'),
        (): KeepResult => 'failed',
      );
    if (!this.held.has(id) && (await attempt(write())) === 'saved') return 'saved';
    const whole = change(await this.whole(id).catch(() => undefined));
    if (!whole) return 'failed';
    const kept = await attempt(writeTransaction((transaction) => putDownload(transaction, whole)));
    if (kept === 'saved') this.held.delete(id);
    else this.held.set(id, whole);
    return kept;
  }
}
