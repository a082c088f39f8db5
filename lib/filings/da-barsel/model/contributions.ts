import Big from 'big.js';
import type { Data, DetailsOf, RowOf } from '@/lib/core/draft/data';
import { groupBy, type Group } from '@/lib/core/rules/groups';
import { memoize } from '@/lib/values/memoize';
import { zero } from '@/lib/values/number';
import { atpKey, periods, publishedAtpRate, rateKey, shares, type Period, type Share } from '../fields/rates';
import type { DaBarsel } from '../filing';
import { quarterOf } from './quarter';
import { sumIfAllKnown, type Entry, type Report } from './report';

type Payslip = RowOf<DaBarsel, 'payslips'>;
type Details = DetailsOf<DaBarsel>['known'];

/** The share of a full contribution that the hours give. Too few hours give none. */
export const shareOf = (period: Period, hours: Big): Share | undefined =>
  shares[periods[period].leastHours.findIndex((least) => hours.gte(least))];

export function atpRate(details: Details, period: Period, share: Share): Big | undefined {
  const published = publishedAtpRate(details.year ?? 0, period, share);
  return details[atpKey(rateKey(period, share))] ?? (published ? new Big(published.replace(',', '.')) : undefined);
}

/** One payslip's amounts. An amount is undefined if its rate is missing or the payslip is unreadable. */
export function amountsOf(
  { known: { period, hours, atp } }: Payslip,
  details: Details,
): Pick<Entry, 'contribution' | 'atp'> {
  if (!period || !hours) return {};
  const share = shareOf(period, hours);
  if (!share) return { contribution: zero, atp: atp ?? zero };
  return { contribution: details[rateKey(period, share)], atp: atp ?? atpRate(details, period, share) };
}

function entryOfPayslips(payslips: Group<Payslip>, details: Details): Entry {
  const [first] = payslips;
  const amounts = payslips.map((payslip) => amountsOf(payslip, details));
  return {
    cpr: first.known.cpr,
    name: payslips.find(({ known }) => known.name)?.known.name,
    period: quarterOf(details.year, details.quarter),
    contribution: sumIfAllKnown(amounts.map(({ contribution }) => contribution)),
    atp: sumIfAllKnown(amounts.map(({ atp }) => atp)),
    number: first.rowNumber,
    at: (part) => first.at(part === 'cpr' || part === 'atp' ? part : 'hours'),
  };
}

function entryOfEmployee(row: RowOf<DaBarsel, 'employees'>, details: Details): Entry {
  const { cpr, name, contribution, atp, year, quarter } = row.known;
  const isAdjustment = Boolean(row.textOf('year') || row.textOf('quarter'));
  const period = isAdjustment ? quarterOf(year, quarter) : quarterOf(details.year, details.quarter);
  return { cpr, name, contribution, atp, period, number: row.rowNumber, at: (part) => row.at(part) };
}

export const reportOf = memoize(({ details, tables }: Data<DaBarsel>): Report => {
  const { known } = details;
  // A payslip with a faulty CPR number still shows that there is an employee.
  const byEmployee = groupBy(tables.payslips, (row) => row.known.cpr ?? row.textOf('cpr'));
  return {
    period: quarterOf(known.year, known.quarter),
    isNil: known.nilReport,
    activeEmployees: known.activeEmployees,
    entries: [
      ...Array.from(byEmployee.values(), (payslips) => entryOfPayslips(payslips, known)),
      ...tables.employees.map((row) => entryOfEmployee(row, known)),
    ],
    at: (part) =>
      part === 'entries' ? { table: known.source === 'hours' ? 'payslips' : 'employees' } : details.at(part),
  };
});
