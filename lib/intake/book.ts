import { csvSteps } from './csv';
import { isWorkbook } from './file-kind';
import type { Book } from './sheet';
import { runSteps, type OnProgress } from './steps';
import { looksLikeXml } from './xml-encoding';

/** Reads any file that holds sheets, recognised by content. */
export async function readBook(bytes: Uint8Array, between?: OnProgress): Promise<Book> {
  if (isWorkbook(bytes)) return (await import('./workbook/read')).readWorkbook(bytes, between);
  if (looksLikeXml(bytes)) return (await import('./workbook/read-markup')).readMarkup(bytes, between);
  const sheet = await runSteps(csvSteps(bytes), between);
  return { names: [''], hidden: [], sheet: () => sheet };
}
