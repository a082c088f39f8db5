import { carryOver } from '@/lib/core/draft/carry-over';
import type { Data } from '@/lib/core/draft/data';
import type { DraftSeedOf } from '@/lib/core/engine/engine';
import { atpKey, rateKeys } from './fields/rates';
import { filing, type DaBarsel } from './filing';
import { addedRowsOf, reportOf } from './model/from-draft';
import { payPeriodsOf } from './model/pay-periods';
import { addQuarters, spanOfQuarter } from './model/quarter';
import { isCurrent } from './model/report';
import { savedAtp, savedRates } from './model/saved-rates';

/**
 * The employer, the rates and the employees carry over, with a payslip for each pay period that they had. Amounts, hours,
 * dates and adjustments do not. Rates that are saved for the new quarter take the place of the draft's.
 */
export function next(data: Data<DaBarsel>): DraftSeedOf<DaBarsel> {
  const { details, shared = [] } = data;
  const { known } = details;
  const report = reportOf(data);
  const quarter = report.period && known.source !== 'amounts' && addQuarters(report.period, 1);
  const kept = [
    ...rateKeys,
    ...rateKeys.map(atpKey),
    'source',
    'seNumber',
    'employerName',
    'supplierCvr',
    'payrollSystem',
  ] as const;

  return {
    details: {
      ...carryOver(filing.details, details, kept),
      nilReport: 'nej',
      atpRatesConfirmed: known.atpRatesConfirmed && known.quarter !== '4' ? 'ja' : undefined,
      ...(quarter && savedRates(shared, spanOfQuarter(quarter))),
      ...(quarter && quarter.quarter === 1 && savedAtp(shared, quarter.year)),
    },
    tables: {
      employees: addedRowsOf(data)
        .filter(({ entry }) => isCurrent(entry, report))
        .map(({ lines: [{ row }] }) => carryOver(filing.tables.employees, row, ['cpr', 'name'])),
      payslips: payPeriodsOf(data).map(({ row }) => carryOver(filing.tables.payslips, row, ['cpr', 'name', 'period'])),
    },
  };
}
