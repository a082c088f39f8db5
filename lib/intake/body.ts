import { encodings, type EncodingId } from '@/lib/values/encodings';
import { indexesWhere } from '@/lib/values/indexes';
import { Refusal } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import { dataAboveHeader, splitNumbers, type Header } from './misplaced';
import { findingsAbout } from './row-list';
import { cellsOf, unwrap, type Sheet } from './sheet';
import type { SheetFinding } from './sheet-finding';
import { findTotals } from './totals/find';
import { totalFindings, type TotalRows } from './totals/findings';

export interface Body extends TotalRows {
  readonly repeatedHeaders: readonly number[];
}

/** A separator inside a text shifts the cells after it, so that amounts would land in the wrong columns. */
const shiftedRow = (row: number, separator: string) =>
  new Refusal(
    'file.extra-cells',
    t(
      `Række ${row + 1} har flere celler end overskriftsrækken, så værdierne kan være rykket. Se efter et "${separator}" inde i en tekst eller et tal.`,
      `Row ${row + 1} has more cells than the header, so its values may have shifted. Look for a "${separator}" inside a text or a number.`,
    ),
  );

const repeatedHeader = (list: Wording): SheetFinding => ({
  code: 'import.repeated-header',
  severity: 'note',
  message: t(
    `Overskrifterne er gentaget i ${list.da} og er ikke taget med.`,
    `The headers are repeated in ${list.en}, and have been left out.`,
  ),
});

const shortRows = (first: number, count: number): SheetFinding => ({
  code: 'import.short-row',
  severity: 'warning',
  row: first + 1,
  message: t(
    `Rækken har færre celler end overskriftsrækken (rækker i alt: ${count}). De sidste kolonner er læst som tomme. Tjek, at hele filen er kommet med.`,
    `The row has fewer cells than the header (rows in total: ${count}). The last columns were read as empty. Check that the file has not been cut short.`,
  ),
});

export const unusedColumns = (names: string): SheetFinding => ({
  code: 'import.unused-columns',
  severity: 'note',
  message: t(
    `Disse kolonner er ikke brugt: ${names}. Hvis en af dem skal med, så angiv, hvad kolonnen betyder.`,
    `These columns were not used: ${names}. If one of them should be included, say what the column means.`,
  ),
});

export const codePageUsed = (id: EncodingId): SheetFinding => ({
  code: 'import.code-page',
  severity: 'note',
  message: t(
    `Filen er læst med tegnsættet ${encodings[id].name}. Hvis nogle bogstaver ser forkerte ud, så vælg et andet tegnsæt, eller gem filen som UTF-8.`,
    `The file was read in the ${encodings[id].name} character set. If some letters look wrong, choose another, or save the file as UTF-8.`,
  ),
});

const mergedAmount = (row: number, name = ''): SheetFinding => ({
  code: 'import.merged-amount',
  severity: 'warning',
  row: row + 1,
  message: t(
    `Et tal i ${name} står i en celle, der er flettet med andre, og er talt med i hver af cellerne. Ret dem, hvis tallet kun skal tælle én gang.`,
    `A number in ${name} is in a merged cell, and has been counted in each of its cells. Correct the cells if it should count only once.`,
  ),
});

/** Whether a row is the header again. The column with the fewest texts is asked first, and rules out nearly all. */
function headerMatcher(sheet: Sheet, headerRow: number): (row: number) => boolean {
  const folded = (cell: string) => unwrap(cell).toLowerCase();
  const headers = cellsOf(sheet, headerRow).map(folded);
  const [first] = sheet.columns.filter((_, at) => headers[at]).sort((a, b) => a.texts.length - b.texts.length);
  const mayBe = first?.perText((cell) => folded(cell) === folded(first.get(headerRow)));
  return (row) => mayBe?.(row) === true && cellsOf(sheet, row).every((cell, at) => folded(cell) === headers[at]);
}

/** Finds the data rows under a header. It throws a `Refusal` for a row that is wider than the header. */
export function findBody(sheet: Sheet, headerRow: number): Body {
  const headerWidth = sheet.widths[headerRow] ?? 0;
  const filled = sheet.columns.map((column) => {
    const known: boolean[] = [];
    return (row: number) => (known[column.codeAt(row)] ??= unwrap(column.get(row)) !== '');
  });
  const [isHeader, repeatedHeaders] = [headerMatcher(sheet, headerRow), [] as number[]];
  const rows = indexesWhere(sheet.widths.length, (row) => {
    if (row <= headerRow || !filled.some((isFilled) => isFilled(row))) return false;
    const isTooWide =
      (sheet.widths[row] ?? 0) > headerWidth && filled.slice(headerWidth).some((isFilled) => isFilled(row));
    if (isTooWide) throw shiftedRow(row, sheet.separator ?? '');
    if (!isHeader(row)) return true;
    repeatedHeaders.push(row);
    return false;
  });
  return { ...findTotals(sheet, rows), repeatedHeaders };
}

/** Notes on what was left out of the data rows, and warnings about the columns that are used. */
export function bodyFindings(sheet: Sheet, body: Body, header: Header) {
  const [{ rows }, { row: headerRow, names, used, numeric }] = [body, header];
  const findings = [
    ...(sheet.codePage ? [codePageUsed(sheet.codePage)] : []),
    ...dataAboveHeader(sheet, rows, header),
    ...splitNumbers(sheet, rows, header),
    ...totalFindings(sheet, body, header),
    ...findingsAbout(body.repeatedHeaders, repeatedHeader),
  ];

  const lastUsed = Math.max(...used);
  const short = rows.filter((row) => (sheet.widths[row] ?? 0) <= lastUsed);
  if (short[0] !== undefined) findings.push(shortRows(short[0], short.length));

  for (const { row, column } of sheet.merged ?? [])
    if (row > headerRow && numeric.includes(column)) findings.push(mergedAmount(row, names[column]));
  return findings;
}
