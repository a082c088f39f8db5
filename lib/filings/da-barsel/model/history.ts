import { isXml, type FinishedFile } from '@/lib/core/definition/finished-file';
import type { Data } from '@/lib/core/draft/data';
import { memoize } from '@/lib/values/memoize';
import type { DaBarsel } from '../filing';
import { parseFile } from '../xml/parse';
import { reportOf } from './from-draft';
import { ordinalOf, type Quarter } from './quarter';
import { type Entry, type Report } from './report';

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
