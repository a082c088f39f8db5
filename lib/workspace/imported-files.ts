import { memoize } from '@/lib/values/memoize';
import { keysUnder, type Transaction } from './database';
import { readStored, type Stored } from './format';

// An imported file is stored once, under its draft's id, for as long as the draft or one of its downloads names it.

export const importIdsOf = ({ tables }: Pick<Stored<'drafts'>, 'tables'>): string[] => [
  ...new Set(Object.values(tables).flatMap(({ source }) => source?.files.map(({ id }) => id) ?? [])),
];

/** A transaction reads each file once, so that a backup holds one copy of a file that several records name. */
const readIn = memoize<Transaction, Map<string, Promise<Stored<'imports'> | undefined>>>(() => new Map());

/** Those of the files that are stored. */
export async function importsIn(transaction: Transaction, draft: string, ids: readonly string[]) {
  const read = readIn(transaction);
  const files = ids.map((id) => {
    const file = read.get(`${draft} ${id}`) ?? transaction.objectStore('imports').get([draft, id]);
    read.set(`${draft} ${id}`, file);
    return file;
  });
  return (await Promise.all(files)).flatMap((file) => (file ? readStored('imports', file) : []));
}

const storedIds = async (transaction: Transaction, draft: string) =>
  (await transaction.objectStore('imports').getAllKeys(keysUnder(draft))).flatMap((key) => (key as string[])[1] ?? []);

/** A file's bytes never change, so only new files are written. */
export async function addImports(
  transaction: Transaction<'readwrite'>,
  draft: string,
  files: readonly Stored<'imports'>[],
) {
  const stored = await storedIds(transaction, draft);
  for (const [id, file] of new Map(files.map((one) => [one.id, one])))
    if (!stored.includes(id)) await transaction.objectStore('imports').put({ ...file, draft });
}

/** Deletes the files of those drafts that no download names, except the ids that the draft still uses. */
export async function dropImports(transaction: Transaction<'readwrite'>, used: ReadonlyMap<string, readonly string[]>) {
  let downloads: Stored<'downloads'>[] | undefined;
  for (const [draft, ids] of used) {
    for (const id of (await storedIds(transaction, draft)).filter((one) => !ids.includes(one))) {
      downloads ??= await transaction.objectStore('downloads').getAll();
      if (!downloads.some((download) => download.draft === draft && download.imports?.includes(id)))
        await transaction.objectStore('imports').delete([draft, id]);
    }
  }
}
