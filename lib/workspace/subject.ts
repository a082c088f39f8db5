import type { Filing } from '@/lib/core/definition/filing';
import { reporterIn } from '@/lib/core/definition/reporter';
import { knownValues } from '@/lib/core/fields/cell';
import type { Cells } from '@/lib/core/fields/table';
import type { Convention } from '@/lib/values/convention';

export const knownDetails = (filing: Filing, details: Cells, convention: Convention) =>
  knownValues(filing.details.fields, details, { columns: {}, otherwise: convention });

/** The reporter and period that the details name, as far as they can be read. */
export function identify(filing: Filing, { details, convention }: { details: Cells; convention: Convention }) {
  const known = knownDetails(filing, details, convention);
  return { known, reporter: reporterIn(filing.reporter, known), period: filing.period.name(known) };
}

/** The same details, moved on to the period after. */
export const inNextPeriod = (filing: Filing, { details, convention }: { details: Cells; convention: Convention }) => ({
  convention,
  details: { ...details, ...filing.period.next(knownDetails(filing, details, convention)) },
});
