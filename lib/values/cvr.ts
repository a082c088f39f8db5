import { compact, passesModulus11, shortenedBySpreadsheet } from './identifier';
import { rejected, type Reading } from './reading';
import { t } from './wording';

const weights = [2, 7, 6, 5, 4, 3, 2, 1];

/** Reads a CVR or SE number as its eight digits. The two share one format. */
export function readCvr(text: string): Reading<string> {
  const digits = compact(text).replace(/^DK/, '');
  if (!/^[1-9]\d{7}$/.test(digits)) {
    return (
      shortenedBySpreadsheet(text) ??
      rejected(
        'cvr.format',
        t(
          'Et CVR- eller SE-nummer har 8 cifre og begynder ikke med nul. Skriv fx 12345674.',
          'A CVR or SE number has 8 digits and does not start with zero. Enter it like 12345674.',
        ),
      )
    );
  }
  if (passesModulus11(digits, weights)) return { value: digits };
  return rejected(
    'cvr.check-digit',
    t(
      'Nummeret kan ikke være et CVR- eller SE-nummer, for kontrolcifferet passer ikke. Tjek, om der er en tastefejl.',
      'This cannot be a CVR or SE number, because the check digit does not match. Look for a typing mistake.',
    ),
  );
}
