import { merged, type Mapping } from '@/lib/core/draft/mapping';
import { readTransaction, writeTransaction } from './database';
import { readableRecords } from './format';

/** Answers that may hold for only one reporter are stored under its number. */
const ownKey = (reporter: string, headers: string) => `${reporter}:${headers}`;

export const mappingsOfReporter = (reporter: string) =>
  IDBKeyRange.bound(ownKey(reporter, ''), ownKey(reporter, '\uffff'));

/** The answers that were last given for a file with those headers: those that hold for anybody, and the reporter's own. */
export const loadMapping = (headers: string, reporter?: string): Promise<Mapping | undefined> =>
  readTransaction(async (transaction) => {
    const mappingAt = async (key: string) =>
      readableRecords('mappings', await transaction.objectStore('mappings').getAll(key))[0]?.mapping;
    const [common, own] = [await mappingAt(headers), reporter && (await mappingAt(ownKey(reporter, headers)))];
    return common && merged(common, own || {});
  });

export const saveMapping = (headers: string, common: Mapping, own?: { reporter: string; mapping: Mapping }) =>
  writeTransaction(async (transaction) => {
    const mappings = transaction.objectStore('mappings');
    await mappings.put({ headers, mapping: common });
    if (own) await mappings.put({ headers: ownKey(own.reporter, headers), mapping: own.mapping });
  });
