import type { Data } from '@/lib/core/draft/data';
import { figure, type Summary } from '@/lib/core/results/summary';
import { groupBy } from '@/lib/core/rules/groups';
import { t } from '@/lib/values/wording';
import { activities } from '../fields/codes';
import { amountNames, figureLabels, quarters } from '../fields/figures';
import type { Dac7 } from '../filing';
import { candidatesOf, isReported, type Candidate } from '../model/candidates';
import { totalCount, type Activity, type Quarter } from '../model/report';

const figuresOf = (all: readonly Quarter[]) => [
  figure(totalCount(all)),
  ...amountNames.map((name) => figure(all.reduce((total, quarter) => total + quarter[name].amount, 0))),
];

/** The totals as they are reported: one table for each activity and currency. */
function totals(reported: readonly Activity[]): Summary[] {
  return activities.flatMap(({ value, label }) => {
    const numbered = reported
      .filter(({ kind }) => kind === value)
      .flatMap((activity) => activity.quarters.map((quarter, index) => ({ ...quarter, number: index + 1 })));
    return Array.from(
      groupBy(numbered, ({ consideration }) => consideration.currency),
      ([currency, all]) => ({
        title: t(`${label.da}, ${currency}`, `${label.en}, ${currency}`),
        help: t(
          'Afrundet til hele tal for hver sælger og hvert kvartal.',
          'Rounded to whole numbers for each seller and quarter.',
        ),
        columns: [t('Kvartal', 'Quarter'), ...Object.values(figureLabels)],
        rows: quarters.map((quarter) => [
          t(`K${quarter}`, `Q${quarter}`),
          ...figuresOf(all.filter(({ number }) => number === quarter)),
        ]),
        total: [t('I alt', 'Total'), ...figuresOf(all)],
        folded: true,
      }),
    );
  });
}

function headcount(candidates: readonly Candidate[]): Summary {
  const number = (test: (candidate: Candidate) => boolean) => figure(candidates.filter(test).length);
  return {
    title: t('Hvem er med for året?', 'Who is reported for the year?'),
    columns: [t('Hvem', 'Who'), t('Antal', 'Number')],
    rows: [
      [t('Personer', 'People'), number((one) => isReported(one) && one.seller.type === 'person')],
      [t('Virksomheder', 'Companies'), number((one) => isReported(one) && one.seller.type === 'entity')],
      [t('Udeladt: små varesælgere', 'Left out: small sellers of goods'), number(({ status }) => status === 'small')],
      [t('Udeladt: undtagne sælgere', 'Left out: excluded sellers'), number(({ status }) => status === 'excluded')],
      [t('Udeladt: ingen tal', 'Left out: no figures'), number(({ status }) => status === 'no-figures')],
    ],
    total: [t('I alt', 'Total'), figure(candidates.length)],
    folded: true,
  };
}

export function totalSummaries(data: Data<Dac7>): Summary[] {
  const candidates = candidatesOf(data);
  if (candidates.length === 0) return [];
  return [headcount(candidates), ...totals(candidates.filter(isReported).flatMap(({ seller }) => seller.activities))];
}
