import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { noResult, storedNumber } from '@/lib/intake/sheet';
import { rowsOf } from '@/test/workbook';
import { readWorkbook } from './read';

const styles = Object.entries({
  cpr: '<number:number-style><number:number number:min-integer-digits="10"><number:embedded-text number:position="4">-</number:embedded-text></number:number></number:number-style>',
  hours:
    '<number:time-style number:truncate-on-overflow="false"><number:hours/><number:text>:</number:text><number:minutes/></number:time-style>',
  dollars:
    '<number:currency-style><number:currency-symbol>$</number:currency-symbol><number:number/></number:currency-style>',
  kroner:
    '<number:currency-style><number:currency-symbol>DKK</number:currency-symbol><number:number number:decimal-places="2"/></number:currency-style>',
})
  .map(
    ([name, xml]) =>
      `${xml.replace('>', ` style:name="N${name}">`)}<style:style style:name="${name}" style:family="table-cell" style:data-style-name="N${name}"/>`,
  )
  .join('');

const ods = (rows, manifest = '') =>
  zipSync({
    mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet'),
    'META-INF/manifest.xml': strToU8(`<!DOCTYPE manifest><manifest>${manifest}</manifest>`),
    'content.xml': strToU8(`<office:document-content>
      <office:automatic-styles>${styles}</office:automatic-styles>
      <office:body><office:spreadsheet>
        <table:table table:name="Ark &amp; mere">${rows}</table:table>
        <table:dde-links><table:dde-link><table:table>${row(text('link'))}</table:table></table:dde-link></table:dde-links>
      </office:spreadsheet></office:body>
    </office:document-content>`),
  });

