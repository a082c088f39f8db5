import Big from 'big.js';
import type { Row } from '@/lib/core/draft/record';
import { figure, type Summary, type SummaryCell } from '@/lib/core/results/summary';
import { groupBy } from '@/lib/core/rules/groups';
import type { CorrectionMetadata } from '@/lib/output/file';
import type { Option } from '@/lib/values/option';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import type { DeliveryData } from '../model/delivery';
import { nameOf } from '../model/period';

/** A figure on the review page. The archive stores it by its key, for comparison with the next period. */
export interface Measure {
  readonly key: string;
  readonly label: Wording;
  readonly value: Big | number;
  readonly decimals?: number;
}

export const headcount = (records: readonly { readonly cpr: string }[]): Measure[] => {
  const persons = new Set<string>();
  for (const { cpr } of records) persons.add(cpr);
  return [
    { key: 'persons', label: t('Borgere', 'Citizens'), value: persons.size },
    { key: 'records', label: t('Rækker', 'Rows'), value: records.length },
  ];
};

export const hours = (key: string, label: Wording, minutes: Big): Measure => ({
  key,
  label,
  value: minutes.div(60).round(2),
  decimals: 2,
});

/** "Timer: Praktisk hjælp" */
export const prefixedLabel = (whole: Wording, part: Wording): Wording =>
  inEachLanguage((language) => `${whole[language]}: ${part[language]}`);

/** How many records have each option in that column. */
export function recordsBy(records: readonly Row[], key: string, options: readonly Option[]): Measure[] {
  const groups = groupBy(records, (row) => row[key] as string);
  return options.map(({ value, label }) => ({
    key: value,
    label: prefixedLabel(t('Rækker', 'Rows'), label),
    value: groups.get(value)?.length ?? 0,
  }));
}

export const metadataOf = (measures: readonly Measure[]): CorrectionMetadata =>
  Object.fromEntries(measures.map(({ key, value }) => [key, new Big(value).toFixed()]));

function comparison({ value, decimals }: Measure, earlier: string | undefined): SummaryCell[] {
  if (earlier === undefined) return ['', ''];
  const before = new Big(earlier);
  if (before.eq(0)) return [figure(before, decimals), ''];
  return [figure(before, decimals), figure(new Big(value).minus(before).times(100).div(before).round(1), 1)];
}

export function summaryOf(measures: readonly Measure[], { details, lastPeriod: [before] }: DeliveryData): Summary {
  return {
    title: t('Filens indhold', 'What the file contains'),
    help: before
      ? t(
          'Et stort spring kan betyde, at udtrækket er ufuldstændigt.',
          'A large jump may mean that the extract is incomplete.',
        )
      : t(
          'Når forrige periode er markeret som afleveret i arkivet, kan du sammenligne med den her.',
          'Once the previous period is marked as uploaded in the archive, its figures appear beside these.',
        ),
    columns: [
      t('Opgørelse', 'Figure'),
      nameOf(details.period),
      ...(before ? [t('Perioden før', 'The period before'), t('Ændring, %', 'Change, %')] : []),
    ],
    rows: measures.map((measure) => [
      measure.label,
      figure(measure.value, measure.decimals),
      ...(before ? comparison(measure, before[measure.key]) : []),
    ]),
  };
}
