import Big from 'big.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Total } from './total';

test('adds up as Big does, whatever the size and the decimals', () => {
  const amount = fc
    .tuple(fc.bigInt(-(10n ** 17n), 10n ** 17n), fc.integer({ min: 0, max: 7 }))
    .map(([digits, decimals]) => new Big(`${digits}e-${decimals}`));
  fc.assert(
    fc.property(fc.array(amount, { maxLength: 40 }), (amounts) => {
      const total = new Total();
      amounts.forEach((one) => total.add(one));
      const twice = new Total();
      [total, total].forEach((one) => twice.addTotal(one));
      const expected = amounts.reduce((sum, one) => sum.plus(one), new Big(0));
      expect([total.value.toFixed(), twice.value.toFixed()]).toEqual([expected.toFixed(), expected.times(2).toFixed()]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('stays exact past the largest whole number of a float', () => {
  const total = new Total();
  for (let count = 0; count < 100; count++) total.add(new Big('399999999999.0001'));
  expect(total.value.toFixed()).toBe('39999999999900.01');
});
