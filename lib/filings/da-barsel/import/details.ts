import type { Data } from '@/lib/core/draft/data';
import type { Cells } from '@/lib/core/fields/table';
import { groupBy } from '@/lib/core/rules/groups';
import type { DaBarsel } from '../filing';
import { linesOf, type Line } from '../model/lines';
import { ordinalOf, quarterAt, quarterOf, type Quarter } from '../model/quarter';

const quarterIn = ({ ownQuarter, day }: Line) => ownQuarter ?? (day && quarterAt(day));

const keyOf = (quarter: Quarter | undefined) => quarter && String(ordinalOf(quarter));

/** The lines of the quarter that has the most. The draft's own quarter stays if it has half as many, as in a year's export. */
function linesOfMainQuarter(lines: readonly Line[], { details: { known } }: Data<DaBarsel>) {
  if (!lines.some(({ day }) => day) || lines.some((line) => !line.dayKey && !line.ownQuarter)) return undefined;
  const byQuarter = groupBy(lines, (line) => keyOf(quarterIn(line)));
  const [busiest] = [...byQuarter.values()].sort((a, b) => b.length - a.length);
  const own = byQuarter.get(keyOf(quarterOf(known.year, known.quarter)) ?? '');
  return own && busiest && own.length * 2 >= busiest.length ? own : busiest;
}

/** A payroll export with dates gives its quarter, and has everybody who was paid in it. */
export function detailsFromFiles(data: Data<DaBarsel>): Cells<DaBarsel['details']['fields']> {
  const { payslips, employees, counted, skipped } = linesOf(data);
  const hasAmounts = employees.some(({ day, ownQuarter }) => day ?? !ownQuarter);
  const hasHours = payslips.length > 0;
  const main = linesOfMainQuarter([...counted, ...skipped], data);
  const quarter = main && quarterIn(main[0]);
  const needsCount = main && !data.details.textOf('activeEmployees');
  return {
    source: hasHours === hasAmounts ? undefined : hasHours ? 'hours' : 'amounts',
    year: quarter?.year.toString(),
    quarter: quarter?.quarter.toString(),
    activeEmployees: needsCount ? String(new Set(main.map(({ employee }) => employee)).size) : undefined,
  };
}
