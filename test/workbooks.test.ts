import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linesOf } from './dac7';
import { brief, buildCase, caseFile } from './run';
import { workbookOf } from './workbook';

const given = (file) => readFileSync(`test/cases/workbooks/${file}`);
const errors = ({ findings }) => brief(findings.filter(({ severity }) => severity === 'error'));
const considerations = ({ files }) =>
  linesOf(files[0].bytes).flatMap((line) =>
    Object.keys(line)
      .filter((key) => /_CONS_Q\d$/.test(key) && Number(line[key]) > 0)
      .map((key) => `${line[key]} ${line[`${key}_CCY`]}`),
  );

// A file is recognised by its content, so each stands in for the case's CSV file.
const withSellers = (bytes) => buildCase('dac7', 'dac7', { 'sellers.csv': bytes });
const withPayouts = (bytes, ...flags) => buildCase('dac7', 'dac7-payouts', { 'payouts.csv': bytes }, ...flags);

test('the visible sheet is filed, not the hidden one before it', async () =>
  expect(considerations(await withSellers(given('hidden-sheet.ods')))).toEqual(Array(3).fill('5000 EUR')));

test("a post code gets the zero of its column's format", async () => {
  const { files } = await withSellers(given('post-code-format.ods'));
  expect(linesOf(files[0].bytes).map((line) => line.ADDR_POST_CODE)).toContain('01067');
});

test('an account number that has lost digits is an error', async () => {
  const { findings } = await withSellers(given('long-account.xlsx'));
  expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
    { row: 2, column: 'Konto', message: expect.stringContaining('15') },
  ]);
});

test.each(['html.xls', 'spreadsheetml.xls'])('%s is filed', async (file) =>
  expect(considerations(await withPayouts(given(file)))).toEqual(['1000 DKK']),
);

test('an amount that is shown in euros is not filed as kroner', async () =>
  expect(errors(await withPayouts(given('euro-format.xlsx')))).toEqual([
    'error dac7.payout-other-currency 2 Vederlag',
  ]));

const shownAs = (z, v) => ({ t: 'n', v, z });
const payout = (headers, amounts, currency, format) =>
  workbookOf(
    {
      Ark: [
        ['Sælger-id', 'Dato', 'Aktivitet', 'Valuta', ...headers],
        ['S2', '03-02-2025', 'Personlige tjenester', currency, ...amounts],
      ],
    },
    format,
  );

test.each(['xlsx', 'xls', 'ods'])('an amount in %s that is shown in its own currency is filed', async (format) => {
  const kroner = payout(['Vederlag'], [shownAs('#,##0.00" kr."', 1000.125)], 'DKK', format);
  expect(considerations(await withPayouts(kroner))).toEqual(['1000 DKK']);
});

test('minor units keep the currency that they are shown in', async () => {
  const inMinorUnits = (code) => withPayouts(payout(['Vederlag (øre)'], [shownAs(code, 100_000)], 'DKK'));
  expect(considerations(await inMinorUnits('0" kr."'))).toEqual(['1000 DKK']);
  expect(errors(await inMinorUnits('0" €"'))).toEqual([expect.stringContaining('dac7.payout-other-currency')]);
});

test('columns that are added up keep the currency that they are shown in', async () => {
  const columns = ['--column', 'Løn=Vederlag', '--column', 'Tillæg=Vederlag'];
  const added = (code) => withPayouts(payout(['Løn', 'Tillæg'], [shownAs(code, 899.5), 100.5], 'DKK'), ...columns);
  expect(considerations(await added('0" kr."'))).toEqual(['1000 DKK']);
  expect(errors(await added('0" €"'))).toEqual([expect.stringContaining('dac7.payout-other-currency')]);
});

const withHours = (bytes) => buildCase('da-barsel', 'da-barsel-hours', { 'payslips.csv': bytes });
const headers = caseFile('da-barsel-hours', 'payslips.csv').trim().split(/\r?\n/)[0].split(';');
const payslip = (hours, format) => workbookOf({ Ark: [headers, ['010385-9891', 'Åse P', 'Måned', hours]] }, format);

test.each([
  ['a duration in xls', () => payslip(shownAs('[h]:mm', 6.6875), 'xls')],
  ['a duration in ods', () => payslip(shownAs('[h]:mm', 6.6875), 'ods')],
  ['a duration with seconds', () => payslip(shownAs('[h]:mm:ss', 6.6875))],
  ['a number that is formatted as kroner', () => payslip(shownAs('0.00" kr."', 160.5))],
])('%s is read as hours', async (_, bytes) => {
  const [built, expected] = [await withHours(bytes()), await withHours(payslip('160,5'))];
  expect(errors(built)).toEqual([]);
  expect(built.files[0]).toEqual(expected.files[0]);
});
