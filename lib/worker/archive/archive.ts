import type { OutputFile } from '@/lib/output/file';
import type { Problem } from '@/lib/values/problem';
import { findingsView } from '@/lib/worker/findings-view';
import { orProblem } from '@/lib/worker/or-problem';
import type { FindingLimits, FindingsView } from '@/lib/worker/views';
import {
  downloadsIn,
  loadDownload,
  markDownload,
  withMark,
  mergeFiles,
  putDownload,
  verifiedFile,
  type DownloadWithFiles,
} from '@/lib/workspace/archive';
import { readTransaction, writeTransaction } from '@/lib/workspace/database';
import { damaged } from '@/lib/workspace/format';
import type { Mark } from '@/lib/workspace/status';

/** `off` means that storage is switched off, on a shared computer. */
export type StoreResult = 'saved' | 'failed' | 'off';

const saveDownload = (added: DownloadWithFiles) => writeTransaction((transaction) => putDownload(transaction, added));

/** The archive of downloads. A download that cannot be stored is kept in memory while the page is open. */
export class Archive {
  private readonly inMemory = new Map<string, DownloadWithFiles>();

  constructor(
    private readonly clock: () => Date,
    private readonly onMarked?: () => Promise<unknown>,
  ) {}

  /** Oldest first. `isComplete` is false if some records could not be read. */
  async list() {
    const { downloads, unreadable } = await readTransaction(downloadsIn).catch(() => ({
      downloads: [],
      unreadable: 1,
    }));
    const all = new Map(
      [...downloads, ...Array.from(this.inMemory.values(), ({ download }) => download)].map((one) => [one.id, one]),
    );
    return {
      downloads: [...all.values()].sort((a, b) => a.builtAt.localeCompare(b.builtAt)),
      isComplete: unreadable === 0,
    };
  }

  async add(added: DownloadWithFiles): Promise<StoreResult> {
    return this.store(
      added.download.id,
      () => saveDownload(added),
      (known) => ({
        ...added,
        download: { ...added.download, files: mergeFiles(added.download.files, known?.download.files ?? []) },
        files: [...(known?.files ?? []), ...added.files],
      }),
    );
  }

  async mark(id: string, indexes: readonly number[], mark: Mark): Promise<StoreResult> {
    const now = this.clock();
    const result = await this.store(
      id,
      () => markDownload(id, indexes, mark, now),
      (known) => known && { ...known, download: withMark(known.download, indexes, mark, now) },
    );
    await this.onMarked?.();
    return result;
  }

  async load(id: string): Promise<DownloadWithFiles> {
    return this.inMemory.get(id) ?? loadDownload(id);
  }

  file(id: string, index: number): Promise<OutputFile | { problem: Problem }> {
    const read = async () => {
      const { download, files } = await this.load(id);
      const file = download.files.find((one) => one.index === index);
      if (!file) throw damaged();
      return verifiedFile(file, files);
    };
    return orProblem(read());
  }

  async findings(id: string, defaultLimit: number, limits?: FindingLimits): Promise<FindingsView> {
    return findingsView((await this.load(id)).findings, defaultLimit, limits);
  }

  /** Tries `write`, then falls back to memory. A download in memory is later stored in full or not at all. */
  private async store(
    id: string,
    write: () => Promise<unknown>,
    change: (known?: DownloadWithFiles) => DownloadWithFiles | undefined,
  ): Promise<StoreResult> {
    const attempt = (work: Promise<unknown>) =>
      work.then(
        (outcome): StoreResult => (outcome === 'off' ? 'off' : 'saved'),
        (): StoreResult => 'failed',
      );
    if (!this.inMemory.has(id) && (await attempt(write())) === 'saved') return 'saved';
    const withFiles = change(await this.load(id).catch(() => undefined));
    if (!withFiles) return 'failed';
    const result = await attempt(saveDownload(withFiles));
    if (result === 'saved') this.inMemory.delete(id);
    else this.inMemory.set(id, withFiles);
    return result;
  }
}
