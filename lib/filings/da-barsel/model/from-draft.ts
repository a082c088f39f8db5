import type { Data } from '@/lib/core/draft/data';
import { groupBy, type Group } from '@/lib/core/rules/groups';
import { memoize } from '@/lib/values/memoize';
import type { DaBarsel } from '../filing';
import { amountsOf } from './contributions';
import { linesOf, type Details, type EmployeeRow, type Line } from './lines';
import { payrollOf } from './pay-periods';
import { ordinalOf, quarterOf, type Quarter } from './quarter';
import { sumIfAllKnown, type Amounts, type Entry, type Report } from './report';

function entryOf(lines: Group<Line>, period: Quarter | undefined, amounts: readonly Amounts[], at: Entry['at']): Entry {
  const [{ row }] = lines;
  return {
    cpr: row.known.cpr,
    name: lines.find((line) => line.row.known.name)?.row.known.name,
    period,
    contribution: sumIfAllKnown(amounts.map(({ contribution }) => contribution)),
    atp: sumIfAllKnown(amounts.map(({ atp }) => atp)),
    number: row.rowNumber,
    at,
  };
}

/** A year alone beside a date is part of the date, as in an export with the columns `År` and `Måned`. */
export const namesAQuarter = ({ row, dayKey }: Line): boolean =>
  Boolean(row.textOf('quarter') || (row.textOf('year') && !dayKey));

const quarterOfLine = (line: Line, details: Details) =>
  namesAQuarter(line) ? line.ownQuarter : quarterOf(details.year, details.quarter);

/** The rows of `employees`, by the record that they become. */
export const addedRowsOf = memoize((data: Data<DaBarsel>) => {
  const { known } = data.details;
  const recordOf = (line: Line<EmployeeRow>) => {
    const period = quarterOfLine(line, known);
    return period && (line.dayKey ?? known.addRepeats)
      ? `${ordinalOf(period)} ${line.employee}`
      : String(line.row.index);
  };
  return Array.from(groupBy(linesOf(data).employees, recordOf).values(), (lines) => {
    const [first] = lines;
    const amounts = lines.map(({ row }) => row.known);
    return { lines, entry: entryOf(lines, quarterOfLine(first, known), amounts, (part) => first.row.at(part)) };
  });
});

export const reportOf = memoize((data: Data<DaBarsel>): Report => {
  const { details } = data;
  const { known } = details;
  const period = quarterOf(known.year, known.quarter);
  const fromHours = payrollOf(data).map(({ lines, payPeriods }) =>
    entryOf(
      lines,
      period,
      payPeriods.map((payPeriod) => amountsOf(payPeriod, known)),
      (part) => lines[0].row.at(part === 'cpr' || part === 'atp' ? part : 'hours'),
    ),
  );
  return {
    period,
    isNil: known.nilReport,
    activeEmployees: known.activeEmployees,
    entries: [...fromHours, ...addedRowsOf(data).map(({ entry }) => entry)],
    at: (part) =>
      part === 'entries' ? { table: known.source === 'hours' ? 'payslips' : 'employees' } : details.at(part),
  };
});
