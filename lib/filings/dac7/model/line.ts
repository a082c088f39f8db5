import type Big from 'big.js';
import { perValue, rowsWhere } from '@/lib/core/draft/by-column';
import type { DetailsOf, RowOf } from '@/lib/core/draft/data';
import { memoize } from '@/lib/values/memoize';
import { isMoreThanDigits, isNegative, zero } from '@/lib/values/number';
import { addendOf, type Addend } from '@/lib/values/total';
import type { LineType } from '../fields/codes';
import type { AmountName } from '../fields/figures';
import type { Dac7 } from '../filing';

// What one line of the payouts means.

export type Payout = RowOf<Dac7, 'payouts'>;
export type Amounts = Readonly<Record<AmountName, Big>>;

/** The line's amount as given. `Vederlag` takes precedence over the gross amount. */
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

/** Whether the line's amount is from before its fee and tax. A recognised source overrides the details. */
const isGross = (line: Payout, { amountsAreGross }: DetailsOf<Dac7>['known']): boolean =>
  line.consideration === undefined || (amountsAreGross === true && !line.importedFrom?.source);

const asNegative = (amount: Big) => (isNegative(amount) || amount === zero ? amount : amount.neg());

/** What the line adds to its seller's consideration, fees and taxes. */
export function movementOf(line: Payout, details: DetailsOf<Dac7>['known']): Amounts {
  const { lineType } = line;
  let { consideration, fees, taxes } = asRead(line);
  if (lineType === 'refund')
    [consideration, fees, taxes] = [asNegative(consideration), asNegative(fees), asNegative(taxes)];
  // A fee line's own `Vederlag` is the fee, so there is nothing more to take off it.
  if (lineType === 'fee' ? line.consideration === undefined : isGross(line, details))
    consideration = consideration.minus(fees).minus(taxes);
  return { consideration, fees: lineType === 'fee' ? consideration.neg() : fees, taxes };
}

/** A line's kind, and what `movementOf` gives for it, ready to be added up. */
export type Movement = Readonly<Record<AmountName, Addend>> & { readonly kind: LineType };
export type MovementReader = (line: Payout) => Movement;

const addendOrZero = (amount?: Big) => addendOf(amount ?? zero);
const netAddend = (amount?: Big) => (amount ? addendOf(amount) : -1);

/** Most lines are sales with a net amount, and their amounts are converted once per distinct text. */
export function movementReader(lines: readonly Payout[], details: DetailsOf<Dac7>['known']): MovementReader {
  const net = perValue(lines, 'consideration', netAddend);
  const fees = perValue(lines, 'fees', addendOrZero);
  const taxes = perValue(lines, 'taxes', addendOrZero);
  const isNet = details.amountsAreGross !== true;
  return (line) => {
    const consideration = isNet && (line.lineType ?? 'sale') === 'sale' ? net(line) : -1;
    return typeof consideration === 'number' && consideration >= 0
      ? { kind: 'sale', consideration, fees: fees(line), taxes: taxes(line) }
      : { kind: kindOf(line), ...movementOf(line, details) };
  };
}

/** A quick superset of the lines that are not sales: those with a type, or with more than digits in an amount. */
export const possibleNonSales = memoize((lines: readonly Payout[]) =>
  rowsWhere(lines, ['lineType', 'consideration', 'gross'], isMoreThanDigits),
);
