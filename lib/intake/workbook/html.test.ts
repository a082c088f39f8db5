import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBook } from '@/lib/intake/book';
import { storedNumber } from '@/lib/intake/sheet';
import { Refusal } from '@/lib/values/problem';
import { rowsOf } from '@/test/workbook';

const sheetOf = async (html, encoding) => (await readBook(Buffer.from(html, encoding))).sheet('');
const linesOf = async (...args) => rowsOf(await sheetOf(...args)).map((cells) => cells.join('|'));

const head = String.raw`<!DOCTYPE html><head><title>Udtræk</title><script>x = '<td>'</script><style><!--
  .euro {mso-number-format:"\#\,\#\#0\.00\\ \0022€\0022\;\\-0";} td.date, .day {mso-number-format:"Short Date"}
  .gone {display:none} @media print { .screen {display:none} }
--></style></head>`;

test.each([
  ['<td>\n  &Aring;se  &amp;\n<b>S&#248;n</b>&nbsp;<br/>A/S', 'Åse & Søn\nA/S'],
  ['<td>&nbsp;', ''],
  ['<td>01067', '01067'],
  ['<td><span class=gone>1<span>0</span>0</span>1.000,00<!-- 5 -->', '1.000,00'],
  ['<td x:num="1234.567">1.235', `${storedNumber}1234.567`],
  ['<td class="bold euro" x:num="1000.5">1.000,50 €', `${storedNumber}1000.5 EUR`],
  ['<td class=date x:num="45750">3. apr', '2025-04-03'],
  [`<td style='mso-number-format:00000' x:num>1067`, '01067'],
  [String.raw`<td style='mso-number-format:"\@"'>1914310000010123456`, '1914310000010123456'],
  ['<td x:err="#N/A">#I/T', '#N/A'],
])('%j is %j', async (cell, expected) =>
  expect(rowsOf(await sheetOf(`${head}<table><tr>${cell}<td>a</table>`))).toEqual([[expected, 'a']]),
);

test('cells that span columns and rows are merged, and the others keep their columns', async () => {
  const html = '<TABLE><TR><TH COLSPAN=2>a<TH ROWSPAN=9>b<TH>c<TR><TD>d<TD><font>e<TD>f</TABLE><table><td>g</table>';
  expect(await linesOf(html)).toEqual(['a|a|b|c', 'd|e|b|f', 'g|||']);
});

test('tables stand under each other, below the text above them', async () => {
  const html = '<h1>Titel</h1><table><tr><td>a<td>b</table><p>Side 2<table><tr><td>c<td>d</table>Udskrevet';
  expect(await linesOf(html)).toEqual(['Titel|', 'a|b', 'Side 2|', 'c|d']);
});

test.each([
  ['around the data', '<td>Titel<table><tr><td>a<td>b<tr><td>c<td>d</table></td>', ['Titel|', 'a|b', 'c|d']],
  ['around one value', '<td>a<td><table><tr><td>b</table></td><td>c', ['a|b|c']],
  ['wider than its cell', '<td><table><tr><td>a<td>b</table></td><td>c', ['a|b', '|c']],
])('a table in a table, %s', async (_, cells, expected) =>
  expect(await linesOf(`<table><tr>${cells}</tr></table>`)).toEqual(expected),
);

test('hidden rows are known', async () => {
  const rows = ['', 'hidden', 'style="DISPLAY: none"', 'class=gone', 'class=screen'].map((how) => `<tr ${how}><td>a`);
  const sheet = await sheetOf(`${head}<table>${rows.join('')}<tbody hidden><tr><td>a</tbody><tr><td>a</table>`);
  expect(sheet.hiddenRows).toEqual([1, 2, 3, 5]);
});

test.each([
  ['<meta charset=iso-8859-2>', 'Pawe\xb3', 'latin1', 'Paweł'],
  ['<meta http-equiv=Content-Type content="text/html; charset=windows-1252">', '\x80 5', 'latin1', '€ 5'],
  ['<meta charset=windows-1252>', 'Søren', 'utf8', 'Søren'],
  ['<meta charset=utf-8>', 'Søren', 'latin1', 'Søren'],
  ['\ufeff', 'Søren', 'utf16le', 'Søren'],
])('after %j, %j in %s is %s', async (start, text, encoding, expected) =>
  expect(await linesOf(`${start}<table><td>${text}</table>`, encoding)).toEqual([expected]),
);

test('a long file reports its progress, and is read whole', async () => {
  const shares = [];
  const html = `<table>${'<tr><td><font>&aring;<td>b'.repeat(30_000)}</table>`;
  const book = await readBook(Buffer.from(html), async (done) => void shares.push(done));
  expect([shares.length, rowsOf(book.sheet(''))]).toEqual([3, Array(30_000).fill(['å', 'b'])]);
});

test.each([
  ['no table', '<html><body>Log ind<script>"<td>"</script></body></html>', /with no table/],
  ['other XML', '<?xml version="1.0"?><DPI_OECD><Table/></DPI_OECD>', /with no table/],
  ['its end cut off', '<table><tr><td>1.000,00<tr><td>1.0', /cut short/],
  ['entities of its own', '<!DOCTYPE a [<!ENTITY b "c">]><table><td>&b;</table>', /DOCTYPE/],
  ['65 levels of tables', '<table><td>'.repeat(65), /64 levels/],
  ['a cell past the last column', '<table><td colspan=999999999999><td>a</table>', /500 columns/],
])('a file with %s is refused', (_, html, message) =>
  expect(sheetOf(html)).rejects.toMatchObject({ problem: { message: { en: expect.stringMatching(message) } } }),
);

test('however the tags of tables are mixed, no cell is lost', () => {
  const tags = ['<table>', '</table>', '<tr>', '</tr>', '<td>', '<td rowspan=2>', '<td colspan=2>', '</td>', '<tbody>'];
  return fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...tags), { size: 'medium' }), async (parts) => {
      const values = [];
      const withValue = (tag) => (tag.startsWith('<td') ? `${tag}v${values.push(`v${values.length + 1}`)}` : tag);
      const html = ['<table>', '<td>', ...parts].map(withValue).join('').replaceAll('</table>', '</table><table>');
      const sheet = await sheetOf(`${html}</html>`).catch((thrown) => thrown);
      if (!(sheet instanceof Refusal)) expect(rowsOf(sheet).flat()).toEqual(expect.arrayContaining(values));
    }),
    { seed: 2025, numRuns: 500 },
  );
});
