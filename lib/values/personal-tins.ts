import { luhnChecksumValidate, verhoeffValidate } from 'stdnum/lib/esm/util/checksum';
import { calendarDate } from './calendar';

// The personal tax numbers that stdnum has no check for. Each takes a number with no spaces or punctuation.

const cypriotRecoding = [1, 0, 5, 7, 9, 13, 15, 17, 19, 21];

/** Eight digits and a check letter. The first, third, fifth and seventh digit are recoded. */
function isCypriot(number: string): boolean {
  if (!/^\d{8}[A-Z]$/.test(number)) return false;
  const digits = Array.from(number.slice(0, 8), Number);
  const total = digits.reduce((sum, digit, at) => sum + (at % 2 === 0 ? (cypriotRecoding[digit] ?? 0) : digit), 0);
  return number.endsWith(String.fromCharCode(65 + (total % 26)));
}

/** The birth date and three digits, then a Luhn and a Verhoeff digit, each over those eleven. */
function isLuxembourgish(number: string): boolean {
  const [, year, month, day] = /^(\d{4})(\d\d)(\d\d)\d{5}$/.exec(number) ?? [];
  return (
    calendarDate(Number(year), Number(month), Number(day)) !== undefined &&
    luhnChecksumValidate(number.slice(0, 12)) &&
    verhoeffValidate(number.slice(0, 11) + number.slice(12))
  );
}

const isMaltese = (number: string) => /^(?:\d{7}[MGAPLHBZ]|\d{9})$/.test(number);

export const personalTinChecks: Readonly<Record<string, (number: string) => boolean>> = {
  CY: isCypriot,
  LU: isLuxembourgish,
  MT: isMaltese,
};