const row = (cells, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`;
const cell = (attributes, inside = '') => `<table:table-cell ${attributes}>${inside}</table:table-cell>`;
const p = (markup) => `<text:p>${markup}</text:p>`;
const text = (value, attributes = '') => cell(`office:value-type="string" ${attributes}`, p(value));
const across = (count) => `table:number-columns-repeated="${count}"`;
const down = (count) => `table:number-rows-repeated="${count}"`;

async function sheetOf(...args) {
  const book = await readWorkbook(ods(...args));
  expect(book.names).toEqual(['Ark & mere']);
  return book.sheet(book.names[0]);
}

test.each([
  [p('a <text:s text:c="2"/>b<text:s/>'), 'a   b '],
  [p('\n  a\n  <text:span>b</text:span><text:tab/>c<text:line-break/>d'), 'a b\tc\nd'],
  [`${p('a')}<text:p/>${p('b')}`, 'a\n\nb'],
  [`<office:annotation>${p('note')}</office:annotation>${p('a')}`, 'a'],
  [`${p('a')}<draw:custom-shape>${p('arrow')}</draw:custom-shape>`, 'a'],
])('the text %j is %j', async (markup, expected) =>
  expect(rowsOf(await sheetOf(row(cell('office:value-type="string"', markup))))).toEqual([[expected]]),
);

test.each([
  [
    'office:value-type="currency" office:value="1250.505" table:style-name="kroner"',
    p('1.250,51'),
    `${storedNumber}1250.505 DKK`,
  ],
  ['office:value-type="currency" office:currency="EUR" office:value="5"', '', `${storedNumber}5 EUR`],
  [
    'office:value-type="currency" office:currency="AUD" office:value="5" table:style-name="dollars"',
    '',
    `${storedNumber}5 AUD`,
  ],
  ['office:value-type="date" office:date-value="2025-04-03" table:style-name="cpr"', '', '2025-04-03'],
  ['office:value-type="time" office:time-value="PT160H30M00S"', '', '160:30'],
  ['office:value-type="percentage" office:value="0.52"', p('52 %'), `${storedNumber}0.52`],
  ['office:value-type="float" office:value="103851234" table:style-name="cpr"', p('010385-1234'), '010385-1234'],
  ['office:value-type="float" office:value="7"', '', `${storedNumber}7`],
  ['office:value-type="float"', p('7'), '#NUM!'],
  ['office:value-type="date" office:date-value="2025-04-03"', p('3/4'), '2025-04-03'],
  ['office:value-type="time" office:time-value="PT12H29M59.999997S"', p('12:30'), '12:30:00'],
  ['office:value-type="time" office:time-value="-PT160H30M00S" table:style-name="hours"', p('-160:30'), '-160:30'],
  ['office:value-type="boolean" office:boolean-value="true"', p('SAND'), 'TRUE'],
  ['office:value-type="string" office:string-value="a"', p('b'), 'a'],
  ['table:formula="of:=1/0" office:value-type="float" office:value="0"', p('#DIV/0!'), '#DIV/0!'],
  ['office:value-type="float" office:value="0" calcext:value-type="error"', p('Err:502'), 'Err:502'],
  ['table:formula="of:=NA()" office:value-type="float" office:value="0"', p('#I/T'), '#I/T'],
  ['table:formula="of:=3+4" office:value-type="float" office:value="7"', p('###'), `${storedNumber}7`],
  ['table:formula="of:=1+1"', '', noResult],
  ['table:formula="of:=[.Z1]"', '<text:p/>', ''],
])('a cell with %s and %j is %j', async (attributes, inside, expected) =>
  expect(rowsOf(await sheetOf(row(cell(attributes, inside) + text('a'))))).toEqual([[expected, 'a']]),
);

test('repeated cells and rows are copied, and empty ones only counted', async () => {
  const sheet = await sheetOf(
    row(cell(across(2)) + text('a', across(2)) + cell(across(16_380)), down(2)) +
      `<table:table-row-group>${row(text('b'), 'table:visibility="filter"')}</table:table-row-group>` +
      row(cell(`table:style-name="cpr" ${across(16_384)}`), `${down(1_048_573)} table:visibility="collapse"`),
  );
  expect(rowsOf(sheet)).toEqual([
    ['', '', 'a', 'a'],
    ['', '', 'a', 'a'],
    ['b', '', '', ''],
  ]);
  expect(sheet.hiddenRows).toEqual([2]);
});

test("a cell with no style has its row's, or else its column's", async () => {
  const column = (attributes) => `<table:table-column ${attributes}/>`;
  const seven = (attributes) => cell(`office:value-type="float" office:value="7" ${attributes}`);
  const sheet = await sheetOf(
    column('') +
      column(`table:default-cell-style-name="cpr" ${across(16_383)}`) +
      row(seven(across(2)) + seven('table:style-name="Default"')) +
      row(seven(across(3)), 'table:default-cell-style-name="kroner"'),
  );
  expect(rowsOf(sheet)).toEqual([
    [`${storedNumber}7`, '000000-0007', `${storedNumber}7`],
    Array(3).fill(`${storedNumber}7 DKK`),
  ]);
});

test('a merged range fills the cells that it covers, whatever they hold', async () => {
  const covered = `<table:covered-table-cell ${across(2)} office:value-type="float" office:value="9">${p('9')}</table:covered-table-cell>`;
  const sheet = await sheetOf(row(text('a', 'table:number-columns-spanned="3"') + covered + text('b')));
  expect(rowsOf(sheet)).toEqual([['a', 'a', 'a', 'b']]);
});

test('a file that is encrypted as one part is known to have a password', () =>
  expect(
    readWorkbook(
      zipSync({
        'encrypted-package': new Uint8Array(9),
        'META-INF/manifest.xml': strToU8('<manifest:encryption-data/>'),
      }),
    ),
  ).rejects.toMatchObject({ problem: { code: 'file.password' } }));

test.each([
  ['a text repeated past the last column', [row(text('a', across(1e15)))], /over 500 columns/],
  ['a text repeated past the last row', [row(text('a'), down(1e15))], /2,000,000 rows/],
  ['a text repeated over a whole sheet', [row(text('a', across(500)), down(1e6))], /500 MB unpacked/],
  ['too many spaces', [row(text('a<text:s text:c="9999999999"/>'))], /over 32,767/],
  ['a password', ['', '<manifest:encryption-data/>'], /password/],
])('a file with %s is refused', (_, args, message) =>
  expect(sheetOf(...args)).rejects.toMatchObject({ problem: { message: { en: expect.stringMatching(message) } } }),
);
