import type { Mapping } from '@/lib/core/draft/mapping';
import type { Table } from '@/lib/core/fields/table';
import { readBook } from '@/lib/intake/book';
import type { Book } from '@/lib/intake/sheet';
import type { LocatedFile } from '../file-import';
import type { Source } from '../source';
import { FileBody } from './file-body';
import { locate } from './locate';

export type SheetFile = Pick<LocatedFile, 'name' | 'bytes'>;

/** Reads a file that no draft keeps, and finds a table's rows in it. `located` is left out if the sheet must be asked for. */
export async function locateSheet(
  file: SheetFile,
  name: string,
  table: Table,
  mapping: Mapping,
  sources: readonly Source[] = [],
): Promise<{ book: Book; located?: LocatedFile }> {
  const book = await readBook(file.bytes, undefined, mapping.encoding);
  const location = locate(book, name, table, mapping, sources);
  if (location.isSheetUnsure) return { book };
  const body = new FileBody(book.sheet(location.sheet), location.headerRow);
  return { book, located: { ...file, id: file.name, mapping, location, body } };
}
