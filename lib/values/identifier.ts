import { scientific } from './number';
import { rejected, type Reading } from './reading';
import { t } from './wording';

/** An identifier without the spaces and punctuation that people group it with. */
export const compact = (text: string): string =>
  /^\d*$/.test(text) ? text : text.replace(/[\s.\-‐‑–/]/g, '').toUpperCase();

export function passesModulus11(digits: string, weights: readonly number[]): boolean {
  return weights.reduce((total, weight, index) => total + weight * (digits.charCodeAt(index) - 48), 0) % 11 === 0;
}

/** An error where a spreadsheet took an identifier for a number and shortened it, as in "1,51E+09". */
export function shortenedBySpreadsheet(text: string): Reading<never> | undefined {
  if (!scientific.test(text)) return undefined;
  return rejected(
    'identifier.scientific',
    t(
      'Regnearket har forkortet nummeret, så der mangler cifre. Formatér kolonnen som tekst, og skriv nummeret igen.',
      'The spreadsheet has shortened the number, so digits are lost. Format the column as text and enter the number again.',
    ),
  );
}
