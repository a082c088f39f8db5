import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recordsHere, xmlFile } from './xml';
import { recordText } from './xml-text';

const text = fc
  .array(fc.constantFrom(...'aø<>&"\'😀', '&amp;', '&#1;', ']]>'), { minLength: 1 })
  .map((parts) => parts.join(''));

const { element } = fc.letrec((tie) => ({
  element: fc.tuple(
    fc.constantFrom('A', 'Bb'),
    fc.oneof(
      { depthSize: 'small' },
      text,
      fc.integer(),
      fc.array(fc.option(tie('element'), { nil: undefined }), { maxLength: 3 }),
    ),
    fc.dictionary(fc.constantFrom('x', 'y'), fc.option(text, { nil: undefined })),
  ),
}));

const unindented = ({ bytes }) => Buffer.from(bytes).toString().replace(/\n */g, '');

test('a streamed record is the XML that xmlbuilder2 makes of it', () =>
  fc.assert(
    fc.property(element, (record) => {
      const streamed = xmlFile('', ['Root', [['First', 1], recordsHere]], 'UTF-8', [recordText(record)]);
      expect(unindented(streamed)).toBe(unindented(xmlFile('', ['Root', [['First', 1], record]], 'UTF-8')));
    }),
  ));
