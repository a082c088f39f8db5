import { isSpreadsheetError, spreadsheetError } from './placeholder';
import { withWarning, rejected, type Reading } from './reading';
import { ungarbled } from './windows-1252';
import { t } from './wording';

// What XML 1.0 forbids or discourages, and half a surrogate pair, which no encoding can write.
// eslint-disable-next-line no-control-regex
const unwritable = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\u007f-\u0084\u0086-\u009f\ufffe\uffff\p{Surrogate}]/gu;

/** Printable ASCII needs none of the checks below, and ids come by the million. */
const isPlain = (text: string, longest: number) => text.length <= longest && /^(?!#)[ -~]*$/.test(text);

export function readText(text: string, longest: number): Reading<string> {
  if (isPlain(text, longest)) return { value: text };
  const writable = text.replace(unwritable, '');
  // Garbled letters may hold control characters, and have a better remedy than losing them.
  if (writable !== text && !ungarbled(text)) {
    return rejected(
      'text.control-character',
      t(
        'Teksten indeholder et usynligt styretegn, som ikke kan stå i filen. Fjern det.',
        'The text holds an invisible control character that cannot go in the file. Remove it.',
      ),
      writable,
    );
  }
  if (isSpreadsheetError(text)) return { problem: spreadsheetError };
  const length = text.length > longest ? Array.from(text).length : text.length;
  if (length > longest) {
    return rejected(
      'text.too-long',
      t(
        `Teksten har ${length} tegn. Forkort den til højst ${longest}.`,
        `The text has ${length} characters. Shorten it to ${longest} at most.`,
      ),
    );
  }
  const meant = ungarbled(text);
  if (meant === undefined && !text.includes('\ufffd')) return { value: text };
  return withWarning(
    text,
    'text.garbled',
    t(
      'Nogle af bogstaverne ser ud til at være ødelagt af et forkert tegnsæt. Ret teksten.',
      'Some letters seem to have been garbled by a wrong character set. Correct the text.',
    ),
    meant,
  );
}

/** Text for a place that has room for one line only. */
export function readLine(written: string, longest: number): Reading<string> {
  if (isPlain(written, longest)) return { value: written };
  const joined = written.replace(/\s*[\t\r\n]\s*/g, ' ');
  if (joined === written) return readText(written, longest);
  return rejected(
    'text.line-break',
    t('Teksten skal stå på én linje, uden tabulatorer.', 'The text must be on one line, with no tabs.'),
    joined,
  );
}
