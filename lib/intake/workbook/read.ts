import { limits, tooLargeWorkbook } from '@/lib/intake/limits';
import type { Book, Sheet } from '@/lib/intake/sheet';
import { runSteps, type OnProgress, type Steps } from '@/lib/intake/steps';
import { unpackedSize, verifyEntries } from '@/lib/intake/zip';
import { zipEntries } from '@/lib/intake/zip-index';
import { conventionOf } from '@/lib/values/convention';
import { isLanguage } from '@/lib/values/wording';
import { Archive } from './archive';
import { isOds, readOds } from './ods';
import { refusalFor } from './refusals';
import type { Workbook } from './sheet-builder';
import { readXlsx } from './xlsx';

/** Roughly the share of the time that goes to verifying the zip. */
const verifyingShare = 0.2;

/** Turns steps that yield numbers of bytes into steps that yield the share done, running from `from` to `to`. */
function* asShares<Result>(steps: Steps<Result>, bytes: number, from: number, to: number): Steps<Result> {
  for (let read = 0; ;) {
    const { done, value } = steps.next();
    if (done) return value;
    read += value;
    yield from + (to - from) * (read < bytes ? read / bytes : 1);
  }
}

/** Streams xlsx and ods. It gives undefined for any other zip, once that has been verified. */
function* readZipped(bytes: Uint8Array): Steps<Workbook | undefined> {
  try {
    const entries = zipEntries(bytes);
    const size = unpackedSize(entries);
    yield* asShares(verifyEntries(entries), size, 0, verifyingShare);
    const archive = new Archive(entries);
    return yield* asShares(isOds(archive) ? readOds(archive) : readXlsx(archive), size, verifyingShare, 1);
  } catch (thrown) {
    throw refusalFor(thrown);
  }
}

function bookOf({ sheets, title }: Workbook): Book {
  // Klarfil's own workbooks name in their title the language that they are to be filled in with.
  const language = /^Klarfil (\w\w)$/.exec(title)?.[1] ?? '';
  const convention = isLanguage(language) ? conventionOf(language) : undefined;
  const visible = sheets.filter(({ isHidden }) => !isHidden).map(({ name }) => name);
  const hidden = sheets.filter(({ isHidden }) => isHidden).map(({ name }) => name);
  const finished = new Map<string, Sheet>();
  return {
    names: [...visible, ...hidden],
    hidden,
    sheet(name) {
      const cells = sheets.findLast((sheet) => sheet.name === name)?.cells;
      const sheet = finished.get(name) ?? { ...(cells?.finish() ?? { columns: [], widths: [] }), convention };
      finished.set(name, sheet);
      return sheet;
    },
  };
}

/** Reads xlsx and ods as streams, and leaves xls and rarer formats to SheetJS, which is loaded only for them. */
export async function readWorkbook(bytes: Uint8Array, between?: OnProgress): Promise<Book> {
  if (bytes.length > limits.workbook) throw tooLargeWorkbook();
  const streamed = bytes[0] === 0x50 ? await runSteps(readZipped(bytes), between) : undefined;
  return bookOf(streamed ?? (await import('./sheetjs')).readWithSheetJs(bytes));
}
