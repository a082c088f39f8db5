import Big from 'big.js';
import type { CorrectionMetadata } from '@/lib/output/file';
import { formatNumber, isZero } from '@/lib/values/number';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import { amountInWords, type Chart, type KeyFigure } from './headline';
import { figure, type Figure } from './summary';

type Amount = Pick<KeyFigure, 'unit'> & { readonly amount: Figure };

/** What a figure is held against, with the words that end its note: "i 2025", "før rettelsen". */
export interface Baseline {
  readonly amount: Big | number | string | undefined;
  readonly when: Wording;
  /** Gives the earlier amount itself, where a percentage would hide a small correction. */
  readonly isExact?: boolean;
}

export const inPeriod = ({ da, en }: Wording): Wording => t(`i ${da}`, `in ${en}`);
export const yearName = (year: number): Wording => t(String(year), String(year));

export const beforeCorrection = (amount: Baseline['amount']): Baseline => ({
  amount,
  when: t('før rettelsen', 'before the correction'),
  isExact: true,
});

/** "18 % mere end i 2025". Undefined where the earlier amount is not known. */
export function changeFrom({ amount, unit }: Amount, baseline: Baseline | undefined): Wording | undefined {
  if (baseline?.amount === undefined) return undefined;
  const [now, before, { when }] = [new Big(amount.number), new Big(baseline.amount), baseline];
  if (now.eq(before)) return t(`Det samme som ${when.da}`, `The same as ${when.en}`);
  const percent = isZero(before) ? before : now.minus(before).times(100).div(before).round();
  if (baseline.isExact || before.lte(0) || now.lte(0) || isZero(percent) || percent.lte(-100)) {
    const was = amountInWords({ amount: figure(before, amount.decimals), unit });
    return t(`${was.da} ${when.da}`, `${was.en} ${when.en}`);
  }
  const size = inEachLanguage((language) => formatNumber(percent.abs(), language));
  return percent.gt(0)
    ? t(`${size.da} % mere end ${when.da}`, `${size.en}% more than ${when.en}`)
    : t(`${size.da} % mindre end ${when.da}`, `${size.en}% less than ${when.en}`);
}

/** A key figure whose note compares it with the baseline, if there is one. */
export const compared = (label: Wording, amount: Amount, baseline?: Baseline, otherwise?: Wording): KeyFigure => ({
  label,
  ...amount,
  note: changeFrom(amount, baseline) ?? otherwise,
});

/** The period beside the one before. There is no chart where that is not known. */
export function twoPeriods(
  title: Wording,
  names: readonly [Wording, Wording],
  before: Baseline['amount'],
  now: Figure,
): Chart[] {
  if (before === undefined) return [];
  const bars = [
    { label: names[0], amount: figure(new Big(before), now.decimals) },
    { label: names[1], amount: now },
  ];
  return [{ title, bars }];
}

/** Stores totals with each file, so that the archive gives them to the next period as `lastPeriod`. */
export function withTotals<File extends { readonly memo?: CorrectionMetadata }>(
  files: readonly File[],
  totals: Readonly<Record<string, Big | number>> | undefined,
): readonly File[] {
  if (!totals) return files;
  const memo = Object.fromEntries(Object.entries(totals).map(([key, total]) => [key, new Big(total).toFixed()]));
  return files.map((file) => ({ ...file, memo: { ...file.memo, ...memo } }));
}
