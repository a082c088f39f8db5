import { openDB, type DBSchema, type IDBPTransaction } from 'idb';
import { newerFormat, storeNames, type Stored, type StoreName } from './format';
import { cipherOf } from './cipher';
import { EncryptedStore, type EncryptedRecord } from './lock/encrypted-store';
import { keepOpenWith } from './lock/keep-open';
import type { Query } from './lock/key-index';
import { askForKey, keyFor, type LockKey } from './lock/keyring';
import type { LockRecord } from './lock/lock-record';

export interface Settings {
  /** On a shared computer this is all that is stored. */
  readonly isShared?: boolean;
  readonly backedUpAt?: string;
}

type Records = { [Name in StoreName]: { key: IDBValidKey; value: Stored<Name> } };

interface Stores extends DBSchema, Records {
  settings: { key: 'settings'; value: Settings };
  /** While the lock is on, these two hold everything and the others are empty. */
  lock: { key: 'lock'; value: LockRecord };
  encrypted: { key: IDBValidKey; value: EncryptedRecord };
}

const keyPaths: Record<StoreName, string | string[]> = {
  drafts: 'id',
  chunks: ['draft', 'table', 'index'],
  imports: ['draft', 'id'],
  unfinished: ['draft', 'tables'],
  unfinishedFiles: ['draft', 'tables', 'id'],
  previous: 'draft',
  responses: 'draft',
  mappings: 'headers',
  reporters: 'number',
  sellerForms: 'number',
  shared: ['filing', 'from', 'key'],
  schemas: ['root', 'year'],
  downloads: 'id',
  files: ['download', 'index'],
  findings: 'download',
  bases: 'download',
  receipts: ['download', 'sha256'],
};

export const dataStores = [...storeNames, 'settings' as const];
export const everyStore = [...dataStores, 'lock' as const, 'encrypted' as const];

type DataStore = (typeof dataStores)[number];
type Mode = 'readonly' | 'readwrite';

interface ReadableStore<Value> {
  get(query: IDBValidKey | IDBKeyRange): Promise<Value | undefined>;
  getAll(query?: Query): Promise<Value[]>;
  getAllKeys(query?: Query): Promise<IDBValidKey[]>;
  count(query?: Query): Promise<number>;
}

interface WritableStore<Value> extends ReadableStore<Value> {
  put(value: Value, key?: IDBValidKey): Promise<unknown>;
  delete(query: IDBValidKey | IDBKeyRange): Promise<void>;
  clear(): Promise<void>;
}

/** The part of a transaction's API that works the same whether or not the lock is on. */
export interface Transaction<In extends Mode = Mode> {
  objectStore<Name extends DataStore>(
    name: Name,
  ): { readonly: ReadableStore<Stores[Name]['value']>; readwrite: WritableStore<Stores[Name]['value']> }[In];
}

export type RawTransaction<In extends Mode = Mode> = IDBPTransaction<Stores, typeof everyStore, In>;

const keyPathOf: Partial<Record<(typeof everyStore)[number], string | string[]>> = {
  ...keyPaths,
  encrypted: ['store', 'number'],
};

// A Klarfil that does not know the lock has a lower version, and so cannot open the database to write plain records.
const open = () =>
  openDB<Stores>('klarfil', 10, {
    upgrade(database) {
      for (const name of everyStore)
        if (!database.objectStoreNames.contains(name)) database.createObjectStore(name, { keyPath: keyPathOf[name] });
    },
  }).catch((thrown: unknown) => {
    throw thrown instanceof Error && thrown.name === 'VersionError' ? newerFormat() : thrown;
  });

/** A transaction on the records as they are stored, encrypted or not. */
export async function transactRaw<In extends Mode, T>(
  mode: In,
  work: (transaction: RawTransaction<In>) => Promise<T>,
): Promise<T> {
  const database = await open();
  try {
    const transaction = database.transaction(everyStore, mode);
    // Unlike a failed request, an exception does not abort the transaction by itself.
    const abort = (thrown: unknown) => {
      if (mode === 'readwrite' && !transaction.error) transaction.abort();
      throw thrown;
    };
    const [outcome] = await Promise.allSettled([work(transaction).catch(abort), transaction.done]);
    if (outcome.status === 'rejected') throw outcome.reason;
    await transaction.done;
    return outcome.value;
  } finally {
    // A connection left open would block a newer version of Klarfil in another tab from upgrading.
    database.close();
  }
}

export const lockIn = <In extends Mode>(raw: RawTransaction<In>) => raw.objectStore('lock').get('lock');

export const plainView = <In extends Mode>(raw: RawTransaction<In>) => raw as unknown as Transaction<In>;

export async function encryptedView<In extends Mode, T>(
  raw: RawTransaction<In>,
  key: LockKey,
  work: (transaction: Transaction<In>) => Promise<T>,
): Promise<T> {
  const keepOpen = keepOpenWith(() => raw.objectStore('lock').count());
  const backing = { records: raw.objectStore('encrypted'), cipher: await keepOpen(cipherOf(key.bytes)), keepOpen };
  const stores = new Map(dataStores.map((name) => [name, new EncryptedStore(name, keyPathOf[name] ?? [], backing)]));
  const result = await work({ objectStore: (name: DataStore) => stores.get(name) } as Transaction<In>);
  for (const store of stores.values()) await store.saveIndex();
  return result;
}

/**
 * Runs `work` atomically. It must await only the stores' requests, or the transaction commits early. While Klarfil is
 * locked, it waits for the key.
 */
export async function transact<In extends Mode, T>(
  mode: In,
  work: (transaction: Transaction<In>) => Promise<T>,
): Promise<T> {
  const outcome = await transactRaw(mode, async (raw): Promise<{ result: T } | { lock: LockRecord }> => {
    const lock = await lockIn(raw);
    if (!lock) return { result: await work(plainView(raw)) };
    const key = keyFor(lock.id);
    return key ? { result: await encryptedView(raw, key, work) } : { lock };
  });
  if ('result' in outcome) return outcome.result;
  await askForKey(outcome.lock.id);
  return transact(mode, work);
}

export const settingsIn = async (transaction: Transaction): Promise<Settings> =>
  (await transaction.objectStore('settings').get('settings')) ?? {};

export const readTransaction = <T>(work: (transaction: Transaction<'readonly'>) => Promise<T>) =>
  transact('readonly', work);

/** The one way to store the user's data. On a shared computer it stores nothing, whichever tab that was chosen in. */
export const writeTransaction = <T>(work: (transaction: Transaction<'readwrite'>) => Promise<T>): Promise<T | 'off'> =>
  transact('readwrite', async (transaction) => ((await settingsIn(transaction)).isShared ? 'off' : work(transaction)));

/** The keys that start with those parts. An array sorts after every text and number. */
export const keysUnder = (...parts: string[]) => IDBKeyRange.bound(parts, [...parts, []]);

/** Reads a draft's or a download's records one by one, since Firefox fails on results of some hundred MB. */
export async function recordsUnder(transaction: Transaction, store: 'chunks' | 'files' | 'receipts', id: string) {
  const records = transaction.objectStore(store);
  return Promise.all((await records.getAllKeys(keysUnder(id))).map((key) => records.get(key)));
}
