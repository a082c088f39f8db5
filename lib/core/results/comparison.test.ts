import { expect, test } from 'vitest';
import { changeFrom, inPeriod, yearName } from './comparison';
import { largestOf } from './headline';
import { figure } from './summary';

test.each([
  [118, 100, '18 % mere end i 2025'],
  [75, 100, '25 % mindre end i 2025'],
  [100, 100, 'Det samme som i 2025'],
  [1001, 1000, '1.000 kr. i 2025'],
  [1, 1000, '1.000 kr. i 2025'],
  [50, 0, '0 kr. i 2025'],
  [-50, 100, '100 kr. i 2025'],
  [50, -100, '-100 kr. i 2025'],
  [50, undefined, undefined],
])('%s after %s is "%s"', (now, amount, expected) => {
  expect(changeFrom({ amount: figure(now), unit: 'kr.' }, { amount, when: inPeriod(yearName(2025)) })?.da).toBe(
    expected,
  );
});

test('the largest are the five furthest from zero, and never a zero', () => {
  expect(largestOf([1, -9, 3, 0, 7, 2, 8], (amount) => amount)).toEqual([-9, 8, 7, 3, 2]);
  expect(largestOf([0, 4], (amount) => amount)).toEqual([4]);
});
