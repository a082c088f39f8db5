import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dateOrderIn, readDate } from '@/lib/values/date';
import { decimalMarkIn, readNumber } from '@/lib/values/number';
import { describeWithReference, reference, referencePath } from '@/test/reference';
import { klarfil } from '@/test/run';

async function read(file, ...flags) {
  const { out } = await klarfil('read', referencePath('spreadsheets', file), '--json', ...flags);
  return JSON.parse(out);
}

const cellAt = (rows, address) => rows[Number(address.slice(1)) - 1]?.[address.charCodeAt(0) - 65] ?? '';
const lines = (first) => expect.stringMatching(new RegExp(`^${first}\\r?\\nLine 2\\r?\\nLine 3$`));

describeWithReference('spreadsheets that other programs saved', () => {
  test.each([
    ['calamine/date.xlsx', { A1: '2021-01-01', A2: '2021-01-02', A3: '255:10:10', B1: '15', B3: '17' }],
    ['calamine/date_1904.xlsx', { A1: '2021-01-01', A3: '255:10:10' }],
    ['calamine/date_iso.xlsx', { A1: '2021-01-01', A2: '2021-01-01 10:10:10', A3: '10:10:10' }],
    ['calamine/date_quoted_format.xlsx', { A1: '2021-01-01', A2: '2021-01-01', A3: '2021-01-01', A4: '2021-01-01' }],
    [
      'calamine/errors.xlsx',
      { A1: '#DIV/0!', A2: '#NAME?', A3: '#VALUE!', A4: '#NULL!', A5: '#REF!', A6: '#NUM!', A7: '#N/A' },
    ],
    ['calamine/has_x000D_.xlsx', { A1: 'ABC\r\nDEF' }],
    ['calamine/inlineStr_with_value.xlsx', { E1: 'ID', E2: 'RQ11610', D2: '1.' }],
    ['calamine/richtext-namespaced.xlsx', { A1: lines('inline string'), B1: '', G1: '', H1: lines('shared string') }],
    ['calamine/encoded_entities.xlsx', { A1: '&', A2: '' }],
    ['read-excel-file/1904-based-dates.xlsx', { A1: 'Date', A2: '2018-05-05', A6: '2018-05-05' }],
    ['read-excel-file/inline-string.xlsx', { A1: 'Test 123' }],
    [
      'read-excel-file/string-formula.xlsx',
      { C5: 'Value2', D5: 'Value3', B7: 'Value2Value3', C7: '0.909297426825682' },
    ],
    ['read-excel-file/advanced-shared-strings.xlsx', { A1: 'Str' }],
    ['readxl/dates-1900-LibreOffice.xlsx', { A1: '2000-01-01' }],
    ['readxl/richtext-coloured.xlsx', { A1: 'abcd', D1: 'abcd', A2: 'tvalrval1rval2', D2: 'rval1rval2' }],
    ['roo/1900_base.xlsx', { A1: '2009-06-15' }],
    ['roo/1904_base.xlsx', { A1: '2009-06-15' }],
    ['roo/numbers-export.xlsx', { A1: 'Sheet 1' }],
    ['roo/boolean-from-google-sheets.xlsx', { A1: 'TRUE', A2: 'FALSE' }],
    ['roo/hidden_sheets.xlsx', { A1: 'visible sheet 1' }],
    ['roo/implicit_coordinates.xlsx', { A1: 'Test', A2: 'A2', B2: 'B2', C2: 'C2' }],
    ['roo/zero-padded-number.xlsx', { A4: '05010' }],
    ['frictionless/bom.csv', { A1: 'id', B3: '中国人' }],
    ['frictionless/latin1.csv', { B3: '©' }],
    ['frictionless/blank-headers.csv', { A1: 'id', B1: '' }],
    ['frictionless/merged-cells.xlsx', { A1: 'data', B1: 'data', B3: 'data' }],
    ['frictionless/adjust-floating-point-error.xlsx', { C3: '274.66' }],
    ['frictionless/preserve-formatting-percentage.xlsx', { B2: '0.52' }],
  ])('%s', async (file, cells) => {
    const rows = await read(file);
    expect(Object.fromEntries(Object.keys(cells).map((address) => [address, cellAt(rows, address)]))).toEqual(cells);
  });

  test('each file of csv-spectrum gives its JSON', async () => {
    for (const file of readdirSync(referencePath('spreadsheets/csv-spectrum')).filter((name) =>
      name.endsWith('.csv'),
    )) {
      const [header, ...rows] = await read(`csv-spectrum/${file}`);
      expect(
        rows.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index]]))),
        file,
      ).toEqual(JSON.parse(reference('spreadsheets/csv-spectrum', file.replace('.csv', '.json'))));
    }
  });

  test('the numbers of CSVW are read, but for the one with a doubled mark', async () => {
    const [, ...rows] = await read('csvw/test158.csv');
    expect(rows.map((cells) => readNumber(cells[3], decimalMarkIn(cells[3])).value.toFixed())).toEqual([
      '10000.1',
      '1.1',
    ]);
    const [, [doubled]] = await read('csvw/test162.csv');
    expect([doubled, readNumber(doubled, '.').problem.code]).toEqual(['123,,456.789', 'number.unreadable']);
  });

  test('the 16 layouts of CSVW are one date', async () => {
    const [, cells] = await read('csvw/test188.csv');
    const dateIn = (text) => readDate(text, dateOrderIn(text) ?? 'day-first').value ?? text;
    expect(cells.map(dateIn)).toEqual(Array(16).fill('2015-03-22'));
  });

  test('the last sheet from Numbers', async () =>
    expect(cellAt(await read('roo/numbers-export.xlsx', '--sheet', 'Sheet 2'), 'B2')).toBe('Sheet 2'));

  test('a merged range has its value in every cell', async () => {
    const rows = await read('calamine/merge_cells.xlsx');
    expect(['B1', 'A4', 'D4'].map((address) => cellAt(rows, address))).toEqual([rows[0][0], rows[1][0], rows[1][1]]);
  });

  test('numbers past 32 bits keep their digits', async () => {
    const [header, , ...rows] = await read('readxl/big-texty-numbers-xlsx.xlsx');
    expect(rows.map((cells) => cells[header.indexOf('number')])).toEqual([
      '2147483647',
      '2147483648',
      '2147483649',
      '-2147483648',
      '-2147483649',
    ]);
  });

  test.each(['dates-leap-year-1900-xlsx', 'datetime-rounding'])(
    'the times of %s are those that it spells out',
    async (name) => {
      const [header, ...rows] = await read(`readxl/${name}.xlsx`);
      const instant = (cells, column) => cells[header.indexOf(column)].replace(' 00:00:00', '');
      const real = rows.filter((cells) => !instant(cells, 'dttm_string').startsWith('1900-02-29'));
      expect(real.map((cells) => instant(cells, 'dttm'))).toEqual(real.map((cells) => instant(cells, 'dttm_string')));
    },
  );

  test('float noise does not tell Excel from Google Sheets', async () =>
    expect(await read('readxl/iris-excel-xlsx.xlsx')).toEqual(await read('readxl/iris-google-doc.xlsx')));

  test('a formula with no stored result is missing', async () => {
    const [header, row] = await read('readxl/missing-v-node-xlsx.xlsx');
    expect(row[header.indexOf('A + B')] ?? '').toBe('');
  });

  test('leading zeros stay under repeated headers', async () =>
    expect((await read('frictionless/duplicate-headers.csv')).flat()).toContain('001101'));
});
