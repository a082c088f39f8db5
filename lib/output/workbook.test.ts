import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { workbookFile } from './workbook';
import { splitToExcelLimits } from './worksheet';

const bytesOf = (sheet) => workbookFile('a.xlsx', [{ name: 'Ark', widths: [10], rows: [], ...sheet }], 'da').bytes;
const readBack = (rows) => utils.sheet_to_json(read(bytesOf({ rows })).Sheets.Ark, { header: 1 });

test('any text reads back as it was, in its row', () => {
  const texts = ['_x0041_', '_x005f_x0041_', 'a\u0007\rb', ' =1+1 ', '<&>😀'];
  const rows = Array.from({ length: 600 }, (_, row) => [String(row), texts[row % texts.length]]);
  expect(readBack(rows)).toEqual(rows);
});

test('a text is cut, and shown to be, where a cell has no room for more', () =>
  expect(readBack([['x'.repeat(32_767), 'x'.repeat(32_768)]])).toEqual([
    ['x'.repeat(32_767), `${'x'.repeat(32_766)}…`],
  ]));

test('a sheet gets a name that Excel allows', () =>
  expect(read(bytesOf({ name: "'Køb/salg: [aktier]? og meget andet" })).SheetNames).toEqual([
    '-Køb-salg- -aktier-- og meget a',
  ]));

test('a sheet with no columns has no list of them', () =>
  expect(strFromU8(unzipSync(bytesOf({ widths: [] }))['xl/worksheets/sheet1.xml'])).not.toContain('<cols'));

test("rows past Excel's last go on in another sheet, under the header", () => {
  const sheetsOf = (count) =>
    splitToExcelLimits({
      name: 'Ark',
      widths: [],
      rows: Array(count).fill(['a']).with(0, ['Navn']).with(-1, ['z']),
    }).map(({ name, rows }) => `${name}: ${rows.length} from ${rows[0]} to ${rows.at(-1)}`);
  expect(sheetsOf(1_048_576)).toEqual(['Ark: 1048576 from Navn to z']);
  expect(sheetsOf(1_048_577)).toEqual(['Ark: 1048576 from Navn to a', 'Ark 2: 2 from Navn to z']);
});
