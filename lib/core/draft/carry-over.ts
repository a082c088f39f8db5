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

/** Every row of those tables, with all its answers except those in `leftOut`. */
export function carryOverTables<F extends Filing>(
  filing: F,
  { tables }: Data<F>,
  names: readonly (keyof F['tables'] & string)[],
  leftOut: readonly string[] = [],
) {
  const rowsOf = (form: Form, rows: readonly Row[]) =>
    rows.map((row) => carryOver(form, row, keysExcept(form, ...leftOut)));
  return Object.fromEntries(names.map((name) => [name, rowsOf(tableOf(filing, name), tables[name])]));
}
