import { expect, test } from 'vitest';
import { filing } from './filing';

test.each([
  [2023, '2026-01-15', '2026-02-02'],
  [2023, '2026-02-02', '2026-02-02'],
  [2023, '2026-12-21', '2027-02-01'],
  [2023, '2027-02-02', '2027-05-03'],
  [2022, '2026-12-21', '2026-05-01'],
  [2025, '2026-01-15', '2026-01-22'],
  [2027, '2027-12-01', '2028-01-24'],
])('%i seen on %s is due on %s', (year, today, date) => expect(filing.deadline({ year }, today)?.date).toBe(date));

test("only the yearly deadline is unconfirmed, and a second report has a correction's", () => {
  expect(filing.deadline({})).toMatchObject({
    isUnconfirmed: true,
    text: { da: expect.stringMatching(/22\. januar.*ikke bekræftet/) },
  });
  expect(filing.deadline({ year: 2025, alreadyFiled: true })).toMatchObject({
    date: '2026-01-22',
    isUnconfirmed: true,
  });
  for (const deadline of [
    filing.deadline({ year: 2025, alreadyFiled: true }, '2026-03-01'),
    filing.deadline({ year: 2025, alreadyFiled: false }, '2026-03-01', true),
  ])
    expect([deadline.date, deadline.isUnconfirmed]).toEqual(['2026-05-01', undefined]);
});
