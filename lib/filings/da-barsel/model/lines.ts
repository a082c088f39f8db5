import type { Data, DetailsOf, RowOf } from '@/lib/core/draft/data';
import type { CalendarDate } from '@/lib/values/calendar';
import { memoize } from '@/lib/values/memoize';
import type { Month } from '../fields/kinds';
import type { DaBarsel } from '../filing';
import { quarterOf, spanOfQuarter, type Quarter } from './quarter';
import { daysOutside, spanOfMonth, type Span } from './span';

export type Details = DetailsOf<DaBarsel>['known'];
export type Payslip = RowOf<DaBarsel, 'payslips'>;
export type EmployeeRow = RowOf<DaBarsel, 'employees'>;

/** A row of either table, with what its dates say. */
export interface Line<Row extends Payslip | EmployeeRow = Payslip | EmployeeRow> {
  readonly row: Row;
  /** Its CPR number, as written if it is faulty: such a row still shows that there is an employee. */
  readonly employee: string;
  /** The days that it pays for. */
  readonly span?: Span;
  /** The day that decides its quarter and its rate, and the field that gave it. */
  readonly day?: CalendarDate;
  readonly dayKey?: 'paid' | 'to' | 'month';
  /** Its own `År` and `Kvartal`, which win over its dates. */
  readonly ownQuarter?: Quarter;
  /** How far its dates put it outside the report's quarter. */
  readonly daysOutside: number;
}

/** A line that is this near to the quarter may belong to it, as when pay is late. */
export const mostDaysOutside = 14;

/** A month with no year is the nearest one to the report's quarter. */
function spanOfNamedMonth({ year, month }: Month, report: Quarter | undefined): Span | undefined {
  const nearest = report && report.year + Math.round((report.quarter * 3 - 1 - month) / 12);
  const found = year ?? nearest;
  return found === undefined ? undefined : spanOfMonth(found, month);
}

function linesIn<Row extends Payslip | EmployeeRow>(rows: readonly Row[], details: Details): Line<Row>[] {
  const report = quarterOf(details.year, details.quarter);
  const reported = report && spanOfQuarter(report);
  return rows.map((row) => {
    const { cpr, from, to, month, paid, year, quarter } = row.known;
    const ofMonth = month && spanOfNamedMonth({ ...month, year: month.year ?? year }, report);
    const span = from && to ? { from, to } : ofMonth;
    const day = paid ?? to ?? ofMonth?.to;
    const ownQuarter = quarterOf(year, quarter);
    return {
      row,
      employee: cpr ?? row.textOf('cpr'),
      span,
      day,
      dayKey: (['paid', 'to', 'month'] as const).find((key) => row.textOf(key)),
      ownQuarter,
      daysOutside: reported && day && !ownQuarter ? daysOutside(reported, day) : 0,
    };
  });
}

/** The lines that count, by table and together, and those that are skipped as belonging to other quarters. */
export const linesOf = memoize(({ details: { known }, tables }: Data<DaBarsel>) => {
  const all = { payslips: linesIn(tables.payslips, known), employees: linesIn(tables.employees, known) };
  const counts = (line: Line) => !known.skipOtherQuarters || line.daysOutside === 0;
  const [payslips, employees] = [all.payslips.filter(counts), all.employees.filter(counts)];
  const skipped: Line[] = [...all.payslips, ...all.employees].filter((line) => !counts(line));
  return { payslips, employees, counted: [...payslips, ...employees] as Line[], skipped };
});
