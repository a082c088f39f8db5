import { readCell } from '@/lib/core/fields/cell';
import type { NewRows } from '@/lib/core/import/source';
import { groupBy } from '@/lib/core/rules/groups';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { TextColumn } from '@/lib/intake/text-column';
import type { CalendarDate } from '@/lib/values/calendar';
import { danish } from '@/lib/values/convention';
import { indexesWhere } from '@/lib/values/indexes';
import { inEachLanguage, rowCount, t } from '@/lib/values/wording';
import { periodNames, periods, type Period } from '../fields/rates';
import { payslips } from '../fields/tables';
import { isWholeMonth, kindByPayDates, kindsBySpan } from './pay-kinds';

// What a payroll export leaves out, but its other columns show.

const textIn = ({ columns }: NewRows, key: string, row: number) => columns.get(key)?.get(row) ?? '';

const employeeIn = (rows: NewRows, row: number) => textIn(rows, 'cpr', row).replace(/\D/g, '');

const datesIn = (rows: NewRows, row: number) =>
  ['from', 'to', 'month', 'paid']
    .map((key) => textIn(rows, key, row))
    .join(' ')
    .trim();

const datedRows = (rows: NewRows) => indexesWhere(rows.length, (row) => datesIn(rows, row));

function dateReader({ columns, conventions }: NewRows, key: 'from' | 'to' | 'paid') {
  const read = (text: string) => readCell(payslips.fields[key], text, conventions[key] ?? danish).value;
  return columns.get(key)?.perText(read) ?? ((): CalendarDate | undefined => undefined);
}

/** By row, for those with dates. */
function kindsIn(rows: NewRows): Map<number, Period | undefined> {
  const [fromAt, toAt, paidAt] = [dateReader(rows, 'from'), dateReader(rows, 'to'), dateReader(rows, 'paid')];
  const spanAt = (row: number) => {
    const [from, to] = [fromAt(row), toAt(row)];
    return from && to && from <= to ? { from, to } : undefined;
  };
  const dated = datedRows(rows);
  const hasMonthlyPay = dated.flatMap((row) => spanAt(row) ?? []).some(isWholeMonth);
  const kinds = new Map<number, Period | undefined>();
  for (const own of groupBy(dated, (row) => employeeIn(rows, row)).values()) {
    const bySpan = kindsBySpan(
      own.flatMap((row) => spanAt(row) ?? []),
      hasMonthlyPay,
    );
    const byPayDates = kindByPayDates(own.flatMap((row) => toAt(row) ?? paidAt(row) ?? []));
    for (const row of own) {
      const span = spanAt(row);
      kinds.set(row, span ? bySpan(span) : (byPayDates ?? (textIn(rows, 'month', row) ? 'month' : undefined)));
    }
  }
  return kinds;
}

function fillPayKinds(rows: NewRows): SheetFinding[] {
  const found = [...kindsIn(rows)].filter(([row, kind]) => kind && !textIn(rows, 'period', row));
  if (found.length === 0) return [];
  const column = rows.columns.get('period') ?? new TextColumn();
  rows.columns.set('period', column);
  for (const [row, kind] of found) if (kind) column.set(row, periods[kind].label.da);

  const counts = inEachLanguage((language) =>
    periodNames
      .flatMap((period) => {
        const { length } = found.filter(([, kind]) => kind === period);
        return length > 0 ? `${periods[period].label[language].toLowerCase()} (${rowCount(length)[language]})` : [];
      })
      .join(', '),
  );
  return [
    {
      code: 'barsel.period-from-dates',
      severity: 'note',
      column: 'Lønperiode',
      message: t(
        `Lønperioden er udledt af datoerne: ${counts.da}. Ret den for løsarbejdere, for dem kan Klarfil ikke kende på datoerne.`,
        `The kind of pay period was taken from the dates: ${counts.en}. Change it for casual workers, whom Klarfil cannot tell from the dates.`,
      ),
    },
  ];
}

/** An export with a line per wage type has each figure on one line, and leaves it empty on the period's others. */
function fillBlanks(rows: NewRows, keys: readonly string[]): SheetFinding[] {
  const filled = new Set<number>();
  for (const lines of groupBy(datedRows(rows), (row) => `${employeeIn(rows, row)} ${datesIn(rows, row)}`).values()) {
    for (const key of keys) {
      const blank = lines.filter((row) => !textIn(rows, key, row));
      for (const row of blank.length < lines.length ? blank : []) {
        rows.columns.get(key)?.set(row, '0');
        filled.add(row);
      }
    }
  }
  const count = rowCount(filled.size);
  if (filled.size === 0) return [];
  return [
    {
      code: 'barsel.blank-as-zero',
      severity: 'note',
      message: t(
        `Et tomt felt er læst som 0, hvor tallet står på en anden af medarbejderens linjer for samme lønperiode: ${count.da}.`,
        `An empty field was read as 0 where the figure is on another of the employee's lines for that pay period: ${count.en}.`,
      ),
    },
  ];
}

export const completePayslips = (rows: NewRows): SheetFinding[] => [
  ...fillPayKinds(rows),
  ...fillBlanks(rows, ['hours']),
];

export const completeEmployees = (rows: NewRows): SheetFinding[] => fillBlanks(rows, ['contribution', 'atp']);
