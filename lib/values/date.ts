import {
  addDays,
  calendarDate,
  danishMoments,
  danishTime,
  dateIn,
  dateOf,
  dayFirst,
  type CalendarDate,
  type ClockTime,
} from './calendar';
import { withNote, rejected, type Reading } from './reading';
import { t } from './wording';
import { momentIn, zoneAfterTime, zonePattern, type Zone } from './zone';

export type DateOrder = 'day-first' | 'month-first';

const monthNames = [
  ['januar', 'january'],
  ['februar', 'february'],
  ['marts', 'march'],
  ['april'],
  ['maj', 'may'],
  ['juni', 'june'],
  ['juli', 'july'],
  ['august'],
  ['september'],
  ['oktober', 'october'],
  ['november'],
  ['december'],
];

const timeOfDay = new RegExp(
  String.raw`(?:T|,?\s+(?:kl\.?\s*|at\s+)?)(\d{1,2})[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?m\b\.?)?\s*(${zonePattern})?$`,
  'i',
);
const weekday =
  /^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun|man|tirs?|ons|tors?|fre|lør|søn)(?:day|dag)?[.,]?\s+/i;
const yearFirst = /^(\d{4})[-./](\d\d?)[-./](\d\d?)(?:\s?Z)?$/;
const yearLast = /^(\d\d?)(?:[-./]\s?|\s)(\d\d?)(?:[-./]\s?|\s)(\d{4}|\d\d)(?:\s?Z)?$/;
const dayThenName = /^(?:den |d\. ?)?(\d\d?)(?:st|nd|rd|th)?[-.\s/]*([a-z]{3,})[-.,\s/]*(\d{4}|\d\d)$/i;
const nameThenDay = /^([a-z]{3,})\.?\s(\d\d?)(?:st|nd|rd|th)?,?\s(\d{4})$/i;
const serial = /^(\d{5})(?:[.,]\d+)?$/;
const serialMoment = /^\d{5}[.,]\d+$/;

/** The order that a text proves, or `ambiguous` where the order decides its day, as in "3/4/2025". */
export function dateOrderIn(text: string): DateOrder | 'ambiguous' | undefined {
  if (/^\d{4}/.test(text)) return undefined;
  const match = yearLast.exec(text.trim().replace(weekday, '').replace(timeOfDay, ''));
  if (!match) return undefined;
  const [first, second] = [Number(match[1]), Number(match[2])];
  if (first > 12) return second > 12 ? undefined : 'day-first';
  if (second > 12) return 'month-first';
  // Nobody puts the month first in a date with hyphens or dots unless other dates prove it.
  return first === second || /[-.]/.test(match[0]) ? undefined : 'ambiguous';
}

/** 1 for January, by the start of its Danish or English name, and 0 for anything else. */
export const monthNumber = (name = ''): number =>
  monthNames.findIndex((names) => names.some((full) => full.startsWith(name.toLowerCase()))) + 1;

type DateParts = readonly [year: string | undefined, month: string | number | undefined, day: string | undefined];

function parseDate(written: string, order: DateOrder): DateParts | undefined {
  const text = written.replace(weekday, '');
  let match;
  if ((match = yearFirst.exec(text))) return [match[1], match[2], match[3]];
  if ((match = yearLast.exec(text))) {
    return order === 'day-first' ? [match[3], match[2], match[1]] : [match[3], match[1], match[2]];
  }
  if ((match = dayThenName.exec(text))) return [match[3], monthNumber(match[2]), match[1]];
  if ((match = nameThenDay.exec(text))) return [match[3], monthNumber(match[1]), match[2]];
  // Eight digits have one reading at most, since no month is numbered 19 or 20.
  if ((match = /^((?:19|20)\d\d)([01]\d(?<!19))(\d\d)(?:[.,]0)?$/.exec(text))) return [match[1], match[2], match[3]];
  if ((match = /^(\d\d)(\d\d)((?:19|20)\d\d)(?:[.,]0)?$/.exec(text))) return [match[3], match[2], match[1]];
  return undefined;
}

/** Rewrites the `date` command's "Mar 31 22:30:00 UTC 2025" and ISO's compact "20250331T223000Z" with the time last. */
const withTimeLast = (text: string) =>
  text.length < 15
    ? text
    : text
        .replace(/^((?:[a-z]{3} )?[a-z]{3}) +(\d\d?) (\d\d:\d\d.*) (\d{4})$/i, '$1 $2 $4 $3')
        .replace(/^(\d{8}T\d\d)(\d\d)(\d\d)/, '$1:$2:$3');

