import { read, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { conventionOf } from '@/lib/values/convention';
import { Refusal } from '@/lib/values/problem';
import { isLanguage, t } from '@/lib/values/wording';
import { cellText } from './cell-text';
import { notASheet } from './file-kind';
import { limits, tooLargeWorkbook, tooLongCell, tooManyColumns, tooManyRows } from './limits';
import type { Book, Sheet } from './sheet';
import { TextColumn } from './text-column';
import { withReadableText } from './workbook-text';
import { verifiedZip } from './zip';

/** SheetJS leaves out a sheet of an xlsx file that it fails to read, and says nothing. Only a chart can be spared. */
function whole(book: WorkBook & { Directory?: { charts: unknown[] } }): WorkBook {
  const lost = book.SheetNames.filter((name) => !book.Sheets[name]);
  if (book.Directory && lost.length > book.Directory.charts.length) throw new Error('A sheet could not be read');
  return book;
}

function parse(bytes: Uint8Array): WorkBook {
  if (bytes.length > limits.workbook) throw tooLargeWorkbook();
  try {
    const safe = bytes[0] === 0x50 ? withReadableText(verifiedZip(bytes)) : bytes;
    return whole(read(safe, { cellNF: true, cellText: false, cellHTML: false, sheetStubs: true }));
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    if (/password|encrypt/i.test(String(thrown))) {
      throw new Refusal(
        'file.password',
        t(
          'Filen er låst med en adgangskode. Gem en kopi uden kode, og vælg den.',
          'The file is locked with a password. Save a copy with none, and choose that.',
        ),
      );
    }
    throw notASheet(
      t('beskadiget, eller en anden slags zip- eller Office-fil', 'damaged, or another kind of zip or Office file'),
    );
  }
}

function sheetOf(cells: WorkSheet, from1904: boolean): Sheet {
  const columns: TextColumn[] = [];
  let height = 0;
  for (const address in cells) {
    const text = address.startsWith('!') ? '' : cellText(cells[address] as CellObject, from1904);
    if (!text) continue;
    const { r: row, c: column } = utils.decode_cell(address);
    if (row >= limits.rows) throw tooManyRows();
    if (column >= limits.columns) throw tooManyColumns(row + 1);
    if (text.length > limits.cell) throw tooLongCell(row + 1);
    while (columns.length <= column) columns.push(new TextColumn());
    columns[column]?.set(row, text);
    height = Math.max(height, row + 1);
  }

  // A merge may reach to the end of the grid. It is filled only a little past the data.
  const [lastRow, lastColumn] = [height + 100, columns.length + 20];
  const merged = (cells['!merges'] ?? []).flatMap(({ s: start, e: end }) => {
    const text = columns[start.c]?.get(start.r);
    // Several lines of text in a merged range are a notice, not a value for each of its cells.
    if (!text || text.includes('\n')) return [];
    const [bottom, right] = [Math.min(end.r, lastRow), Math.min(end.c, lastColumn)];
    const top = Array.from({ length: right - start.c + 1 }, (_, across) => ({
      row: start.r,
      column: start.c + across,
    }));
    for (const { column } of top)
      for (let row = start.r; row <= bottom; row++) (columns[column] ??= new TextColumn()).set(row, text);
    height = Math.max(height, bottom + 1);
    return top;
  });
  return { columns, widths: new Array<number>(height).fill(columns.length), merged };
}

/** Reads xlsx, xls and ods. */
export function readWorkbook(bytes: Uint8Array): Book {
  const { SheetNames: all, Sheets: sheets, Workbook: settings, Props: properties } = parse(bytes);
  const hidden = all.filter((_, index) => settings?.Sheets?.[index]?.Hidden);
  // Klarfil's own workbooks say in their title which way they are to be filled in.
  const language = /^Klarfil (\w\w)$/.exec(properties?.Title ?? '')?.[1] ?? '';
  const convention = isLanguage(language) ? conventionOf(language) : undefined;
  const done = new Map<string, Sheet>();
  return {
    names: [...all.filter((name) => !hidden.includes(name)), ...hidden],
    hidden,
    sheet(name) {
      const sheet = done.get(name) ?? {
        ...sheetOf(sheets[name] ?? {}, Boolean(settings?.WBProps?.date1904)),
        convention,
      };
      done.set(name, sheet);
      return sheet;
    },
  };
}
