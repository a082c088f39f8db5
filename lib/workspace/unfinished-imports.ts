import { keysUnder, readTransaction, transact, writeTransaction } from './database';
import { readableRecords, type Stored } from './format';

export type UnfinishedImport = Stored<'unfinished'>;

/** The bytes of an import's new files, by id. */
export type NewFiles = ReadonlyMap<string, Uint8Array<ArrayBuffer>>;

/** It is `stale` unless the draft is stored at that revision. A file's bytes are written only once. */
export const saveUnfinished = (unfinished: UnfinishedImport, files: NewFiles, revision: number) =>
  writeTransaction(async (transaction) => {
    const { draft, tables } = unfinished;
    if ((await transaction.objectStore('drafts').get(draft))?.revision !== revision) return 'stale';
    const store = transaction.objectStore('unfinishedFiles');
    const stored = (await store.getAllKeys(keysUnder(draft, tables))).map((key) => (key as string[])[2] ?? '');
    for (const id of stored) if (!files.has(id)) await store.delete([draft, tables, id]);
    for (const [id, bytes] of files) if (!stored.includes(id)) await store.put({ draft, tables, id, bytes });
    await transaction.objectStore('unfinished').put(unfinished);
    return 'saved';
  });

export const loadUnfinished = (draft: string, tables: string) =>
  readTransaction(async (transaction) => {
    const stored = await transaction.objectStore('unfinished').get([draft, tables]);
    const [unfinished] = readableRecords('unfinished', [stored]);
    if (!unfinished) return undefined;
    const files = new Map<string, Uint8Array<ArrayBuffer>>();
    for (const id of new Set(unfinished.entries.map((entry) => entry.id))) {
      const file = await transaction.objectStore('unfinishedFiles').get([draft, tables, id]);
      if (file) files.set(id, file.bytes);
    }
    return { unfinished, files };
  });

/** The `tables` of each of a draft's unfinished imports. */
export const listUnfinished = (draft: string) =>
  readTransaction(async (transaction) =>
    (await transaction.objectStore('unfinished').getAllKeys(keysUnder(draft))).map((key) => (key as string[])[1] ?? ''),
  );

export const eraseUnfinished = (draft: string, tables: string) =>
  transact('readwrite', async (transaction) => {
    await transaction.objectStore('unfinished').delete([draft, tables]);
    await transaction.objectStore('unfinishedFiles').delete(keysUnder(draft, tables));
  });
