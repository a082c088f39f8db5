import { describe, expect, test } from 'vitest';
import { danish, verbatim } from '@/lib/values/convention';
import { sum } from '@/lib/values/number';
import { lostZeroInPostCode } from '@/lib/values/post-code';
import { t } from '@/lib/values/wording';
import { readCell } from './cell';
import { danishPostCode } from './contact-kinds';
import { country, currency } from './iso-kinds';
import { choice, clockTime, cpr, cvr, date, decimal, hours, line, withRole, year, yesNo } from './kinds';

const kinds = {
  id: line(100),
  name: withRole('name', line(100)),
  title: withRole('title', line(100)),
  words: withRole('words', line(100)),
  building: withRole('address-number', line(100)),
  money: decimal({ currency: 'DKK' }),
  hours: hours({ least: 0 }),
  hundredths: hours({ decimals: 2 }),
  cover: choice([
    { value: '0', label: t('Ingen', 'None') },
    { value: '10', label: t('I/T', 'N/A') },
  ]),
  ...{ clockTime, country, cpr, currency, cvr, danishPostCode, date, year, yesNo },
};
const read = (kind, text, convention = danish) => readCell({ kind: kinds[kind] }, text, convention);
const outcome = (...given) => {
  const { value, problem } = read(...given);
  return problem ? `${problem.severity} ${problem.code}` : `${value}`;
};
const each = (kind, texts, expected = undefined) => texts.map((text) => [kind, text, expected ?? text]);
const words = (text) => text.trim().split(/\s+/);

