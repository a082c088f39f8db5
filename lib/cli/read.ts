import { noSuchSheet } from '@/lib/core/import/sheet/locate';
import { readBook } from '@/lib/intake/book';
import { cellsOf, plain } from '@/lib/intake/sheet';
import { parseEncoding } from './arguments';
import { readBytes } from './disk';

export interface ReadFlags {
  sheet?: string;
  encoding?: string;
}

/** A sheet as Klarfil sees it, before any header is looked for. */
export async function readCommand(path: string, { sheet: wanted, encoding }: ReadFlags): Promise<string[][]> {
  const book = await readBook(await readBytes(path), undefined, parseEncoding(encoding));
  if (wanted !== undefined && !book.names.includes(wanted)) throw noSuchSheet(wanted, book);
  const sheet = book.sheet(wanted ?? book.names[0] ?? '');
  const rows = sheet.widths.map((width, row) =>
    cellsOf(sheet, row)
      .slice(0, width)
      .map((cell) => plain(cell).normalize('NFC')),
  );
  const first = /^sep=/i.test(rows[0]?.[0] ?? '') ? 1 : 0;
  // A trailing line break does not start a row.
  return rows.slice(first, rows.findLastIndex((cells) => cells.length > 1 || cells[0]) + 1);
}
