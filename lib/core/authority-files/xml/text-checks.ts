import { codedError } from '@/lib/core/rules/problems';
import { calendarDate, type CalendarDate } from '@/lib/values/calendar';
import type { Problem } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';

/** What is wrong with an element's or an attribute's text, if anything. */
export type TextCheck = (text: string) => Problem | undefined;

/** `wanted` completes the message "The value must be …". */
export const textThat =
  (fits: RegExp | ((text: string) => boolean), wanted: Wording): TextCheck =>
  (text) =>
    (typeof fits === 'function' ? fits(text) : fits.test(text))
      ? undefined
      : codedError('xml.value', t(`Værdien skal være ${wanted.da}.`, `The value must be ${wanted.en}.`));

export const anyText: TextCheck = () => undefined;

export const filledIn = textThat(/\S/, t('udfyldt', 'filled in'));

export const codeAmong = (codes: readonly string[]): TextCheck =>
  textThat((text) => codes.includes(text), t(codes.join(' / '), codes.join(' / ')));

export const digits = (length: number): TextCheck =>
  textThat(new RegExp(`^\\d{${length}}$`), t(`${length} cifre`, `${length} digits`));

// XML Schema lets a date or a time have a zone, and space around it.
const zone = String.raw`(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`;
const clock = String.raw`T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00)`;

function dayFollowedBy(rest: string) {
  const pattern = new RegExp(String.raw`^\s*(?!0000)(\d{4})-(\d\d)-(\d\d)${rest}\s*$`);
  return (text = ''): CalendarDate | undefined => {
    const [, year, month, day] = pattern.exec(text) ?? [];
    return calendarDate(Number(year), Number(month), Number(day));
  };
}

/** The day that an `xs:date` names, if the text is one. */
export const dayInXml = dayFollowedBy(zone);
const dayOfMoment = dayFollowedBy(clock + zone);

export const xmlDate = textThat(
  (text) => dayInXml(text) !== undefined,
  t('en gyldig dato, skrevet som 2025-03-16', 'a valid date, written like 2025-03-16'),
);

export const xmlDateTime = textThat(
  (text) => dayOfMoment(text) !== undefined,
  t('et gyldigt tidspunkt, skrevet som 2025-03-16T13:30:00', 'a valid date and time, written like 2025-03-16T13:30:00'),
);
