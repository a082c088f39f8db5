import Big from 'big.js';
import { tableOf, type Filing } from '@/lib/core/definition/filing';
import type { Cells, Fields, Form, KeyOf } from '@/lib/core/fields/table';
import { danishNumber } from '@/lib/values/number';
import type { Data } from './data';
import type { Row } from './record';

/**
 * A row's answers for the next period's draft, written the Danish way: all of them, or those with these keys. Numbers
 * and dates that cannot be read are left behind.
 */
export function carryOver<F extends Fields>({ fields }: Form<F>, row: Row<F>, keys?: readonly KeyOf<F>[]): Cells<F> {
  const textOf = (key: KeyOf<F>) => {
    const value = row.known[key] as Big | number | string | undefined;
    if (!fields[key]?.kind.conventionAspect) return row.textOf(key);
    return value instanceof Big ? danishNumber(value) : value?.toString();
  };
  return Object.fromEntries((keys ?? Object.keys(fields)).map((key) => [key, textOf(key)])) as Cells<F>;
}

export const keysExcept = <F extends Fields>({ fields }: Form<F>, ...left: readonly KeyOf<F>[]): KeyOf<F>[] =>
  Object.keys(fields).filter((key) => !left.includes(key));

/** Every row of those tables, with all its answers. */
export const carryOverTables = <F extends Filing>(
  filing: F,
  { tables }: Data<F>,
  names: (keyof F['tables'] & string)[],
) =>
  Object.fromEntries(
    names.map((name) => [name, tables[name].map((row: Row) => carryOver(tableOf(filing, name), row))]),
  );
