import Big from 'big.js';
import type { Cells, Fields, Form, KeyOf } from '@/lib/core/fields/table';
import { danishNumber } from '@/lib/values/number';
import type { Row } from './record';

/** Some of a row's answers for the next period's draft, written the Danish way. Numbers and dates that cannot be read are left behind. */
export function carryOver<F extends Fields>({ fields }: Form<F>, row: Row<F>, keys: readonly KeyOf<F>[]): Cells<F> {
  const textOf = (key: KeyOf<F>) => {
    const value = row.known[key] as Big | number | string | undefined;
    if (!fields[key]?.kind.conventionAspect) return row.textOf(key);
    return value instanceof Big ? danishNumber(value) : value?.toString();
  };
  return Object.fromEntries(keys.map((key) => [key, textOf(key)])) as Cells<F>;
}

export const keysExcept = <F extends Fields>({ fields }: Form<F>, ...left: readonly KeyOf<F>[]): KeyOf<F>[] =>
  Object.keys(fields).filter((key) => !left.includes(key));
