import { expect, test } from 'vitest';
import { readBook } from '@/lib/intake/book';
import { noResult, storedNumber } from '@/lib/intake/sheet';
import { rowsOf } from '@/test/workbook';

const styles = `<Styles>
  <Style ss:ID="Default"><NumberFormat/></Style>
  <Style ss:ID="zeros"><NumberFormat ss:Format="00000"/></Style>
  <Style ss:ID="child" ss:Parent="zeros"><Font ss:Bold="1"/></Style>
  <Style ss:ID="circle" ss:Parent="circle"/>
  <Style ss:ID="hours"><NumberFormat ss:Format="[h]:mm"/></Style>
  <Style ss:ID="euro"><NumberFormat ss:Format="Euro Currency"/></Style>
  <Style ss:ID="local"><NumberFormat ss:Format="Currency"/></Style>
  <Style ss:ID="date"><NumberFormat ss:Format="Short Date"/></Style>
</Styles>`;

const workbook = (sheets, prologue = '<?xml version="1.0"?>') =>
  `${prologue}<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">${styles}${sheets}</Workbook>`;
const worksheet = (rows, name = 'Ark', after = '') =>
  `<Worksheet ss:Name="${name}"><Table>${rows}</Table>${after}</Worksheet>`;
const cell = (type, value, attributes = '') => `<Cell ${attributes}><Data ss:Type="${type}">${value}</Data></Cell>`;
const text = (value, attributes) => cell('String', value, attributes);
const sheetOf = async (rows) => (await readBook(Buffer.from(workbook(worksheet(rows))))).sheet('Ark');

test.each([
  [text('&#197;se &amp;&#10;Bo'), 'Åse &\nBo'],
  ['<Cell><ss:Data ss:Type="String"><B>a</B><Font>b</Font></ss:Data><Comment><Data>c</Data></Comment></Cell>', 'ab'],
  [cell('Number', '1.234'), `${storedNumber}1.234`],
  [cell('Number', '1,5'), '#NUM!'],
  [cell('Number', '1067', 'ss:StyleID="child"'), '01067'],
  [cell('Number', '7', 'ss:StyleID="circle"'), `${storedNumber}7`],
  [cell('Number', '7', 'ss:StyleID="euro"'), `${storedNumber}7 EUR`],
  [cell('Number', '7', 'ss:StyleID="local"'), `${storedNumber}7`],
  [cell('Number', '45750', 'ss:StyleID="date"'), '2025-04-03'],
  [cell('DateTime', '2025-04-03T00:00:00.000'), '2025-04-03'],
  [cell('DateTime', '1900-01-06T16:30:00.000', 'ss:StyleID="hours"'), '160:30'],
  [cell('Boolean', '1'), 'TRUE'],
  [cell('Error', '#REF!'), '#REF!'],
  ['<Cell ss:Formula="=1+1"/>', noResult],
])('%s is %j', async (markup, expected) => expect(rowsOf(await sheetOf(`<Row>${markup}</Row>`))).toEqual([[expected]]));

test('indexes, merges, hidden rows and the style of a column', async () => {
  const sheet = await sheetOf(`<Column ss:Index="2" ss:Span="1" ss:StyleID="zeros"/>
    <Row>${text('a', 'ss:MergeAcross="1" ss:MergeDown="1"')}${text('b')}</Row>
    <Row ss:Hidden="1">${cell('Number', 7, 'ss:Index="3"')}</Row>
    <Row ss:Index="4"><Cell/>${text('c')}</Row>`);
  expect(rowsOf(sheet)).toEqual([
    ['a', 'a', 'b'],
    ['a', 'a', '00007'],
    ['', '', ''],
    ['', 'c', ''],
  ]);
  expect(sheet.hiddenRows).toEqual([1]);
});

test.each(['SheetHidden', 'SheetVeryHidden'])('a sheet that is %s comes last', async (state) => {
  const options = `<WorksheetOptions><Visible>${state}</Visible></WorksheetOptions>`;
  const book = await readBook(Buffer.from(workbook(worksheet('', 'Gammel', options) + worksheet(''))));
  expect(book).toMatchObject({ names: ['Ark', 'Gammel'], hidden: ['Gammel'] });
});

test.each([
  ['utf16le', '\ufeff<?xml version="1.0" encoding="UTF-16"?>'],
  ['latin1', '\n<?xml version="1.0" encoding="ISO-8859-1"?>'],
])('it is read in %s', async (encoding, prologue) => {
  const book = await readBook(Buffer.from(workbook(worksheet(`<Row>${text('Åse')}</Row>`), prologue), encoding));
  expect(rowsOf(book.sheet('Ark'))).toEqual([['Åse']]);
});

test.each([
  ['a DOCTYPE', workbook('', '<!DOCTYPE a [<!ENTITY b "c">]>'), 'xml.doctype'],
  ['65 levels', workbook('<a>'.repeat(64) + '</a>'.repeat(64)), 'file.past-limit'],
  ['too many rows', workbook(worksheet(`<Row ss:Index="2000001">${text('a')}</Row>`)), 'file.past-limit'],
  ['its end cut off', workbook(worksheet('')).slice(0, -20), 'file.wrong-kind'],
  [
    'two cells in one place',
    workbook(worksheet(`<Row>${text('a')}${text('b', 'ss:Index="1"')}</Row>`)),
    'file.wrong-kind',
  ],
  [
    'a cell under a merge',
    workbook(worksheet(`<Row>${text('a', 'ss:MergeDown="1"')}</Row><Row>${text('b')}</Row>`)),
    'file.wrong-kind',
  ],
])('a file with %s is refused', (_, xml, code) =>
  expect(readBook(Buffer.from(xml)).then((book) => book.sheet('Ark'))).rejects.toMatchObject({ problem: { code } }),
);
