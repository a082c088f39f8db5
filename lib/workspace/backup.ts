import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import * as z from 'zod';
import { fileStamp, type OutputFile } from '@/lib/output/file';
import { timeInZip } from '@/lib/output/zip';
import { memoize } from '@/lib/values/memoize';
import { Refusal } from '@/lib/values/problem';
import { downloadWithFilesIn, parseDownload, verifyChecksums, type DownloadWithFiles } from './archive';
import { readTransaction, settingsIn, writeTransaction } from './database';
import { draftIn, type DraftRecords } from './drafts';
import { backupRefusal, seal, unseal } from './envelope';
import { readableRecords, readStored, type Stored } from './format';
import { clientOf, reportersIn, type Client } from './reporters';
import { schemasIn, type SavedSchema } from './schemas';
import { sellerFormsIn, type SellerForm } from './seller-forms';
import { sharedValuesIn } from './shared-values';

export interface Backup {
  readonly createdAt: string;
  /** The number of its one client, in a file that was handed to a colleague. */
  readonly client?: string;
  readonly reporters: readonly Client[];
  readonly sellerForms: readonly SellerForm[];
  readonly drafts: readonly DraftRecords[];
  readonly downloads: readonly DownloadWithFiles[];
  readonly mappings: readonly Stored<'mappings'>[];
  readonly shared: readonly Stored<'shared'>[];
  readonly schemas: readonly SavedSchema[];
}

const recordsName = 'workspace.json';
/** The limit for both writing and reading, so that every backup can be restored. */
const maxUnpackedBytes = 2_000_000_000;

function jsonOf(records: object, replaceBytes: (bytes: Uint8Array) => object): Uint8Array {
  try {
    return strToU8(
      JSON.stringify(records, (_, value: unknown) => (value instanceof Uint8Array ? replaceBytes(value) : value)),
    );
  } catch {
    // A string is limited to about 500 million characters, and each browser throws its own error past that.
    throw backupRefusal('too-large');
  }
}

/** The body is a zip of the records as JSON, where `{ "file": 3 }` stands for the bytes of its entry `files/3`. */
function pack(records: object, now: Date): Uint8Array<ArrayBuffer> {
  const files: Uint8Array[] = [];
  const json = jsonOf(
    records,
    memoize((bytes: Uint8Array) => ({ file: files.push(bytes) - 1 })),
  );
  if (files.reduce((size, { length }) => size + length, json.length) >= maxUnpackedBytes)
    throw backupRefusal('too-large');
  const entries = Object.fromEntries(files.map((bytes, index) => [`files/${index}`, bytes]));
  return zipSync({ [recordsName]: json, ...entries }, { level: 3, mtime: timeInZip(now) });
}

const fileReference = z.object({ file: z.int() });

function unpack(body: Uint8Array): unknown {
  let size = 0;
  const entries = unzipSync(body, { filter: ({ originalSize }) => (size += originalSize) < maxUnpackedBytes });
  return JSON.parse(strFromU8(entries[recordsName] ?? new Uint8Array()), (key, value: unknown) =>
    key === 'bytes' && typeof value === 'object' ? entries[`files/${fileReference.parse(value).file}`] : value,
  );
}

/** One client, with the ids of its drafts and downloads. */
export interface ClientScope {
  readonly number: string;
  readonly drafts: readonly string[];
  readonly downloads: readonly string[];
}

/** A backup of all that this version can read, or of one client, and how many drafts and downloads it could not read. */
export async function backUp(
  passphrase: string,
  now: Date,
  only?: ClientScope,
): Promise<{ file: OutputFile; leftOut: number }> {
  let leftOut = 0;
  const loadEach = async <T>(ids: readonly IDBValidKey[], load: (id: string) => Promise<T>) => {
    const loaded = await Promise.allSettled(ids.map((id) => load(id as string)));
    return loaded.flatMap((one) => {
      if (one.status === 'fulfilled') return [one.value];
      if (!(one.reason instanceof Refusal)) throw one.reason;
      leftOut++;
      return [];
    });
  };
  const records = await readTransaction(async (transaction) => ({
    client: only?.number,
    reporters: await reportersIn(transaction, only?.number),
    sellerForms: await sellerFormsIn(transaction, only?.number),
    drafts: await loadEach(only?.drafts ?? (await transaction.objectStore('drafts').getAllKeys()), (id) =>
      draftIn(transaction, id),
    ),
    downloads: await loadEach(
      only?.downloads ?? (await transaction.objectStore('downloads').getAllKeys()),
      async (id) => verifyChecksums(await downloadWithFilesIn(transaction, id)),
    ),
    // These belong to no one client, and each draft has the answers and rates that it uses.
    mappings: only ? [] : readableRecords('mappings', await transaction.objectStore('mappings').getAll()),
    shared: only ? [] : await sharedValuesIn(transaction),
    // Schemas are public, and a colleague needs them to go on with a draft.
    schemas: await schemasIn(transaction),
  }));
  const bytes = await seal(pack(records, now), passphrase, now);
  const name = `klarfil-${only ? `${only.number}-` : ''}${fileStamp(now)}.backup`;
  return { file: { name, type: 'application/octet-stream', bytes }, leftOut };
}

export const recordBackupTime = (at: Date) =>
  writeTransaction(async (transaction) => {
    const settings = { ...(await settingsIn(transaction)), backedUpAt: at.toISOString() };
    await transaction.objectStore('settings').put(settings, 'settings');
  });

const records = z.array(z.looseObject({}));
const backupSchema = z.object({
  client: z.string().optional(),
  reporters: z.array(z.looseObject({ number: z.string() })),
  drafts: z.array(
    z.object({
      stored: z.unknown(),
      chunks: records,
      imports: records.default([]),
      previous: records,
      responses: records.default([]),
    }),
  ),
  downloads: records,
  mappings: records,
  shared: records.default([]),
  schemas: records.default([]),
  sellerForms: records.default([]),
});

function parseBackup(contents: unknown, format: number): Omit<Backup, 'createdAt'> {
  const { client, reporters, drafts, downloads, mappings, shared, schemas, sellerForms } = backupSchema.parse(contents);
  return {
    client,
    reporters: reporters.map(({ number, id, filings, changedAt, ...facts }) =>
      clientOf(readStored('reporters', { format, number, id, filings, changedAt, facts })),
    ),
    drafts: drafts.map(({ stored, chunks, imports, previous, responses }) => ({
      stored: readStored('drafts', stored),
      chunks: chunks.map((chunk) => readStored('chunks', chunk, format)),
      imports: imports.map((file) => readStored('imports', file, format)),
      previous: readStored('previous', { draft: '', files: previous }, format).files,
      responses: readStored('responses', { draft: '', responses }).responses,
    })),
    downloads: downloads.map((download) => parseDownload(download, format)),
    mappings: mappings.map((mapping) => readStored('mappings', mapping, format)),
    shared: shared.map((value) => readStored('shared', value)),
    schemas: schemas.map((schema) => readStored('schemas', schema)),
    sellerForms: sellerForms.map((form) => readStored('sellerForms', form)),
  };
}

/** Checks the whole file, every record and every archived file's checksum, and changes nothing. */
export async function readBackup(bytes: Uint8Array<ArrayBuffer>, passphrase: string): Promise<Backup> {
  const { format, createdAt, body } = await unseal(bytes, passphrase);
  try {
    return { createdAt, ...parseBackup(unpack(body), format) };
  } catch {
    throw backupRefusal('damaged');
  }
}
