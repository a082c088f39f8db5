import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { memoize } from '@/lib/values/memoize';
import { zero } from '@/lib/values/number';
import type { DaBarsel } from '../filing';
import { reportOf } from './from-draft';
import { filedReports } from './history';
import { employeeName } from './names';
import { addQuarters, ordinalOf } from './quarter';
import { currentEntries, totalOf } from './report';

/** One employee's contribution in the two quarters. It is undefined in one where there is no record. */
export interface Change {
  readonly name: string;
  readonly before?: Big;
  readonly now?: Big;
}

/** Each quarter's own records, so adjustments are left out. Undefined unless the quarter before is known. */
export const comparisonOf = memoize((data: Data<DaBarsel>) => {
  const report = reportOf(data);
  const { period } = report;
  const earlier = period && filedReports(data).get(ordinalOf(period) - 1);
  if (!period || !earlier) return undefined;
  const [old, current] = [currentEntries(earlier), currentEntries(report)];
  const changes = new Map<string | undefined, Change>();
  for (const entry of current)
    changes.set(entry.cpr, { name: employeeName(entry, data), now: entry.contribution ?? zero });
  for (const entry of old) {
    const before = entry.contribution ?? zero;
    changes.set(entry.cpr, { name: employeeName(entry, data), ...changes.get(entry.cpr), before });
  }
  const employees = [...changes.values()];
  return {
    quarters: { before: addQuarters(period, -1), now: period },
    total: { before: totalOf(old), now: totalOf(current) },
    employees,
    joined: employees.filter(({ before }) => !before),
    left: employees.filter(({ now }) => !now),
    isComplete: current.every(({ cpr, contribution }) => cpr && contribution),
  };
});

export type Comparison = NonNullable<ReturnType<typeof comparisonOf>>;
