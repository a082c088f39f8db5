import Big from 'big.js';
import { rejected, type Reading } from './reading';
import { t, type Language } from './wording';

export type DecimalMark = ',' | '.';

const currencyMark = /^(?:kr\.?|[a-z]{3}|[€$£])(?![a-z])|(?<![a-z])(?:kr\.?|[a-z]{3}|[€$£])$/i;
const symbols: Record<string, string> = { KR: 'kr', 'KR.': 'kr', '€': 'EUR', $: 'USD', '£': 'GBP' };
const grammar: Record<DecimalMark, RegExp> = {
  ',': /^(?:\d+|[1-9]\d{0,2}(?:[.\s'’]\d{3})+|(?=,))(?:,\d+)?$/,
  '.': /^(?:\d+|[1-9]\d{0,2}(?:[,\s'’]\d{3})+|(?=\.))(?:\.\d+)?$/,
};

interface NumberParts {
  readonly negative: boolean;
  readonly digits: string;
  /** An ISO code, or `kr`, which several currencies share. */
  readonly currency?: string;
}

/** False for a number that has no sign and no currency. */
export const isMoreThanDigits = (text: string): boolean => !/^\d[\d.,]*$/.test(text);

/** Peels the sign and the currency off a number, in whichever order they were written. */
export function numberParts(text: string): NumberParts {
  let digits = text.trim();
  if (!isMoreThanDigits(digits)) return { negative: false, digits };

  let negative = false;
  let currency: string | undefined;
  for (;;) {
    const signed = negative ? null : /^[-−–](.+)$|^\((.+)\)$|^(.*[^.,])[-−–]$/.exec(digits);
    const mark = currency ? undefined : currencyMark.exec(digits)?.[0];
    if (signed) {
      negative = true;
      digits = (signed[1] ?? signed[2] ?? signed[3] ?? '').trim();
    } else if (mark) {
      currency = symbols[mark.toUpperCase()] ?? mark.toUpperCase();
      digits = digits.replace(mark, '').trim();
    } else {
      // "1.234,-" is how a price tag writes "1.234,00".
      return { negative, currency, digits: digits.replace(/^\+/, '').replace(/([.,])[-–]$/, '$100') };
    }
  }
}

/** The decimal mark that a text proves, or `ambiguous` where the mark decides its value, as in "1.234". */
export function decimalMarkIn(text: string): DecimalMark | 'ambiguous' | undefined {
  // Most amounts end in two decimals, which settle it.
  const last = text[text.length - 3];
  if ((last === ',' || last === '.') && grammar[last].test(text)) return last;
  const { digits } = numberParts(text);
  if (!/[.,]/.test(digits)) return undefined;
  const [comma, point] = [grammar[','].test(digits), grammar['.'].test(digits)];
  if (comma && point) return 'ambiguous';
  return comma ? ',' : point ? '.' : undefined;
}

const scientific = /^\d(?:[.,](\d+))?(e[+-]?)(\d{1,3})$/i;

/** A spreadsheet rounds to the digits that it shows, so "1,23E+11" may be any of a billion amounts. */
function readScientific(digits: string, negative: boolean, example: string): Reading<Big> | undefined {
  const [, decimals = '', marker, exponent] = scientific.exec(digits) ?? [];
  if (!marker) return undefined;
  const value = new Big(`${negative ? '-' : ''}${digits.replace(',', '.')}`);
  const showsEveryDigit = marker.endsWith('-') || decimals.length >= Number(exponent);
  // Java's "1.25E7" and R's "1e+05" are exact, and no spreadsheet writes either form.
  const isFromProgram = marker.length === 1 ? decimals !== '' : marker === 'e+' && decimals.length < 2;
  if (showsEveryDigit || isFromProgram) return { value: isZero(value) ? zero : value };
  return rejected(
    'number.scientific',
    t(
      `Regnearket har forkortet tallet, så der kan mangle cifre. Skriv hele tallet, fx ${example}.`,
      `The spreadsheet has shortened the number, so digits may be lost. Write it in full, like ${example}.`,
    ),
  );
}

/** Reused by `bigFromDigits`. */
const significant: number[] = [];

/** Faster than Big's own parser, which runs several regular expressions and over-allocates each number's digits. */
export function bigFromDigits(digits: string, mark: DecimalMark, negative: boolean, powerOfTen = 0): Big {
  let exponent = powerOfTen - 1;
  let isWhole = true;
  let count = 0;
  for (let at = 0; at < digits.length; at++) {
    const digit = digits.charCodeAt(at) - 48;
    if (digits[at] === mark) isWhole = false;
    if (digit < 0 || digit > 9) continue;
    if (digit > 0 || count > 0) significant[count++] = digit;
    if (isWhole === count > 0) exponent += isWhole ? 1 : -1;
  }
  while (count > 0 && significant[count - 1] === 0) count--;
  if (count === 0) return zero;
  const value = new Big(zero);
  value.s = negative ? -1 : 1;
  value.e = exponent;
  value.c = significant.slice(0, count);
  return value;
}

/** `advised` is the number that an error gives as an example, with a decimal point. */
export function readNumber(text: string, mark: DecimalMark, advised = '1234.50'): Reading<Big> {
  if (grammar[mark].test(text)) return { value: bigFromDigits(text, mark, false) };
  const { negative, digits } = numberParts(text);
  if (grammar[mark].test(digits)) return { value: bigFromDigits(digits, mark, negative) };
  const decimals = advised.split('.')[1]?.length;
  const example = formatNumber(advised, mark === ',' ? 'da' : 'en', decimals);
  const inNotation = readScientific(digits, negative, example);
  if (inNotation) return inNotation;
  if (decimalMarkIn(text)) {
    return rejected(
      'number.other-convention',
      decimals
        ? t(
            `Her skrives decimaler efter ${mark === ',' ? 'komma' : 'punktum'}. Skriv tallet som ${example}.`,
            `Decimals follow a ${mark === ',' ? 'comma' : 'point'} here. Write the number like ${example}.`,
          )
        : t(
            `Skriv et helt tal uden komma og punktum, fx ${example}.`,
            `Enter a whole number with no comma or point, like ${example}.`,
          ),
    );
  }
  return rejected(
    'number.unreadable',
    t(
      `Det kan ikke læses som et tal. Skriv fx ${example}.`,
      `This cannot be read as a number. Write it like ${example}.`,
    ),
  );
}

/** With either decimal mark. */
export const readsAsNumber = (text: string): boolean =>
  (readNumber(text, ',').value ?? readNumber(text, '.').value) !== undefined;

export const roundHalfAwayFromZero = (value: Big, decimals = 0): Big => value.round(decimals, Big.roundHalfUp);

/** Rounds as `roundHalfAwayFromZero` does, to a plain number. */
export function roundedNumber({ s, e, c }: Big): number {
  let whole = 0;
  for (let at = 0; at <= e; at++) whole = whole * 10 + (c[at] ?? 0);
  // Adding zero turns minus zero into zero.
  return s * (whole + ((c[e + 1] ?? 0) >= 5 ? 1 : 0)) + 0;
}

export const zero = new Big(0);

// Big's own comparisons copy their argument, which shows in a million rows.
export const isZero = (value: Big): boolean => value.c[0] === 0;
export const isNegative = (value: Big): boolean => value.s < 0 && !isZero(value);
export const decimalsOf = (value: Big): number => Math.max(0, value.c.length - value.e - 1);

export const sum = (values: readonly Big[]): Big =>
  values.length > 0 ? values.reduce((total, value) => total.plus(value)) : zero;

/** A number as its reader writes it. It never passes through a float, and keeps any decimals beyond those asked for. */
export function formatNumber(value: Big | number | string, language: Language, leastDecimals = 0): string {
  const [whole = '', fraction = ''] = new Big(value).toFixed().split('.');
  const [group, mark] = language === 'da' ? ['.', ','] : [',', '.'];
  const decimals = fraction.padEnd(leastDecimals, '0');
  return whole.replace(/\B(?=(\d{3})+$)/g, group) + (decimals && mark + decimals);
}

/** A number as Danish sheets write it: `1234,50`. */
export const danishNumber = (value: Big, decimals?: number): string => value.toFixed(decimals).replace('.', ',');
