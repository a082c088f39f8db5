import type { Filing } from '@/lib/core/definition/filing';
import { reporterIn } from '@/lib/core/definition/reporter';
import { knownValues, readCell } from '@/lib/core/fields/cell';
import type { Cells, Known } from '@/lib/core/fields/table';
import type { Convention } from '@/lib/values/convention';

export const knownDetails = (filing: Filing, details: Cells, convention: Convention) =>
  knownValues(filing.details.fields, details, { columns: {}, otherwise: convention });

interface Details {
  readonly details: Cells;
  readonly convention: Convention;
}

const identityOf = (filing: Filing, known: Known) => ({
  known,
  reporter: reporterIn(filing.reporter, known),
  period: filing.period.name(known),
});

/** The reporter and period that the details name, as far as they can be read. */
export const identify = (filing: Filing, { details, convention }: Details) =>
  identityOf(filing, knownDetails(filing, details, convention));

/** The same for many drafts and downloads of one filing. It reads each distinct text once. */
export function identifier(filing: Filing) {
  const columns = Object.entries(filing.details.fields).map(([key, field]) => ({
    key,
    field,
    values: new Map<string, unknown>(),
  }));
  return ({ details, convention }: Details) => {
    const known: Record<string, unknown> = {};
    const prefix = convention.decimal + convention.dateOrder;
    for (const { key, field, values } of columns) {
      const text = details[key] ?? '';
      const id = prefix + text;
      if (!values.has(id)) values.set(id, readCell(field, text, convention).value);
      known[key] = values.get(id);
    }
    return identityOf(filing, known);
  };
}

/** The same details, moved on to the period after. */
export const inNextPeriod = (filing: Filing, { details, convention }: Details) => ({
  convention,
  details: { ...details, ...filing.period.next(knownDetails(filing, details, convention)) },
});
