import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { RowOf } from '@/lib/core/draft/data';
import { groupBy } from '@/lib/core/rules/groups';
import { childOf, type XmlElement } from '@/lib/intake/xml';
import { memoize } from '@/lib/values/memoize';
import type { Interest } from '../filings';
import { answersAbout } from '../response/subject';
import { firstValue, type Account, type Input } from './account';
import { stampOf, standingOf, type Standing } from './standing';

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

/** A dry run files nothing, so only the answers to real deliveries count. */
const verdictsOf = (data: Input) =>
  data.responses
    .filter(({ wasTest }) => wasTest === false)
    .flatMap((response) =>
      answersAbout(response, data).own.flatMap(({ accountId, reportId, outcome }) =>
        outcome ? { accountId, id: reportId, outcome, readAt: response.readAt } : [],
      ),
    );

export const historyOf = memoize((data: Input) => {
  const { year, seNumber } = data.details.known;
  const all = data.previous.map(envelopeIn).filter((envelope) => envelope !== undefined);
  const own = all
    .filter((one) => Number(one.year?.text) === year && one.reporter?.text === seNumber)
    .map(({ accountId, id, corrects, isInvalidation }) => ({
      accountId: accountId?.text,
      id: id?.text,
      corrects: corrects?.text,
      isInvalidation,
    }));
  const sent = groupBy(own, ({ accountId }) => accountId);
  const verdicts = groupBy(verdictsOf(data), ({ accountId }) => accountId);
  const standings = new Map<string, Standing>();
  for (const accountId of new Set([...sent.keys(), ...verdicts.keys()]))
    standings.set(accountId, standingOf(sent.get(accountId) ?? [], verdicts.get(accountId) ?? []));
  return { unrelatedCount: all.length - own.length, standings };
});

/** The time and the account make the id unique. UTC avoids the repeated hour when summer time ends. */
export const reportIdOf = (accountId: string, now: Date): string => `${stampOf(now.toISOString())}-${accountId}`;

/** A typed id stands, unless the answers show that report to be rejected or replaced. */
const typedId = (typed: string | undefined, standing: Standing | undefined) =>
  standing?.isAnswered && standing.ids.includes(typed) ? undefined : typed;

export const isMarkedAsCorrection = (account: Account): boolean =>
  account.some((line) => line.isCorrection || line.corrects !== undefined);

/** The account's status decides, where an answer has given it. */
export function isCorrection(account: Account, data: Input): boolean {
  const standing = historyOf(data).standings.get(account[0].accountId);
  if (!standing?.isAnswered) return isMarkedAsCorrection(account);
  return standing.isInForce || typedId(firstValue(account, 'corrects'), standing) !== undefined;
}

function replacedBy(accountId: string, typed: string | undefined, data: Input): string | undefined {
  const standing = historyOf(data).standings.get(accountId);
  return typedId(typed, standing) ?? standing?.currentId;
}

export const correctedBy = (account: Account, data: Input): string | undefined =>
  isCorrection(account, data) ? replacedBy(account[0].accountId, firstValue(account, 'corrects'), data) : undefined;

export const invalidatedBy = (row: RowOf<Interest, 'invalidations'>, data: Input): string | undefined =>
  replacedBy(row.accountId, row.corrects, data);
