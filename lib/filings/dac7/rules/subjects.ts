import { flatMap } from '@/lib/core/rules/groups';
import { rulesAbout } from '@/lib/core/rules/rule';
import { memoize } from '@/lib/values/memoize';
import { candidatesOf } from '../model/candidates';
import { recordsIn, type Document, type Party, type Report } from '../model/report';

// What the rules are about. None reads beyond one party, but for those about the whole report.

/** A deletion repeats a record as it was filed, problems and all, so no rule is about those. */
const undeleted = <Content>(documents: readonly Document<Content>[]) =>
  recordsIn(documents.filter(({ type }) => type !== 'OECD3'));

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
  ...sellersOf(report).flatMap(({ addresses, type }) =>
    addresses.map((address) => ({ address, of: type ?? 'entity' })),
  ),
  ...propertiesOf(report).map(({ address }) => ({ address, of: 'property' as const })),
]);

export const candidateRule = rulesAbout('group', candidatesOf);
export const reportRule = rulesAbout('filing', (report: Report) => [report]);
export const partyRule = rulesAbout('group', partiesOf);
export const sellerRule = rulesAbout('group', sellersOf);
export const activityRule = rulesAbout('group', activitiesOf);
export const addressRule = rulesAbout('group', addressesOf);
