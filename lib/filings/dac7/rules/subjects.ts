import type { Data } from '@/lib/core/draft/data';
import { flatMap } from '@/lib/core/rules/groups';
import { rulesAbout } from '@/lib/core/rules/rule';
import { memoize } from '@/lib/values/memoize';
import type { Dac7 } from '../filing';
import { candidatesOf } from '../model/candidates';
import { recordsIn, type Document, type Party, type Report } from '../model/report';

// The subjects that rules iterate over. Only a `reportRule` may read more than one party.

/** A deletion repeats a record as it was filed, errors included, so the rules skip it. */
const undeleted = <Content>(documents: readonly Document<Content>[]) =>
  recordsIn(documents.filter(({ type }) => type !== 'OECD3'));

export const allEarningsOf = memoize((data: Data<Dac7>) => flatMap(candidatesOf(data), ({ earnings }) => earnings));
export const sellersOf = memoize((report: Report) => undeleted(report.sellers));
export const operatorsOf = (report: Report): Party[] =>
  undeleted([report.operator, ...report.assuming, ...report.assumed]);
export const partiesOf = memoize((report: Report): Party[] => [...operatorsOf(report), ...sellersOf(report)]);
export const activitiesOf = memoize((report: Report) => flatMap(sellersOf(report), ({ activities }) => activities));
export const propertiesOf = memoize((report: Report) =>
  flatMap(activitiesOf(report), ({ property }) => (property ? [property] : [])),
);

const addressesOf = memoize((report: Report) => [
  ...operatorsOf(report).flatMap(({ addresses }) => addresses.map((address) => ({ address, of: 'operator' as const }))),
  ...flatMap(sellersOf(report), ({ addresses, type }) =>
    addresses.map((address) => ({ address, of: type ?? 'entity' })),
  ),
  ...propertiesOf(report).map(({ address }) => ({ address, of: 'property' as const })),
]);

export const candidateRule = rulesAbout('group', candidatesOf);
export const earningRule = rulesAbout('group', allEarningsOf);
export const reportRule = rulesAbout('filing', (report: Report) => [report]);
export const partyRule = rulesAbout('group', partiesOf);
export const sellerRule = rulesAbout('group', sellersOf);
export const activityRule = rulesAbout('group', activitiesOf);
export const addressRule = rulesAbout('group', addressesOf);
