import { isValidIBAN } from 'ibantools';
import { compact, shortenedBySpreadsheet } from './identifier';
import { withWarning, type Reading } from './reading';
import { t } from './wording';

export interface Account {
  readonly number: string;
  readonly format: 'iban' | 'danish' | 'other';
}

/** Reads a bank account. A Danish one becomes `registreringsnummer-kontonummer`, and an IBAN loses its spaces. */
export function readAccount(text: string): Reading<Account> {
  const number = compact(text);
  if (/^[A-Z]{2}\d\d[A-Z\d]{10,30}$/.test(number)) {
    const account: Account = { number, format: 'iban' };
    if (isValidIBAN(number)) return { value: account };
    return withWarning(
      account,
      'account.iban',
      t(
        'Det ligner et IBAN-nummer, men længden eller kontrolcifrene passer ikke. Tjek nummeret.',
        'This looks like an IBAN, but its length or check digits are wrong. Check the number.',
      ),
    );
  }
  const danish = /^(\d{4})[\s-]+(\d{4,10})$/.exec(text);
  if (danish) return { value: { number: `${danish[1]}-${danish[2]}`, format: 'danish' } };
  return shortenedBySpreadsheet(text) ?? { value: { number: text, format: 'other' } };
}
