import type Big from 'big.js';
import type { DetailsOf, RowOf } from '@/lib/core/draft/data';
import { isNegative, zero } from '@/lib/values/number';
import type { LineType } from '../fields/codes';
import type { AmountName } from '../fields/figures';
import type { Dac7 } from '../filing';

// What one line of the payouts means.

export type Payout = RowOf<Dac7, 'payouts'>;
export type Amounts = Readonly<Record<AmountName, Big>>;

/** The amount as it stands in the line. `Vederlag` rules where there are two. */
export const amountOf = (line: Payout): Big => line.consideration ?? line.gross ?? zero;
export const amountKeyOf = (line: Payout) =>
  line.textOf('consideration') || !line.textOf('gross') ? 'consideration' : 'gross';

export const asRead = (line: Payout): Amounts => ({
  consideration: amountOf(line),
  fees: line.fees ?? zero,
  taxes: line.taxes ?? zero,
});

/** A negative sale is a refund. */
export function kindOf(line: Payout): LineType {
  const { lineType = 'sale' } = line;
  return lineType === 'sale' && isNegative(amountOf(line)) ? 'refund' : lineType;
}

export const isSale = (line: Payout): boolean => kindOf(line) === 'sale';

/** Whether the line's amount is from before its fee and tax. A recognised source knows that better than the details do. */
const isGross = (line: Payout, { amountsAreGross }: DetailsOf<Dac7>['known']): boolean =>
  line.consideration === undefined || (amountsAreGross === true && !line.importedFrom?.source);

const minusItsSize = (amount: Big) => (isNegative(amount) || amount === zero ? amount : amount.neg());

/** What the line adds to its seller's consideration, fees and taxes. */
export function movementOf(line: Payout, details: DetailsOf<Dac7>['known']): Amounts {
  const { lineType } = line;
  let { consideration, fees, taxes } = asRead(line);
  if (lineType === 'refund')
    [consideration, fees, taxes] = [minusItsSize(consideration), minusItsSize(fees), minusItsSize(taxes)];
  // A fee line's own `Vederlag` is the fee, so there is nothing more to take off it.
  if (lineType === 'fee' ? line.consideration === undefined : isGross(line, details))
    consideration = consideration.minus(fees).minus(taxes);
  return { consideration, fees: lineType === 'fee' ? consideration.neg() : fees, taxes };
}
