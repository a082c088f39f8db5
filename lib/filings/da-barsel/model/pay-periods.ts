import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { groupBy, type Group } from '@/lib/core/rules/groups';
import type { CalendarDate } from '@/lib/values/calendar';
import { memoize } from '@/lib/values/memoize';
import { sum } from '@/lib/values/number';
import type { PayKind } from '../fields/rates';
import type { DaBarsel } from '../filing';
import { linesOf, type Line, type Payslip } from './lines';
import { sumIfAllKnown } from './report';
import { byStart, contains, isInOneMonth, type Span } from './span';

/** One employee's lines for one pay period. The hour limits apply to them together. */
export interface PayPeriod {
  readonly lines: Group<Line<Payslip>>;
  /** The row that its findings stand at. */
  readonly row: Payslip;
  readonly kind?: PayKind;
  readonly span?: Span;
  readonly day?: CalendarDate;
  readonly hours?: Big;
  /** The ATP that its lines give, in place of the rate. */
  readonly givenAtp?: Big;
}

/** A month does not tell one week or fortnight from the next. */
function spanOfPeriod({ row, span }: Line<Payslip>): Span | undefined {
  const { period, from, to } = row.known;
  return (from && to) || period === 'month' || period === 'hour' ? span : undefined;
}

/** Sick leave has its own dates within the period, and a month is split where the wage changes. */
function isSamePeriod(first: Line<Payslip>, outer: Span, line: Line<Payslip>, span: Span): boolean {
  const [a, b] = [first.row.known, line.row.known];
  const isSplitMonth = a.period === 'month' && a.paid === b.paid && isInOneMonth({ from: outer.from, to: span.to });
  return a.period === b.period && (contains(outer, span) || isSplitMonth);
}

function joinedBySpan(lines: readonly Line<Payslip>[]) {
  const joined: { span: Span; lines: [Line<Payslip>, ...Line<Payslip>[]] }[] = [];
  const dated = lines.flatMap((line) => {
    const span = spanOfPeriod(line);
    return span ? { line, span } : [];
  });
  for (const { line, span } of dated.sort((a, b) => byStart(a.span, b.span))) {
    const period = joined.findLast((one) => isSamePeriod(one.lines[0], one.span, line, span));
    if (!period) joined.push({ span, lines: [line] });
    else {
      period.lines.push(line);
      if (span.to > period.span.to) period.span = { ...period.span, to: span.to };
    }
  }
  return joined;
}

/** Lines with only a pay date or a last day go by that. One with neither is a period of its own. */
function joinedByDay(lines: readonly Line<Payslip>[]) {
  const groups = groupBy(
    lines.filter((line) => !spanOfPeriod(line)),
    ({ row: { known, index } }) => `${known.period} ${known.to ?? known.paid ?? index}`,
  );
  return Array.from(groups.values(), (group) => ({ lines: group }));
}

function payPeriodOf({ lines, span }: { lines: Group<Line<Payslip>>; span?: Span }): PayPeriod {
  const [{ row, day }] = lines;
  const atp = lines.flatMap((line) => line.row.known.atp ?? []);
  const hours = sumIfAllKnown(lines.map((line) => line.row.known.hours));
  return { lines, row, kind: row.known.period, span, day, hours, givenAtp: atp.length > 0 ? sum(atp) : undefined };
}

/** The payslips by employee, in the order of the table. */
export const payrollOf = memoize((data: Data<DaBarsel>) =>
  Array.from(groupBy(linesOf(data).payslips, ({ employee }) => employee).values(), (lines) => ({
    lines,
    payPeriods: [...joinedBySpan(lines), ...joinedByDay(lines)].map(payPeriodOf),
  })),
);

export const payPeriodsOf = memoize((data: Data<DaBarsel>) => payrollOf(data).flatMap(({ payPeriods }) => payPeriods));
