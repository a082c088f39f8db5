import { limits, tooLargeWorkbook } from '@/lib/intake/limits';
import type { Book } from '@/lib/intake/sheet';
import { runSteps, type OnProgress, type Steps } from '@/lib/intake/steps';
import { unpackedSize, verifyEntries } from '@/lib/intake/zip';
import { zipEntries } from '@/lib/intake/zip-index';
import { Archive } from './archive';
import { bookOf } from './book-of';
import { isOds, readOds, refuseIfLockedOds } from './ods';
import { refusalFor } from './refusals';
import { asShares } from './shares';
import type { Workbook } from './sheet-builder';
import { readXlsx } from './xlsx';

/** Roughly the share of the time that goes to verifying the zip. */
const verifyingShare = 0.2;

/** Streams xlsx and ods. It gives undefined for any other zip, once that has been verified. */
function* readZipped(bytes: Uint8Array): Steps<Workbook | undefined> {
  try {
    const entries = zipEntries(bytes);
    refuseIfLockedOds(entries);
    const size = unpackedSize(entries);
    yield* asShares(verifyEntries(entries), size, 0, verifyingShare);
    const archive = new Archive(entries);
    return yield* asShares(isOds(archive) ? readOds(archive) : readXlsx(archive), size, verifyingShare, 1);
  } catch (thrown) {
    throw refusalFor(thrown);
  }
}

/** Reads xlsx and ods as streams, and leaves xls and rarer formats to SheetJS, which is loaded only for them. */
export async function readWorkbook(bytes: Uint8Array, between?: OnProgress): Promise<Book> {
  if (bytes.length > limits.workbook) throw tooLargeWorkbook();
  const streamed = bytes[0] === 0x50 ? await runSteps(readZipped(bytes), between) : undefined;
  return bookOf(streamed ?? (await import('./sheetjs')).readWithSheetJs(bytes));
}
