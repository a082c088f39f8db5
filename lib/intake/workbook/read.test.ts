import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsOf } from '@/lib/intake/sheet';
import { rowsOf, workbookOf } from '@/test/workbook';
import { readWorkbook } from './read';
import { readWithSheetJs } from './sheetjs';

const number = (values, ...codes) => fc.record({ t: fc.constant('n'), v: values, z: fc.constantFrom(...codes) });
const word = fc.string({ unit: fc.constantFrom(...'aZæøÅ€1.,-<>&"\''), minLength: 1 });

const anyCell = fc.oneof(
  fc.constant(undefined),
  fc.boolean(),
  fc.tuple(word, fc.constantFrom('', ' ', '   ', '\n', '\t'), word).map((parts) => parts.join('')),
  number(fc.double({ noNaN: true, min: -1e18, max: 1e18 }), 'General', '0.00E+00', '0%'),
  number(
    fc.integer().map((ore) => ore / 100),
    'General',
    '#,##0.00',
    '0.00" kr."',
  ),
  number(fc.nat(), '0', '00000', '0000000000'),
  number(
    fc.integer({ min: 61 * 24, max: 2_000_000 }).map((hours) => hours / 24),
    'm/d/yy',
    'm/d/yy" "h:mm',
    '[h]:mm:ss',
  ),
);

const anySheet = fc.record({
  rows: fc.array(fc.array(anyCell, { maxLength: 6 }), { minLength: 1, maxLength: 8 }),
  merged: fc.subarray(['A1:B2', 'C3:C5', 'D1:F1']),
  Hidden: fc.constantFrom(0, 1, 2),
});

const contents = (sheet) => ({ rows: rowsOf(sheet), merged: sheet.merged });

test.each([
  ['xlsx with shared strings', { bookType: 'xlsx', bookSST: true, compression: true }],
  ['xlsx with texts in its cells', { bookType: 'xlsx' }],
  ['ods', { bookType: 'ods', compression: true }],
])('any %s is streamed as SheetJS reads it', (_, options) =>
  fc.assert(
    fc.asyncProperty(fc.array(anySheet, { minLength: 1, maxLength: 3 }), fc.boolean(), async (sheets, date1904) => {
      const source = utils.book_new();
      for (const { rows, merged } of sheets)
        utils.book_append_sheet(source, { ...utils.aoa_to_sheet(rows), '!merges': merged.map(utils.decode_range) });
      const states = sheets.map(({ Hidden }, at) => ({ Hidden: at === sheets.length - 1 ? 0 : Hidden }));
      source.Workbook = { Sheets: states, WBProps: { date1904 } };
      const bytes = write(source, { type: 'buffer', ...options });

      const [book, expected] = [await readWorkbook(bytes), readWithSheetJs(bytes).sheets];
      expect(book.names).toHaveLength(sheets.length);
      for (const { name, isHidden, cells } of expected) {
        expect(book.hidden.includes(name)).toBe(isHidden);
        expect(contents(book.sheet(name))).toEqual(contents(cells.finish()));
      }
    }),
    { seed: 2025, numRuns: 60 },
  ),
);

test.each(['xls', 'xlsb', 'xlsm'])('%s is read too', async (bookType) => {
  const book = await readWorkbook(workbookOf({ Ark: [['Åse', { t: 'n', v: 800, z: '0000' }]] }, bookType));
  expect(cellsOf(book.sheet('Ark'), 0)).toEqual(['Åse', '0800']);
});

test('a sheet past a limit does not stop the others from being read', async () => {
  const book = await readWorkbook(workbookOf({ Bred: [Array(501).fill('a')], Smal: [['b']] }));
  expect(cellsOf(book.sheet('Smal'), 0)).toEqual(['b']);
  expect(() => book.sheet('Bred')).toThrow('500 columns');
});

test.each(['xlsx', 'ods'])('reading %s reports its progress, and stops when it is cancelled', async (bookType) => {
  const bytes = workbookOf({ Ark: Array.from({ length: 2000 }, (_, row) => [row]) }, bookType);
  const shares = [];
  await readWorkbook(bytes, async (done) => void shares.push(done));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(new Set(shares.map((share) => Math.ceil(share * 10)))).toEqual(new Set([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]));

  const cancelled = new Error('Cancelled');
  const cancelHalfway = (done) => (done > 0.5 ? Promise.reject(cancelled) : Promise.resolve());
  await expect(readWorkbook(bytes, cancelHalfway)).rejects.toBe(cancelled);
});
