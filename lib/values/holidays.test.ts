import { expect, test } from 'vitest';
import { bankDayFrom, workingDayFrom } from './holidays';

test.each([
  ['2024-04-12', '2024-04-12'],
  ['2024-04-14', '2024-04-15'],
  // Maundy Thursday to the Tuesday after Easter, in an early, an ordinary and a late year.
  ['2008-03-20', '2008-03-25'],
  ['2022-04-14', '2022-04-19'],
  ['2038-04-22', '2038-04-27'],
  ['2025-05-29', '2025-05-30'],
  ['2025-06-07', '2025-06-10'],
  ['2025-12-25', '2025-12-29'],
  // Store bededag, in its last year and the year after.
  ['2023-05-05', '2023-05-08'],
  ['2024-04-26', '2024-04-26'],
])('the first working day from %s is %s', (day, expected) => expect(workingDayFrom(day)).toBe(expected));

test.each([
  ['2025-05-29', '2025-06-02'],
  ['2025-06-05', '2025-06-06'],
  ['2025-12-24', '2025-12-29'],
  ['2025-12-31', '2026-01-02'],
])('the first bank day from %s is %s', (day, expected) => expect(bankDayFrom(day)).toBe(expected));
