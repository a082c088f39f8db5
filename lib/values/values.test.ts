import Big from 'big.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { danishDate, danishTime } from './calendar';
import { countries } from './country';
import { birthDateInCpr, readCpr } from './cpr';
import { readCvr } from './cvr';
import { dateOrderIn, readDate } from './date';
import { lookupByName } from './fold';
import { decimalMarkIn, formatNumber, readNumber, roundedNumber } from './number';
import { readText } from './text';
import { readTin } from './tin';

const outcome = ({ value, problem }) =>
  [value?.toString(), problem && `${problem.severity} ${problem.code}`].filter(Boolean).join(' ');
const pad = (number, length = 2) => String(number).padStart(length, '0');
const days = (from, to) =>
  fc
    .date({ min: new Date(from), max: new Date(to), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10));

describe('numbers', () => {
  test.each([
    ['1.234,50', ',', '1234.5'],
    ['1,234.50', '.', '1234.5'],
    ['1 234,50', ',', '1234.5'],
    ['1\u202f234,50', ',', '1234.5'],
    ["1'234.50", '.', '1234.5'],
    ['kr. 1.234,-', ',', '1234'],
    ['1.355,90kr', ',', '1355.9'],
    ['(120,00)', ',', '-120'],
    ['120,00-', ',', '-120'],
    ['-kr. 5', ',', '-5'],
    ['DKK −5', ',', '-5'],
    ['+5', ',', '5'],
    [',5', ',', '0.5'],
    ['-0', ',', '0'],
    ['1.234', ',', '1234'],
    ['1.234', '.', '1.234'],
    ['12.5', ',', 'error number.other-convention'],
    ['1.234,50', '.', 'error number.other-convention'],
    ['1,2E+5', ',', 'error number.scientific'],
    ...['123,,456.789', '1.23.456', '12 34', '--5', '5%', 'kr.', '1-2', '-'].map((text) => [
      text,
      ',',
      'error number.unreadable',
    ]),
  ])('%s with the mark %s is %s', (text, mark, expected) => {
    expect(outcome(readNumber(text, mark))).toBe(expected);
  });

  test.each([
    ['1.234', 'ambiguous'],
    ['1,234', 'ambiguous'],
    ['0,234', ','],
    ['1234.567', '.'],
    ['1.234.567', ','],
    ['1.234,-', ','],
    ['12', undefined],
  ])('%s proves the mark %s', (text, mark) => expect(decimalMarkIn(text)).toBe(mark));

  test('whatever Intl writes in Danish or English reads back exactly', () =>
    fc.assert(
      fc.property(
        fc.bigInt({ min: -(10n ** 14n), max: 10n ** 14n }),
        fc.constantFrom(['da-DK', ','], ['en-GB', '.'], ['fr-FR', ',']),
        fc.boolean(),
        (oere, [locale, mark], asMoney) => {
          const exact = new Big(oere.toString()).div(100);
          const text = new Intl.NumberFormat(locale, asMoney ? { style: 'currency', currency: 'DKK' } : {}).format(
            exact.toFixed(),
          );
          expect(readNumber(text, mark).value.toFixed()).toBe(exact.toFixed());
        },
      ),
    ));

  test('are written for a reader as Intl writes them', () =>
    fc.assert(
      fc.property(fc.integer(), fc.constantFrom('da', 'en'), (oere, language) => {
        expect(formatNumber(new Big(oere).div(100), language, 2)).toBe(
          (oere / 100).toLocaleString(language, { minimumFractionDigits: 2 }),
        );
      }),
    ));
});

