import type { Data } from '@/lib/core/draft/data';
import { memoize } from '@/lib/values/memoize';
import type { DaBarsel } from '../filing';
import { reportOf } from './from-draft';
import { filedReports } from './history';
import type { Entry } from './report';

/** The draft's names come last, so they win over those that were filed. */
const namesByCpr = memoize((data: Data<DaBarsel>) => {
  const entries = [...filedReports(data).values(), reportOf(data)].flatMap((report) => report.entries);
  return new Map(entries.flatMap(({ cpr, name }) => (cpr && name?.trim() ? [[cpr, name] as const] : [])));
});

/** For the review and the working paper, which are passed around and so show only the birth date of a CPR number. */
export const employeeName = ({ cpr = '', name }: Pick<Entry, 'cpr' | 'name'>, data: Data<DaBarsel>): string =>
  name?.trim() ? name : (namesByCpr(data).get(cpr) ?? (cpr && `${cpr.slice(0, 6)}-XXXX`));
