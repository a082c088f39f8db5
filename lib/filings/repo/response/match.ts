import { groupBy } from '@/lib/core/rules/groups';
import { comparable, wholeOf, type Entry, type Report } from '../model/report';

const counterparty = ['cvrn', 'landekode', 'sektorkode'];
const security = ['isin', 'internkode'];
const size = ['antalstk', 'nomvaerdi', 'markedsvaerdi'];

/** What may still tell an entry after it has been changed, the surest first. Each list needs at least one value. */
const marks: readonly (readonly string[][])[] = [
  [['ordrenrspot', 'ordrenrtermin'], security],
  [counterparty, security, size],
  [['ordrenrspot', 'ordrenrtermin']],
  [counterparty, security],
  [counterparty, size],
  [security, size],
  [['email']],
  [['fuldtnavn']],
];

function markOf(entry: Entry, lists: readonly string[][]): string | undefined {
  const values = lists.map((names) => names.map((name) => comparable(entry, name)));
  return values.every((list) => list.some(Boolean)) ? JSON.stringify(values) : undefined;
}

/**
 * Each entry of a sent file with the entry of the draft that it has become, however the rows have been moved, added
 * or removed since. Equal entries pair off in order. A changed one is paired only where no other could be meant.
 */
export function successors(sent: Report, draft: Report): Map<Entry, Entry> {
  const pairs = new Map([[sent.master, draft.master]]);
  const unsent = new Set([...draft.persons, ...draft.papers]);

  function pair(keyOf: (entry: Entry) => string | undefined, mustBeAlone: boolean) {
    const rows = groupBy(unsent, keyOf);
    const waiting = [...sent.persons, ...sent.papers].filter((entry) => !pairs.has(entry));
    for (const [key, entries] of groupBy(waiting, keyOf)) {
      const alike = rows.get(key) ?? [];
      if (mustBeAlone && (entries.length > 1 || alike.length > 1)) continue;
      entries.forEach((entry, index) => {
        const row = alike[index];
        if (row && unsent.delete(row)) pairs.set(entry, row);
      });
    }
  }

  pair(wholeOf, false);
  for (const lists of marks) pair((entry) => markOf(entry, lists), true);
  return pairs;
}
