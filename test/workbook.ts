import { utils, write } from '@e965/xlsx';
import { cellsOf } from '@/lib/intake/sheet';

/** A workbook with those rows in each named sheet, as another program than Klarfil writes it. */
export function workbookOf(sheets, bookType = 'xlsx') {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: 'buffer', bookType });
}

/** A sheet's cells as rows, with the marks that the readers put on them. */
export const rowsOf = (sheet) => sheet.widths.map((_, row) => cellsOf(sheet, row));

/** A workbook of one sheet, in which the rows with those numbers are hidden. */
export function workbookHiding(rows, ...numbers) {
  const [book, sheet] = [utils.book_new(), utils.aoa_to_sheet(rows)];
  sheet['!rows'] = rows.map((_, row) => ({ hidden: numbers.includes(row + 1) }));
  utils.book_append_sheet(book, sheet, 'Ark1');
  return write(book, { type: 'buffer', bookType: 'xlsx' });
}
