import type Big from 'big.js';
import type { RowOf } from '@/lib/core/draft/data';
import { sum, zero } from '@/lib/values/number';
import type { Pal } from './filing';
import type { Summed } from './form';
import { taxOf } from './tax';

export type Scheme = RowOf<Pal, 'schemes'>;

const excess = (amount: Big, over: Big) => (amount.gt(over) ? amount.minus(over) : zero);

export const creditsOf = ({ carriedTax = zero, carriedRelief = zero, relief = zero }: Scheme): Big =>
  sum([carriedTax, carriedRelief, relief]);

/** The negative tax and the credits that are left when the year's tax has been set off. */
export const balanceOf = (scheme: Scheme): Big => excess(creditsOf(scheme), taxOf(scheme));

/** What one scheme adds to each field. */
export function sharesOf(scheme: Scheme): Record<Summed, Big> {
  const { base, reduction = zero, deductions = zero, relief = zero, taxPaid = zero } = scheme;
  const positive = base.lt(0) ? { 101: zero, 102: zero, 281: zero } : { 101: base, 102: reduction, 281: deductions };
  if (scheme.ending === 'partial') return { ...positive, 285: zero, 286: zero, 287: zero, 178: zero, 289: zero };

  const balance = balanceOf(scheme);
  return {
    ...positive,
    285: excess(creditsOf(scheme), balance),
    286: excess(zero, taxOf(scheme)),
    287: relief,
    178: balance,
    289: excess(balance, taxPaid),
  };
}
