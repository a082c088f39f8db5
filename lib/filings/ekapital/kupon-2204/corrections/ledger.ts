import { groupBy } from '@/lib/core/rules/groups';
import { isZero } from '@/lib/values/number';
import { contentOf, descriptionOf, hasMinus, isNil, negated, totalOf, withAmounts, type Entry } from '../entry';
import { amountKeys } from '../fields';

/** What the receiver has after some forms. */
export interface Ledger {
  readonly standing: readonly Entry[];
  /** The forms that take back something that no form has reported. */
  readonly unmatched: readonly Entry[];
}

/** The entries that are left when each reversal has cancelled the entry that it negates, wherever that stands. */
function uncancelled(entries: readonly Entry[]): Entry[] {
  const open = new Map<string, Entry[]>();
  const cancelled = new Set<Entry>();
  // An entry of zeros has no sign, so it is a reversal only if there is one like it to take back.
  const mayReverse = (entry: Entry) => hasMinus(entry) || (isNil(entry) && entry.correction !== '0');
  const add = (entry: Entry) => open.set(contentOf(entry), [...(open.get(contentOf(entry)) ?? []), entry]);
  entries.filter((entry) => !mayReverse(entry)).forEach(add);
  for (const entry of entries.filter(mayReverse)) {
    const original = open.get(contentOf(negated(entry)))?.pop();
    if (original) cancelled.add(original).add(entry);
    else add(entry);
  }
  return entries.filter((entry) => !cancelled.has(entry));
}

/** Entries that differ only in their amounts. After a reversal of the wrong amounts, their sum is what stands. */
function settle(alike: readonly Entry[]): Ledger {
  if (!alike.some(hasMinus)) return { standing: alike, unmatched: [] };
  const lastAtZero = alike.findLastIndex((_, at) =>
    amountKeys.every((key) => isZero(totalOf(alike.slice(0, at + 1), key))),
  );
  const rest = alike.slice(lastAtZero + 1);
  const unmatched = rest.filter(hasMinus);
  const [first] = unmatched;
  return { standing: first ? [withAmounts(first, (key) => totalOf(rest, key))] : rest, unmatched };
}

export function ledgerOf(entries: readonly Entry[]): Ledger {
  const settled = Array.from(groupBy(uncancelled(entries), descriptionOf).values(), settle);
  return {
    standing: settled.flatMap(({ standing }) => standing),
    unmatched: settled.flatMap(({ unmatched }) => unmatched),
  };
}
