import type { OutputFile } from '@/lib/output/file';
import { checksumOf } from './checksum';
import { readTransaction, recordsUnder, writeTransaction, type Transaction } from './database';
import { damaged, readableRecords, readStored, type ArchivedFile, type Stored } from './format';
import type { Mark } from './status';

export type Download = Stored<'downloads'>;

export interface DownloadWithFiles {
  readonly download: Download;
  readonly files: readonly Stored<'files'>[];
  readonly findings: Stored<'findings'>['findings'];
}

/** Merges two lists in upload order. If both have a file, the more recently changed record wins. */
export function mergeFiles(some: readonly ArchivedFile[], more: readonly ArchivedFile[]): ArchivedFile[] {
  const oldestFirst = [...some, ...more].toSorted((a, b) => a.changedAt.localeCompare(b.changedAt));
  return [...new Map(oldestFirst.map((file) => [file.index, file])).values()].sort((a, b) => a.index - b.index);
}

export const withMark = (download: Download, indexes: readonly number[], mark: Mark, now: Date): Download => ({
  ...download,
  files: download.files.map((file) =>
    indexes.includes(file.index) ? { ...file, ...mark, changedAt: now.toISOString() } : file,
  ),
});

/** Throws if the stored bytes are missing or do not match their checksum. */
export function verifiedFile(
  { name, type, index, sha256 }: ArchivedFile,
  stored: readonly Stored<'files'>[],
): OutputFile {
  const record = stored.find((file) => file.index === index);
  if (!record || checksumOf(record.bytes) !== sha256) throw damaged();
  return { name, type, bytes: record.bytes, memo: record.memo };
}

/** The oldest first. `unreadable` counts those that are damaged or of a newer format. */
export async function downloadsIn(transaction: Transaction) {
  const all = await transaction.objectStore('downloads').getAll();
  const downloads = readableRecords('downloads', all).sort((a, b) => a.builtAt.localeCompare(b.builtAt));
  return { downloads, unreadable: all.length - downloads.length };
}

export async function downloadWithFilesIn(transaction: Transaction, id: string): Promise<DownloadWithFiles> {
  const [stored, files, findings] = await Promise.all([
    transaction.objectStore('downloads').get(id),
    recordsUnder(transaction, 'files', id),
    transaction.objectStore('findings').get(id),
  ]);
  return {
    download: readStored('downloads', stored),
    files: files.map((file) => readStored('files', file, stored?.format)),
    findings: readStored('findings', findings, stored?.format).findings,
  };
}

export const loadDownload = (id: string) => readTransaction((transaction) => downloadWithFilesIn(transaction, id));

/** Adds a download, or those of its files and marks that the archive lacks. */
export async function putDownload(
  transaction: Transaction<'readwrite'>,
  { download, files, findings }: DownloadWithFiles,
) {
  const downloads = transaction.objectStore('downloads');
  const [known] = readableRecords('downloads', await downloads.getAll(download.id));
  await downloads.put({ ...download, files: mergeFiles(download.files, known?.files ?? []) });
  const isNew = ({ index }: { index: number }) => !known?.files.some((file) => file.index === index);
  for (const file of files.filter(isNew)) await transaction.objectStore('files').put(file);
  if (!known) await transaction.objectStore('findings').put({ download: download.id, findings });
}

export const markDownload = (id: string, indexes: readonly number[], mark: Mark, now: Date) =>
  writeTransaction(async (transaction) => {
    const downloads = transaction.objectStore('downloads');
    await downloads.put(withMark(readStored('downloads', await downloads.get(id)), indexes, mark, now));
  });

/** Whether anything but an example has been downloaded or marked since that backup. */
export const hasChangedSince = (downloads: readonly Download[], backedUpAt = ''): boolean =>
  downloads.some(({ isExample, files }) => !isExample && files.some(({ changedAt }) => changedAt > backedUpAt));
