import type { Row } from '@/lib/core/draft/record';
import type { KeyOf } from '@/lib/core/fields/table';
import { flatMap, duplicatesBy, type Group } from '@/lib/core/rules/groups';
import { error, rulesAbout, warning, type Rule } from '@/lib/core/rules/rule';
import { danishDate } from '@/lib/values/calendar';
import { memoize } from '@/lib/values/memoize';
import type { Wording } from '@/lib/values/wording';
import type { Columns } from '../fields/columns';
import { RECORDS, cellText, type DeliveryData, type Delivery } from '../model/delivery';
import { nextPeriod, firstDayOf, nameOf } from '../model/period';
import { say } from './messages';

const detailsRule = rulesAbout('row', ({ details }: DeliveryData) => [details]);
export const recordRule = <C extends Columns>() => rulesAbout('row', ({ records }: DeliveryData<C>) => records);

/** The period's first day and the day after its last. Dates and times compare with them as text. */
export const boundsOf = memoize(
  ({ details: { period } }: Pick<DeliveryData, 'details'>): { from: string; until: string } => ({
    from: firstDayOf(period),
    until: firstDayOf(nextPeriod(period)),
  }),
);

const thePeriodHasEnded = detailsRule(
  { code: 'dst.period-not-ended', section: '2.2.1', description: 'The period should have ended.' },
  (details, data) =>
    danishDate(data.now) < boundsOf(data).until ? warning(details.at('period'), say.notEnded) : undefined,
);

const aSystemHasAVersion = detailsRule(
  {
    code: 'dst.half-a-system',
    section: '2.2.1',
    description: 'A care system is given with both its name and its version.',
  },
  (details) =>
    !details.systemName === !details.systemVersion
      ? undefined
      : error(details.at(details.systemName ? 'systemVersion' : 'systemName'), say.halfASystem),
);

const thereIsARecord = ({ chapter }: Delivery) =>
  rulesAbout('filing', ({ records }: DeliveryData) => [records])(
    { code: 'dst.no-records', section: `${chapter}.3.2`, description: 'A delivery has at least one record.' },
    (records) => (records.length > 0 ? undefined : error({ table: RECORDS }, say.noRecords)),
  );

export const sharedRules = (delivery: Delivery): Rule<DeliveryData>[] => [
  thePeriodHasEnded,
  aSystemHasAVersion,
  ...(delivery.table ? [thereIsARecord(delivery)] : []),
];

export const isInThePeriod = <C extends Columns>({ chapter }: Delivery<C>, key: KeyOf<C>): Rule<DeliveryData<C>> =>
  recordRule<C>()(
    { code: 'dst.outside-period', section: `${chapter}.1`, description: 'A visit should start within the period.' },
    (row, data) => {
      const [when, { from, until }] = [row[key] as string, boundsOf(data)];
      if (when >= from && when < until) return undefined;
      return warning(row.at(key), say.outsidePeriod(nameOf(data.details.period)));
    },
  );

/** Groups the rows that are equal in those columns. Splitting by one column at a time avoids a key for each row. */
function duplicateGroups(rows: readonly Row[], columns: Columns, keys: readonly string[]): readonly (readonly Row[])[] {
  let groups = [rows];
  for (const key of keys) {
    const column = columns[key];
    groups = flatMap(groups, (group) => [...duplicatesBy(group, (row) => column && cellText(row, key, column))]);
  }
  return groups;
}

/** `keys` are the columns that identify a record, the most selective first. */
export const isUniqueBy = <C extends Columns>(
  { chapter, columns }: Delivery<C>,
  keys: readonly KeyOf<C>[],
  description: string,
  message: (first: number) => Wording = say.sameAs,
): Rule<DeliveryData<C>> =>
  rulesAbout('group', ({ records }: DeliveryData<C>) => duplicateGroups(records, columns, keys) as Group<Row>[])(
    { code: 'dst.duplicate', section: `${chapter}.1`, description },
    ([first, ...rest]) => rest.map((row) => warning(row.at('cpr'), message(first.rowNumber))),
  );
