import { isOneOfPair } from '@/lib/core/fields/pair';
import type { Pair } from '@/lib/core/fields/table';
import type { Row } from './record';

/** The index of the other row of a pair. It is `unclear` where several rows could be it, or one that is a mere copy. */
export function partnerOf(pair: Pair, rows: readonly Row[], row: number): number | 'unclear' | undefined {
  const first = rows.find(({ index }) => index === row);
  if (!first || !isOneOfPair(pair, first.known)) return undefined;
  const key = pair.keyOf(first.known);
  const [second, third] = rows.filter(
    ({ index, known }) => index !== row && isOneOfPair(pair, known) && pair.keyOf(known) === key,
  );
  if (!second) return undefined;
  return third || pair.own.every((own) => second.known[own] === first.known[own]) ? 'unclear' : second.index;
}

/** Those rows, and the other row of each pair among them. */
export function withPartners(pair: Pair, rows: readonly Row[], chosen: readonly number[]): number[] {
  const candidates = new Map<string, Row[]>();
  for (const row of rows.filter(({ known }) => isOneOfPair(pair, known))) {
    const key = pair.keyOf(row.known);
    if (!candidates.get(key)?.push(row)) candidates.set(key, [row]);
  }
  const all = new Set(chosen);
  for (const group of candidates.values()) {
    const first = group.find(({ index }) => all.has(index));
    const partner = first && partnerOf(pair, group, first.index);
    if (typeof partner === 'number') all.add(partner);
  }
  return [...all];
}
