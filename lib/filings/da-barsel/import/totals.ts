import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { figure, type ImportTotals } from '@/lib/core/results/summary';
import { sum } from '@/lib/values/number';
import { counted, t, type Wording } from '@/lib/values/wording';
import type { DaBarsel } from '../filing';
import { linesOf, mostDaysOutside, type EmployeeRow, type Line, type Payslip } from '../model/lines';
import { monthName, monthsOf, ordinalOf, quarterName, quarterOf, type Quarter } from '../model/quarter';
import { daysOutside } from '../model/span';
import { linesOfOtherQuarters, otherQuarterInWords } from '../rules/dates';

function chartOf<Row extends Payslip | EmployeeRow>(
  name: Wording,
  all: readonly Line<Row>[],
  quarter: Quarter,
  figureIn: (row: Row) => Big | undefined,
) {
  const lines = all.filter(
    (line) => line.daysOutside <= mostDaysOutside && ordinalOf(line.ownQuarter ?? quarter) === ordinalOf(quarter),
  );
  const totalOf = (some: readonly Line<Row>[], read = figureIn) =>
    figure(sum(some.flatMap(({ row }) => read(row) ?? [])), 2);
  const who = counted(
    new Set(lines.map(({ employee }) => employee)).size,
    t('medarbejder', 'employee'),
    t('medarbejdere', 'employees'),
  );
  const when = quarterName(quarter);
  const hasAtp = lines.some(({ row }) => row.known.atp);
  return {
    title: t(`${name.da} for ${who.da} i ${when.da}`, `${name.en} for ${who.en} in ${when.en}`),
    total: totalOf(lines),
    bars: (lines.some(({ day }) => day) ? monthsOf(quarter) : []).map((month) => ({
      label: monthName(month),
      amount: totalOf(lines.filter(({ day }) => day && daysOutside(month, day) === 0)),
    })),
    lines: hasAtp ? [{ label: t('ATP, kr.', 'ATP, kr.'), amount: totalOf(lines, (row) => row.known.atp) }] : [],
  };
}

/** The quarter's contributions or hours, by month. The rates may not be known yet. */
export function importTotals(data: Data<DaBarsel>): ImportTotals | undefined {
  const { payslips, employees } = linesOf(data);
  const quarter = quarterOf(data.details.known.year, data.details.known.quarter);
  if (!quarter) return undefined;
  const amounts = chartOf(t('Barselsbidrag', 'Contributions'), employees, quarter, (row) => row.known.contribution);
  const hours = chartOf(t('Timer', 'Hours'), payslips, quarter, (row) => row.known.hours);
  return {
    charts: payslips.length > 0 ? [{ ...hours, currency: '' }] : [{ ...amounts, currency: 'DKK' }],
    warnings: linesOfOtherQuarters(data).map((other) => otherQuarterInWords(other, quarter)),
  };
}
