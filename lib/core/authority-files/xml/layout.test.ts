import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readXml } from '@/lib/intake/xml';
import { recordsHere, recordText } from '@/lib/output/xml-text';
import { layoutProblems } from './check';
import { any, choice, fixed, inNamespace, listOf, one, optional } from './layout';
import { XmlRecord } from './read';
import { anyText, digits } from './text-checks';
import { toElement } from './write';

const line = any('Line', {
  attributes: { unit: { text: anyText } },
  children: [one('Id', digits(2), 'id'), optional('Note', anyText, 'note')],
});

const order = one('Order', [
  fixed('Kind', 'sale'),
  one('Head', [one('Id', digits(4), 'id'), false]),
  optional('Payment', choice(one('Card', digits(4), 'card'), one('Bank', [one('Account', digits(4), 'account')]))),
  one('Lines', [listOf('lines', line)]),
]);

const written = (values, layout = order, declarations) => recordText(toElement(layout, values, declarations));
const rootOf = (xml) => readXml(Buffer.from(xml)).root;
const start = '<Order><Kind>sale</Kind><Head><Id>1234</Id></Head>';

describe('writing', () => {
  test("follows the layout's order, and gives each record its own keys", () => {
    const lines = [{ note: 'a', id: '01', unit: 'kg' }, { id: '02' }];
    expect(written({ lines, account: 5678, id: '1234' })).toBe(
      `${start}<Payment><Bank><Account>5678</Account></Bank></Payment>` +
        '<Lines><Line unit="kg"><Id>01</Id><Note>a</Note></Line><Line><Id>02</Id></Line></Lines></Order>',
    );
  });

  test('leaves out an optional group with no values, and keeps a required one that may be empty', () => {
    expect(written({ id: '1234', lines: [] })).toBe(`${start}<Lines/></Order>`);
  });

  test.each([
    [0, '<Note>0</Note>'],
    [false, '<Note>false</Note>'],
    ['', '<Note/>'],
    [undefined, ''],
  ])('writes %j as %j', (note, xml) => {
    expect(written({ id: '01', note }, line)).toBe(`<Line><Id>01</Id>${xml}</Line>`);
  });

  test('puts the placeholder where a streamed list goes', () => {
    expect(written({ id: '1234', lines: recordsHere })).toBe(`${start}<Lines><records-here/></Lines></Order>`);
  });

  test("gives a namespace's prefix to an element and its descendants, but not to its siblings", () => {
    const inner = inNamespace({ uri: 'urn:n', prefix: 'n' }, one('B', [fixed('C', 'c')]));
    const layout = one('A', [inner, fixed('D', 'd')]);
    expect(written({}, layout, { 'xmlns:n': 'urn:n' })).toBe('<A xmlns:n="urn:n"><n:B><n:C>c</n:C></n:B><D>d</D></A>');
    expect(layoutProblems('', rootOf('<A><B xmlns="urn:n"><C>c</C></B><D>d</D></A>'), layout)).toEqual([]);
  });
});

describe('reading', () => {
  test('finds a key by its path, and trims its text', () => {
    const record = new XmlRecord(order, rootOf('<Order><Id>9</Id><Head>\n<Id> 1234 </Id></Head></Order>'));
    expect([record.text('id'), record.find('id').line]).toEqual(['1234', 2]);
  });

  test('gives nothing for what is missing', () => {
    const record = new XmlRecord(order, rootOf('<Order/>'));
    expect([record.text('account'), record.list('lines')]).toEqual([undefined, []]);
  });

  test("refuses a key of a list's records", () => {
    expect(() => new XmlRecord(order, rootOf('<Order/>')).find('note')).toThrow('note');
  });
});

test.each([
  [`${start}</Order>`, 'xml.missing Lines'],
  [`${start}<Lines/><Lines/></Order>`, 'xml.repeated Lines'],
  [`${start}<Lines/><Extra/></Order>`, 'xml.unknown Extra'],
  [`${start}<Lines size="1"/></Order>`, 'xml.unknown size'],
  [`${start}<Lines>a</Lines></Order>`, 'xml.text Lines'],
  [`${start}<Lines xmlns="urn:other"/></Order>`, 'xml.namespace Lines'],
  [`${start}<Lines/><Payment><Card>1234</Card></Payment></Order>`, 'xml.order Payment'],
  [`${start}<Payment/><Lines/></Order>`, 'xml.choice Payment'],
  [`${start}<Lines><Line><Id>1</Id></Line></Lines></Order>`, 'xml.value Id'],
  [`${start.replace('sale', 'gift')}<Lines/></Order>`, 'xml.value Kind'],
])('checking %s gives %s', (xml, expected) => {
  expect(layoutProblems('', rootOf(xml), order).map(({ code, place }) => `${code} ${place.key}`)).toEqual([expected]);
});

test('what is written passes the check, and reads back the same', () => {
  const note = fc.option(fc.stringMatching(/^[a&<>"ø]*$/), { nil: undefined });
  const lines = fc.array(fc.record({ id: fc.stringMatching(/^\d\d$/), note }));
  fc.assert(
    fc.property(lines, (given) => {
      const root = rootOf(written({ id: '1234', lines: given }));
      const read = new XmlRecord(order, root).list('lines');
      expect(layoutProblems('', root, order)).toEqual([]);
      expect(read.map((record) => ({ id: record.text('id'), note: record.text('note') }))).toEqual(given);
    }),
  );
});
