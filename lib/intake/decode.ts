import type { EncodingId } from '@/lib/values/encodings';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { decodeCodePage } from './encoding/code-page';
import { detectCodePage, westernCodePage } from './encoding/detect';

export interface Decoded {
  readonly text: string;
  /** For a file that is not Unicode. */
  readonly codePage?: EncodingId;
}

/** Detects UTF-16 by its byte order mark, or by the zero byte beside each Latin letter. */
export function utf16Of(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

/** Two encodings in one file would garble one of them, whichever was chosen. */
function refuseIfPartlyUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb;
  if (!marked && !/[a-z][\u00c0-\u017f]|[\u00c0-\u017f][a-z]/i.test(text)) return;
  const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
  throw new Refusal(
    'file.mixed-encoding',
    t(
      `Filen er UTF-8, men linje ${line} har bogstaver i et andet tegnsæt. Ret linjen, og gem filen som "CSV UTF-8".`,
      `The file is UTF-8, but line ${line} has letters in another character set. Correct the line and save the file as "CSV UTF-8".`,
    ),
  );
}

function decodeUnicode(bytes: Uint8Array): Decoded | undefined {
  const utf16 = utf16Of(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    refuseIfPartlyUtf8(bytes);
    return undefined;
  }
}

const inCodePage = (bytes: Uint8Array, codePage: EncodingId) => ({ text: decodeCodePage(bytes, codePage), codePage });

/** Unicode, or a code page that Danish programs save in. */
export const decode = (bytes: Uint8Array): Decoded => decodeUnicode(bytes) ?? inCodePage(bytes, westernCodePage(bytes));

/** Unicode, or any code page. Unicode is never mistaken, so it wins over one that was chosen for some earlier file. */
export const decodeAny = async (bytes: Uint8Array, chosen?: EncodingId): Promise<Decoded> =>
  decodeUnicode(bytes) ?? inCodePage(bytes, chosen ?? (await detectCodePage(bytes)));
