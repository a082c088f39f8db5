import { rowsWhere } from '@/lib/core/draft/by-column';
import type { Data } from '@/lib/core/draft/data';
import { byIndex, ifReadable } from '@/lib/core/draft/record';
import { groupBy } from '@/lib/core/rules/groups';
import { memoize } from '@/lib/values/memoize';
import { sum } from '@/lib/values/number';
import type { Dac7 } from '../filing';
import { amountOf, isSale, kindOf, movementOf, possibleNonSales, type Payout } from './line';

/** Links refunds, fees and other non-sales to their sales, by the reference in the column `Vedrører`. */
export interface Ties {
  readonly saleOf: ReadonlyMap<Payout, Payout>;
  /** The sales whose refunds cancel the whole consideration. */
  readonly fullyRefunded: ReadonlySet<Payout>;
}

/** The lines that may be tied to a sale. */
export const relatingLines = memoize((lines: readonly Payout[]) =>
  lines[0]?.columnOf('relatesTo')?.texts ? rowsWhere(possibleNonSales(lines), ['relatesTo']) : [],
);

/** The sales that those references can mean, by their own id or by what they relate to. */
function salesByReference(lines: readonly Payout[], references: ReadonlySet<string>): Map<string, Payout[]> {
  const sales = new Map<string, Payout[]>();
  const isReference = (text: string) => references.has(text);
  for (const line of references.size > 0 ? rowsWhere(lines, ['lineId', 'relatesTo'], isReference) : []) {
    const { lineId, relatesTo } = line.known;
    for (const reference of lineId === relatesTo ? [lineId] : [lineId, relatesTo])
      if (reference && references.has(reference) && ifReadable(() => isSale(line)) && !sales.get(reference)?.push(line))
        sales.set(reference, [line]);
  }
  return sales;
}

/** Prefers the sales of the line's own seller. Other sellers' sales qualify only if they all have the same seller. */
function candidatesFor({ known }: Payout, sales: readonly Payout[]): readonly Payout[] {
  const own = sales.filter((sale) => sale.known.sellerId === known.sellerId);
  if (own.length > 0) return own;
  return sales.every((sale) => sale.known.sellerId === sales[0]?.known.sellerId) ? sales : [];
}

export const tiesOf = memoize(({ tables, details }: Data<Dac7>): Ties => {
  const relating = groupBy(relatingLines(tables.payouts), (line) => (isSale(line) ? undefined : line.relatesTo));
  const sales = salesByReference(tables.payouts, new Set(relating.keys()));
  const [saleOf, fullyRefunded] = [new Map<Payout, Payout>(), new Set<Payout>()];
  const linesOf = new Map<Payout, Payout[]>();

  const isFullyRefunded = (some: readonly Payout[]) =>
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
    if (isFullyRefunded(some)) for (const sale of some) fullyRefunded.add(sale);
  return { saleOf, fullyRefunded };
});

/** The lines that are tied to another seller's sale, or name no seller, each with that sale. */
const crossingLines = memoize((data: Data<Dac7>) =>
  [...tiesOf(data).saleOf].filter(([line, sale]) => line.known.sellerId !== sale.known.sellerId),
);

export const crossesSellers = (data: Data<Dac7>): boolean => crossingLines(data).length > 0;

/** Each seller's lines in row order. A tied line belongs to the seller of its sale. */
export function linesBySeller(data: Data<Dac7>): ReadonlyMap<string | undefined, readonly Payout[]> {
  const [groups, crossing] = [data.groupsOf('payouts'), new Map(crossingLines(data))];
  if (crossing.size === 0) return groups;
  const changed = new Map<string | undefined, Payout[]>();
  const linesOf = ({ known: { sellerId } }: Payout) => {
    const lines = changed.get(sellerId) ?? (groups.get(sellerId) ?? []).filter((line) => !crossing.has(line));
    changed.set(sellerId, lines);
    return lines;
  };
  for (const [line, sale] of crossing) {
    linesOf(line);
    linesOf(sale).push(line);
  }
  for (const lines of changed.values()) lines.sort(byIndex);
  return new Map<string | undefined, readonly Payout[]>([...groups, ...changed]);
}
