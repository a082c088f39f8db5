import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { ANNE, buildExport, lines, services } from '@/test/export-run';
import { brief, buildCase, caseFile } from '@/test/run';

const run = (header, currency, ...flags) =>
  buildExport(
    { payouts: lines(`Sælger-id;Dato;Valuta;Brutto;${header}`, `1;10-01-2025;${currency};1000;10`) },
    ...services,
    ...flags,
  );
const asFee = (header) => ['--column', `payouts:${header}=Gebyr`];

test('a header that matches but for its percent sign is a warning, with two answers', async () => {
  expect((await run('Gebyr %', 'DKK')).problems).toEqual(['warning import.other-unit 1 Gebyr']);
  expect(await run('Gebyr %', 'DKK', '--read-as', 'Gebyr %=as-is')).toMatchObject({
    figures: [`${ANNE};1;1;990;10`],
    problems: [],
  });
  expect((await run('Gebyr %', 'DKK', '--column', 'Gebyr %=-')).figures).toEqual([`${ANNE};1;1;1000;0`]);
});

test.each([
  ['Fee ($)', 'DKK', 'USD'],
  ['fee_eur', 'DKK', 'EUR'],
  ['Gebyr i kr.', 'EUR', 'kr'],
  ['Provision i procent', 'DKK', 'per cent'],
  ['Gebyr (t.kr.)', 'DKK', 'thousands'],
  ['Gebyr, 1.000 kr.', 'DKK', 'thousands'],
  ['Gebyr i mio.', 'DKK', 'millions'],
])('"%s" over rows in %s is said to be in %s', async (header, currency, unit) => {
  const { said } = await run(header, currency, ...asFee(header));
  expect(said('import.other-unit')).toContain(`is in ${unit},`);
});

test.each([
  ['Gebyr (10 %)', 'DKK'],
  ['Gebyr i kr.', 'DKK'],
  ['Fee (€)', 'EUR'],
  ['Fees, all', 'DKK'],
])('"%s" over rows in %s is not asked about', async (header, currency) =>
  expect((await run(header, currency, ...asFee(header))).said('import.other-unit')).toBe(''),
);

test('a field that is always in kroner is held against those', async () => {
  const holdings = caseFile('kupon-2204', 'holdings.csv').replace('Kuponrente', 'Kuponrente ($)');
  const { findings } = await buildCase('kupon-2204', 'kupon-2204', { 'holdings.csv': holdings });
  expect(brief(findings)).toContain('warning import.other-unit 1 Kuponrente');
});

test.each(['xlsx', 'xls', 'ods', 'xlml'])(
  'in %s, a cell that is formatted as a percentage is no amount',
  async (bookType) => {
    const book = utils.book_new();
    const rows = [
      ['Sælger-id', 'Dato', 'Valuta', 'Brutto', 'Gebyr'],
      ['1', '10-01-2025', 'DKK', 1000, { t: 'n', v: 0.15, z: '0%' }],
    ];
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), 'Ark1');
    const { findings } = await buildExport({ payouts: write(book, { type: 'buffer', bookType }) }, ...services);
    expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
      { code: 'number.unreadable', row: 2, column: 'Gebyr', value: '15 %' },
    ]);
  },
);
