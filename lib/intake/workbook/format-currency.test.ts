import { expect, test } from 'vitest';
import { currencyIn } from './format-currency';

test.each([
  ['#,##0.00 [$€-406]', 'EUR'],
  ['[$€-x-euro2]\\ #,##0', 'EUR'],
  ['#,##0.00\\ \\€', 'EUR'],
  ['_-* #,##0.00\\ "€"_-;\\-* #,##0.00\\ "€"_-;_-* "-"??\\ "€"_-;_-@_-', 'EUR'],
  ['General" euro"', 'EUR'],
  ['0.00 EUR', 'EUR'],
  ['[$NOK]\\ 0', 'NOK'],
  ['"$"#,##0.00', 'USD'],
  ['[$$-409]0', 'USD'],
  ['[$$-C09]0', 'AUD'],
  ['[$R$-416] 0', 'BRL'],
  ['£0', 'GBP'],
  ['0 "zł"', 'PLN'],
  ['0 [$₦-468]', '₦'],
  ['"kr."\\ #,##0.00', 'kr'],
  ['#,##0\\ \\k\\r\\.', 'kr'],
  ['0 [$kr-41D]', 'kr'],
])('the format %s shows %s', (code, mark) => expect(currencyIn(code)).toBe(mark));

test.each([
  '#,##0.00',
  '_-* #,##0.00\\ _k_r_._-',
  '0.00\\ _€',
  '[$-406]d. mmmm',
  '[$-F800]dddd',
  '0 "stk"',
  '0 "kgs"',
  '[Red]0%',
])('the format %s shows no currency', (code) => expect(currencyIn(code)).toBeUndefined());
