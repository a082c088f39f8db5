import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimalMarkIn, readNumber } from './number';
import { readLine, readText } from './text';

test('a bare number is read as the same number with a currency before it', () => {
  const written = fc.string({ unit: fc.constantFrom(...'0012.,'), minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(written, fc.constantFrom(',', '.'), (text, mark) => {
      expect(decimalMarkIn(text)).toBe(decimalMarkIn(`DKK ${text}`));
      expect(readNumber(text, mark)).toEqual(readNumber(`DKK ${text}`, mark));
    }),
    { numRuns: 2000 },
  );
});

test('ASCII text gets the problem that the same text with an å gets', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary-ascii' }), fc.nat(12), (text, longest) => {
      for (const read of [readText, readLine])
        expect(read(`a${text}`, longest).problem?.code).toBe(read(`å${text}`, longest).problem?.code);
    }),
  );
});
