import type { Row } from '@/lib/core/draft/record';
import type { KeyOf } from '@/lib/core/fields/table';
import { flatMap, duplicatesBy, type Group } from '@/lib/core/rules/groups';
import { error, rulesAbout, warning, type Rule } from '@/lib/core/rules/rule';
import { danishDate, isRepeatedHour, type ClockTime } from '@/lib/values/calendar';
import { danish } from '@/lib/values/convention';
import { memoize } from '@/lib/values/memoize';
import type { Wording } from '@/lib/values/wording';
import type { Column, Columns } from '../fields/columns';
import { surveyIds, version } from '../fields/kinds';
import { RECORDS, cellText, type DeliveryData, type Delivery } from '../model/delivery';
import { momentsAt } from '../model/moments';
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

const theSurveyIsKnown = ({ surveyId = surveyIds.usual }: Delivery) =>
  detailsRule(
    {
      code: 'dst.survey-id',
      section: '2.2.1',
      description: "The SurveyID should be one of the specification's three.",
    },
    (details) =>
      Object.values<string>(surveyIds).includes(details.surveyId)
        ? undefined
        : warning(details.at('surveyId'), say.otherSurvey(surveyId), surveyId),
  );

export const aResendFollowsTheArchive = detailsRule(
  {
    code: 'dst.version',
    section: '2.2.1',
    description: 'The version should be higher than any that the archive has as sent for the period.',
  },
  (details, { sentDetails = [] }) => {
    const last = Math.max(0, ...sentDetails.map((sent) => version.read(sent.version ?? '', danish).value ?? 1));
    return details.version <= last
      ? warning(details.at('version'), say.versionSent(last), String(last + 1))
      : undefined;
  },
);

const thereIsARecord = ({ chapter }: Delivery) =>
  rulesAbout('filing', ({ records }: DeliveryData) => [records])(
    { code: 'dst.no-records', section: `${chapter}.3.2`, description: 'A delivery has at least one record.' },
    (records) => (records.length > 0 ? undefined : error({ table: RECORDS }, say.noRecords)),
  );

export const sharedRules = (delivery: Delivery): Rule<DeliveryData>[] => [
  thePeriodHasEnded,
  aSystemHasAVersion,
  theSurveyIsKnown(delivery),
  aResendFollowsTheArchive,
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

/** Two moments an hour apart are written alike when summer time ends. */
const identityOf = (row: Row, key: string, column: Column) =>
  column.type === 'dateTime' && isRepeatedHour(row[key] as ClockTime)
    ? momentsAt(row, key).join()
    : cellText(row, key, column);

/** Groups the rows that are equal in those columns. Splitting by one column at a time avoids a key for each row. */
function duplicateGroups(rows: readonly Row[], columns: Columns, keys: readonly string[]): readonly (readonly Row[])[] {
  let groups = [rows];
  for (const key of keys) {
    const column = columns[key];
    groups = flatMap(groups, (group) => [...duplicatesBy(group, (row) => column && identityOf(row, key, column))]);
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
