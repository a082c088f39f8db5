import { withWarning, type Reading } from './reading';
import { t } from './wording';

/** What the font of the PDFs lacks. It has the Latin letters of Europe and Vietnam, Greek and Cyrillic. */
const unprintable =
  /[^\t\n\r -~\u00a0-\u017f\u01a0\u01a1\u01af\u01b0\u0218-\u021b\u0384-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce\u0400-\u0486\u0488-\u0513\u1ea0-\u1ef9\u2010\u2011\u2013\u2014\u2018-\u201e\u2022\u2026\u20ac\u2116\u2122]/gu;

/** The text as a PDF will show it, on one line. */
export const printable = (text: string): string => text.replace(unprintable, '?').replace(/[\t\n\r]+/g, ' ');

/** Warns where a PDF could not show a text as it is. */
export function readPrintable(text: string): Reading<string> {
  const lacking = [...new Set(text.match(unprintable))].join(' ');
  if (!lacking) return { value: text };
  return withWarning(
    text,
    'text.unprintable',
    t(
      `PDF-filen kan ikke vise ${lacking} og får et spørgsmålstegn i stedet. Skriv teksten med latinske bogstaver.`,
      `The PDF cannot show ${lacking}, and will have a question mark instead. Write the text in Latin letters.`,
    ),
  );
}
