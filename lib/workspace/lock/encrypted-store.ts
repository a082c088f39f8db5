import { damaged } from '@/lib/workspace/format';
import type { Cipher, Encrypted } from '@/lib/workspace/cipher';
import type { KeepOpen } from './keep-open';
import { KeyIndex, type Entry, type Query } from './key-index';
import { recordFromBytes, recordToBytes } from './record-bytes';

/** A record of any store as it is kept while the lock is on. Number 0 is the store's index. */
export interface EncryptedRecord extends Encrypted {
  readonly store: string;
  readonly number: number;
}

/** What the stores of one transaction share. `records` is the real store that holds them all. */
export interface Backing {
  readonly records: {
    get(key: IDBValidKey): Promise<EncryptedRecord | undefined>;
    getAll(range: IDBKeyRange): Promise<EncryptedRecord[]>;
    put?: (record: EncryptedRecord) => Promise<unknown>;
    delete?: (key: IDBValidKey) => Promise<void>;
  };
  readonly cipher: Cipher;
  readonly keepOpen: KeepOpen;
}

/** Stands for a record that cannot be decrypted. No schema accepts it, so it is reported like any damaged record. */
export const undecryptable = Object.freeze({});

function keyAt(path: string | string[], record: unknown): IDBValidKey {
  const fields = record as Record<string, IDBValidKey>;
  const key = typeof path === 'string' ? fields[path] : path.map((field) => fields[field]);
  // As in IndexedDB, a missing or invalid key throws.
  return IDBKeyRange.only(key).lower as IDBValidKey;
}

/** Behaves as an object store does within one transaction, but stores neither a key nor a value readably. */
export class EncryptedStore {
  private index?: Promise<KeyIndex>;
  private writes: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly name: string,
    private readonly keyPath: string | string[],
    private readonly backing: Backing,
  ) {}

  getAllKeys(query?: Query): Promise<IDBValidKey[]> {
    return this.currentIndex().then((index) => index.find(query).map(([key]) => key));
  }

  async count(query?: Query): Promise<number> {
    return (await this.getAllKeys(query)).length;
  }

  async get(query: Query): Promise<unknown> {
    const stored = await this.currentIndex().then((index) => this.fetchEach(index.find(query).slice(0, 1)));
    return stored.length === 0 ? undefined : (await this.decryptAll(stored))[0];
  }

  async getAll(query?: Query): Promise<unknown[]> {
    const fetch = (entries: Entry[]) => (query === undefined ? this.fetchWhole(entries) : this.fetchEach(entries));
    return this.decryptAll(await this.currentIndex().then((index) => fetch(index.find(query))));
  }

  put(record: unknown, key = keyAt(this.keyPath, record)): Promise<void> {
    const bytes = recordToBytes(record);
    return this.inTurn((index) => this.write(index.add(key), bytes));
  }

  delete(query: Query): Promise<void> {
    return this.inTurn(async (index) => {
      await Promise.all(
        index.remove(query).map(async ([, number]) => this.backing.records.delete?.([this.name, number])),
      );
    });
  }

  clear(): Promise<void> {
    return this.delete(undefined);
  }

  /** Call it last in the transaction. It throws if any write has failed. */
  async saveIndex(): Promise<void> {
    await this.writes;
    const index = await this.index?.catch(() => undefined);
    if (index?.isChanged) await this.write(0, recordToBytes(index.entries));
  }

  /** Requests take effect in the order that they were made in, whether or not each was awaited. */
  private inTurn(write: (index: KeyIndex) => Promise<void>): Promise<void> {
    const done = this.currentIndex().then(write);
    this.writes = done;
    return done;
  }

  private currentIndex(): Promise<KeyIndex> {
    return this.writes.then(() => (this.index ??= this.loadIndex()));
  }

  private fetchEach(entries: readonly Entry[]) {
    return Promise.all(entries.map(([, number]) => this.backing.records.get([this.name, number])));
  }

  /** One request for a whole store is faster than one for each record. */
  private async fetchWhole(entries: readonly Entry[]) {
    const all = await this.backing.records.getAll(IDBKeyRange.bound([this.name, 1], [this.name, Infinity]));
    const byNumber = new Map(all.map((record) => [record.number, record]));
    return entries.map(([, number]) => byNumber.get(number));
  }

  private async loadIndex(): Promise<KeyIndex> {
    const stored = await this.backing.records.get([this.name, 0]);
    const [entries] = stored ? await this.decryptAll([stored]) : [[]];
    if (entries === undecryptable) throw damaged();
    return new KeyIndex(entries as Entry[]);
  }

  private async write(number: number, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
    const { records, cipher, keepOpen } = this.backing;
    const encrypted = await keepOpen(cipher.encrypt(bytes, `${this.name}/${number}`));
    await records.put?.({ store: this.name, number, ...encrypted });
  }

  private decryptAll(stored: readonly (EncryptedRecord | undefined)[]): Promise<unknown[]> {
    const { cipher, keepOpen } = this.backing;
    const decrypt = async (record: EncryptedRecord | undefined) => {
      const bytes = record && (await cipher.decrypt(record, `${this.name}/${record.number}`).catch(ignoreDamage));
      return bytes ? recordFromBytes(bytes) : undecryptable;
    };
    return keepOpen(Promise.all(stored.map(decrypt)));
  }
}

/** Any other failure, such as a lack of memory, says nothing of the record. */
function ignoreDamage(thrown: unknown): undefined {
  if (thrown instanceof Error && thrown.name === 'OperationError') return undefined;
  throw thrown;
}
