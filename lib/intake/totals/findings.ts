import { t, type Wording } from '@/lib/values/wording';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { findingsAbout } from '@/lib/intake/row-list';
import type { Sheet } from '@/lib/intake/sheet';
import { Sums, type TotalPlace } from './sums';

/** A sheet's rows, once the totals have been told from the data. */
export interface TotalRows {
  /** The rows that hold data. */
  readonly rows: readonly number[];
  readonly totals: readonly TotalPlace[];
  /** Rows of data that may be totals. */
  readonly doubtful: readonly number[];
}

interface Columns {
  readonly names: readonly string[];
  /** The positions of the used columns that hold numbers. */
  readonly numeric: readonly number[];
}

const totalRow = (list: Wording): SheetFinding => ({
  code: 'import.total-row',
  severity: 'note',
  message: t(`Sammentællingen i ${list.da} er ikke taget med.`, `The total in ${list.en} has been left out.`),
});

const totalDiffers = (list: Wording, names: string): SheetFinding => ({
  code: 'import.total-differs',
  severity: 'warning',
  message: t(
    `Sammentællingen i ${list.da} er ikke taget med og stemmer ikke med rækkerne i: ${names}. Tjek, om der mangler rækker.`,
    `The total in ${list.en} has been left out, and does not agree with its rows in: ${names}. Check whether rows are missing.`,
  ),
});

const totalCounted = (list: Wording): SheetFinding => ({
  code: 'import.total-counted',
  severity: 'warning',
  message: t(
    `Det ligner en sammentælling i ${list.da}, men den er udfyldt som de andre rækker og er talt med. Slet den, hvis den er en sum.`,
    `There seems to be a total in ${list.en}, but it is filled in like the other rows and has been counted. Delete it if it is a total.`,
  ),
});

export function totalFindings(sheet: Sheet, { rows, totals, doubtful }: TotalRows, { names, numeric }: Columns) {
  const sums = new Sums(sheet, rows, totals);
  const byWrongColumns = new Map<string, number[]>();
  totals.forEach(({ row }, index) => {
    const wrong = numeric.flatMap((position) =>
      sums.rowsSummed(index, position) === 0 ? (names[position] ?? '') : [],
    );
    if (!byWrongColumns.get(wrong.join(', '))?.push(row)) byWrongColumns.set(wrong.join(', '), [row]);
  });
  return [
    ...[...byWrongColumns].flatMap(([wrong, some]) =>
      findingsAbout(some, (list) => (wrong ? totalDiffers(list, wrong) : totalRow(list))),
    ),
    ...findingsAbout(doubtful, totalCounted),
  ];
}
