import type { SharedValue } from '@/lib/core/definition/shared-details';
import { keysUnder, readTransaction, writeTransaction, type Transaction } from './database';
import { FORMAT, readableRecords, type Stored } from './format';

/** By filing, and the oldest first. */
export const sharedValuesIn = async (transaction: Transaction, filing?: string): Promise<Stored<'shared'>[]> =>
  readableRecords('shared', await transaction.objectStore('shared').getAll(filing && keysUnder(filing)));

export const loadSharedValues = (filing: string) =>
  readTransaction((transaction) => sharedValuesIn(transaction, filing));

/** `valuesToSave` is given what is saved at that moment, since another tab may have added to it. */
export const saveSharedValues = (filing: string, valuesToSave: (saved: readonly SharedValue[]) => SharedValue[]) =>
  writeTransaction(async (transaction) => {
    for (const value of valuesToSave(await sharedValuesIn(transaction, filing)))
      await transaction.objectStore('shared').put({ ...value, format: FORMAT, filing });
  });
