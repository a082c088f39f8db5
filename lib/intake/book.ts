import { csvSteps } from './csv';
import { isWorkbook } from './file-kind';
import type { Book } from './sheet';

/** Reads any file that holds sheets, recognised by content. `between` is awaited after each step, with the share done. */
export async function readBook(bytes: Uint8Array, between?: (done: number) => Promise<void>): Promise<Book> {
  if (isWorkbook(bytes)) return (await import('./workbook')).readWorkbook(bytes);
  const steps = csvSteps(bytes);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return { names: [''], hidden: [], sheet: () => value };
    await between?.(value);
  }
}
