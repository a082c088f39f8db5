import { expect, test } from 'vitest';
import { splitAdvice } from './advice';

const messages = [
  'Nummeret har 8 cifre. Skriv alle 10, fx 010385-9891.',
  'Nummeret har 4 cifre. Skriv alle 10, fx 010385-9891.',
];

test('advice that all share is said once', () =>
  expect(splitAdvice(messages)).toEqual({
    shared: 'Skriv alle 10, fx 010385-9891.',
    own: ['Nummeret har 8 cifre.', 'Nummeret har 4 cifre.'],
  }));

test('a date or an abbreviation does not end a sentence', () =>
  expect(splitAdvice(['Fristen var 1. maj.', 'Fristen var 1. juni.']).shared).toBe(''));

test('equal messages leave nothing of their own, unless each is to say what is wrong', () => {
  expect(splitAdvice([messages[0], messages[0]]).own).toEqual(['', '']);
  expect(splitAdvice([messages[0], messages[0]], true).own).toEqual(['Nummeret har 8 cifre.', 'Nummeret har 8 cifre.']);
});
