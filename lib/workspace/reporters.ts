import type { Reporter } from '@/lib/core/definition/reporter';
import { readTransaction, writeTransaction, type Transaction } from './database';
import { FORMAT, readableRecords } from './format';

export const reportersIn = async (transaction: Transaction, number?: string): Promise<Reporter[]> =>
  readableRecords('reporters', await transaction.objectStore('reporters').getAll(number)).map((stored) => ({
    ...stored.facts,
    number: stored.number,
  }));

export const listReporters = () => readTransaction(reportersIn);

export const putReporter = (transaction: Transaction<'readwrite'>, { number, ...facts }: Reporter) =>
  transaction.objectStore('reporters').put({ format: FORMAT, number, facts });

export const saveReporter = (reporter: Reporter) =>
  writeTransaction((transaction) => putReporter(transaction, reporter));

/**
 * Merges a draft's reporter into the stored one. Only `changed` facts overwrite stored ones, so that opening an old
 * draft does not bring back an old address.
 */
export const mergeReporter = (reporter: Reporter, changed: Partial<Reporter> = {}) =>
  writeTransaction(async (transaction) => {
    const [known] = await reportersIn(transaction, reporter.number);
    await putReporter(transaction, { ...reporter, ...known, ...changed });
  });
