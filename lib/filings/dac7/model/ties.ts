import type { Data } from '@/lib/core/draft/data';
import { ifReadable } from '@/lib/core/draft/record';
import { groupBy } from '@/lib/core/rules/groups';
import { memoize } from '@/lib/values/memoize';
import { sum } from '@/lib/values/number';
import type { Dac7 } from '../filing';
import { amountOf, isSale, kindOf, movementOf, type Payout } from './line';

/** The lines that are no sales, and the sales that `Vedrører` ties them to. */
export interface Ties {
  readonly saleOf: ReadonlyMap<Payout, Payout>;
  /** The sales whose refunds leave the seller nothing. */
  readonly undone: ReadonlySet<Payout>;
}

/** The sales that those references can mean, by their own id or by what they relate to. */
function salesByReference(lines: readonly Payout[], references: ReadonlySet<string>): Map<string, Payout[]> {
  const sales = new Map<string, Payout[]>();
  for (const line of references.size > 0 ? lines : []) {
    const { lineId, relatesTo } = line.known;
    for (const reference of lineId === relatesTo ? [lineId] : [lineId, relatesTo])
      if (reference && references.has(reference) && ifReadable(() => isSale(line)) && !sales.get(reference)?.push(line))
        sales.set(reference, [line]);
  }
  return sales;
}

/** Among several sales a line takes its own seller's. Where they are other sellers', it takes none unless they are all one seller's. */
function candidatesFor({ known }: Payout, sales: readonly Payout[]): readonly Payout[] {
  const own = sales.filter((sale) => sale.known.sellerId === known.sellerId);
  if (own.length > 0) return own;
  return sales.every((sale) => sale.known.sellerId === sales[0]?.known.sellerId) ? sales : [];
}

export const tiesOf = memoize(({ tables, details }: Data<Dac7>): Ties => {
  const relating = groupBy(tables.payouts, (line) =>
    line.relatesTo !== undefined && !isSale(line) ? line.relatesTo : undefined,
  );
  const sales = salesByReference(tables.payouts, new Set(relating.keys()));
  const [saleOf, undone] = [new Map<Payout, Payout>(), new Set<Payout>()];
  const linesOf = new Map<Payout, Payout[]>();

  const isUndone = (some: readonly Payout[]) =>
    ifReadable(() => {
      const tied = some.flatMap((sale) => linesOf.get(sale) ?? []);
      const left = sum([...some, ...tied].map((line) => movementOf(line, details.known).consideration));
      return tied.some((line) => kindOf(line) === 'refund') && left.lte(0);
    });

  const orders: (readonly Payout[])[] = [];
  for (const [reference, lines] of relating) {
    for (const line of lines) {
      const candidates = candidatesFor(line, sales.get(reference) ?? []);
      const isSameAmount = (sale: Payout) =>
        !linesOf.has(sale) && ifReadable(() => amountOf(sale).eq(amountOf(line).abs()));
      const sale = candidates.find(isSameAmount) ?? candidates[0];
      if (!sale) continue;
      saleOf.set(line, sale);
      if (!linesOf.get(sale)?.push(line)) linesOf.set(sale, [line]);
      if (candidates.length > 1) orders.push(candidates);
    }
  }
  // One refund can cover an order of several sales.
  for (const some of [...Array.from(linesOf.keys(), (sale) => [sale]), ...orders])
    if (isUndone(some)) for (const sale of some) undone.add(sale);
  return { saleOf, undone };
});

/** Whether a line is tied to another seller's sale, or has none of its own. */
export const crossesSellers = (data: Data<Dac7>): boolean =>
  [...tiesOf(data).saleOf].some(([line, sale]) => line.known.sellerId !== sale.known.sellerId);
