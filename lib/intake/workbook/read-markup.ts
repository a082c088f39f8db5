import { decodeAny, type Decoded } from '@/lib/intake/decode';
import { refuseIfTooLarge } from '@/lib/intake/file-kind';
import type { Book } from '@/lib/intake/sheet';
import { runSteps, type OnProgress, type Steps } from '@/lib/intake/steps';
import type { EncodingId } from '@/lib/values/encodings';
import { bookOf } from './book-of';
import { readHtml } from './html';
import { hasNoTable, refusalFor } from './refusals';
import { asShares } from './shares';
import type { Workbook } from './sheet-builder';
import { readSpreadsheetMl } from './spreadsheetml';

/** The code page that an XML declaration or a `meta` element names, if it is one that is known. */
function declaredDecoder(bytes: Uint8Array): TextDecoder | undefined {
  const start = new TextDecoder().decode(bytes.subarray(0, 4096));
  const label = /<(?:\?xml|meta)\b[^>]*(?:encoding|charset)\s*=\s*["']?([\w-]+)/i.exec(start)?.[1];
  try {
    return label && !/^utf|^unicode|ascii/i.test(label) ? new TextDecoder(label) : undefined;
  } catch {
    return undefined;
  }
}

/** Exports often declare what they do not write, so bytes that are valid Unicode are read as that. */
async function decodeMarkup(bytes: Uint8Array, chosen?: EncodingId): Promise<Decoded> {
  const decoded = await decodeAny(bytes, chosen);
  const declared = chosen || !decoded.codePage ? undefined : declaredDecoder(bytes);
  // Some versions of Node read Windows-1252 as Latin-1 unless they are asked to stream.
  return declared ? { text: declared.decode(bytes, { stream: true }) } : decoded;
}

function* markupSteps(text: string): Steps<Workbook> {
  const isSpreadsheetMl = /<(?:\w+:)?Workbook[\s>]/.test(text.slice(0, 4096));
  if (!isSpreadsheetMl && !/<t[dh][\s>]/i.test(text)) throw hasNoTable();
  try {
    return yield* asShares(isSpreadsheetMl ? readSpreadsheetMl(text) : readHtml(text), text.length, 0, 1);
  } catch (thrown) {
    throw refusalFor(thrown);
  }
}

/** Reads what many systems export under the name xls, and Excel opens: SpreadsheetML and HTML tables. */
export async function readMarkup(bytes: Uint8Array, between?: OnProgress, encoding?: EncodingId): Promise<Book> {
  refuseIfTooLarge(bytes.length);
  const { text, codePage } = await decodeMarkup(bytes, encoding);
  return bookOf({ ...(await runSteps(markupSteps(text), between)), codePage });
}
