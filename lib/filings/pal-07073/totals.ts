import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import type { Known } from '@/lib/core/fields/table';
import { memoize } from '@/lib/values/memoize';
import { roundHalfAwayFromZero, sum, zero } from '@/lib/values/number';
import { typedTotal } from './fields';
import type { Pal } from './filing';
import { oldFields, settlements, staysEmpty, summed, type FieldNumber, type Summed } from './form';
import { latestOf } from './read';
import { sharesOf } from './scheme';

export const typedKeys = [...summed, ...Object.values(oldFields).flat()].map((number) => `field${number}` as const);

/** The exact totals, from the schemes if there are any. An unreadable figure aborts the calling rule. */
export const totalsOf = memoize(({ details, tables: { schemes } }: Data<Pal>) => {
  const typed = { year: details.year, ...Object.fromEntries(typedKeys.map((key) => [key, details[key]])) };
  const shares = schemes.map(sharesOf);
  const totalOf = (number: Summed) => {
    if (staysEmpty(details.year, number)) return zero;
    return schemes.length > 0 ? sum(shares.map((share) => share[number])) : typedTotal(typed, number);
  };
  return Object.fromEntries(summed.map((number) => [number, totalOf(number)])) as Record<Summed, Big>;
});

export interface Line {
  readonly number: FieldNumber;
  /** Missing for a field that is to stay empty. */
  readonly amount?: Big;
}

export interface FilledForm {
  readonly lines: readonly Line[];
  readonly decimals: number;
}

/** The form as it is to be typed. Field 103 follows from the two that are typed, rounded or not, as it does in TastSelv. */
export function fillForm(
  details: Known<Pal['details']['fields']>,
  totalOf: (number: Summed) => Big,
  filed?: ReadonlyMap<FieldNumber, Big>,
): FilledForm {
  const decimals = details.wholeKroner ? 0 : 2;
  const rounded = (number: Summed) => roundHalfAwayFromZero(totalOf(number), decimals);
  const lines = [
    ...summed.map((number): Line => ({
      number,
      amount: staysEmpty(details.year, number) ? undefined : rounded(number),
    })),
    ...settlements.flatMap((number) => {
      // A filed amount that is gone gets a line, or it would be left standing in TastSelv.
      const amount = details[`field${number}`] ?? (filed?.get(number)?.gt(0) ? zero : undefined);
      return amount ? { number, amount: roundHalfAwayFromZero(amount, decimals) } : [];
    }),
  ];
  return { lines: lines.toSpliced(2, 0, { number: 103, amount: rounded(101).minus(rounded(102)) }), decimals };
}

export const linesOf = (data: Data<Pal>): FilledForm =>
  fillForm(data.details, (number) => totalsOf(data)[number], latestOf(data.previous)?.amounts);

export const amountIn = ({ lines }: FilledForm, wanted: FieldNumber): Big =>
  lines.find(({ number }) => number === wanted)?.amount ?? zero;
