import { locales, type Language } from './wording';
import { ianaZone } from './zone';

/** A day in the calendar, with no time and no zone: `YYYY-MM-DD`. Such days sort as text. */
export type CalendarDate = string & { readonly calendarDate: unique symbol };

/** What a clock in Denmark shows, with no offset: `YYYY-MM-DDThh:mm:ss`. Such times sort as text. */
export type ClockTime = string & { readonly clockTime: unique symbol };

const pad = (value: number) => (value < 10 ? `0${value}` : String(value));

const daysOfMonth = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** The date, or nothing where the calendar has no such day. */
export function calendarDate(year: number, month: number, day: number): CalendarDate | undefined {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const last = month === 2 && isLeap ? 29 : (daysOfMonth[month - 1] ?? 0);
  const exists = year >= 0 && year <= 9999 && day >= 1 && day <= last;
  return exists ? (`${String(year).padStart(4, '0')}-${pad(month)}-${pad(day)}` as CalendarDate) : undefined;
}

/** For a day that is known to exist. */
export function dateOf(year: number, month: number, day: number): CalendarDate {
  const date = calendarDate(year, month, day);
  if (!date) throw new RangeError(`No such day: ${year}-${month}-${day}`);
  return date;
}

export const twoDigitsAt = (text: string, at: number): number =>
  (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;

export const yearOf = (date: CalendarDate): number => twoDigitsAt(date, 0) * 100 + twoDigitsAt(date, 2);
export const monthOf = (date: CalendarDate): number => twoDigitsAt(date, 5);
export const quarterNumberOf = (date: CalendarDate): number => Math.ceil(monthOf(date) / 3);

const millisecondsPerDay = 86_400_000;

export const addDays = (date: CalendarDate, days: number): CalendarDate =>
  new Date(Date.parse(date) + days * millisecondsPerDay).toISOString().slice(0, 10) as CalendarDate;

/** Negative if `to` is the earlier. */
export const daysBetween = (from: CalendarDate, to: CalendarDate): number =>
  (Date.parse(to) - Date.parse(from)) / millisecondsPerDay;

/** `31-01-2026` */
export const dayFirst = (date: CalendarDate): string => `${date.slice(8)}-${date.slice(5, 7)}-${date.slice(0, 4)}`;

/** `31. januar 2026` */
export const formatDate = (date: CalendarDate, language: Language): string =>
  new Date(date).toLocaleDateString(locales[language], { dateStyle: 'long', timeZone: 'UTC' });

export const danishZone = 'Europe/Copenhagen';

const danishOffset = ianaZone(danishZone);

/** What a clock in Denmark shows at that moment, whatever the computer's zone. */
export const danishTime = (moment: Date): ClockTime =>
  new Date(moment.getTime() + danishOffset(moment.getTime())).toISOString().slice(0, 19) as ClockTime;

export const dateIn = (time: ClockTime): CalendarDate => time.slice(0, 10) as CalendarDate;

export const danishDate = (moment: Date): CalendarDate => dateIn(danishTime(moment));

/** `31-01-2026 13:30`, with the seconds where there are any. */
export const dayFirstTime = (time: ClockTime): string =>
  `${dayFirst(dateIn(time))} ${time.slice(11).replace(/:00$/, '')}`;

const secondsIntoDay = (time: ClockTime) =>
  twoDigitsAt(time, 11) * 3600 + twoDigitsAt(time, 14) * 60 + twoDigitsAt(time, 17);

/** The moments at which Danish clocks show a time: two in the hour that autumn repeats, and none in the hour that spring skips. */
export function danishMoments(time: ClockTime): number[] {
  const shown = Date.parse(`${time}Z`);
  const offsets = new Set([-2, 2].map((days) => danishOffset(shown + days * millisecondsPerDay)));
  return [...offsets].filter((offset) => danishOffset(shown - offset) === offset).map((offset) => shown - offset);
}

export const isRepeatedHour = (time: ClockTime): boolean =>
  twoDigitsAt(time, 11) === 2 && danishMoments(time).length > 1;

/** By the face of the clock, so a change to or from summer time is not seen. */
export function secondsOnClock(start: ClockTime, end: ClockTime): number {
  const day = dateIn(start);
  const wholeDays = end.startsWith(day) ? 0 : (Date.parse(dateIn(end)) - Date.parse(day)) / 1000;
  return wholeDays + secondsIntoDay(end) - secondsIntoDay(start);
}

/** True only where the clocks cannot have changed between two times. They change before three in the morning. */
export const isOnOneClock = (start: ClockTime, end: ClockTime): boolean =>
  twoDigitsAt(start, 11) >= 3 && twoDigitsAt(end, 11) >= 3 && end.startsWith(dateIn(start));
