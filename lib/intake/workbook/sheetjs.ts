import { read, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { booleanText, missingText, stringText } from './cell-text';
import { numberFormats, type NumberFormat } from './number-format';
import { passwordProtected, refusalFor } from './refusals';
import { SheetBuilder, type Workbook } from './sheet-builder';

/** By the codes of Excel's binary formats. */
const errorNames: Readonly<Record<number, string>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

type FormatOf = (code: string) => NumberFormat;

function cellText({ t: type, v: value, f: formula, z: code = '' }: CellObject, formatOf: FormatOf): string {
  if (type === 'z' || value === undefined) return missingText(Boolean(formula)) || (type === 'e' ? '#N/A' : '');
  if (type === 'e') return errorNames[Number(value)] ?? '#N/A';
  if (typeof value === 'boolean') return booleanText(value);
  return typeof value === 'number' ? formatOf(String(code))(value) : stringText(String(value));
}

function cellsOf(sheet: WorkSheet, formatOf: FormatOf): SheetBuilder {
  const cells = new SheetBuilder();
  for (const address in sheet) {
    if (address.startsWith('!')) continue;
    const { r: row, c: column } = utils.decode_cell(address);
    cells.set(row, column, cellText(sheet[address] as CellObject, formatOf));
  }
  for (const { s: start, e: end } of sheet['!merges'] ?? [])
    cells.merge({ top: start.r, left: start.c, bottom: end.r, right: end.c });
  sheet['!rows']?.forEach(({ hidden }, row) => hidden && cells.hideRows(row));
  return cells;
}

/** SheetJS silently leaves out a sheet of a zipped workbook that it fails to read. Only a chart may be missing. */
function throwIfSheetIsLost(book: WorkBook & { Directory?: { charts: unknown[] } }): void {
  const lost = book.SheetNames.filter((name) => !book.Sheets[name]);
  if (book.Directory && lost.length > book.Directory.charts.length) throw new Error('A sheet could not be read');
}

/** Reads xls, and the zipped formats that are not XML: xlsb and Apple Numbers. It reads the whole file in one step. */
export function readWithSheetJs(bytes: Uint8Array): Workbook {
  try {
    const book = read(bytes, { cellNF: true, cellText: false, cellHTML: false, sheetStubs: true });
    throwIfSheetIsLost(book);
    const formatOf = numberFormats(Boolean(book.Workbook?.WBProps?.date1904));
    const sheets = book.SheetNames.map((name, index) => ({
      name,
      isHidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      cells: cellsOf(book.Sheets[name] ?? {}, formatOf),
    }));
    return { sheets, title: book.Props?.Title ?? '' };
  } catch (thrown) {
    throw /password|encrypt/i.test(String(thrown)) ? passwordProtected() : refusalFor(thrown);
  }
}
