import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readIsin } from './isin';

test('any one wrong digit in an ISIN is caught', () =>
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 11 }), fc.integer({ min: 1, max: 9 }), (at, step) => {
      const isin = 'US0378331005';
      expect(readIsin(isin.slice(0, at) + ((Number(isin[at]) + step) % 10) + isin.slice(at + 1)).value).toBeUndefined();
    }),
  ));