describe('dates', () => {
  test.each([
    ...[
      '2025-04-03',
      '3/4-25',
      '03-04-2025',
      '3.4.2025',
      '3. april 2025',
      '3 Apr 2025',
      'April 3, 2025',
      '03-apr-25',
      '45750',
      '20250403',
      '03042025',
      '03-04-2025 00:00',
      '2025-04-03T23:59:59',
      '3/4/2025 1:30 PM',
    ].map((text) => [text, '2025-04-03']),
    ['5. feb. 1951', '1951-02-05'],
    ['2025-03-31T22:30:00Z', '2025-04-01'],
    ['2025-12-31T22:59:59.999Z', '2025-12-31'],
    ['2025-12-31 18:30 -05:00', '2026-01-01'],
    ['29-02-2025', 'error date.impossible'],
    ['13-13-2025', 'error date.impossible'],
    ['3. smarch 2025', 'error date.impossible'],
    ['2025-04-03 25:00', 'error date.impossible'],
    ['0001-01-01T00:00:00Z', 'error date.impossible'],
    ['9999-12-31T23:59:59Z', 'error date.impossible'],
    ['i går', 'error date.unreadable'],
  ])('%s is %s', (text, expected) => expect(outcome(readDate(text, 'day-first'))).toBe(expected));

  test('a guessed century or a serial is noted where any century is possible', () => {
    expect(outcome(readDate('22-10-79', 'day-first', 'noted'))).toBe('1979-10-22 note date.short-year');
    expect(outcome(readDate('29150', 'day-first', 'noted'))).toBe('1979-10-22 note date.serial');
  });

  test.each([
    ['3/4/2025', 'ambiguous'],
    ['13/4/2025', 'day-first'],
    ['4/13/2025', 'month-first'],
    ['3-4-2025', undefined],
    ['4/4/2025', undefined],
  ])('%s proves the order %s', (text, order) => expect(dateOrderIn(text)).toBe(order));

  test('whatever Intl writes reads back as the same day', () =>
    fc.assert(
      fc.property(
        days('1900-03-01', '2099-12-31'),
        fc.constantFrom('da-DK', 'en-GB', 'en-US'),
        fc.constantFrom('numeric', 'short', 'long'),
        (day, locale, month) => {
          const text = new Date(day).toLocaleDateString(locale, {
            timeZone: 'UTC',
            year: 'numeric',
            month,
            day: 'numeric',
          });
          expect(readDate(text, locale === 'en-US' ? 'month-first' : 'day-first').value).toBe(day);
        },
      ),
    ));

  test('a moment is read in Danish time, summer and winter', () => {
    expect(danishTime(new Date('2025-07-01T22:30:00Z'))).toBe('2025-07-02T00:30:00');
    expect(danishDate(new Date('2025-01-01T22:30:00Z'))).toBe('2025-01-01');
  });
});

describe('CPR numbers', () => {
  test.each([
    ['010385-9891', '0103859891'],
    ['01 03 85 9891', '0103859891'],
    ['103859891', '0103859891 note cpr.zero-restored'],
    ['10385-9891', '0103859891 note cpr.zero-restored'],
    ['103859-891', 'error cpr.length'],
    ['103859892', 'error cpr.length'],
    ['0103859892', '0103859892 warning cpr.check-digit'],
    ['3002859891', 'error cpr.date'],
    ['01038598', 'error cpr.length'],
    ['1,51E+09', 'error identifier.scientific'],
    ['010385-XXXX', 'error cpr.not-digits'],
  ])('%s is %s', (text, expected) => expect(outcome(readCpr(text))).toBe(expected));

  test('nine digits that do not prove their zero are offered it', () =>
    expect(readCpr('103859892').problem.offer).toBe('0103859892'));

  test.each([
    ['0101373000', 1937],
    ['0101364000', 2036],
    ['0101374000', 1937],
    ['0101369000', 2036],
    ['0101575000', 2057],
    ['0101588000', 1858],
  ])('%s was born in %i', (cpr, year) => expect(birthDateInCpr(cpr)).toBe(`${year}-01-01`));

  test('any number of a real day is accepted, and holds that day', () =>
    fc.assert(
      fc.property(days('1900-01-01', '1999-12-31'), fc.integer({ min: 0, max: 3999 }), (day, serial) => {
        const [date, last] = [day.slice(8) + day.slice(5, 7) + day.slice(2, 4), pad(serial, 4)];
        expect(readCpr(`${date}-${last}`).value).toBe(date + last);
        expect(birthDateInCpr(date + last)).toBe(day);
      }),
    ));
});

