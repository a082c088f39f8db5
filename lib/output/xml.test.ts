import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readXml } from '@/lib/intake/xml';
import { makeFile } from './file';
import { streamedXmlFile, xmlFile } from './xml';
import { flatRecordWriter, recordFile, recordsHere, recordText } from './xml-text';

const text = fc
  .array(fc.constantFrom(...'aø<>&"\'😀\r\t', '&amp;', '&#1;', ']]>'), { minLength: 1 })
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

test('flat records streamed in pieces are the XML that xmlbuilder2 makes of them', () => {
  const cell = fc.oneof(text, fc.constantFrom('', 'a\rb'));
  const lineOf = flatRecordWriter('R', [
    ['A', ([a]) => a],
    ['B', ([, b]) => b],
  ]);
  return fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 600, size: 'max' }), async (rows) => {
      const shares = [];
      const streamed = await makeFile(
        streamedXmlFile('', ['Root', [recordsHere]], rows, lineOf),
        async (done) => void shares.push(done),
      );
      const whole = xmlFile(
        '',
        [
          'Root',
          rows.map(([a, b]) => [
            'R',
            [
              ['A', a],
              ['B', b],
            ],
          ]),
        ],
        'UTF-8',
      );
      expect(unindented(streamed)).toBe(unindented(whole));
      expect(shares.at(-1)).toBe(1);
    }),
    { numRuns: 15 },
  );
});

test('a record keeps the white space that a parser would change', () => {
  const { root } = readXml(recordFile('', ['A', 'a\r\nb', { x: 'c\td\ne' }]).bytes);
  expect([root.text, root.attributes.x]).toEqual(['a\r\nb', 'c\td\ne']);
});
