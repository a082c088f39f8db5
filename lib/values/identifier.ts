import { rejected, type Reading } from './reading';
import { t } from './wording';

/** An identifier without the spaces and punctuation that people group it with. */
export const compact = (text: string): string =>
  /^\d*$/.test(text) ? text : text.replace(/[\s.\-‐‑–/]/g, '').toUpperCase();

export function passesModulus11(digits: string, weights: readonly number[]): boolean {
  return weights.reduce((total, weight, index) => total + weight * (digits.charCodeAt(index) - 48), 0) % 11 === 0;
}

/** "2E-4" and "12E45" may be real ids. A float holds 15 digits, so a longer one that ends in ".0" has lost some too. */
const shortened = /^-?\d(?:[.,]\d+e[+-]?|e\+)\d+$|^\d{16,}[.,]0$/i;

/** "4560004.0" is a whole number that was saved as a decimal one. "4.000" and a door "2.00" are left alone. */
export const withoutZeroDecimals = (text: string): string =>
  text.endsWith('0') && /^(?:\d{1,15}[.,]0|\d{4,15}[.,]00)$/.test(text) ? text.replace(/[.,].*/, '') : text;

/** An error where a spreadsheet took an identifier for a number and shortened it, as in "1,51E+09". */
export function shortenedBySpreadsheet(text: string): Reading<never> | undefined {
  if (!shortened.test(text)) return undefined;
  return rejected(
    'identifier.scientific',
    t(
      'Regnearket har kun beholdt nogle af nummerets cifre (højst 15). Formatér kolonnen som tekst, og skriv nummeret igen.',
      'The spreadsheet has kept only some of the digits (15 at most). Format the column as text and enter the number again.',
    ),
  );
}
