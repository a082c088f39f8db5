import Big from 'big.js';
import { storedNumber } from '@/lib/intake/sheet';
import { currencyIn } from './format-currency';

/** Gives the text of a number cell. */
export type NumberFormat = (value: number) => string;

const secondsInDay = 86_400;
/** The serial of 1 January 10000, which no spreadsheet shows as a date. */
const endOfDates = 2_958_466;

/** A spreadsheet keeps fifteen digits, so a whole number that has more has lost its last ones. */
const hasLostDigits = (value: number) => Math.abs(value) >= 1e15;

/** Decimals past the fifteenth digit are the noise of binary fractions. Lost digits give E-notation, which no field takes. */
function plainNumber(value: number): string {
  const shortest = String(value);
  if (shortest.length <= 15 && !shortest.includes('e')) return storedNumber + shortest;
  const kept = new Big(value.toPrecision(15));
  return storedNumber + (hasLostDigits(value) ? kept.toExponential().toUpperCase() : kept.toFixed());
}

const withUnit =
  (mark: string): NumberFormat =>
  (value) =>
    hasLostDigits(value) ? plainNumber(value) : `${plainNumber(value)} ${mark}`;

/** For a code such as `00000` or `000000\-0000`. Digits beyond its zeros go in front. */
function zeroPadded(code: string): NumberFormat {
  const pattern = code.replace(/[\\"]/g, '');
  const zeros = pattern.replace(/[^0]/g, '').length;
  return (value) => {
    if (!Number.isInteger(value) || hasLostDigits(value)) return plainNumber(value);
    const digits = new Big(value).abs().toFixed().padStart(zeros, '0');
    let next = digits.length - zeros;
    return (value < 0 ? '-' : '') + digits.slice(0, next) + pattern.replace(/0/g, () => digits.charAt(next++));
  };
}

const twoDigits = (value: number) => String(value).padStart(2, '0');

/** For a code such as `[h]:mm`. It always gives hours, since `90` from `[mm]` would be taken for 90 hours. */
function duration(code: string, unit: string): NumberFormat {
  const showsSeconds = unit === 's' || /m[\]:.\\"]+s/i.test(code);
  return (days) => {
    if (Math.abs(days) >= endOfDates) return plainNumber(days);
    const sign = days < 0 ? '-' : '';
    const seconds = Math.round(Math.abs(days) * secondsInDay);
    const minutes = Math.floor(seconds / 60);
    const start = `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}`;
    return `${sign}${start}${showsSeconds ? `:${twoDigits(seconds % 60)}` : ''}`;
  };
}

/** An ISO date, a time of day or both. Midnight is a time of day only where the code shows one. */
function dateTime(code: string, from1904: boolean): NumberFormat {
  const showsTime = /h[:.\\"]+m/i.test(code);
  const days = new Map<number, string>();
  return (serial) => {
    if (serial < 0 || serial >= endOfDates) return plainNumber(serial);
    // The 1900 system counts a 29 February that never was.
    if (!from1904 && Math.floor(serial) === 60) return '1900-02-29';
    const start = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
    const total = Math.round(serial * secondsInDay);
    const seconds = total % secondsInDay;
    const midnight = start + (total - seconds) * 1000;
    // Many rows share a day, and `toISOString` is slow.
    let day = days.get(midnight);
    if (!day) days.set(midnight, (day = new Date(midnight).toISOString().slice(0, 10)));
    if (serial >= 1 && seconds === 0 && !showsTime) return day;
    const time = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60].map(twoDigits).join(':');
    return serial < 1 ? time : `${day} ${time}`;
  };
}

/** Literal text, colours, locales, `General` and exponents: the parts of a code whose letters are not a date's. */
const otherLetters = /"[^"]*"?|[\\_].|\[[^\]]*\]?|general|[0.]E[+-]/gi;

/** Bare letters are not a date's in `#,##0 DKK`, in `0.00 EUR`, or in `Standard`, the Danish for `General`. */
const isDate = (code: string) =>
  !/^0|#|^standard$/i.test(code) && /[bdehmsyBDEHMSYg]|[Aa]\/[Pp]/.test(code.replace(otherLetters, ''));

const durationUnit = (code: string) => /\[([hms])\1?\]/i.exec(code)?.[1]?.toLowerCase();

/** The code for a cell whose type is a date or a time: its own, unless that would make a number of it. */
export const dateCode = (own: string | undefined, otherwise: string): string =>
  own && (isDate(own) || durationUnit(own)) ? own : otherwise;

function formatOf(code: string, from1904: boolean): NumberFormat {
  const padding = /^(?:\[\$-\w+\])?(0{2,}(?:[-\\" ]+0+)*)(?:;|$)/.exec(code)?.[1];
  if (padding) return zeroPadded(padding);
  const currency = currencyIn(code);
  if (currency) return withUnit(currency);
  if (/(?<![_*])%/.test(code)) return withUnit('%');
  const unit = durationUnit(code);
  if (unit) return duration(code, unit);
  return isDate(code) ? dateTime(code, from1904) : plainNumber;
}

/**
 * A workbook's formats by their Excel format codes. A format gives the stored value, not the displayed one, except
 * where the code adds zeros, a currency or a percent sign, or makes a date or a duration of it.
 */
export function numberFormats(from1904: boolean): (code: string) => NumberFormat {
  const known = new Map<string, NumberFormat>();
  function create(code: string): NumberFormat {
    const format = formatOf(code, from1904);
    const checked = (value: number) => (Number.isFinite(value) ? format(value) : '#NUM!');
    known.set(code, checked);
    return checked;
  }
  return (code) => known.get(code) ?? create(code);
}
