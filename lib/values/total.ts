import type Big from 'big.js';
import { bigFromDigits, decimalsOf, zero } from './number';

/** Four decimals hold the amounts of any currency. */
const decimals = 4;
const unitsPerOne = 10 ** decimals;
/** Two whole numbers below this add up exactly. */
const largest = 2 ** 52;

/** An amount as whole ten-thousandths, or as it is where that would lose something. */
export type Addend = number | Big;

export function addendOf(amount: Big): Addend {
  let units = 0;
  for (let at = 0; at <= amount.e + decimals; at++) units = units * 10 + (amount.c[at] ?? 0);
  return decimalsOf(amount) <= decimals && units < largest ? amount.s * units : amount;
}

const bigOf = (units: number) => bigFromDigits(String(Math.abs(units)), '.', units < 0, -decimals);

/** Close enough to compare and sort by. */
export const approximate = (addend: Addend): number =>
  typeof addend === 'number' ? addend / unitsPerOne : addend.toNumber();

/** An exact running sum. Where it can, it counts whole ten-thousandths, since each `Big.plus` makes three objects. */
export class Total {
  private units = 0;
  private rest = zero;

  add(amount: Addend): void {
    const addend = typeof amount === 'number' ? amount : addendOf(amount);
    if (typeof addend !== 'number') this.rest = this.rest.plus(addend);
    else if (Math.abs(this.units) < largest) this.units += addend;
    else this.rest = this.rest.plus(bigOf(addend));
  }

  addTotal({ units, rest }: Total): void {
    this.add(units < largest && units > -largest ? units : bigOf(units));
    if (rest !== zero) this.add(rest);
  }

  get value(): Big {
    if (this.units === 0) return this.rest;
    return this.rest === zero ? bigOf(this.units) : bigOf(this.units).plus(this.rest);
  }
}