const two = (number: number) => String(number).padStart(2, '0');

/** Exports write the years 1 and 9999 for "none" and "never", and neither is a moment. */
function onDanishClock(shown: ClockTime, zone: Zone | undefined): ClockTime | undefined {
  const moved = zone && danishTime(new Date(momentIn(zone, Date.parse(`${shown}Z`))));
  return moved && /^[1-9]/.test(moved) ? moved : undefined;
}

const hoursIn = ([, hour, , , half]: RegExpExecArray) =>
  half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);

/**
 * "09:00-09:45" is from and to, though it has the form of a time with an offset. A real offset nearly always follows
 * seconds, a T or a space of its own, so only a text with none of those is in doubt.
 */
function isSpan(time: RegExpExecArray): boolean {
  if (!time[5] || time[3] || /^T/i.test(time[0])) return false;
  const end = /\d( ?)[-–]\1(\d\d?)(?:[:.]\d\d)?$/.exec(time[0])?.[2];
  // An end before 03:00 is after midnight.
  return end !== undefined && (Number(end) >= hoursIn(time) || Number(end) < 3);
}

const notOneTime = rejected(
  'time.span',
  t(
    'Det ligner et tidsrum med både start og slut. Skriv kun ét klokkeslæt. Er det sidste tal en tidszone, så skriv UTC foran minusset.',
    'This looks like a span, with both a start and an end. Enter only one time of day. If the last number is a time zone, put UTC before the minus.',
  ),
);

/** A time of day is moved to the Danish clock from its own zone, or else from `otherwise`. With neither it is Danish already. */
function inDenmark(date: CalendarDate, time: RegExpExecArray, otherwise?: Zone): ClockTime | undefined {
  const [, , minute, second = '00', , zone] = time;
  const hours = hoursIn(time);
  if (hours > 23 || Number(minute) > 59 || Number(second) > 59) return undefined;
  // A joined text is one piece in memory, where a template's is a chain that each comparison must follow.
  const written = [date, 'T', two(hours), ':', minute, ':', second].join('') as ClockTime;
  return zone || otherwise ? onDanishClock(written, zone ? zoneAfterTime(zone) : otherwise) : written;
}

/** Whether a text has a time of day that does not say which zone it is in. */
export function isLocalTime(text: string): boolean {
  const time = yearLast.test(text) ? null : timeOfDay.exec(withTimeLast(text));
  return time ? !time[5] : serialMoment.test(text);
}

/** Unix time in seconds or milliseconds, from 2001 to 2033. Other numbers are more likely ids. */
export function unixTime(text: string): ClockTime | undefined {
  const seconds = /^(1\d{9})(?:\d{3}|[.,]\d+)?$/.exec(text)?.[1];
  return seconds ? danishTime(new Date(Number(seconds) * 1000)) : undefined;
}

const readAs = (date: CalendarDate, code: string) =>
  withNote(
    date,
    code,
    t(
      `Datoen er læst som ${dayFirst(date)}. Skriv den helt ud, hvis det er forkert.`,
      `The date was read as ${dayFirst(date)}. Write it in full if that is wrong.`,
    ),
  );

/** `short` says whether a two-digit year or a serial deserves a note: it does where any century is possible. */
export function readDate(given: string, order: DateOrder, short: 'noted' | 'silent' = 'silent'): Reading<CalendarDate> {
  const text = withTimeLast(given);
  const days = serial.exec(text)?.[1];
  if (days) {
    const date = addDays(dateOf(1899, 12, 30), Number(days));
    return short === 'noted' ? readAs(date, 'date.serial') : { value: date };
  }

  const example = order === 'day-first' ? '22-10-1979' : '10/22/1979';
  const time = yearLast.test(text) ? null : timeOfDay.exec(text);
  const parts = parseDate(time ? text.slice(0, time.index) : text, order);
  if (!parts) {
    return rejected(
      'date.unreadable',
      t(
        `Det kan ikke læses som en dato. Skriv fx ${example}.`,
        `This cannot be read as a date. Write it like ${example}.`,
      ),
    );
  }

  const [year = '', month, day] = parts;
  // Two-digit years turn the century where Excel turns it.
  const century = year.length > 2 ? 0 : Number(year) < 30 ? 2000 : 1900;
  const written = calendarDate(century + Number(year), Number(month), Number(day));
  const moment = written && time && inDenmark(written, time);
  const date = moment ? dateIn(moment) : time ? undefined : written;
  if (time && date !== written && isSpan(time)) return notOneTime;
  if (!date) {
    return rejected(
      'date.impossible',
      t(`Datoen findes ikke. Skriv den som ${example}.`, `There is no such date. Write it like ${example}.`),
    );
  }
  return century && short === 'noted' ? readAs(date, 'date.short-year') : { value: date };
}

