import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildExport, FIRM } from '@/test/export-run';
import { brief, buildCase } from '@/test/run';
import { workbookHiding } from '@/test/workbook';

const sellers = 'Sælger-id;Navn;CVR;Adresse\nS2;Skov ApS;31245672;Havnegade 3, 5000 Odense C';
const payouts = readFileSync('test/cases/reading/hidden-row.xlsx');
const header = ['Sælger-id', 'Dato', 'Aktivitet', 'Vederlag', 'Valuta', 'Linje-id'];
const sale = (amount, id = '') => ['S2', '03-02-2025', 'Personlige tjenester', amount, 'DKK', id];

test('unanswered, hidden rows are kept with a warning that names them, their sum and the flag', async () => {
  const { figures, problems, said } = await buildExport({ sellers, payouts });
  expect([figures, problems]).toEqual([[`${FIRM};1;3;10500;0`], ['warning import.hidden-rows 3']]);
  expect(said('import.hidden-rows')).toMatch(/row 3\. In total 1 row, 9,000\.00 DKK.*--hidden-rows skip/);
});

test.each([
  ['keep', '3;10500', 'import.hidden-rows-kept'],
  ['skip', '2;1500', 'import.skipped-rows'],
])('--hidden-rows %s leaves a note', async (answer, total, code) => {
  const { figures, problems, said } = await buildExport({ sellers, payouts }, '--hidden-rows', answer);
  expect([figures, problems]).toEqual([[`${FIRM};1;${total};0`], []]);
  expect(said(code)).toContain('1 row, 9,000.00 DKK');
});

test('another answer is a wrong call', async () =>
  expect((await buildExport({ sellers, payouts }, '--hidden-rows', 'maybe')).code).toBe(2));

test('a hidden title, blank row or total, and a row that is skipped anyway, raise nothing', async () => {
  const rows = [['Udtræk'], header, sale(100), [''], sale(200, 'x'), ['I alt', '', '', 300]];
  const result = await buildExport({ sellers, payouts: workbookHiding(rows, 1, 4, 5, 6) }, '--rows', 'Linje-id:x=skip');
  expect([result.figures, result.problems]).toEqual([[`${FIRM};1;1;100;0`], []]);
});

test('a total may be that of the visible rows', async () => {
  const filtered = workbookHiding([header, sale(100), sale(200), sale(5), ['I alt', '', '', 105]], 3);
  expect((await buildExport({ sellers, payouts: filtered }, '--hidden-rows', 'skip')).problems).toEqual([]);
});

test('one export under two filters gives each line once', async () => {
  const rows = [header, sale(100, 'a'), sale(200, 'b')];
  const both = [workbookHiding(rows, 2), workbookHiding(rows, 3)];
  const { figures, problems } = await buildExport({ sellers, payouts: both }, '--hidden-rows', 'skip');
  expect([figures, problems]).toEqual([[`${FIRM};1;2;300;0`], []]);
});

test('in another filing, a skipped hidden row is never checked', async () => {
  const rows = [['CPR', 'Barselsbidrag', 'ATP-bidrag'], ['010385-9891', 300, 891], ...Array(3).fill(['fejl', 1, 1])];
  const run = (...flags) =>
    buildCase('da-barsel', 'da-barsel', { 'employees.csv': workbookHiding(rows, 3, 4, 5) }, ...flags);
  expect((await run()).findings[0]).toMatchObject({
    severity: 'warning',
    message: expect.stringContaining('række 3–5'),
  });
  expect(brief((await run('--hidden-rows', 'skip')).findings)).toEqual(['note import.skipped-rows 3']);
});