describe('CVR numbers', () => {
  test.each([
    ['13748136', '13748136'],
    ['dk 13 74 81 36', '13748136'],
    ['13748137', 'error cvr.check-digit'],
    ['1374813', 'error cvr.format'],
    ['00000000', 'error cvr.format'],
  ])('%s is %s', (text, expected) => expect(outcome(readCvr(text))).toBe(expected));

  test('any one wrong digit is caught', () =>
    fc.assert(
      fc.property(
        fc.constantFrom('13748136', '12345674', '87654338'),
        fc.nat(7),
        fc.integer({ min: 1, max: 9 }),
        (cvr, at, step) => {
          expect(readCvr(cvr.slice(0, at) + ((Number(cvr[at]) + step) % 10) + cvr.slice(at + 1)).value).toBeUndefined();
        },
      ),
    ));
});

test.each([
  ['811228-9874', 'SE', '811228-9874'],
  ['8112289874', 'SE', '8112289874'],
  ['8112289875', 'SE', '8112289875 warning tin.format'],
  ['811228 9874', 'SE', '811228 9874'],
  ['n/a', 'SE', 'n/a warning tin.format'],
  ['anything', 'US', 'anything'],
  ['00123123T', 'CY', '00123123T'],
  ['00123123 t', 'CY', '00123123 t'],
  ['1893120105732', 'LU', '1893120105732'],
  ['1893 12 01 057-32', 'LU', '1893 12 01 057-32'],
  ['0123456M', 'MT', '0123456M'],
  ['123456789', 'MT', '123456789'],
  ['00123123U', 'CY', '00123123U warning tin.format'],
  ['0123123T', 'CY', '0123123T warning tin.format'],
  ['1893120105742', 'LU', '1893120105742 warning tin.format'],
  ['1893120105733', 'LU', '1893120105733 warning tin.format'],
  ['189312010573', 'LU', '189312010573 warning tin.format'],
  ['0123456X', 'MT', '0123456X warning tin.format'],
  ['12345678', 'MT', '12345678 warning tin.format'],
  ['4,70369E+10', 'DE', 'error identifier.scientific'],
])('the TIN %s from %s is %s', (text, country, expected) =>
  expect(outcome(readTin(text, country, 'person'))).toBe(expected),
);

test('a TIN that is only a mark is read for every country', () => {
  for (const { value: country } of countries)
    for (const taxpayer of ['person', 'entity']) expect(outcome(readTin('-', country, taxpayer))).toMatch(/^-|^error/);
});

test('each country is found by the name that it is shown with', () => {
  const find = lookupByName(countries.map(({ value, aliases }) => [value, aliases]));
  expect(countries.filter(({ value, label }) => find(label.da) !== value || find(label.en) !== value)).toEqual([]);
  expect(['Kasakhstan', 'Kazakhstan', 'Syria', 'Congo'].map(find)).toEqual(['KZ', 'KZ', 'SY', undefined]);
});

test('a Danish number of the other kind points at the type', () => {
  expect(readTin('12345674', 'DK', 'person').problem.message.en).toContain('If this is a company');
});

describe('text', () => {
  test.each([
    ['Łukasz 😀', 'Łukasz 😀'],
    ['123456789', 'error text.too-long'],
    ['a\u0007', 'error text.control-character'],
    ['a\ud800', 'error text.control-character'],
    ['#I/T', 'error text.spreadsheet-error'],
    ['S\ufffdren', 'S\ufffdren warning text.garbled'],
    ['SÃO', 'SÃO'],
  ])('%j is %s', (text, expected) => expect(outcome(readText(text, 8))).toBe(expected));

  test('that arrives garbled is offered its letters back', () =>
    expect(readText('SÃ¸ren Ã…', 20).problem.offer).toBe('Søren Å'));
});

test('reads and rounds any number as Big does', () => {
  const digits = fc.stringMatching(/^\d{1,12}$/);
  fc.assert(
    fc.property(fc.constantFrom('', '-'), digits, digits, (sign, whole, fraction) => {
      const exact = new Big(`${sign}${whole}.${fraction}`);
      const { value } = readNumber(`${sign}${whole},${fraction}`, ',');
      expect([value.eq(exact), value.c]).toEqual([true, exact.c]);
      expect(roundedNumber(value)).toBe(exact.round(0, Big.roundHalfUp).toNumber() + 0);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
