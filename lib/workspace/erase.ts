import { everyStore, keysUnder, transact, transactRaw, type Transaction } from './database';
import { readableRecords } from './format';
import { dropImports, importIdsOf } from './imported-files';
import { mappingsOfReporter } from './mappings';
import type { SchemaKey } from './schemas';

export interface Erasure {
  readonly drafts?: readonly string[];
  readonly downloads?: readonly string[];
  readonly reporter?: string;
  readonly mappings?: boolean;
  /** A filing's shared values that hold from one date. */
  readonly shared?: { readonly filing: string; readonly from: string };
  readonly schema?: SchemaKey;
}

/** Leaves the draft's imported files to `dropImports`, since a download may need them. */
export async function eraseDraft(transaction: Transaction<'readwrite'>, id: string): Promise<void> {
  await transaction.objectStore('drafts').delete(id);
  for (const store of ['chunks', 'unfinished', 'unfinishedFiles'] as const)
    await transaction.objectStore(store).delete(keysUnder(id));
  for (const store of ['previous', 'responses'] as const) await transaction.objectStore(store).delete(id);
}

export const erase = ({ drafts = [], downloads = [], reporter, mappings, shared, schema }: Erasure) =>
  transact('readwrite', async (transaction) => {
    for (const id of drafts) await eraseDraft(transaction, id);
    const usedImports = new Map(drafts.map((id): [string, string[]] => [id, []]));
    for (const id of downloads) {
      const draft = (await transaction.objectStore('downloads').get(id))?.draft ?? '';
      const stored = await transaction.objectStore('drafts').get(draft);
      // A draft that cannot be read keeps its files.
      const ids = stored ? readableRecords('drafts', [stored]).map(importIdsOf)[0] : [];
      if (ids) usedImports.set(draft, ids);
      await transaction.objectStore('downloads').delete(id);
      for (const store of ['files', 'receipts'] as const) await transaction.objectStore(store).delete(keysUnder(id));
      for (const store of ['findings', 'bases'] as const) await transaction.objectStore(store).delete(id);
    }
    await dropImports(transaction, usedImports);
    if (reporter !== undefined) {
      await transaction.objectStore('reporters').delete(reporter);
      await transaction.objectStore('sellerForms').delete(reporter);
      await transaction.objectStore('mappings').delete(mappingsOfReporter(reporter));
    }
    if (mappings) await transaction.objectStore('mappings').clear();
    if (schema) await transaction.objectStore('schemas').delete([schema.root, schema.year]);
    if (shared) await transaction.objectStore('shared').delete(keysUnder(shared.filing, shared.from));
  });

/** Deletes everything, the lock too, and stores only the shared-computer setting. It needs no passphrase. */
export const eraseEverything = (isShared: boolean) =>
  transactRaw('readwrite', async (transaction) => {
    for (const name of everyStore) await transaction.objectStore(name).clear();
    await transaction.objectStore('settings').put({ isShared }, 'settings');
  });
