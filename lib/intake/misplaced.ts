import { readsAsNumber } from '@/lib/values/number';
import { t, type Wording } from '@/lib/values/wording';
import { rowList } from './row-list';
import { cellsOf, unwrap, type Sheet } from './sheet';
import type { SheetFinding } from './sheet-finding';
import { totalLabelIn } from './totals/label';

// Data that stands where it is not read: above the header, or in the next column.

export interface Header {
  readonly row: number;
  readonly names: readonly string[];
  /** The positions of the columns that are used, and of those among them that hold numbers. */
  readonly used: readonly number[];
  readonly numeric: readonly number[];
}

const aboveHeader = (list: Wording, headerRow: number): SheetFinding => ({
  code: 'import.above-header',
  severity: 'warning',
  message: t(
    `Det ligner data i ${list.da}, men kun rækkerne under overskrifterne i række ${headerRow + 1} er læst. Flyt rækkerne derned, hvis de skal med.`,
    `There seems to be data in ${list.en}, but only the rows under the headers in row ${headerRow + 1} were read. Move the rows down there if they belong.`,
  ),
});

const splitNumber = (list: Wording, name: string): SheetFinding => ({
  code: 'import.split-number',
  severity: 'warning',
  message: t(
    `Et komma ser ud til at have delt tallet i ${name} i to celler i ${list.da}, så kun den første del er læst. Sæt tallet i anførselstegn, eller gem filen igen fra dit regneark.`,
    `A comma seems to have split the number in ${name} into two cells in ${list.en}, so only its first part was read. Put the number in quotation marks, or save the file again from your spreadsheet.`,
  ),
});

const rowsCompared = 20;

const shapeOf = (text: string) =>
  !text ? 'empty' : readsAsNumber(text) ? 'number' : /\d/.test(text) ? 'mixed' : 'words';

/** A sheet may have been sorted with its header, or have a second header that names more columns than the first. */
export function dataAboveHeader(
  sheet: Sheet,
  rows: readonly number[],
  { row: headerRow, used }: Header,
): SheetFinding[] {
  const textsOf = (row: number) => cellsOf(sheet, row).map(unwrap);
  const below = rows.slice(0, rowsCompared).map((row) => textsOf(row).map(shapeOf));
  const filled = used.filter((at) => below.length > 0 && below.every((shapes) => shapes[at] !== 'empty'));

  function isData(row: number): boolean {
    const texts = textsOf(row);
    const alike = filled.filter((at) => below.some((shapes) => shapes[at] === shapeOf(texts[at] ?? '')));
    // A merged title has one text in all its cells, a second row of headers has no digits, and a total has no id.
    const distinct = new Set(alike.map((at) => texts[at]));
    return (
      alike.length >= 0.75 * filled.length &&
      distinct.size > 1 &&
      /\d/.test([...distinct].join()) &&
      texts[filled[0] ?? 0] !== '' &&
      !texts.some((text) => totalLabelIn(text)?.isLikeName === false)
    );
  }

  const above = sheet.widths.slice(0, headerRow).flatMap((_, row) => (isData(row) ? row : []));
  return above[0] === undefined ? [] : [{ ...aboveHeader(rowList(above), headerRow), row: above[0] + 1 }];
}

const beforeComma = /^\D*(?:\d+|\d{1,3}(?:\.\d{3})+)$/;
const afterComma = /^(?:\d\d?|\d{3}(?:\.\d+)?)(?: ?[^\d\s.]{1,3}\.?)?$/;

/** An unquoted `1,200.00` makes its row a cell too wide. That is refused, unless the row's last cell is empty. */
export function splitNumbers(sheet: Sheet, rows: readonly number[], header: Header): SheetFinding[] {
  const { columns, widths, separator } = sheet;
  const widthOf = (row = 0) => widths[row] ?? 0;
  const wide = separator === ',' ? rows.filter((row) => widthOf(row) > widthOf(header.row)) : [];
  // Some programs end every row but the header with a separator.
  const isUsualWidth = wide.length === rows.length && wide.every((row) => widthOf(row) === widthOf(wide[0]));

  return (wide.length > 0 ? header.numeric : []).flatMap((at) => {
    const starts = columns[at]?.perText((text) => beforeComma.test(text));
    const ends = columns[at + 1]?.perText((text) => afterComma.test(text));
    const split = wide.filter((row) => starts?.(row) && ends?.(row));
    if (split[0] === undefined || (isUsualWidth && split.length < rows.length)) return [];
    return { ...splitNumber(rowList(split), header.names[at] ?? ''), row: split[0] + 1 };
  });
}
