import { openDB, type DBSchema, type IDBPTransaction } from 'idb';
import { newerFormat, storeNames, type Stored, type StoreName } from './format';

export interface Settings {
  /** On a shared computer this is all that is stored. */
  readonly isShared?: boolean;
  readonly backedUpAt?: string;
}

type Records = { [Name in StoreName]: { key: IDBValidKey; value: Stored<Name> } };

interface Stores extends DBSchema, Records {
  settings: { key: 'settings'; value: Settings };
}

const keyPaths: Record<StoreName, string | string[]> = {
  drafts: 'id',
  chunks: ['draft', 'table', 'index'],
  imports: ['draft', 'id'],
  unfinished: ['draft', 'tables'],
  unfinishedFiles: ['draft', 'tables', 'id'],
  previous: 'draft',
  mappings: 'headers',
  reporters: 'number',
  sellerForms: 'number',
  shared: ['filing', 'from', 'key'],
  downloads: 'id',
  files: ['download', 'index'],
  findings: 'download',
  bases: 'download',
  receipts: ['download', 'sha256'],
};

const everyStore = [...storeNames, 'settings' as const];

export type Transaction<Mode extends IDBTransactionMode = 'readonly' | 'readwrite'> = IDBPTransaction<
  Stores,
  typeof everyStore,
  Mode
>;

const open = () =>
  openDB<Stores>('klarfil', 7, {
    upgrade(database) {
      for (const name of everyStore)
        if (!database.objectStoreNames.contains(name))
          database.createObjectStore(name, name === 'settings' ? {} : { keyPath: keyPaths[name] });
    },
  }).catch((thrown: unknown) => {
    throw thrown instanceof Error && thrown.name === 'VersionError' ? newerFormat() : thrown;
  });

/** Runs `work` atomically. It must await only IndexedDB requests, or the transaction commits early. */
export async function transact<Mode extends 'readonly' | 'readwrite', T>(
  mode: Mode,
  work: (transaction: Transaction<Mode>) => Promise<T>,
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
