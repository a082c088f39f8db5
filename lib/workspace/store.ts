import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { mapping as mappingSchema, type Mapping } from '@/lib/filing/mapping';
import { Refusal } from '@/lib/values/problem';
import {
  readStoredChunk,
  readStoredDraft,
  readStoredFiles,
  type StoredChunk,
  type StoredDraft,
  type StoredFiles,
} from './format';

interface Stores extends DBSchema {
  drafts: { key: string; value: StoredDraft };
  chunks: { key: [draft: string, table: string, index: number]; value: StoredChunk };
  previous: { key: string; value: StoredFiles };
  mappings: { key: string; value: { headers: string; mapping: Mapping } };
}

const everyStore = ['drafts', 'chunks', 'previous'] as const;

async function withDatabase<T>(work: (database: IDBPDatabase<Stores>) => Promise<T>): Promise<T> {
  const database = await openDB<Stores>('klarfil', 1, {
    upgrade(created) {
      created.createObjectStore('drafts', { keyPath: 'id' });
      created.createObjectStore('chunks', { keyPath: ['draft', 'table', 'index'] });
      created.createObjectStore('previous', { keyPath: 'draft' });
      created.createObjectStore('mappings', { keyPath: 'headers' });
    },
  });
  try {
    return await work(database);
  } finally {
    // A connection left open would block a newer version of Klarfil in another tab from upgrading.
    database.close();
  }
}

/** The keys that start with those parts. An array sorts after every text and number. */
const keysUnder = (...parts: string[]) => IDBKeyRange.bound(parts, [...parts, []]);

/** The drafts that this version can open, the latest first, and how many it cannot. */
export const listDrafts = () =>
  withDatabase(async (database) => {
    const all = await database.getAll('drafts');
    const drafts = all.flatMap((stored) => {
      try {
        return readStoredDraft(stored);
      } catch (thrown) {
        if (thrown instanceof Refusal) return [];
        throw thrown;
      }
    });
    return {
      drafts: drafts.sort((a, b) => b.savedAt.localeCompare(a.savedAt)),
      unreadable: all.length - drafts.length,
    };
  });

export const loadDraft = (id: string) =>
  withDatabase(async (database) => {
    const transaction = database.transaction(everyStore);
    const [stored, chunks, previous] = await Promise.all([
      transaction.objectStore('drafts').get(id),
      transaction.objectStore('chunks').getAll(keysUnder(id)),
      transaction.objectStore('previous').get(id),
    ]);
    return (
      stored && {
        stored: readStoredDraft(stored),
        chunks: chunks.map(readStoredChunk),
        previous: previous ? readStoredFiles(previous).files : [],
      }
    );
  });

export interface Save {
  /** With the revision that it will have once saved. */
  readonly draft: StoredDraft;
  /** Tables whose earlier chunks are all to go. */
  readonly replaced: readonly string[];
  readonly chunks: Iterable<StoredChunk>;
  /** Left out where they have not changed. */
  readonly previous?: StoredFiles['files'];
}

/** Saves all or nothing. It is `stale` where another tab has saved or deleted the draft meanwhile. */
export const saveDraft = ({ draft, replaced, chunks, previous }: Save): Promise<'saved' | 'stale'> =>
  withDatabase(async (database) => {
    const transaction = database.transaction(everyStore, 'readwrite');
    const [drafts, chunkStore] = [transaction.objectStore('drafts'), transaction.objectStore('chunks')];
    const write = async () => {
      if (((await drafts.get(draft.id))?.revision ?? 0) !== draft.revision - 1) return 'stale';
      for (const table of replaced) await chunkStore.delete(keysUnder(draft.id, table));
      for (const chunk of chunks) await chunkStore.put(chunk);
      if (previous) await transaction.objectStore('previous').put({ draft: draft.id, files: previous });
      await drafts.put(draft);
      return 'saved';
    };
    // A write that throws, unlike one that fails, would let the writes before it be committed.
    const abort = (thrown: unknown) => {
      if (!transaction.error) transaction.abort();
      throw thrown;
    };
    const [outcome] = await Promise.all([write().catch(abort), transaction.done]);
    return outcome;
  });

export const deleteDraft = (id: string): Promise<void> =>
  withDatabase(async (database) => {
    const transaction = database.transaction(everyStore, 'readwrite');
    await Promise.all([
      transaction.objectStore('drafts').delete(id),
      transaction.objectStore('chunks').delete(keysUnder(id)),
      transaction.objectStore('previous').delete(id),
      transaction.done,
    ]);
  });

/** The answers that were last given for a file with those headers. */
export const recallMapping = (headers: string): Promise<Mapping | undefined> =>
  withDatabase(async (database) => mappingSchema.safeParse((await database.get('mappings', headers))?.mapping).data);

export const rememberMapping = (headers: string, mapping: Mapping): Promise<unknown> =>
  withDatabase((database) => database.put('mappings', { headers, mapping }));
