import { Refusal } from '@/lib/values/problem';
import { decodeWindows1252 } from '@/lib/values/windows-1252';
import { t } from '@/lib/values/wording';

export interface Decoded {
  readonly text: string;
  /** The code page that was guessed, for a file that is not Unicode. */
  readonly codePage?: string;
}

/** The upper half of Excel's "CSV (MS-DOS)", which browsers do not know. Code page 865 has æ, ø and å in the same places. */
const codePage850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

const upperHalf = Uint8Array.from({ length: 128 }, (_, index) => index + 128);
const windows1252 = decodeWindows1252(upperHalf);

/** The upper half of each code page that Excel offers, the likeliest first. */
const codePages = [
  { name: 'Windows-1252', letters: windows1252 },
  { name: 'MS-DOS (850)', letters: codePage850 },
  { name: 'Macintosh', letters: new TextDecoder('macintosh').decode(upperHalf) },
] as const;

const isLetter = (byte = 0) => /[a-z]/i.test(String.fromCharCode(byte));
const isLowerCase = (byte = 0) => byte >= 0x61 && byte <= 0x7a;

/** How much the bytes look like Danish names and addresses when they are read with those letters. */
function plausibility(bytes: Uint8Array, letters: string): number {
  let score = 0;
  for (let at = 0, seen = 0; at < bytes.length && seen < 2000; at++) {
    const letter = letters[(bytes[at] ?? 0) - 128];
    if (!letter) continue;
    seen++;
    const insideWord = isLetter(bytes[at - 1]) && isLetter(bytes[at + 1]);
    if (/\p{Lu}/u.test(letter) && isLowerCase(bytes[at - 1])) score -= 2;
    else if (/[æøå]/i.test(letter)) score += 3;
    else if (/[äöüéß]/i.test(letter)) score += 2;
    else if (/[\p{Ll}\p{Lu}’]/u.test(letter)) score += 1;
    else if (/[€–\u00a0§]/.test(letter)) score += insideWord ? 0 : 3;
    else score -= 2;
  }
  return score;
}

function decodeCodePage(bytes: Uint8Array): Decoded {
  const scores = codePages.map(({ letters }) => plausibility(bytes, letters));
  const { name, letters } = codePages[scores.indexOf(Math.max(...scores))] ?? codePages[0];
  const text = decodeWindows1252(bytes);
  const remap = (letter: string) => letters[windows1252.indexOf(letter)] ?? letter;
  return { text: letters === windows1252 ? text : text.replace(/[\u0080-\uffff]/g, remap), codePage: name };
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
  if (!marked && !/[a-z][æøåäöüé]|[æøåäöü][a-z]/i.test(text)) return;
  const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
  throw new Refusal(
    'file.mixed-encoding',
    t(
      `Filen er UTF-8, men linje ${line} har bogstaver i et andet tegnsæt. Ret linjen, og gem filen som "CSV UTF-8".`,
      `The file is UTF-8, but line ${line} has letters in another character set. Correct the line and save the file as "CSV UTF-8".`,
    ),
  );
}

export function decode(bytes: Uint8Array): Decoded {
  const utf16 = utf16Of(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    refuseIfPartlyUtf8(bytes);
    return decodeCodePage(bytes);
  }
}
