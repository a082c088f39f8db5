import { carryOver } from '@/lib/core/draft/carry-over';
import type { Data } from '@/lib/core/draft/data';
import type { DraftSeedOf } from '@/lib/core/engine/engine';
import { atpKey, rateKeys } from './fields/rates';
import { filing, type DaBarsel } from './filing';

/** The employer, the rates and the employees carry over, with a payslip for each that they had. Amounts, hours and adjustments do not. */
export function next({ details, tables }: Data<DaBarsel>): DraftSeedOf<DaBarsel> {
  const { known } = details;
  const kept = [...rateKeys, ...rateKeys.map(atpKey), 'source', 'seNumber', 'supplierCvr', 'payrollSystem'] as const;
  const isCurrent = ({ known: { year = known.year, quarter = known.quarter } }: (typeof tables.employees)[number]) =>
    year === known.year && quarter === known.quarter;

  return {
    details: {
      ...carryOver(filing.details, details, kept),
      nilReport: 'nej',
      atpRatesConfirmed: known.atpRatesConfirmed && known.quarter !== '4' ? 'ja' : undefined,
    },
    tables: {
      employees: tables.employees
        .filter(isCurrent)
        .map((row) => carryOver(filing.tables.employees, row, ['cpr', 'name'])),
      payslips: tables.payslips.map((row) => carryOver(filing.tables.payslips, row, ['cpr', 'name', 'period'])),
    },
  };
}
