import { expect, test } from 'vitest';
import { lines } from '@/test/export-run';
import { exportFile, exportFiles } from '@/test/exports';
import { brief } from '@/test/run';
import { eachInNewProfile, findingsIn, open } from '@/test/session';
import { downloadedFigures, dropping, reconciled, services } from '@/test/staging';

eachInNewProfile();

const sellers = exportFile('own-database', 'sellers.csv');

test('the totals follow each answer, and leave out the rows that wait', async () => {
  const screen = await dropping(exportFiles('own-database'));
  expect(screen.columns()).toEqual({
    id: 'lineId',
    parent_id: 'relatesTo',
    vendor: 'sellerId',
    paid_at: 'date',
    total_cents: 'gross',
    commission_cents: 'fees',
    kind: 'lineType',
  });
  expect([screen.quarters(), screen.view.waitingRows]).toEqual([[13550, 4950, 10800, 6480], 2]);
  await screen.map({ rows: { state: { Fejlet: 'sale' } } });
  expect(screen.quarters()).toEqual([13550, 11250, 10800, 10980]);
  await screen.answer({ kind: 'details', cells: { year: '2024' } });
  expect(screen.quarters()).toEqual([0, 0, 0, 8100]);
});

test('the review accounts for every krone in the files', async () => {
  const screen = await dropping(exportFiles('own-database'));
  await screen.map({ ...services, rows: { state: { Fejlet: 'skip' } } });
  for (const question of ['proposals', 'doubtful']) await screen.choose(question);
  await screen.finish();
  await screen.session.edit([{ kind: 'remove', table: 'payouts', row: 0 }]);
  // The column total_cents adds up to 65,300 kroner.
  expect(reconciled(screen.session)).toEqual({
    Reported: 34880,
    'Sales that were refunded': 1750,
    "The refunds' own lines, as they stand": 1900,
    'Not included – state: Fejlet (2 rows)': 12000,
    'Left out: other years': 9700,
    'Fees and taxes subtracted': 4070,
    'Changed or removed after the import': 1000,
    Rounding: 0,
    'Total imported': 65300,
  });
});

test.each([
  ['500', []],
  ['501', ['warning dac7.unlike-last-year']],
  ['20', []],
  ['19', ['warning dac7.unlike-last-year']],
])("a total of %s against last year's 100 in the archive gives %j", async (amount, expected) => {
  const draftOf = async (id, year, paid) => {
    const screen = await dropping(
      { 's.csv': sellers, 'p.csv': `Sælger-id;Dato;Vederlag\n1;10-01-${year};${paid}` },
      id,
    );
    await screen.map(services);
    await screen.finish();
    return screen.session;
  };
  await downloadedFigures(await draftOf('a', 2024, 100), 'accepted');
  expect(brief(findingsIn(await draftOf('b', 2025, amount))).filter((finding) => !finding.startsWith('note'))).toEqual(
    expected,
  );
});

test('a list of a filing with no chart of its own shows the sum of its money', async () => {
  const { imports } = await open('k', 'da', { filing: 'kupon-2204' });
  imports.begin(['holdings']);
  await imports.add([new File([lines('Depotnr.;Kuponrente', '1;1.200,50', '2;99,50')], 'a.csv')], true);
  expect((await imports.view()).sums).toMatchObject([
    { label: { da: 'Kuponrente i alt' }, amount: { da: '1.300,00' } },
  ]);
});
