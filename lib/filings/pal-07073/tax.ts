import Big from 'big.js';
import { roundHalfAwayFromZero, zero } from '@/lib/values/number';

export const ratePercent = new Big('15.3');
const rate = ratePercent.div(100);

export const taxOn = (base: Big): Big => roundHalfAwayFromZero(base.times(rate), 2);

/** A scheme's tax for the year, which is negative where its base is. */
export function taxOf({ base, reduction = zero }: { base: Big; reduction?: Big }): Big {
  return taxOn(base.lt(0) ? base.plus(reduction) : base.minus(reduction));
}
