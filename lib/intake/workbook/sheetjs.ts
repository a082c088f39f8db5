import { read, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { booleanText, missingText, stringText } from './cell-text';
import { currencyIn } from './format-currency';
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
  43: '#GETTING_DATA',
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

/** SheetJS logs what it does not understand in a file, and has no option against it. */
function silently<Result>(work: () => Result): Result {
  const { log, warn, error } = console;
  console.log = console.warn = console.error = () => undefined;
  try {
    return work();
  } finally {
    Object.assign(console, { log, warn, error });
  }
}

/**
 * An xls file lists the built-in formats for money, which Excel shows in the computer's own currency. Programs list them
 * with `$` wherever they run, so that sign says nothing there.
 */
const impliedDollarCodes = ({ SSF: codes }: WorkBook & { SSF?: Record<number, string> }) =>
  [5, 6, 7, 8, 42, 44].flatMap((id) => codes?.[id] ?? []).filter((code) => currencyIn(code) === 'USD');

/** Reads xls, and the zipped formats that are not XML: xlsb and Apple Numbers. It reads the whole file in one step. */
export function readWithSheetJs(bytes: Uint8Array): Workbook {
  try {
    const book = silently(() => read(bytes, { cellNF: true, cellText: false, cellHTML: false, sheetStubs: true }));
    throwIfSheetIsLost(book);
    const formats = numberFormats(Boolean(book.Workbook?.WBProps?.date1904));
    const implied = impliedDollarCodes(book);
    const formatOf = (code: string) => formats(implied.includes(code) ? 'General' : code);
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
