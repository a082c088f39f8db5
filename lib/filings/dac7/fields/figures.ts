import type Big from 'big.js';
import { count } from '@/lib/core/fields/kinds';
import type { Field } from '@/lib/core/fields/table';
import { t, type Wording } from '@/lib/values/wording';
import { amount } from './kinds';

export const quarters = [1, 2, 3, 4] as const;
export type QuarterNumber = (typeof quarters)[number];

export const amountNames = ['consideration', 'fees', 'taxes'] as const;
export type AmountName = (typeof amountNames)[number];

export const figureLabels = {
  count: t('Antal', 'Count'),
  consideration: t('Vederlag', 'Consideration'),
  fees: t('Gebyr', 'Fees'),
  taxes: t('Skat', 'Taxes'),
} satisfies Record<string, Wording>;

const paid = t('Udbetalt (vederlag)', 'Paid (consideration)');
const activityCount = count();

function fieldsOfQuarter<Quarter extends QuarterNumber>(quarter: Quarter) {
  const named = (label: Wording, official: string) =>
    ({
      label,
      header: t(`${label.da} K${quarter}`, `${label.en} Q${quarter}`),
      aliases: [`${label.da} Q${quarter}`, `${label.da} ${quarter}. kvartal`, `RS_ACT_${official}_Q${quarter}`],
      need: 'by-rule',
    }) as const;
  return {
    [`count${quarter}`]: { ...named(figureLabels.count, 'NUM'), kind: activityCount },
    [`consideration${quarter}`]: { ...named(figureLabels.consideration, 'CONS'), label: paid, kind: amount },
    [`fees${quarter}`]: { ...named(figureLabels.fees, 'FEES'), kind: amount },
    [`taxes${quarter}`]: { ...named(figureLabels.taxes, 'TAX'), kind: amount },
  } as Record<`count${Quarter}`, Field<number>> & Record<`${AmountName}${Quarter}`, Field<Big>>;
}

export const figureFields = {
  ...fieldsOfQuarter(1),
  ...fieldsOfQuarter(2),
  ...fieldsOfQuarter(3),
  ...fieldsOfQuarter(4),
};

/** The keys of each quarter's four columns. */
export const figureKeys = quarters.map((quarter) => ({
  quarter,
  count: `count${quarter}` as const,
  consideration: `consideration${quarter}` as const,
  fees: `fees${quarter}` as const,
  taxes: `taxes${quarter}` as const,
}));