test.each([
  ...each(
    'id',
    words(`#NV #BEZUG! #WERT! #ÜBERLAUF! #SAKNAS! #VÄRDEFEL! #VERDI! #NOM? #VALEUR! #N/B #DEEL/0! #¡REF! #¿NOMBRE?
      #¡DIV/0! #N/D #PUUTTUU! #JAKO/0! #N/D! #DZIEL/0! #NAZWA? #Н/Д #GETTING_DATA #BLOCKED! #FORMULA? #n/a Fehler:522`),
    'error text.spreadsheet-error',
  ),
  ...each('id', words('#1001 #A12 #ABC #12/3 #1! # 2E-4 12E45 1.10 4.000 1234.5 0123 NULL-7 Nullerød')),
  ['money', '#N/A', 'error number.unreadable'],
  ['date', '#REF!', 'error date.unreadable'],
  ['country', '#REF!', 'error country.unknown'],
  ...each('country', words('N/A n/a N.A. n.a N\\A I/T i/t S/O N-A'), 'error value.not-available'),
  ['country', 'NA', 'NA'],
  ['country', 'U.S.', 'US'],
  ['id', 'NA', 'warning value.not-available'],
  ['name', 'N.A.', 'N.A.'],
  ['cover', 'none', '0'],
  ['cover', 'N/A', '10'],
  ['cover', 'NULL', 'note value.read-as-empty'],
  ['name', 'NULL NULL', 'note value.read-as-empty'],

  ['id', '4560004.0', '4560004'],
  ['id', '4560004,00', '4560004'],
  ['cvr', '12345674.0', '12345674'],
  ['cpr', '1507729890.0', '1507729890'],
  ['danishPostCode', '8000.0', '8000'],
  ['year', '2025.0', '2025'],
  ['yesNo', '1.0', 'true'],
  ['cover', '1.0', 'error choice.unknown'],
  ['date', '20250403.0', '2025-04-03'],
  ['words', '2.0', '2.0'],
  ...each(
    'id',
    words('1,23E+11 1.23456789012346E+18 1.2345678E7 1e+21 9007199254740992.0'),
    'error identifier.scientific',
  ),

  ...each('money', words('1,2345E+04 1.23450E+04 1.2345e4 1.2345e+04'), '12345'),
  ['money', '-1,23456E+03', '-1234.56'],
  ['money', '1.25E7', '12500000'],
  ['money', '1e+05', '100000'],
  ['money', '5E-02', '0.05'],
  ...each('money', words('1,23E+11 1,23457E+11 1.23457e+06 1E+05 -1,2E+05'), 'error number.scientific'),

  ...each('hours', words('160:30 160:30:00 160,5'), '160.5'),
  ['hours', '7:24', '7.4'],
  ['hours', '-1:30', 'error number.range'],
  ['hours', '7:60', 'error number.unreadable'],
  ['hundredths', '7:24', '7.4'],
  ['hundredths', '7:20', 'note number.hours-rounded'],
  ['money', '160:30', 'error number.unreadable'],

  ...each('name', ['Pawe?', 'D?browski', '?ód?', 'Micha? Nowak', '????'], 'warning text.letters-lost'),
  ...each('title', ['Sp?ka z o.o.', '??? ????'], 'warning text.letters-lost'),
  ...each(
    'name',
    words('Pawe≥ Dπbrowski Pawe³ D¹browski £ód S›ren Bj¿rn M¸ller Bucureºti S|ren J÷rg'),
    'warning text.symbol-among-letters',
  ),
  ['name', 'MartÃ\u00adn', 'warning text.garbled'],
  ...each('name', [
    "O'Brien",
    'O’Neill',
    'D´Arcy',
    'H&M',
    'A/S',
    '3F',
    'Hvem? ApS',
    'Paweł Dąbrowski',
    'Νίκος',
    'Mª José',
    'Nguyễn',
  ]),
  ...each('title', [
    'Hvorfor ikke?',
    'LEGO®',
    'Blomster🌸',
    '¿Qué Pasa?',
    'C++ & Co.',
    '„Zur Post“',
    'Lån 4½ %',
    'Café Nº 5',
  ]),
  ...each('words', ['Rue Haute n° 4', 'Hus på 90m²', 'Se https://example.dk/?id=1']),

  ...each(
    'building',
    ['2025-04-02', '2025-04-02 00:00:00', '02-apr', '2. apr.', 'Apr-02', '2/4/2025', '02.04.25', '02. Mrz'],
    'warning text.made-into-date',
  ),
  ...each('building', ['2-4', '12A', '4, 2. tv', '2. sal', '2/4/25', '12 bis', '02-495', '1000-001', 'st. th']),
  ...each('currency', words('ZWG XCG SLE')),

  ...each(
    'clockTime',
    [
      '2025-03-31T22:30:00Z',
      '2025-03-31 22:30:00 +0000 UTC',
      '2025-03-31 22:30 (UTC)',
      '2025-03-31 22:30:00+00',
      '2025-03-31 23:30 UTC +1',
      '2025-03-31 18:30:00\u221204:00',
      '2025-03-31 18:30 America/New_York',
      '2025-04-01T00:30:00+02:00[Europe/Copenhagen]',
      '01.04.2025 00:30 MESZ',
      '2025-04-01 04:00 GMT+5:30',
      '20250331T223000Z',
      'March 31, 2025 at 3:30 p.m. PT',
      'Mon Mar 31 22:30:00 UTC 2025',
      'Tue Apr 01 2025 00:30:00 GMT+0200 (Central European Summer Time)',
    ],
    '2025-04-01T00:30:00',
  ),
  ...each('clockTime', ['2025-03-31 22:30 CST', '2025-03-31 22:30 Mars/Olympus'], 'error time.unreadable'),
])('in a field of the kind %s, %j gives %s', (kind, text, expected) => expect(outcome(kind, text)).toBe(expected));

test('thirds of an hour add up to the hour', () => {
  const total = sum(['38:20', '0:20', '0:20'].map((text) => read('hours', text).value));
  expect([total.gte(39), total.lt(39.0001)]).toEqual([true, true]);
});

test("a finished file's texts are not repaired", () => {
  expect(['NULL', '7.0', 'a\u200e'].map((text) => outcome('id', text, verbatim))).toEqual(['NULL', '7.0', 'a\u200e']);
});

describe('a post code', () => {
  test.each([
    ['1067', 'DE', '01067'],
    ['100', 'FI', '00100'],
    ['150', 'NO', '0150'],
    ['2134', 'US', '02134'],
    ['2495', 'PL', '02-495'],
    ['10115', 'DE', undefined],
    ['1010', 'AT', undefined],
    ['1067', 'GB', undefined],
    ['1067', 'AE', undefined],
  ])('%s in %s is offered %s', (text, code, offer) => expect(lostZeroInPostCode(text, code)?.offer).toBe(offer));
});
