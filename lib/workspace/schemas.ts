import { keysUnder, readTransaction, writeTransaction, type Transaction } from './database';
import { readableRecords, type Stored } from './format';

export type SavedSchema = Stored<'schemas'>;
export type SchemaKey = Pick<SavedSchema, 'root' | 'year'>;

export const isSameKey = (a: SchemaKey, b: SchemaKey): boolean => a.root === b.root && a.year === b.year;

export const schemasIn = async (transaction: Transaction, root?: string): Promise<SavedSchema[]> =>
  readableRecords('schemas', await transaction.objectStore('schemas').getAll(root && keysUnder(root)));

export const loadSchemas = (root: string) => readTransaction((transaction) => schemasIn(transaction, root));

/** `chosen` replaces what is saved. The `related` came with it unasked, so they only fill gaps. */
export const saveSchemas = (chosen: SavedSchema, related: readonly SavedSchema[]) =>
  writeTransaction(async (transaction) => {
    const saved = await schemasIn(transaction);
    for (const schema of [chosen, ...related.filter((one) => !saved.some((other) => isSameKey(one, other)))])
      await transaction.objectStore('schemas').put(schema);
  });
