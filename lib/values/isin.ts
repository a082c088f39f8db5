import { luhnChecksumValidate } from 'stdnum/lib/esm/util/checksum';
import { compact } from './identifier';
import { rejected, type Reading } from './reading';
import { t } from './wording';

/** The Luhn check, over digits in which each letter stands as its number from 10 to 35. */
const checkDigitFits = (isin: string) =>
  luhnChecksumValidate(Array.from(isin, (character) => parseInt(character, 36)).join(''));

export function readIsin(text: string): Reading<string> {
  const isin = compact(text);
  if (!/^[A-Z]{2}[A-Z\d]{9}\d$/.test(isin)) {
    return rejected(
      'isin.format',
      t(
        'En ISIN-kode har 12 tegn og begynder med to bogstaver, fx DK0009990012.',
        'An ISIN has 12 characters and starts with two letters, like DK0009990012.',
      ),
    );
  }
  if (checkDigitFits(isin)) return { value: isin };
  return rejected(
    'isin.check-digit',
    t(
      'ISIN-kodens kontrolciffer passer ikke. Tjek, om der er en tastefejl.',
      'The check digit of the ISIN does not match. Look for a typing mistake.',
    ),
  );
}
