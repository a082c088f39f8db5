import { expect, test } from 'vitest';
import { decodeXml } from './xml-encoding';

const read = (encoding, text) =>
  decodeXml(Buffer.from(`<?xml version="1.0" encoding="${encoding}"?>${text}`, 'latin1')).text.split('?>')[1];

test.each([
  ['windows-1252', '€ø'],
  ['ISO-8859-1', '\x80ø'],
  ['latin1', '\x80ø'],
])('the bytes 80 and F8 in %s are %j', (encoding, text) => expect(read(encoding, '\x80\xf8')).toBe(text));

test('ASCII has no ø', () => {
  expect(read('US-ASCII', 'o')).toBe('o');
  expect(() => read('US-ASCII', '\xf8')).toThrow('does not match its contents');
});
