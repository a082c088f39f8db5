import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import type { DerivedAmounts } from '@/lib/core/engine/engine';
import { groupBy } from '@/lib/core/rules/groups';
import type { Dac7 } from '../filing';
import { rowOf } from '../model/earnings';
import { ledgerOf, totalOf } from '../model/ledger';

/** What the year's payouts give each row of the sellers. Payouts for an activity with no row go to the seller's first. */
export function paidByRow(data: Data<Dac7>): DerivedAmounts {
  const paid = new Map<number, Map<string, Big> | null>();
  if (data.tables.payouts.length === 0) return paid;
  const { bySeller, uncertain } = ledgerOf(data);
  for (const [seller, rows] of groupBy(data.tables.sellers, ({ known }) => known.sellerId)) {
    for (const row of rows) {
      const streams = (bySeller.get(seller) ?? []).filter((stream) => (rowOf(stream, rows) ?? rows[0]) === row);
      const byCurrency = groupBy(
        streams.flatMap(({ totals }) => totals),
        ({ currency }) => currency,
      );
      const sums = new Map(
        Array.from(byCurrency, ([currency, totals]) => [currency, totalOf(totals, 'consideration')]),
      );
      paid.set(row.index, uncertain.has(seller) ? null : sums);
    }
  }
  return paid;
}
