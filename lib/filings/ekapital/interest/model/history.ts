import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { RowOf } from '@/lib/core/draft/data';
import { childOf, type XmlElement } from '@/lib/intake/xml';
import { memoize } from '@/lib/values/memoize';
import type { Interest } from '../filings';
import { firstValue, type Account, type Input } from './account';

/** A finished file's identifying elements. A missing one is undefined. */
export function envelopeOf(root: XmlElement) {
  const report = childOf(root, 'IndberetningValg')?.children[0];
  const ids = childOf(report, 'IndberetningIdentifikatorStruktur');
  return {
    year: childOf(root, 'Indberetningsperiode', 'IndkomstÅr'),
    reporter: childOf(root, 'Indberetningspligtig', 'VirksomhedSENummer'),
    accountId: childOf(root, 'KontoID'),
    id: childOf(ids, 'IndberetningID'),
    corrects: childOf(ids, 'RettelseID', 'IndberetningID'),
    report,
    isInvalidation: report?.name === 'Invalidering',
  };
}

export type Envelope = ReturnType<typeof envelopeOf>;

const envelopeIn = memoize((file: FinishedFile) => ('xml' in file ? envelopeOf(file.xml.root) : undefined));

export const historyOf = memoize(({ previous, details }: Input) => {
  const { year, seNumber } = details.known;
  const all = previous.map(envelopeIn).filter((envelope) => envelope !== undefined);
  const own = all.filter((one) => Number(one.year?.text) === year && one.reporter?.text === seNumber);
  // A file that another corrects is superseded, in whichever order the two were given.
  const replaced = new Set(own.map(({ corrects }) => corrects?.text));
  const latest = own.filter(({ id }) => !replaced.has(id?.text));
  return {
    unrelatedCount: all.length - own.length,
    ids: new Set(own.map(({ id }) => id?.text)),
    /** The id of the current report, by account id. An invalidated account has none. */
    currentIds: new Map(latest.map((one) => [one.accountId?.text, one.isInvalidation ? undefined : one.id?.text])),
  };
});

/** The time and the account make the id unique. UTC avoids the repeated hour when summer time ends. */
export const reportIdOf = (accountId: string, now: Date): string =>
  `${now.toISOString().replace(/\D/g, '')}-${accountId}`;

export const isCorrection = (account: Account): boolean =>
  account.some((line) => line.isCorrection || line.corrects !== undefined);

export const correctedBy = (account: Account, data: Input): string | undefined =>
  isCorrection(account)
    ? (firstValue(account, 'corrects') ?? historyOf(data).currentIds.get(account[0].accountId))
    : undefined;

export const invalidatedBy = (
  { accountId, corrects }: RowOf<Interest, 'invalidations'>,
  data: Input,
): string | undefined => corrects ?? historyOf(data).currentIds.get(accountId);
