import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { cellsOf, noResult, storedNumber } from '@/lib/intake/sheet';
import { rowsOf } from '@/test/workbook';
import { readWorkbook } from './read';

const transitional = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function xlsx(sheet, { strings = '', settings = '', types = transitional, more = {} } = {}) {
  const relationships = (targets) =>
    `<Relationships>${Object.entries(targets)
      .map(([type, target]) => `<Relationship Id="${type}" Type="${types}/${type}" Target="${target}"/>`)
      .join('')}</Relationships>`;
  const parts = {
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/_rels/workbook.xml.rels': relationships({
      worksheet: '/xl/Ark%201.xml',
      sharedStrings: '../texts.xml',
      styles: 'Styles.xml',
    }),
    'xl/workbook.xml': `<workbook xmlns:r="${types}">${settings}<sheets><sheet name="Ark" r:id="worksheet"/></sheets></workbook>`,
    'xl/styles.xml': `<styleSheet>
      <numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="44"/><xf numFmtId="46"/></cellXfs>
      <dxfs><dxf><numFmt numFmtId="164" formatCode="yyyy"/></dxf></dxfs>
    </styleSheet>`,
    'texts.xml': `<sst>${strings}</sst>`,
    'xl/Ark 1.xml': sheet,
    ...more,
  };
  const present = Object.entries(parts).filter(([, xml]) => xml !== undefined);
  return zipSync(
    Object.fromEntries(present.map(([name, xml]) => [name, typeof xml === 'string' ? strToU8(xml) : xml])),
  );
}

const worksheet = (rows, after = '') => `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`;
const sheetOf = async (...args) => (await readWorkbook(xlsx(...args))).sheet('Ark');
const firstRow = async (cells, options) => cellsOf(await sheetOf(worksheet(`<row>${cells}</row>`), options), 0);
const text = (value, address) => `<c ${address ? `r="${address}"` : ''} t="str"><v>${value}</v></c>`;

test.each([
  ['<t xml:space="preserve">Åse </t><r><rPr><b/></rPr><t>Ørum</t></r>', 'Åse Ørum'],
  ['<t/><r><t>Åse</t></r>', 'Åse'],
  ['<t>Åse</t><rPh><t>Aase</t></rPh>', 'Åse'],
  ['<t>&#128512;_x000D_&#x20BB7;&#229;</t>', '😀\r𠮷å'],
  ['<t>&#x0003C;b&#00062; &amp;#128512;</t>', '<b> &#128512;'],
  ['<t>_x005F_x000D_</t>', '_x000D_'],
  ['\n  <t>a<![CDATA[<b>]]></t>\n', 'a<b>'],
])('the text %j is read whole, in a cell and among the shared strings', async (markup, expected) => {
  const cells = `<c t="inlineStr"><is>${markup}</is></c><c t="s"><v>1</v></c>`;
  expect(await firstRow(cells, { strings: `<si/><si>${markup}</si>` })).toEqual([expected, expected]);
});

test.each([
  ['<c><v>1.25E3</v></c>', `${storedNumber}1250`],
  ['<c s="0"><v>45750</v></c>', `${storedNumber}45750`],
  ['<c s="1"><v>45750</v></c>', '2025-04-03'],
  ['<c s="2"><v>800</v></c>', '0800'],
  ['<c s="1" t="d"><v>2025-04-03T10:30:00Z</v></c>', '2025-04-03 10:30:00'],
  ['<c s="1" t="d"><v>snart</v></c>', '#NUM!'],
  ['<c s="3"><v>800</v></c>', `${storedNumber}800`],
  ['<c s="4" t="d"><v>PT160H30M</v></c>', '160:30:00'],
  ['<c><v>1250,50</v></c>', '#NUM!'],
  ['<c t="b"><v>0</v></c>', 'FALSE'],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
  ['<c t="e"><v>#SPILL!</v></c>', '#SPILL!'],
  ['<c t="e"><v>ukendt</v></c>', '#N/A'],
  ['<c><f>1+1</f><v>2</v></c>', `${storedNumber}2`],
  ['<c><f>1+1</f></c>', noResult],
  ['<c><f>1+1</f><v/></c>', noResult],
  ['<c t="n"><f t="shared" si="0"/></c>', noResult],
  ['<c t="b"><f>1=1</f></c>', noResult],
  ['<c t="str"><f>""</f><v></v></c>', ''],
  ['<c s="1"><v> </v></c>', ''],
])('the cell %s is %j', async (cell, expected) => expect(await firstRow(cell + text('a'))).toEqual([expected, 'a']));

