import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ANNE, buildExport, lines } from '@/test/export-run';
import { exportFile } from '@/test/exports';
import { folderWith } from '@/test/run';
import { eachInNewProfile, findingsIn, rowsOf } from '@/test/session';
import { downloadedFigures, dropping, reconciled, screenOf, services } from '@/test/staging';
import { workbookHiding } from '@/test/workbook';

eachInNewProfile();

const sellers = exportFile('own-database', 'sellers.csv');
const month = (number) =>
  workbookHiding([['Sælger-id', 'Dato', 'Vederlag'], ...[100, 20].map((paid) => ['1', `10-0${number}-2025`, paid])], 3);
const answerHidden = (screen, position, answer) =>
  screen.answer({ kind: 'hidden rows', id: screen.set().files[position].id, answer });

test('each file answers for its own hidden rows, here and in the saved mapping', async () => {
  const screen = await dropping({ 's.csv': sellers, 'payouts.1.csv': month(1), 'payouts.2.csv': month(4) });
  await screen.map(services);
  await answerHidden(screen, 0, 'skip');
  expect([screen.view.openCount, screen.set().problems]).toEqual([1, []]);
  await answerHidden(screen, 1, 'keep');
  const folder = folderWith({ 'm.json': (await screen.session.imports.mappingFile()).bytes });
  await screen.finish();

  const figures = [`${ANNE};1;1;100;0`, `${ANNE};2;2;120;0`];
  expect(reconciled(screen.session)['Not included – Hidden rows (1 row)']).toBe(20);
  expect(await downloadedFigures(screen.session)).toEqual(figures);
  const built = await buildExport({ payouts: [month(1), month(4)] }, '--mapping', join(folder, 'm.json'));
  expect(built).toMatchObject({ figures, problems: [] });
});

test('the answer stays with the draft, but the next file is asked again', async () => {
  const screen = await dropping({ 's.csv': sellers, 'p.xlsx': month(1) });
  await screen.map(services);
  await answerHidden(screen, 0, 'skip');
  await screen.finish();
  const again = await screenOf(screen.session, { 'q.xlsx': month(4) });
  expect(again.set().files.map(({ hiddenRows }) => hiddenRows.answer)).toEqual(['skip', undefined]);
  const next = await dropping({ 'p.xlsx': month(1) }, 'b');
  expect([next.set().isRemembered, next.view.openCount]).toEqual([true, 1]);
});

test('a sheet of both sellers and payouts is asked about once', async () => {
  const row = (id, cpr) => ['10-01-2025', id, 'Anne Prøvesen', cpr, 'Vej 1, 2200 København N', 100];
  const header = ['Dato', 'Sælger-id', 'Navn', 'CPR', 'Adresse', 'Vederlag'];
  const screen = await dropping({ 'b.xlsx': workbookHiding([header, row('1', ANNE), row('2', '0207799890')], 3) });
  expect(screen.set('sellers').files[0].hiddenRows).toBeUndefined();
  await answerHidden(screen, 0, 'skip');
  expect(screen.view.counts).toEqual({ sellers: 1, payouts: 1 });
});

test('an encoding can be chosen, and changed after the import without losing edits', async () => {
  const list = Buffer.from(`Seller id;Navn;CPR;Adresse\n1;P\xf8emysl Nowak;${ANNE};Vej 1, 8680 Ry`, 'latin1');
  const first = await dropping({ 's.csv': list });
  const [{ id, encoding }] = first.set('sellers').files;
  expect(encoding).toEqual({ id: 'windows-1252', words: ['Pøemysl'] });
  await first.finish();

  const screen = await screenOf(first.session);
  await screen.answer({ kind: 'encoding', id, encoding: 'windows-1250' });
  expect([screen.set('sellers').files[0].encoding.words, screen.view.lostEdits]).toEqual([['Přemysl'], 0]);
  await screen.finish();
  expect(JSON.stringify(rowsOf(screen.session, 'sellers'))).toContain('Přemysl');
  expect((await screenOf(screen.session)).set('sellers').files[0].encoding.id).toBe('windows-1250');
});

test.each([
  ['4560004.0', '4560004'],
  ['4560004', '4560004.0'],
])('the seller %s gets the payouts to %s', async (listed, paid) => {
  const screen = await dropping({
    's.csv': sellers.replace('\n1;', `\n${listed};`),
    'p.csv': lines('Modtager nr;Dato;Vederlag', `${paid};10-01-2025;100`),
  });
  expect([screen.columns()['Modtager nr'], screen.set().payees]).toEqual(['sellerId', undefined]);
  await screen.map(services);
  await screen.choose('proposals');
  await screen.finish();
  expect(await downloadedFigures(screen.session)).toEqual([`${ANNE};1;1;100;0`]);
});

test('a file with both sellers and payments has each note about its sheet once', async () => {
  const header = 'Sælger-id;Navn;CPR;Adresse;Dato;Vederlag;Aktivitet;Valuta';
  const row = (paid) => `1;Åse Møller;${ANNE};Vej 1, 8680 Ry;10-01-2025;${paid};Personlige tjenester;DKK`;
  const text = [header, row(100), header, row(20), 'I alt;;;;;120;;'].join('\n');
  const screen = await dropping({ 'both.csv': Buffer.from(text, 'latin1') });
  await screen.finish();
  const codes = findingsIn(screen.session).map(({ code }) => code);
  expect(codes.filter((code) => /total|header|code-page/.test(code)).sort()).toEqual([
    'import.code-page',
    'import.repeated-header',
    'import.total-row',
  ]);
});

test('rows that wait for an answer are in no total', async () => {
  const payouts = lines('Sælger-id;Dato;Vederlag;Status', '1;10-01-2025;100;Udbetalt', '1;11-01-2025;20;Annulleret');
  const { view } = await dropping({ 's.csv': sellers, 'p.csv': payouts });
  expect([view.waitingRows, view.sums]).toEqual([2, []]);
});

test('a row that is typed after an import does not get the number of the total that was left out', async () => {
  const payouts = lines(
    'Sælger-id;Dato;Vederlag;Valuta;Aktivitet',
    '1;10-01-2025;100;DKK;Varesalg',
    '1;11-01-2025;20;DKK;Varesalg',
    'I alt;;120;;',
  );
  const screen = await dropping({ 's.csv': sellers, 'p.csv': payouts });
  await screen.finish();
  await screen.session.edit([{ kind: 'set', table: 'payouts', row: 2, cells: { sellerId: '1' } }]);
  expect(rowsOf(screen.session, 'payouts').map(({ number }) => number)).toEqual([2, 3, 5]);
});
