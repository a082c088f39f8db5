import type Big from 'big.js';
import type { DetailsOf } from '@/lib/core/draft/data';
import { sum } from '@/lib/values/number';
import type { Dac7 } from '../filing';
import { kronerPer, type Earning } from './earnings';
import { totalCount } from './report';
import { isEmpty, type Sums } from './sums';

/**
 * Whether a seller is reported, by section 2.1.1.
 * `no-rate` is a seller who may be small, but is reported because an exchange rate is missing.
 * `excluded` is one whom a mark in `Undtaget` leaves out.
 */
export type ReportingStatus = 'reported' | 'no-rate' | 'small' | 'no-figures' | 'excluded';

const salesThreshold = 30;
const euroThreshold = 2000;

type Details = DetailsOf<Dac7>['known'];

/** The quarters of a seller who only sells goods, and made too few sales to be reported for their number alone. */
export function fewSalesOfGoods(earnings: readonly Earning[]): Sums[] | undefined {
  const active = earnings.filter(({ sums }) => !sums?.every(isEmpty));
  if (active.length === 0 || active.some(({ kind, sums }) => kind !== 'goods' || !sums)) return undefined;
  const quarters = active.flatMap(({ sums = [] }) => sums).filter((quarter) => !isEmpty(quarter));
  return totalCount(quarters) < salesThreshold ? quarters : undefined;
}

export const reachesThreshold = (sales: number, kroner: Big, dkkPerEur: Big): boolean =>
  sales >= salesThreshold || kroner.gt(dkkPerEur.times(euroThreshold));

/** A seller whose figures are faulty is reported, so that the error shows and does not silently exclude them. */
const isFaulty = (quarter: Sums) => quarter.consideration.lt(0) || (quarter.count === 0 && quarter.consideration.gt(0));

export function reportingStatusOf(earnings: readonly Earning[], details: Details): ReportingStatus {
  if (earnings.every(({ sums }) => sums?.every(isEmpty))) return 'no-figures';
  const quarters = fewSalesOfGoods(earnings);
  if (!quarters || quarters.some(isFaulty) || details.includeSmallSellers || !details.dkkPerEur) return 'reported';

  const kroner = quarters.map(({ consideration, currency }) => kronerPer(currency, details)?.times(consideration));
  if (!kroner.every((amount) => amount !== undefined)) return 'no-rate';
  return reachesThreshold(totalCount(quarters), sum(kroner), details.dkkPerEur) ? 'reported' : 'small';
}