test('dates count from 1904 where the workbook says so', async () => {
  const cells = '<c s="1"><v>44288</v></c><c s="1" t="d"><v>2025-04-03</v></c>';
  expect(await firstRow(cells, { settings: '<workbookPr date1904="1"/>' })).toEqual(['2025-04-03', '2025-04-03']);
});

test('strict OOXML with prefixes is read, in UTF-16 too', async () => {
  const sheet = worksheet('<row><c s="1"><v>45750</v></c></row>')
    .replace(/<\/?/g, '$&x:')
    .replace('>', ' xmlns:x="http://purl.oclc.org/ooxml/spreadsheetml/main">');
  const types = 'http://purl.oclc.org/ooxml/officeDocument/relationships';
  for (const encoded of [sheet, Buffer.from(`\ufeff${sheet}`, 'utf16le')])
    expect(rowsOf(await sheetOf(encoded, { types }))).toEqual([['2025-04-03']]);
});

test('a row or a cell with no address follows the one before it', async () => {
  const rows = `<row/><row>${text('a', 'B2')}${text('b')}</row><row r="4"><c/>${text('c')}</row>`;
  expect(rowsOf(await sheetOf(worksheet(rows)))).toEqual([
    ['', '', ''],
    ['', 'a', 'b'],
    ['', '', ''],
    ['', 'c', ''],
  ]);
});

test('a letter is read whole where a chunk ends inside it', async () => {
  const names = Array.from({ length: 5000 }, (_, row) => `${'€😀'.repeat(row % 20)}${row ** 3}`);
  const sheet = await sheetOf(worksheet(names.map((name) => `<row>${text(name)}</row>`).join('')));
  expect(rowsOf(sheet).flat()).toEqual(names);
});

test('empty cells add no rows or columns, and hidden rows are known', async () => {
  const rows = `<row>${text('a')}</row><row hidden="1">${text('b')}</row><row r="1048576" hidden="1"><c r="XFD1048576" s="1"/></row>`;
  expect(await sheetOf(worksheet(rows))).toMatchObject({ widths: [1, 1], hiddenRows: [1] });
});

test('a row of no height is hidden', async () =>
  expect(
    (await sheetOf(worksheet(`<row ht="15">${text('a')}</row><row ht="0">${text('b')}</row>`))).hiddenRows,
  ).toEqual([1]));

test('a merged range to the end of the grid is filled only a little past the data', async () => {
  const merges = '<mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>';
  const { widths, columns } = await sheetOf(worksheet(`<row>${text('a')}</row>`, merges));
  expect([widths.length, columns.length, columns[21].get(101)]).toEqual([102, 22, 'a']);
});

test.each([
  ['a DOCTYPE', `<!DOCTYPE a [<!ENTITY b "c">]>${worksheet('')}`, /DOCTYPE/],
  ['65 levels', '<a>'.repeat(65) + '</a>'.repeat(65), /64 levels/],
  ['too many rows', worksheet(`<row r="2000001">${text('a')}</row>`), /2,000,000 rows/],
  ['too long a cell', worksheet(`<row r="3">${text('a'.repeat(32_768))}</row>`), /row 3 has over 32,767/],
  ['its end cut off', `<worksheet><sheetData><row>${text('a')}</row>`, /damaged/],
  ['bytes that are not UTF-8', Buffer.from(worksheet(`<row>${text('ø')}</row>`), 'latin1'), /damaged/],
  ['an address that is none', worksheet(`<row>${text('a', 'A0')}</row>`), /damaged/],
  ['no part', undefined, /damaged/],
])('a sheet with %s is refused', (_, sheet, message) =>
  expect(sheetOf(sheet)).rejects.toMatchObject({ problem: { message: { en: expect.stringMatching(message) } } }),
);

test('a workbook that has lost its styles is refused, as its dates would be numbers', () =>
  expect(sheetOf(worksheet(''), { more: { 'xl/styles.xml': undefined } })).rejects.toMatchObject({
    problem: { code: 'file.wrong-kind' },
  }));
