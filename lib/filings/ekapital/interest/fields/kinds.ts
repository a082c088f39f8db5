import { birthDate, date, decimal, kind, yesNo, type Kind } from '@/lib/core/fields/kinds';
import { readAccount } from '@/lib/values/account';
import type { CalendarDate } from '@/lib/values/calendar';
import { withWarning, rejected, type Reading } from '@/lib/values/reading';
import { readLine } from '@/lib/values/text';
import { t, type Wording } from '@/lib/values/wording';
import { readCprOrCvr } from '../../cpr-or-cvr';
import { doubtingPadding } from '../../numbers';

export const usuallyNo = { kind: yesNo, fallback: 'nej', initial: 'nej' } as const;

/** The schemas allow eleven digits before the comma. */
export const largestAmount = 99_999_999_999.99;

const bounds = { decimals: 2, most: largestAmount, currency: 'DKK' };
export const amount = doubtingPadding(decimal({ ...bounds, least: -largestAmount }), 2);
export const unsignedAmount = doubtingPadding(decimal({ ...bounds, least: 0 }), 2);

export const earliestDay = '1900-01-01';

const since1900 = (base: Kind<CalendarDate>) =>
  kind((written, convention): Reading<CalendarDate> => {
    const reading = base.read(written, convention);
    return reading.value && reading.value < earliestDay
      ? rejected(
          'interest.before-1900',
          t('Datoen skal ligge i 1900 eller senere.', 'The date must be in 1900 or later.'),
        )
      : reading;
  }, base);

export const day = since1900(date);
export const birthDay = since1900(birthDate);

export const notInAccountId = /[\\!*'();:@&=+$,/?#[\]]/g;

export const accountId = kind(
  (written) => {
    const reading = readLine(written, 30);
    // The id is also a file name, so it cannot be only dots.
    const forbidden = [...new Set(written.match(notInAccountId) ?? written.match(/^\.+$/))].join(' ');
    if (!reading.value || !forbidden) return reading;
    return rejected(
      'interest.account-id',
      t(
        `Konto-id’et bruges også som filnavn og må ikke indeholde ${forbidden}. Brug fx en bindestreg i stedet.`,
        `The account id is also used as a file name, so it cannot contain ${forbidden}. Use a hyphen instead, for example.`,
      ),
      written.replace(notInAccountId, '-').replace(/^\.+$/, '') || undefined,
    );
  },
  { size: 'medium' },
);

export const accountType = kind(
  (written) =>
    /^\d$/.test(written)
      ? withWarning(
          written,
          'interest.type-of-one-digit',
          t(
            'Kontotypen har kun ét ciffer. Tjek, om regnearket har fjernet et nul foran.',
            'The account type has only one digit. Check whether the spreadsheet has dropped a leading zero.',
          ),
          `0${written}`,
        )
      : readLine(written, 10),
  { size: 'medium' },
);

export const isCvr = (number: string): boolean => number.length === 8;

export const cprOrCvr = kind(readCprOrCvr, { size: 'medium' });

/** Digits alone, from `least` to `most` of them. */
export const digits = (least: number, most: number, message: Wording) =>
  kind(
    (written): Reading<string> => {
      const value = written.replaceAll(' ', '');
      const isDigits = /^\d+$/.test(value);
      if (isDigits && value.length >= least && value.length <= most) return { value };
      const offer = isDigits && value.length < least ? value.padStart(least, '0') : undefined;
      return rejected('interest.digits', message, offer);
    },
    { size: most > 6 ? 'medium' : 'short' },
  );

export const propertyInBbr = digits(
  1,
  6,
  t('Et ejendomsnummer består af højst seks cifre.', 'A property number is six digits at most.'),
);

/** The public registers write the three digits with a zero in front. */
export const municipality = kind(
  (written): Reading<string> => {
    const value = /^0?([1-9]\d\d)$/.exec(written)?.[1];
    const message = t(
      'Et kommunenummer er et tal fra 100 til 999, fx 101 for København.',
      'A municipality number is from 100 to 999, like 101 for Copenhagen.',
    );
    return value ? { value } : rejected('interest.digits', message);
  },
  { size: 'short' },
);

export const iban = kind(
  (written): Reading<string> => {
    const { value, problem } = readAccount(written);
    if (value?.format === 'iban') return { value: value.number, problem };
    return rejected(
      'interest.iban',
      t(
        'Et IBAN-nummer begynder med landets to bogstaver, fx DK50 0040 0440 1162 43.',
        "An IBAN starts with the country's two letters, like DK50 0040 0440 1162 43.",
      ),
    );
  },
  { size: 'long' },
);

/** The schema has a Danish house number and its letter in separate elements. */
export const danishBuilding = /^(\d{1,3}) ?([A-Za-z])?$/;