/** In either order of day and month. */
export const readsAsDate = (text: string): boolean =>
  (readDate(text, 'day-first').value ?? readDate(text, 'month-first').value) !== undefined;

const secondsPerDay = 86_400;

function fromSerial(text: string): ClockTime {
  const seconds = Math.round(Number(text.replace(',', '.')) * secondsPerDay);
  return new Date(Date.UTC(1899, 11, 30, 0, 0, seconds)).toISOString().slice(0, 19) as ClockTime;
}

function notAMoment(text: string, order: DateOrder): Reading<never> {
  const example = order === 'day-first' ? '16-03-2025 13:30' : '03/16/2025 13:30';
  const date = !timeOfDay.test(text) || yearLast.test(text) ? readDate(text, order).value : undefined;
  if (date) {
    return rejected(
      'time.missing',
      t(`Klokkeslættet mangler. Skriv fx ${example}.`, `The time of day is missing. Write it like ${example}.`),
    );
  }
  return rejected(
    'time.unreadable',
    t(
      `Det er ikke en dato med klokkeslæt. Skriv begge dele i samme felt, fx ${example}.`,
      `This is not a date with a time of day. Write both in one field, like ${example}.`,
    ),
  );
}

/** Reads a date with a time of day, in any form that `readDate` knows, as what a Danish clock shows. `zone` is for a text that names none. */
export function readClockTime(given: string, order: DateOrder, zone?: Zone): Reading<ClockTime> {
  const text = withTimeLast(given);
  if (serialMoment.test(text)) return { value: onDanishClock(fromSerial(text), zone) ?? fromSerial(text) };
  const time = timeOfDay.exec(text);
  const day = time && readDate(text.slice(0, time.index), order);
  if (day?.problem?.code === 'date.impossible') return { problem: day.problem };
  if (!time || !day?.value) return notAMoment(text, order);
  if (isSpan(time)) return notOneTime;

  // A visit that ends at 24:00 ends as the next day starts.
  const endsTheDay = time[1] === '24' && Number(time[2]) + Number(time[3] ?? 0) === 0 && day.value !== '9999-12-31';
  if (endsTheDay) time[1] = '0';
  const value = inDenmark(endsTheDay ? addDays(day.value, 1) : day.value, time, zone);
  return value ? { value } : notAMoment(text, order);
}

/** The moments that a text may mean, given the time that it was read as. In the hour that is repeated, its zone decides. */
export function momentsMeant(text: string, read: ClockTime, otherwise?: Zone): number[] {
  const moments = danishMoments(read);
  if (moments.length < 2) return moments;
  if (unixTime(text)) return [Number(text.slice(0, 10)) * 1000];
  const time = serialMoment.test(text) ? timeOfDay.exec(fromSerial(text)) : timeOfDay.exec(withTimeLast(text));
  const zone = time?.[5] ? zoneAfterTime(time[5]) : otherwise;
  return time && zone
    ? moments.filter((moment) => new Date(moment + zone(moment)).getUTCHours() === hoursIn(time) % 24)
    : moments;
}

/** Spreadsheets and databases put their first day in front of a time that has no date. */
const noDay = /^(?:1899-12-3[01]|1900-01-0[01]|3[01][-./]12[-./]1899|0[01][-./]01[-./]1900)[ T]/;

/** A time of day with no date, in a form that can follow one. Undefined for any other text. */
export function timeAlone(text: string): string | undefined {
  const time = text.replace(noDay, '').replace(/^([01]\d|2[0-4])([0-5]\d)$/, '$1:$2');
  return timeOfDay.exec(` ${time}`)?.index === 0 ? time : undefined;
}
