import type { Reporter } from '@/lib/core/definition/reporter';
import { readTransaction, writeTransaction, type Transaction } from './database';
import { FORMAT, readable } from './format';

export const reportersIn = async (transaction: Transaction, number?: string): Promise<Reporter[]> =>
  readable('reporters', await transaction.objectStore('reporters').getAll(number)).map((stored) => ({
    ...stored.facts,
    number: stored.number,
  }));

export const listReporters = () => readTransaction(reportersIn);

export const putReporter = (transaction: Transaction<'readwrite'>, { number, ...facts }: Reporter) =>
  transaction.objectStore('reporters').put({ format: FORMAT, number, facts });

export const saveReporter = (reporter: Reporter) =>
  writeTransaction((transaction) => putReporter(transaction, reporter));

/**
 * Adds what a draft says of its reporter to what is known. A known fact gives way only to one that has been `changed`,
 * so that opening an old draft does not bring an old address back.
 */
export const learnReporter = (reporter: Reporter, changed: Partial<Reporter> = {}) =>
  writeTransaction(async (transaction) => {
    const [known] = await reportersIn(transaction, reporter.number);
    await putReporter(transaction, { ...reporter, ...known, ...changed });
  });
