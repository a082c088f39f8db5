import * as z from 'zod';
import type { OutputFile } from '@/lib/output/file';
import { checksumOf } from './checksum';
import { readTransaction, recordsUnder, type Transaction } from './database';
import { damaged, readableRecords, readStored, type ArchivedFile, type Stored } from './format';
import { addImports, importsIn } from './imported-files';
import { mergeDownloads, receiptsOf } from './marks';

export type Download = Stored<'downloads'>;

export interface DownloadWithFiles {
  readonly download: Download;
  readonly files: readonly Stored<'files'>[];
  readonly findings: Stored<'findings'>['findings'];
  /** These three are large, and are left out where only the files are wanted. */
  readonly basis?: Stored<'bases'>;
  readonly imports?: readonly Stored<'imports'>[];
  readonly receipts?: readonly Stored<'receipts'>[];
}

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

async function filedFilesIn(transaction: Transaction, id: string): Promise<DownloadWithFiles> {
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

/** Everything that is kept of a download. */
export async function downloadWithFilesIn(transaction: Transaction, id: string): Promise<DownloadWithFiles> {
  const filed = await filedFilesIn(transaction, id);
  const basis = await transaction.objectStore('bases').get(id);
  return {
    ...filed,
    // A damaged basis must not keep the filed files out of a backup.
    basis: readableRecords('bases', [basis])[0],
    imports: await importsIn(transaction, filed.download.draft, filed.download.imports ?? []),
    receipts: readableRecords('receipts', await recordsUnder(transaction, 'receipts', id)),
  };
}

/** A download with only its files and findings. */
export const loadDownload = (id: string) => readTransaction((transaction) => filedFilesIn(transaction, id));

export function verifyChecksums(archived: DownloadWithFiles): DownloadWithFiles {
  for (const file of archived.download.files) verifiedFile(file, archived.files);
  return archived;
}

const records = z.array(z.unknown());
const backedUp = z.object({
  download: z.unknown(),
  files: records,
  findings: records,
  basis: z.unknown().optional(),
  imports: records.default([]),
  receipts: records.default([]),
});

/** Migrates and checks a download from a backup of that format. */
export function parseDownload(record: unknown, format: number): DownloadWithFiles {
  const { download, files, findings, basis, imports, receipts } = backedUp.parse(record);
  return verifyChecksums({
    download: readStored('downloads', download),
    files: files.map((file) => readStored('files', file, format)),
    findings: readStored('findings', { download: '', findings }, format).findings,
    basis: basis === undefined ? undefined : readStored('bases', basis, format),
    imports: imports.map((file) => readStored('imports', file, format)),
    receipts: receipts.map((file) => readStored('receipts', file, format)),
  });
}

/** Adds a download, or merges it with the archive's copy. */
export async function putDownload(transaction: Transaction<'readwrite'>, added: DownloadWithFiles) {
  const { files, findings, basis, imports = [], receipts = [] } = added;
  const { id, draft } = added.download;
  const [known] = readableRecords('downloads', [await transaction.objectStore('downloads').get(id)]);
  const download = known ? mergeDownloads(known, added.download) : added.download;
  await transaction.objectStore('downloads').put(download);
  const isNew = ({ index }: { index: number }) => !known?.files.some((file) => file.index === index);
  for (const file of files.filter(isNew)) await transaction.objectStore('files').put(file);

  const attached = new Set(receiptsOf(download).map(({ sha256 }) => sha256));
  for (const receipt of receipts)
    if (attached.has(receipt.sha256)) await transaction.objectStore('receipts').put(receipt);
  for (const { sha256 } of known?.receipts ?? [])
    if (!attached.has(sha256)) await transaction.objectStore('receipts').delete([id, sha256]);

  if (known) return;
  await transaction.objectStore('findings').put({ download: id, findings });
  if (basis) await transaction.objectStore('bases').put(basis);
  await addImports(transaction, draft, imports);
}

/** Whether anything but an example has been downloaded, marked or named since that backup. */
export const hasChangedSince = (downloads: readonly Download[], backedUpAt = ''): boolean =>
  downloads.some(
    ({ isExample, files, receipts = [], preparedBy, reviewedBy }) =>
      !isExample && [...files, ...receipts, preparedBy, reviewedBy].some((one) => one && one.changedAt > backedUpAt),
  );
