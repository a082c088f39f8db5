import { SSF } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plain } from '@/lib/intake/sheet';
import { numberFormats } from './number-format';

const textOf = (value, code, from1904 = false) => plain(numberFormats(from1904)(code)(value));

test.each([
  [1.5625, '[h]:mm', '37:30'],
  [1.5625, '[h].mm', '37:30'],
  [1.5625, '[h]', '37:30'],
  [1.5625, '[hh]:mm:ss.0000', '37:30:00'],
  [0.99999999, '[h]:mm', '24:00'],
  [-0.5, '[h]:mm', '-12:00'],
  [0.0625, '[mm]', '1:30'],
  [0.0625, '[mm]:ss', '1:30:00'],
  [0.0625, '[s]', '1:30:00'],
  [45750, 'dd.mm.yyyy', '2025-04-03'],
  [45750, '#,##0 DKK', '45750'],
  [45750, '0.00 EUR', '45750'],
  [45750, 'Standard', '45750'],
  [45750, '[Red]0.00E+00', '45750'],
  [45750, '"ca. "0" dage"', '45750'],
  [45750, '[$-406]d. mmmm', '2025-04-03'],
  [45750, 'dd-mm-yyyy hh.mm', '2025-04-03 00:00:00'],
  [45750.99999999, 'dd-mm-yyyy', '2025-04-04'],
  [0.1 + 0.2, 'General', '0.3'],
  [1e-7, 'General', '0.0000001'],
  [1e21, 'General', '1E+21'],
  [999_999_999_999_999, '0', '999999999999999'],
  [1_234_567_890_123_456, 'General', '1.23456789012346E+15'],
  [-1_234_567_890_123_450, '00000000000000000000', '-1.23456789012345E+15'],
  [1067, '[$-407]00000', '01067'],
  [1067, '00000;;', '01067'],
  [45750, 'DKK 0.00', '45750'],
  [103851234, '000000-0000', '010385-1234'],
  [120103851234, '000000-0000', '12010385-1234'],
  [10.5, '0000', '10.5'],
  [NaN, 'dd.mm.yyyy', '#NUM!'],
])('%d in the format %s is %s', (value, code, text) => expect(textOf(value, code)).toBe(text));

const seeded = { seed: 2025, numRuns: 1000 };

test('zeros and durations are shown as SheetJS shows them', () => {
  const padded = fc.tuple(
    fc.integer(),
    fc.constantFrom('00', '00000', '000000\\-0000', '00\\ 00\\ 00', '0000"-"000000'),
  );
  const days = fc.nat(10_000_000).map((seconds) => seconds / 86_400);
  const durations = fc.tuple(days, fc.constantFrom('[h]:mm', '[h]:mm:ss'));
  fc.assert(
    fc.property(fc.oneof(padded, durations), ([value, code]) => {
      expect(textOf(value, code)).toBe(SSF.format(code, value));
    }),
    seeded,
  );
});

test('a serial is the date and time that SheetJS shows, in both date systems', () =>
  fc.assert(
    fc.property(fc.integer({ min: 61 * 86_400, max: 2 ** 33 }), fc.boolean(), (seconds, date1904) => {
      const [serial, code] = [seconds / 86_400, 'yyyy-mm-dd hh:mm:ss'];
      expect(textOf(serial, code, date1904)).toBe(SSF.format(code, serial, { date1904 }));
    }),
    seeded,
  ));

test('a number that a spreadsheet can hold keeps fifteen digits, and has no exponent', () =>
  fc.assert(
    fc.property(
      fc.oneof(
        fc.double({ noNaN: true, min: -9e14, max: 9e14 }),
        fc.integer().map((ore) => ore / 100),
      ),
      (value) => {
        const text = textOf(value, 'General');
        expect(text).toMatch(/^-?\d+(\.\d*[1-9])?$/);
        expect(Number(text)).toBe(Number(value.toPrecision(15)) + 0);
      },
    ),
    seeded,
  ));
