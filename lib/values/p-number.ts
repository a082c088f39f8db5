import { compact, passesModulus11, shortenedBySpreadsheet } from './identifier';
import { withWarning, rejected, type Reading } from './reading';
import { t } from './wording';

const weightsOf = (digits: string) =>
  digits <= '1006959421' ? [1, 5, 6, 7, 3, 6, 4, 8, 9, 1] : [4, 3, 2, 7, 6, 5, 4, 3, 2, 1];

/** Reads the number of a production unit in CVR as its ten digits. */
export function readPNumber(text: string): Reading<string> {
  const digits = compact(text);
  if (!/^\d{10}$/.test(digits)) {
    return (
      shortenedBySpreadsheet(text) ??
      rejected(
        'p-number.format',
        t('Et P-nummer har 10 cifre. Find det på cvr.dk.', 'A P-number has 10 digits. Find it at cvr.dk.'),
      )
    );
  }
  if (passesModulus11(digits, weightsOf(digits))) return { value: digits };
  return withWarning(
    digits,
    'p-number.check-digit',
    t(
      'P-nummerets kontrolciffer passer ikke. Tjek, om der er en tastefejl.',
      'The check digit of the P-number does not match. Look for a typing mistake.',
    ),
  );
}
