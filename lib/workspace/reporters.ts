import { reporterFacts, type Reporter } from '@/lib/core/definition/reporter';
import { danishDate } from '@/lib/values/calendar';
import { newId } from '@/lib/values/id';
import type { Wording } from '@/lib/values/wording';
import { readTransaction, writeTransaction, type Transaction } from './database';
import { FORMAT, readableRecords, type Stored } from './format';

/** A reporter as it is stored. A fact that is empty has been cleared, and is not taken from its drafts again. */
export type Client = Reporter & Pick<Stored<'reporters'>, 'id' | 'filings' | 'changedAt'>;

export type Obligation = NonNullable<Client['filings']>[string];

export interface ClientChange {
  /** Its number, and the facts to set. */
  readonly reporter: Reporter;
  /** By filing: whether it is owed from now on. */
  readonly owes?: Readonly<Record<string, boolean>>;
  /** By filing: all the periods that are not due here. */
  readonly skips?: Readonly<Record<string, readonly Wording[]>>;
}

export const clientOf = ({ number, facts, id, filings, changedAt }: Stored<'reporters'>): Client => ({
  ...facts,
  number,
  ...(id && { id }),
  ...(filings && { filings }),
  ...(changedAt && { changedAt }),
});

/** A client's facts alone. */
export const reporterOf = (client: Client) =>
  Object.fromEntries(reporterFacts.flatMap((fact) => (fact in client ? [[fact, client[fact]]] : []))) as Reporter;

export const reportersIn = async (transaction: Transaction, number?: string): Promise<Client[]> =>
  readableRecords('reporters', await transaction.objectStore('reporters').getAll(number)).map(clientOf);

export const listReporters = () => readTransaction(reportersIn);

export async function putReporter(transaction: Transaction<'readwrite'>, client: Client): Promise<string> {
  const { number, id = newId(), filings, changedAt, ...facts } = client;
  await transaction.objectStore('reporters').put({ format: FORMAT, number, facts, id, filings, changedAt });
  return id;
}

/** The client with those facts. One that takes the place of another is dated. */
function withFacts(client: Client, facts: Partial<Reporter>, now: Date): Client {
  const differing = reporterFacts.filter((fact) => fact in facts && facts[fact] !== client[fact]);
  const dates = Object.fromEntries(differing.map((fact) => [fact, now.toISOString()]));
  return { ...client, ...facts, ...(differing.length > 0 && { changedAt: { ...client.changedAt, ...dates } }) };
}

function changed(known: Client | undefined, { reporter, owes = {}, skips = {} }: ClientChange, now: Date): Client {
  const filings = { ...known?.filings };
  const changedAt = now.toISOString();
  for (const [filing, isOwed] of Object.entries(owes))
    if (filings[filing]?.isOwed !== isOwed)
      filings[filing] = { ...filings[filing], isOwed, since: danishDate(now), changedAt };
  for (const [filing, skipped] of Object.entries(skips))
    filings[filing] = { isOwed: true, ...filings[filing], skipped: [...skipped], changedAt };
  return { ...withFacts(known ?? reporter, reporter, now), filings };
}

/** Adds or changes all of those clients or none, and returns their ids. */
export const changeClients = (changes: readonly ClientChange[], now: Date) =>
  writeTransaction(async (transaction) => {
    const known = new Map((await reportersIn(transaction)).map((client) => [client.number, client]));
    const ids: string[] = [];
    for (const change of changes)
      ids.push(await putReporter(transaction, changed(known.get(change.reporter.number), change, now)));
    return ids;
  });

/**
 * Merges a draft's reporter into the stored one. Only `changed` facts overwrite stored ones, so that opening an old
 * draft does not bring back an old address.
 */
export const mergeReporter = (reporter: Reporter, changed: Partial<Reporter>, now: Date) =>
  writeTransaction(async (transaction) => {
    const [known] = await reportersIn(transaction, reporter.number);
    await putReporter(transaction, withFacts({ ...reporter, ...known }, changed, now));
  });

/** Gives an id to each client that format 1 stored, and returns all the clients. */
export const giveIds = () =>
  writeTransaction(async (transaction) => {
    for (const client of await reportersIn(transaction)) if (!client.id) await putReporter(transaction, client);
    return reportersIn(transaction);
  });

/** The known client with the later word on each fact and each filing. Undefined if that adds nothing. */
export function withAdditionsOf(other: Client, known: Client | undefined): Client | undefined {
  if (!known) return other;
  const later = Object.entries(other.filings ?? {}).filter(
    ([filing, { changedAt }]) => changedAt > (known.filings?.[filing]?.changedAt ?? ''),
  );
  const newer = reporterFacts.filter(
    (fact) => fact in other && (!(fact in known) || (other.changedAt?.[fact] ?? '') > (known.changedAt?.[fact] ?? '')),
  );
  if (newer.length + later.length === 0) return undefined;
  const ofNewer = (all: Partial<Reporter> = {}) =>
    Object.fromEntries(newer.flatMap((fact) => (fact in all ? [[fact, all[fact]]] : [])));
  return {
    id: other.id,
    ...known,
    ...ofNewer(other),
    changedAt: { ...known.changedAt, ...ofNewer(other.changedAt) },
    filings: { ...known.filings, ...Object.fromEntries(later) },
  };
}
