import type { Data } from '@/lib/core/draft/data';
import { ifReadable } from '@/lib/core/draft/record';
import type { Cells } from '@/lib/core/fields/table';
import { danishDate, yearOf } from '@/lib/values/calendar';
import type { Dac7 } from '../filing';
import { isSale } from '../model/line';
import { isEmpty, sumsInRow } from '../model/sums';

/** The years that have payouts and have begun, with the busiest first. */
export function yearsPaidIn({ tables, now }: Data<Dac7>): number[] {
  const lines = new Map<number, number>();
  for (const line of tables.payouts) {
    const year = ifReadable(() => yearOf(line.date));
    if (year !== undefined) lines.set(year, (lines.get(year) ?? 0) + 1);
  }
  const thisYear = yearOf(danishDate(now));
  return [...lines]
    .filter(([year]) => year <= thisYear)
    .sort(([a, inA], [b, inB]) => inB - inA || b - a)
    .map(([year]) => year);
}

/** The import decides gross or net for each column, so `amountsAreGross` stays open only for figures from elsewhere. */
export function detailsFromFiles(data: Data<Dac7>): Cells<Dac7['details']['fields']> {
  const { sellers, payouts } = data.tables;
  const hasFigures = sellers.some((row) => !ifReadable(() => sumsInRow(row, false).every(isEmpty)));
  if (payouts.length === 0) return sellers.length > 0 && hasFigures ? { source: 'quarters' } : {};
  const isCounted = payouts.every((line) => ifReadable(() => line.count !== undefined || !isSale(line)));
  return {
    year: yearsPaidIn(data)[0]?.toString(),
    source: 'payouts',
    ...(!hasFigures && payouts.every((line) => line.importedFrom) && { amountsAreGross: 'nej' }),
    ...(isCounted && { onePerPayout: 'nej' }),
  };
}
