import Big from 'big.js';
import { conventionAt, knownValues, type Conventions } from '@/lib/core/fields/cell';
import type { Cells, Table } from '@/lib/core/fields/table';
import { danishNumber, zero } from '@/lib/values/number';
import { convertCells } from './seed';

function amountsOf({ fields, reversal }: Table, cells: Cells, conventions: Conventions) {
  const values = knownValues(fields, cells, conventions);
  return (reversal?.negates ?? []).flatMap((key) => (values[key] instanceof Big ? { key, amount: values[key] } : []));
}

export const isReversed = (table: Table, cells: Cells, conventions: Conventions): boolean =>
  amountsOf(table, cells, conventions).some(({ amount }) => amount.lt(0));

/** The cells that turn a filed row into the one that cancels it. */
export function reversed(table: Table, cells: Cells, conventions: Conventions): Cells {
  const negated = amountsOf(table, cells, conventions).map(
    ({ key, amount }) => [key, danishNumber(zero.minus(amount))] as const,
  );
  return convertCells(table.fields, { ...Object.fromEntries(negated), ...table.reversal?.marks }, (key) =>
    conventionAt(conventions, key),
  );
}
