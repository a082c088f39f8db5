import type Big from 'big.js';
import { isXml, type FinishedFile } from '@/lib/core/definition/finished-file';
import type { Data } from '@/lib/core/draft/data';
import { memoize } from '@/lib/values/memoize';
import { zero } from '@/lib/values/number';
import type { DaBarsel } from '../filing';
import { parseFile } from '../xml/parse';
import { reportOf } from './from-draft';
import { addQuarters, ordinalOf, type Quarter } from './quarter';
import { currentEntries, totalOf, type Entry, type Report } from './report';

const parsed = memoize((file: FinishedFile) => (isXml(file) ? parseFile(file) : undefined));

/** A file's report, if it is the same employer's and for an earlier quarter. */
export function earlierReportIn(file: FinishedFile, data: Data<DaBarsel>): Report | undefined {
  const [{ root, report } = {}, { period }] = [parsed(file), reportOf(data)];
  const isEarlier = period && report?.period && ordinalOf(report.period) < ordinalOf(period);
  return isEarlier && root?.text('seNumber') === data.details.known.seNumber ? report : undefined;
}

/** What was filed, by the ordinal of its quarter. Of several files for one quarter, the last counts. */
export const filedReports = memoize((data: Data<DaBarsel>) => {
  const reports = [...data.lastPeriodFiles, ...data.previous].map((file) => earlierReportIn(file, data));
  return new Map(reports.flatMap((report) => (report?.period ? [[ordinalOf(report.period), report] as const] : [])));
});

/** An employee's filed records for a quarter, adjustments included. Undefined unless that quarter's own report is known. */
export function filedFor(cpr: string, quarter: Quarter, data: Data<DaBarsel>): Entry[] | undefined {
  const reports = filedReports(data);
  if (!reports.has(ordinalOf(quarter))) return undefined;
  return [...reports.values()].flatMap(({ entries }) =>
    entries.filter((entry) => entry.cpr === cpr && entry.period && ordinalOf(entry.period) === ordinalOf(quarter)),
  );
}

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
  for (const { cpr = '', name = cpr, contribution = zero } of current) changes.set(cpr, { name, now: contribution });
  for (const { cpr = '', name, contribution = zero } of old)
    changes.set(cpr, { name: name?.trim() ? name : cpr, ...changes.get(cpr), before: contribution });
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
