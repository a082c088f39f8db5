import { kind } from '@/lib/core/fields/kinds';
import { calendarDate } from '@/lib/values/calendar';
import { monthNumber, readDate } from '@/lib/values/date';
import { compact } from '@/lib/values/identifier';
import { withWarning, rejected } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import { monthStart } from '../model/dates';
import { reasonNamed } from './codes';

export const institutionNumber = kind(
  (written) =>
    /^\d{6}$/.test(compact(written))
      ? { value: compact(written) }
      : rejected(
          'ungedatabasen.institution-format',
          t(
            'Skriv de seks cifre fra Institutionsregisteret, ikke CVR-nummeret.',
            'Enter the six digits from the register of institutions, not the CVR number.',
          ),
        ),
  { size: 'medium' },
);

const isCode = (written: string) => /^(?=.*\d)[\dA-Z]{1,12}$/i.test(written);

export const educationCode = kind(
  (written) =>
    isCode(written)
      ? { value: written.toUpperCase() }
      : rejected(
          'ungedatabasen.code-format',
          t(
            'Skriv kun koden, fx 3017 for hf eller 10 for 10. klasse.',
            'Enter only the code, like 3017 for hf or 10 for the tenth school year.',
          ),
        ),
  { size: 'medium' },
);

export const reason = kind(
  (written) => {
    const value = isCode(written) ? written.toUpperCase() : reasonNamed(written);
    return value
      ? { value }
      : rejected(
          'ungedatabasen.reason-format',
          t(
            'Skriv "Ej mødt", "Ukendt" eller årsagens kode fra viden.stil.dk.',
            'Enter "Did not turn up", "Unknown", or the code of the reason from viden.stil.dk.',
          ),
        );
  },
  { size: 'medium' },
);

/** The format is known only from examples, so a mismatch is a warning. */
export const eventNumber = kind(
  (written) => {
    const value = written.replace(/\s/g, '').toUpperCase();
    return /^UDB-\d{23}$/.test(value)
      ? { value }
      : withWarning(
          written,
          'ungedatabasen.event-number-format',
          t(
            'Et hændelsesnummer plejer at være UDB- og 23 cifre. Tjek, at hele nummeret er med, og at det ikke er forløbets id.',
            "An event number is usually UDB- and 23 digits. Check that it is complete, and is not the course's id.",
          ),
        );
  },
  { size: 'long' },
);

const monthForms = [
  /^(?<name>\p{L}+|\d\d?)[-/. ]+(?<year>[12]\d{3})$/u,
  /^(?<year>[12]\d{3})(?:[-/. ]+|(?=\d\d$))(?<name>\d\d?)$/,
  // Excel shows and saves a typed month as "nov-25".
  /^(?<name>\p{L}{3,})[-/. ]+(?<year>\d\d)$/u,
];

function namedMonth(written: string) {
  const { name, year } = monthForms.find((form) => form.test(written))?.exec(written)?.groups ?? {};
  return year ? calendarDate(Number(year.padStart(4, '20')), Number(name) || monthNumber(name), 1) : undefined;
}

/** A month, as its first day. A spreadsheet stores one as a date, so any day in it will do. */
export const month = kind(
  (written, { dateOrder }) => {
    const day = namedMonth(written) ?? readDate(written, dateOrder).value;
    return day
      ? { value: monthStart(day) }
      : rejected(
          'ungedatabasen.month-format',
          t('Skriv måned og år, fx 11-2025.', 'Enter the month and the year, like 11-2025.'),
        );
  },
  { conventionAspect: 'dateOrder', size: 'medium' },
);
