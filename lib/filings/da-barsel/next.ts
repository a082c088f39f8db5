import { danishNumber } from '@/lib/filing/contents';
import type { Data } from '@/lib/filing/data';
import type { ContentsOf } from '@/lib/filing/engine';
import type { DaBarsel } from './filing';
import { atpKey, periodNames, rateKey, shares } from './rates';

const rateKeys = periodNames.flatMap((period) => shares.map((share) => rateKey(period, share)));

/** The employer, the rates and the employees carry over, with a payslip for each that they had. Amounts, hours and adjustments do not. */
export function next({ details, tables }: Data<DaBarsel>): ContentsOf<DaBarsel> {
  const { known } = details;
  const isNewYear = known.quarter === '4';
  const rates = [...rateKeys, ...rateKeys.map(atpKey)].map(
    (key) => [key, known[key] && danishNumber(known[key], 2)] as const,
  );

  const isCurrent = ({ known: { year = known.year, quarter = known.quarter } }: (typeof tables.employees)[number]) =>
    year === known.year && quarter === known.quarter;

  return {
    details: {
      ...Object.fromEntries(rates),
      year: known.year && known.quarter ? String(known.year + (isNewYear ? 1 : 0)) : undefined,
      quarter: known.quarter && String((Number(known.quarter) % 4) + 1),
      nilReport: 'nej',
      source: known.source,
      seNumber: details.textOf('seNumber'),
      supplierCvr: details.textOf('supplierCvr'),
      payrollSystem: details.textOf('payrollSystem'),
      atpRatesConfirmed: known.atpRatesConfirmed && !isNewYear ? 'ja' : undefined,
    },
    tables: {
      employees: tables.employees
        .filter(isCurrent)
        .map((row) => ({ cpr: row.textOf('cpr'), name: row.textOf('name') })),
      payslips: tables.payslips.map((row) => ({
        cpr: row.textOf('cpr'),
        name: row.textOf('name'),
        period: row.textOf('period'),
      })),
    },
  };
}
