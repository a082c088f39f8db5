import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeTree, xsd } from '@/test/invented-schemas';
import { describeWithReference, referencePath } from '@/test/reference';
import { buildCase, caseFile, folderWith, klarfil, NOW } from '@/test/run';

const schemas = {
  'main.xsd': xsd('urn:orders', '<xs:include schemaLocation="order.xsd"/><xs:include schemaLocation="types.xsd"/>'),
  'order.xsd': xsd(
    'urn:orders',
    `<xs:import namespace="urn:people" schemaLocation="other/people.xsd"/>
    <xs:element name="Ordre"><xs:complexType><xs:sequence>
      <xs:element name="Antal" type="Count"/><xs:element xmlns:p="urn:people" ref="p:Navn"/>
    </xs:sequence><xs:attribute name="dato" type="xs:date" use="required"/></xs:complexType></xs:element>`,
  ),
  'types.xsd': xsd(
    'urn:orders',
    '<xs:simpleType name="Count"><xs:restriction base="xs:int"><xs:minInclusive value="1"/><xs:maxInclusive value="9"/></xs:restriction></xs:simpleType>',
  ),
  'other/people.xsd': xsd(
    'urn:people',
    '<xs:element name="Navn"><xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="[A-ZÅ].*"/></xs:restriction></xs:simpleType></xs:element>',
  ),
};

const order =
  '<Ordre xmlns="urn:orders" dato="2025-01-31">\n<Antal>2</Antal>\n<Navn xmlns="urn:people">Åse</Navn>\n</Ordre>';

async function check(contents, path = writeTree(folderWith(), schemas), language = 'en') {
  const file = join(folderWith({ 'a.xml': contents }), 'a.xml');
  const { code, out } = await klarfil('check', file, '--schemas', path, '--now', NOW, '--json', '--lang', language);
  return { code, findings: JSON.parse(out).findings };
}

test.each([
  ['UTF-8', order],
  ['UTF-16', Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${order}`, 'utf16le')],
  ['Windows-1252', Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${order}`, 'latin1')],
])(
  'XML of an unknown format in %s passes its schema, and a note says that no more was checked',
  async (_, contents) => {
    expect(await check(contents)).toMatchObject({
      code: 0,
      findings: [{ code: 'schema.used' }, { code: 'schema.only' }],
    });
  },
);

test.each([
  ['>2<', '>10<', 2, 'Antal', '10', 'The schema allows at most 9 in Antal.'],
  ['>2<', '>0<', 2, 'Antal', '0', 'The schema requires at least 1 in Antal.'],
  ['>2<', '>to<', 2, 'Antal', 'to', 'The value of Antal is not of the type that the schema requires (Count).'],
  ['Åse', 'å\nse', 3, 'Navn', 'å\nse', 'The value of Navn does not have the form that the schema requires: [A-ZÅ].*'],
  [/<Navn.*/, '', 1, 'Ordre', null, 'The schema requires the element Navn in Ordre.'],
  [
    ' xmlns="urn:people"',
    '',
    3,
    'Navn',
    null,
    'The schema does not allow the element Navn here. It expects {urn:people}Navn.',
  ],
  [/ dato="[^"]*"/, '', 1, 'Ordre', null, 'The schema requires the attribute dato on Ordre.'],
  ['<Antal', '<Antal x="1"', 2, 'Antal', null, 'The schema does not allow the attribute Antal/@x.'],
  [
    '01-31',
    '02-31',
    1,
    'Ordre',
    '2025-02-31',
    'The value of Ordre/@dato is not of the type that the schema requires (xs:date).',
  ],
  [
    '</Antal>',
    '</Antal>tekst',
    1,
    'Ordre',
    null,
    expect.stringMatching(/^The schema rejects Ordre\. Cause: Character content/),
  ],
])('%s as %j is an error with its line and element', async (from, to, row, column, value, message) => {
  const { code, findings } = await check(order.replace(from, to));
  expect([code, findings[0]]).toMatchObject([1, { code: 'schema.invalid', row, column, value, message }]);
});

test('the errors are in Danish too', async () => {
  const { findings } = await check(order.replace('>2<', '>10<'), undefined, 'da');
  expect(findings[0].message).toBe('Skemaet tillader højst 9 i Antal.');
});

test('one .xsd file that stands alone is enough', async () => {
  const path = join(writeTree(folderWith(), schemas), 'other/people.xsd');
  expect((await check('<Navn xmlns="urn:people">Åse</Navn>', path)).code).toBe(0);
});

test.each([
  [order.replace('urn:orders', 'urn:orders:2'), 'schema.other-namespace'],
  ['<Faktura/>', 'schema.other-system'],
])('a file that the schemas are not for is refused', async (contents, code) => {
  expect(await check(contents)).toMatchObject({ code: 2, findings: [{ code }] });
});

const dac7As = async (format) => {
  const details = JSON.stringify({ ...JSON.parse(caseFile('dac7', 'details.json')), format });
  return (await buildCase('dac7', 'dac7', { 'details.json': details })).files[0].bytes;
};

test('a file that is not XML is checked as usual, with a warning that it is not validated', async () => {
  expect((await check(await dac7As('csv'))).findings[0]).toMatchObject({ severity: 'warning', code: 'schema.not-xml' });
});

describeWithReference("the OECD's schemas", () => {
  test("a DAC7 file is validated against the OECD's schemas", async () => {
    const [xml, path] = [(await dac7As('xml')).toString(), referencePath('dpi/xsd')];
    expect(await check(xml, path)).toMatchObject({
      code: 0,
      findings: expect.arrayContaining([expect.objectContaining({ code: 'schema.used' })]),
    });
    const { findings } = await check(xml.replaceAll('MessageType>', 'MessageKind>'), path);
    expect(findings[0]).toMatchObject({ code: 'schema.invalid', column: 'MessageKind' });
  });
});
