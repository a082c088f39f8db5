import type { FormKey } from '@/lib/sealing/keys';
import { readTransaction, writeTransaction, type Transaction } from './database';
import { FORMAT, readableRecords, type Stored } from './format';

export type SellerForm = Stored<'sellerForms'>;

export const sellerFormsIn = async (transaction: Transaction, number?: string): Promise<SellerForm[]> =>
  readableRecords('sellerForms', await transaction.objectStore('sellerForms').getAll(number));

export const listSellerForms = () => readTransaction(sellerFormsIn);

/** Keeps the key that the company has, also one that another tab has just made, and otherwise takes `newKey`. */
export const saveFormSite = (number: string, site: string, newKey: FormKey) =>
  writeTransaction(async (transaction) => {
    const [known] = await sellerFormsIn(transaction, number);
    await transaction.objectStore('sellerForms').put({ format: FORMAT, number, site, keys: known?.keys ?? [newKey] });
  });

/** What is here with the keys that it lacks. Undefined if it lacks none. */
export function withKeysOf(given: SellerForm, here: SellerForm | undefined): SellerForm | undefined {
  if (!here) return given;
  const added = given.keys.filter((key) => !here.keys.some(({ secret }) => secret === key.secret));
  return added.length > 0 ? { ...here, keys: [...here.keys, ...added] } : undefined;
}
