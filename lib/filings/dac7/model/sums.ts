import type Big from 'big.js';
import type { RowOf } from '@/lib/core/draft/data';
import { isZero, zero } from '@/lib/values/number';
import { figureKeys, type AmountName } from '../fields/figures';
import type { Dac7 } from '../filing';
import { moneyOf } from './party-details';
import type { Located, Quarter } from './report';

export type SellerRow = RowOf<Dac7, 'sellers'>;

/** One quarter of one activity, exact. The consideration is what the seller received. */
export interface Sums extends Located, Readonly<Record<AmountName, Big>> {
  readonly count: number;
  readonly currency: string;
}

export const isEmpty = ({ count, consideration, fees, taxes }: Sums): boolean =>
  count === 0 && isZero(consideration) && isZero(fees) && isZero(taxes);

const net = (sums: Sums, isGross: boolean): Sums =>
  isGross ? { ...sums, consideration: sums.consideration.minus(sums.fees).minus(sums.taxes) } : sums;

/** The four quarters of a row. An unreadable figure aborts the calling rule. */
export function sumsInRow(row: SellerRow, amountsAreGross: boolean): Sums[] {
  // A row with figures and no currency is an error, so this default applies only to zeros.
  const currency = row.known.currency ?? 'DKK';
  return figureKeys.map((keys) => {
    const given: Sums = {
      count: row[keys.count] ?? 0,
      consideration: row[keys.consideration] ?? zero,
      fees: row[keys.fees] ?? zero,
      taxes: row[keys.taxes] ?? zero,
      currency,
      at: (figure = 'consideration') => row.at(keys[figure as AmountName | 'count']),
    };
    return net(given, amountsAreGross);
  });
}

export const rounded = ({ at, count, consideration, fees, taxes, currency }: Sums): Quarter => ({
  at,
  count,
  consideration: moneyOf(consideration, currency),
  fees: moneyOf(fees, currency),
  taxes: moneyOf(taxes, currency),
});
