import type { EncodingId } from '@/lib/values/encodings';
import { readTextSheet } from './csv';
import { isWorkbook } from './file-kind';
import type { Book } from './sheet';
import type { OnProgress } from './steps';
import { looksLikeXml } from './xml-encoding';

/** Reads any file that holds sheets, recognised by content. */
export async function readBook(bytes: Uint8Array, between?: OnProgress, encoding?: EncodingId): Promise<Book> {
  if (isWorkbook(bytes)) return (await import('./workbook/read')).readWorkbook(bytes, between);
  if (looksLikeXml(bytes)) return (await import('./workbook/read-markup')).readMarkup(bytes, between, encoding);
  const sheet = await readTextSheet(bytes, between, encoding);
  return { names: [''], hidden: [], sheet: () => sheet };
}
