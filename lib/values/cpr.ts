import { calendarDate, twoDigitsAt, type CalendarDate } from './calendar';
import { compact, passesModulus11, shortenedBySpreadsheet } from './identifier';
import { withWarning, withNote, rejected, type Reading } from './reading';
import { t } from './wording';

const weights = [4, 3, 2, 7, 6, 5, 4, 3, 2, 1];

function centuryOf(seventhDigit: number, year: number): number {
  if (seventhDigit <= 3) return 1900;
  if (seventhDigit === 4 || seventhDigit === 9) return year <= 36 ? 2000 : 1900;
  return year <= 57 ? 2000 : 1800;
}

/** The birth date in a CPR number of ten digits, or nothing where it holds none. */
export function birthDateInCpr(cpr: string): CalendarDate | undefined {
  if (!/^\d{10}$/.test(cpr)) return undefined;
  const year = twoDigitsAt(cpr, 4);
  return calendarDate(centuryOf(Number(cpr[6]), year) + year, twoDigitsAt(cpr, 2), twoDigitsAt(cpr, 0));
}

/** Spreadsheets drop a leading zero. It comes back unasked only where both the date and the check digit then hold. */
function withLeadingZero(digits: string): Reading<string> {
  const cpr = `0${digits}`;
  if (birthDateInCpr(cpr) && passesModulus11(cpr, weights)) {
    return withNote(
      cpr,
      'cpr.zero-restored',
      t(
        'CPR-nummeret manglede det første nul. Klarfil har sat det ind.',
        'The CPR number had lost its leading zero. It has been put back.',
      ),
    );
  }
  return rejected(
    'cpr.length',
    t(
      'CPR-nummeret har 9 cifre. Skriv alle 10. Måske mangler der et nul foran.',
      'The CPR number has 9 digits. Enter all 10. It may have lost a leading zero.',
    ),
    cpr,
  );
}

/** Reads a CPR number as its ten digits. */
export function readCpr(text: string): Reading<string> {
  const digits = compact(text);
  if (!/^\d+$/.test(digits)) {
    return (
      shortenedBySpreadsheet(text) ??
      rejected(
        'cpr.not-digits',
        t(
          'Et CPR-nummer består kun af cifre. Skriv alle 10, fx 010385-9891.',
          'A CPR number has only digits. Enter all 10, like 010385-9891.',
        ),
      )
    );
  }
  // A hyphen after six digits shows that the missing digit is not the first.
  if (digits.length === 9 && !/\d\s*[-–]\s*\d{3}$/.test(text)) return withLeadingZero(digits);
  if (digits.length !== 10) {
    return rejected(
      'cpr.length',
      t(
        `CPR-nummeret har ${digits.length} ${digits.length === 1 ? 'ciffer' : 'cifre'}. Skriv alle 10, fx 010385-9891.`,
        `The CPR number has ${digits.length} ${digits.length === 1 ? 'digit' : 'digits'}. Enter all 10, like 010385-9891.`,
      ),
    );
  }
  if (!birthDateInCpr(digits)) {
    return rejected(
      'cpr.date',
      t(
        'De første seks cifre i CPR-nummeret er ikke en dato. Skriv dag, måned og år, fx 010385-9891.',
        'The first six digits of the CPR number are not a date. Enter the day, month and year, like 010385-9891.',
      ),
    );
  }
  if (passesModulus11(digits, weights)) return { value: digits };
  // Numbers that fail the check have been issued since 2007.
  return withWarning(
    digits,
    'cpr.check-digit',
    t(
      'CPR-nummerets kontrolciffer passer ikke. Det gælder for enkelte ægte numre, men oftest er det en tastefejl. Tjek nummeret.',
      'The check digit of the CPR number does not match. That is true of a few real numbers, but it is usually a typing mistake. Check the number.',
    ),
  );
}
