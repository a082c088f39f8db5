import { dayInXml, textThat } from '@/lib/core/authority-files/xml/text-checks';
import { calendarDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { earliestDay, notInAccountId } from '../fields/kinds';

// The simple types of Skattestyrelsen's schemas.

export const text = (most: number, least = 1) =>
  textThat(
    new RegExp(`^[^]{${least},${most}}$`, 'u'),
    least
      ? t(`fra 1 til ${most} tegn`, `1 to ${most} characters`)
      : t(`højst ${most} tegn`, `${most} characters at most`),
  );
export const integer = (most: number) =>
  textThat(
    new RegExp(`^\\s*[+-]?0*\\d{1,${most}}\\s*$`),
    t(`et helt tal med højst ${most} cifre`, `a whole number of ${most} digits at most`),
  );
export const letters = (count: number) =>
  textThat(new RegExp(`^[A-Z]{${count}}$`), t(`${count} store bogstaver`, `${count} capital letters`));
const fourDigits = t('fire cifre', 'four digits');
export const fourDigitNumber = textThat(/^\s*\d{4}\s*$/, fourDigits);
export const regNumber = textThat(/^\d{4}$/, fourDigits);
export const municipality = textThat(/^\s*\+?0*[1-9]\d\d\s*$/, t('et tal fra 100 til 999', 'a number from 100 to 999'));
export const empty = textThat(/^$/, t('tom', 'empty'));
export const boolean = textThat(/^\s*(?:true|false|1|0)\s*$/, t('true eller false', 'true or false'));
export const amount = textThat(/^[+-]?\d{1,11}(?:,\d\d?)?$/, t('et beløb som 1234,50', 'an amount like 1234,50'));
export const unsigned = textThat(
  /^\+?\d{1,11}(?:,\d\d?)?$/,
  t('et beløb uden minus, som 1234,50', 'an amount with no minus, like 1234,50'),
);
export const seNumber = textThat(/^[1-9]\d{7}$/, t('otte cifre uden nul foran', 'eight digits with no leading zero'));
export const houseLetter = textThat(/^[A-Za-z]$/, t('ét bogstav', 'one letter'));

export const date = textThat(
  (written) => (dayInXml(written) ?? '') >= earliestDay,
  t('en dato som 2024-12-31, tidligst i 1900', 'a date like 2024-12-31, in 1900 at the earliest'),
);

// The schema lets any year have a 29 February.
export const cpr = textThat(
  (written) =>
    /^\d{10}$/.test(written) &&
    (Number(written) === 0 || !!calendarDate(2000, Number(written.slice(2, 4)), Number(written.slice(0, 2)))),
  t('et CPR-nummer på ti cifre uden bindestreg', 'a CPR number of ten digits with no hyphen'),
);

export const accountId = textThat(
  (written) => !text(30)(written) && written.search(notInAccountId) < 0,
  t(
    "fra 1 til 30 tegn uden \\ ! * ' ( ) ; : @ & = + $ , / ? # [ ]",
    "1 to 30 characters with none of \\ ! * ' ( ) ; : @ & = + $ , / ? # [ ]",
  ),
);
