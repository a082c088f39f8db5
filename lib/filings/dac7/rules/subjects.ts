import { partsOf } from '@/lib/core/rules/groups';
import { rulesAbout } from '@/lib/core/rules/rule';
import { derived } from '@/lib/values/memoize';
import { candidatesOf } from '../model/candidates';
import { contentsOf, type Document, type Party, type Report } from '../model/report';

// What the rules are about. None reads beyond one party, but for those about the whole report.

/** A deletion repeats a record as it was filed, faults and all, so no rule is about those. */
const standing = <Content>(documents: readonly Document<Content>[]) =>
  contentsOf(documents.filter(({ type }) => type !== 'OECD3'));

export const sellersOf = derived((report: Report) => standing(report.sellers));
export const operatorsOf = (report: Report): Party[] =>
  standing([report.operator, ...report.assuming, ...report.assumed]);
export const partiesOf = derived((report: Report): Party[] => [...operatorsOf(report), ...sellersOf(report)]);
export const activitiesOf = derived((report: Report) => partsOf(sellersOf(report), ({ activities }) => activities));
export const propertiesOf = derived((report: Report) =>
  partsOf(activitiesOf(report), ({ property }) => (property ? [property] : [])),
);

const addressesOf = derived((report: Report) => [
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
