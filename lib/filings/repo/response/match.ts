import { groupBy } from '@/lib/core/rules/groups';
import { comparable, fingerprintOf, type Entry, type Report } from '../model/report';

const counterparty = ['cvrn', 'landekode', 'sektorkode'];
const security = ['isin', 'internkode'];
const size = ['antalstk', 'nomvaerdi', 'markedsvaerdi'];

/** Attributes that can identify an edited entry, the most reliable first. Each list needs at least one value. */
const matchKeys: readonly (readonly string[][])[] = [
  [['ordrenrspot', 'ordrenrtermin'], security],
  [counterparty, security, size],
  [['ordrenrspot', 'ordrenrtermin']],
  [counterparty, security],
  [counterparty, size],
  [security, size],
  [['email']],
  [['fuldtnavn']],
];

function matchKeyOf(entry: Entry, lists: readonly string[][]): string | undefined {
  const values = lists.map((names) => names.map((name) => comparable(entry, name)));
  return values.every((list) => list.some(Boolean)) ? JSON.stringify(values) : undefined;
}

/**
 * Maps each entry of a sent file to its row in the draft, even after rows are moved, added or removed. Equal entries
 * are paired in order. An edited entry is paired only if the match is unambiguous.
 */
export function matchToDraft(sent: Report, draft: Report): Map<Entry, Entry> {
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

  pair(fingerprintOf, false);
  for (const lists of matchKeys) pair((entry) => matchKeyOf(entry, lists), true);
  return pairs;
}
