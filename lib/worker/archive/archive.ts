import type { OutputFile } from '@/lib/output/file';
import type { Problem } from '@/lib/values/problem';
import type { Language } from '@/lib/values/wording';
import { findingsView } from '@/lib/worker/findings-view';
import { orProblem } from '@/lib/worker/or-problem';
import type { FindingLimits, FindingsView } from '@/lib/worker/views';
import {
  downloadsIn,
  downloadWithFilesIn,
  loadDownload,
  putDownload,
  verifiedFile,
  type Download,
  type DownloadWithFiles,
} from '@/lib/workspace/archive';
import { checksumOf } from '@/lib/workspace/checksum';
import { readTransaction, writeTransaction } from '@/lib/workspace/database';
import { damaged, readStored, type SignOff, type Stored } from '@/lib/workspace/format';
import { mergeDownloads, receiptsOf, withMark } from '@/lib/workspace/marks';
import type { Mark } from '@/lib/workspace/status';
import { readReceipt, withReceipt } from './receipt';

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
        ...known,
        ...added,
        download: known ? mergeDownloads(known.download, added.download) : added.download,
        files: [...(known?.files ?? []), ...added.files],
      }),
    );
  }

  async mark(id: string, indexes: readonly number[], mark: Mark): Promise<StoreResult> {
    const now = this.clock();
    // A date that is not one would make the record unreadable, and is refused here.
    const result = await this.update(id, (download) => readStored('downloads', withMark(download, indexes, mark, now)));
    await this.onMarked?.();
    return result;
  }

  sign(id: string, signOff: SignOff): Promise<StoreResult> {
    return this.update(id, (download) => ({ ...download, ...signOff }));
  }

  attachReceipt(id: string, file: File) {
    const attach = async () => {
      const [bytes, now] = [await readReceipt(file), this.clock()];
      const [sha256, { name, size }] = [checksumOf(bytes), file];
      const added = [{ download: id, sha256, bytes }];
      return { storeResult: await this.update(id, (one) => withReceipt(one, sha256, now, { name, size }), added) };
    };
    return orProblem(attach());
  }

  removeReceipt(id: string, sha256: string): Promise<StoreResult> {
    const now = this.clock();
    return this.update(id, (download) => withReceipt(download, sha256, now));
  }

  /** Also those that have been removed. */
  async receipts(id: string) {
    return (await this.load(id)).download.receipts;
  }

  receipt(id: string, sha256: string): Promise<OutputFile | { problem: Problem }> {
    const read = async () => {
      const { download, receipts } = await this.loadWhole(id);
      const [named, stored] = [receiptsOf(download), receipts ?? []];
      const { name } = named.find((one) => one.sha256 === sha256) ?? {};
      const { bytes } = stored.find((one) => one.sha256 === sha256) ?? {};
      if (name === undefined || !bytes || checksumOf(bytes) !== sha256) throw damaged();
      return { name, type: 'application/octet-stream', bytes };
    };
    return orProblem(read());
  }

  /** One zip with everything that an auditor needs of a download. */
  auditPack(id: string, language: Language): Promise<OutputFile | { problem: Problem }> {
    const make = async () => {
      const [{ auditPack }, archived] = await Promise.all([import('./audit/pack'), this.loadWhole(id)]);
      return auditPack(archived, this, language, this.clock());
    };
    return orProblem(make());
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

  /** Changes a download's record. The change is merged in, so it must carry the time at which it was made. */
  private update(id: string, change: (download: Download) => Download, added: readonly Stored<'receipts'>[] = []) {
    return this.store(
      id,
      () =>
        writeTransaction(async (transaction) => {
          const download = change(readStored('downloads', await transaction.objectStore('downloads').get(id)));
          await putDownload(transaction, { download, files: [], findings: [], receipts: added });
        }),
      (known) =>
        known && { ...known, download: change(known.download), receipts: [...(known.receipts ?? []), ...added] },
    );
  }

  private async loadWhole(id: string): Promise<DownloadWithFiles> {
    return this.inMemory.get(id) ?? readTransaction((transaction) => downloadWithFilesIn(transaction, id));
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
    const withFiles = change(await this.loadWhole(id).catch(() => undefined));
    if (!withFiles) return 'failed';
    const result = await attempt(saveDownload(withFiles));
    if (result === 'saved') this.inMemory.delete(id);
    else this.inMemory.set(id, withFiles);
    return result;
  }
}
