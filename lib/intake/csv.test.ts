import { describe, expect, test } from 'vitest';
import { buildCase, caseFile } from '@/test/run';
import { readCsv } from './csv';

const rows = Array.from({ length: 6000 }, (_, row) => `${row};"Klitvej ${row}\n""Huset""\nRy\n";"a\nb"\r\n`).join('');

test('a long file is read whole where nearly every line ends inside a quoted cell', () => {
  const { columns, widths } = readCsv(Buffer.from(`Id;Adresse;Note\r\n${rows}${rows}`));
  const wrong = widths
    .slice(1, -1)
    .filter((_, row) => columns[1].get(row + 1) !== `Klitvej ${row % 6000}\n"Huset"\nRy\n`);
  expect([widths.length, wrong]).toEqual([12_002, []]);
});

test('a quotation mark that is never closed is named by its row, far into a file', () =>
  expect(() => readCsv(Buffer.from(`Id;Adresse;Note\n${rows}1;"Klitvej;\n${'2;b;c\n'.repeat(50_000)}`))).toThrow(
    'row 6002 starts with a quotation mark',
  ));

test.each([';', '\t'])('a column of lists does not hide the separator %j', (separator) => {
  const lines = ['Navn¦Liste', ...Array(5).fill('Bo¦DAC7, PAL, REPO, EGU')].join('\n').replaceAll('¦', separator);
  expect(readCsv(Buffer.from(lines)).columns[1].get(5)).toBe('DAC7, PAL, REPO, EGU');
});

describe.each([';', ',', '\t', '|'])('with the separator %j', (separator) => {
  const read = (...lines) => readCsv(Buffer.from(lines.join('\r\n').replaceAll('¦', separator)));
  const header = 'Id¦Navn¦Vej¦By¦Land¦Beløb';

  test.each([
    ['in one column', ['2¦"Joe¦Vej 1¦Ry¦DK¦5', '3¦Ann"¦Vej 2¦Ry¦DK¦7']],
    ['in two columns', ['2¦"Joe¦Vej 1¦Ry¦DK¦5', '3¦Ann¦Vej 2¦Ry"¦DK¦7']],
    ['the other way round', ['2¦Joe¦Vej 1¦"Ry¦DK¦5', '3¦Ann"¦Vej 2¦Ry¦DK¦7']],
    ['first and last', ['"2¦Joe¦Vej 1¦Ry¦DK¦5', '3¦Ann¦Vej 2¦Ry¦DK¦7"']],
    ['far apart', ['2¦"Joe¦¦¦¦5', '', ...Array(50).fill('3¦Bo¦Vej 2¦Ry¦DK¦7'), '4¦Skærm 24"¦¦¦¦7']],
  ])('two stray quotation marks %s are refused by their row', (_, lines) =>
    expect(() => read(header, '1¦Bo¦Vej 3¦Ry¦DK¦1', ...lines)).toThrow(/row 3 .* closed only in a later row/),
  );

  test('they are refused in a narrow file too', () =>
    expect(() => read('CPR¦Navn¦Timer', '1¦"Joe¦5', '2¦Ann"¦7')).toThrow('row 2'));

  test.each([
    'Klitvej 1¦ 2. th¦ bagest¦ ved porten\nHuset¦ 8680 Ry',
    'Ring først\n1¦5 kg',
    '{"a":1¦"b":2¦"c":3¦"d":4¦\n"e":5¦"f":6}',
  ])('a cell of several lines is read: %j', (cell) => {
    const { columns } = read(header, `1¦Bo¦"${cell.replaceAll('"', '""')}"¦Ry¦DK¦1`);
    expect(columns[2].get(1)).toBe(cell.replaceAll('¦', separator));
  });
});

test('two sellers are not merged into one', async () => {
  const { code, findings } = await buildCase('dac7', 'dac7', {
    'sellers.csv': caseFile('reading', 'two-stray-quotes.csv'),
  });
  expect([code, findings]).toMatchObject([2, [{ code: 'file.quotes', message: expect.stringContaining('række 2') }]]);
});
