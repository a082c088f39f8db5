import { expect, test } from 'vitest';
import { readClockTime, readDate } from './date';

test.each([
  ['16-03-2025 13:00', '2025-03-16T13:00:00'],
  ['16.03.2025 9.05', '2025-03-16T09:05:00'],
  ['16/3-25 kl. 13.30', '2025-03-16T13:30:00'],
  ['16. marts 2025 kl. 13:30:15', '2025-03-16T13:30:15'],
  ['2025-03-16 1:30 PM', '2025-03-16T13:30:00'],
  ['2025-03-16T12:30:00.585Z', '2025-03-16T13:30:00'],
  ['2025-03-31T22:30:00+00:00', '2025-04-01T00:30:00'],
  ['2025-03-16T04:00-05:00', '2025-03-16T10:00:00'],
  ['2025-03-16 04:00 -05:00', '2025-03-16T10:00:00'],
  ['2025-03-16 04:00:00-05:00', '2025-03-16T10:00:00'],
  ['2025-03-16 04:00 UTC-05:00', '2025-03-16T10:00:00'],
  ['2025-03-16 12:00-05:00', '2025-03-16T18:00:00'],
  ['31-03-2025 24:00', '2025-04-01T00:00:00'],
  ['45732,54167', '2025-03-16T13:00:00'],
])('reads %s as %s in Denmark', (text, value) => expect(readClockTime(text, 'day-first')).toEqual({ value }));

test('follows the order of its column', () =>
  expect(readClockTime('3/4/2025 12:10 AM', 'month-first').value).toBe('2025-03-04T00:10:00'));

test.each([
  ['16-03-2025', 'time.missing'],
  ['16 03.25', 'time.missing'],
  ['45732', 'time.missing'],
  ['13:00', 'time.unreadable'],
  ['31-12-9999 24:00', 'time.unreadable'],
  ['0001-01-01T00:00:00Z', 'time.unreadable'],
  ['16-03-2025 24:10', 'time.unreadable'],
  ['16-03-2025 13:00:61', 'time.unreadable'],
  ['16-03-2025 09:00-09:45', 'time.span'],
  ['16-03-2025 kl. 9.00 – 10.00', 'time.span'],
  ['2025-03-16 09:00-10', 'time.span'],
  ['16-03-2025 23:40-00:10', 'time.span'],
  ['31-02-2025 13:00', 'date.impossible'],
])('refuses %s as %s', (text, code) => expect(readClockTime(text, 'day-first').problem.code).toBe(code));

test('a date beside a span is read only where an offset would give the same day', () => {
  expect(readDate('16-03-2025 09:00-10:00', 'day-first')).toEqual({ value: '2025-03-16' });
  expect(readDate('16-03-2025 13:00-14:00', 'day-first').problem.code).toBe('time.span');
});
