import { Refusal } from '@/lib/values/problem';
import { decodeWindows1252 } from '@/lib/values/windows-1252';
import { t } from '@/lib/values/wording';
import { utf16Of } from './decode';

const startOf = (bytes: Uint8Array): string =>
  new TextDecoder(utf16Of(bytes) ?? 'utf-8').decode(bytes.subarray(0, 512));

/** True of HTML too. */
export const looksLikeXml = (bytes: Uint8Array): boolean => /^\s*<[?!\p{L}]/u.test(startOf(bytes));

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes);
  // TextDecoder takes the names of ASCII and ISO-8859-1 for Windows-1252, which has letters where they have none.
  if (encoding.includes('1252')) return decodeWindows1252(bytes);
  if (encoding.includes('ASCII') && bytes.some((byte) => byte > 127)) throw new RangeError('It is not ASCII');
  return new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
}

/** An XML file's text, by the encoding that it declares or marks, as a receiver would read it. */
export function decodeXml(bytes: Uint8Array): { text: string; encoding: string } {
  const marked = utf16Of(bytes) ?? (bytes[0] === 0xef ? 'utf-8' : undefined);
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']*)["']/.exec(startOf(bytes))?.[1]?.toUpperCase();
  const encoding = declared ?? marked?.toUpperCase() ?? 'UTF-8';
  try {
    if (marked && !marked.toUpperCase().startsWith(encoding))
      throw new RangeError('The mark contradicts the declaration');
    return { text: decodeAs(marked ?? encoding, bytes), encoding };
  } catch {
    throw new Refusal(
      'xml.encoding',
      t(
        `Filen angiver tegnsættet ${encoding}, men det er ukendt eller passer ikke med filens indhold. Lav filen igen med det rigtige tegnsæt.`,
        `The file declares the encoding ${encoding}, but that is unknown or does not match its contents. Make the file again in the right encoding.`,
      ),
    );
  }
}
