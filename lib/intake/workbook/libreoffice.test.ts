import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readBook } from '@/lib/intake/book';
import { storedNumber } from '@/lib/intake/sheet';
import { rowsOf } from '@/test/workbook';

// One workbook, as LibreOffice Calc 7.4 saved it in each format.
const bookIn = (file) => readBook(readFileSync(`test/cases/libreoffice/${file}`));
const number = (text) => storedNumber + text;

describe.each(['xlsx', 'xls', 'ods'])('%s from LibreOffice', (format) => {
  const book = () => bookIn(`saved.${format}`);

  test('a hidden sheet comes last', async () =>
    expect(await book()).toMatchObject({ names: ['Celler', 'Rækker', 'Gammel'], hidden: ['Gammel'] }));

  test('each kind of cell', async () =>
    expect(Object.fromEntries(rowsOf((await book()).sheet('Celler')))).toEqual({
      text: 'Åse & Søn',
      'post code': '01067',
      'named style': '01067',
      'inherited style': '01067',
      cpr: '010385-9891',
      date: '2025-04-03',
      duration: '160:30',
      noise: number('3.3'),
      '15 digits': number('191431000001012'),
      '19 digits': number('1.91431000001012E+18'),
      euro: number('1000.5 EUR'),
      'euro as text': number('1000.5 EUR'),
      accounting: number('-1000.5 EUR'),
      code: number('1000.5 SEK'),
      kroner: number('1000.5 kr'),
      zloty: number('1000.5 PLN'),
      'canadian dollar': number('1000.5 CAD'),
      padding: number('1000.5'),
      unit: number('3'),
      'not available': '#N/A',
      division: '#DIV/0!',
    }));

  test('the format of a whole column', async () =>
    expect(rowsOf((await book()).sheet('Celler')).map((cells) => cells[2])).toEqual(Array(21).fill('01067')));

  test('filtered, hidden and collapsed rows', async () => {
    const { hiddenRows, columns } = (await book()).sheet('Rækker');
    expect(hiddenRows.map((row) => columns[0].get(row))).toEqual(['filtered', 'hidden', 'collapsed', 'collapsed']);
  });
});

test.each(['locked.ods', 'locked.xls'])('%s is refused for its password', (file) =>
  expect(bookIn(file)).rejects.toMatchObject({ problem: { code: 'file.password' } }),
);
