import { describe, expect, test } from 'vitest';
import { loadDraft } from '@/lib/workspace/drafts';
import { ANNE, lines } from '@/test/export-run';
import { allExports, busy, expectedOf, exportFile, exportFiles, recognised } from '@/test/exports';
import { caseFile } from '@/test/run';
import { eachInNewProfile, findingsIn } from '@/test/session';
import { downloadedFigures, dropping, newDraft, services } from '@/test/staging';
import { workbookOf } from '@/test/workbook';

eachInNewProfile();

const sellers = exportFile('own-database', 'sellers.csv');
const tablesOf = ({ view }) => view.sets.map(({ table, files }) => `${table} ${files.map(({ name }) => name)}`);

describe('dropped files', () => {
  test.each(allExports)('of %s are told apart, and give the year', async (name) => {
    const screen = await dropping(exportFiles(name));
    expect([tablesOf(screen), screen.view.details.year]).toEqual([['payouts b.csv', 'sellers a.csv'], '2025']);
  });

  test.each(recognised)('of %s leave only the activity, and any missing currency, to be asked', async (name) => {
    const screen = await dropping(exportFiles(name));
    expect([screen.set().missing, screen.view.openCount]).toEqual(
      name === 'dokan' ? [['activity', 'currency'], 2] : [['activity'], 1],
    );
    expect(await screen.session.imports.finish()).toBeUndefined();
    await screen.map(services);
    await screen.finish();
    expect(await downloadedFigures(screen.session)).toEqual(busy(expectedOf(name)));
  });

  test('may be one file with both, which is stored once', async () => {
    const both = lines(
      'Dato;Sælger-id;Navn;CPR;Adresse;Type;Vederlag',
      ...['10-01-2025;X;Salg;100', '10-02-2025;X;Refusion;-30'].map((row) =>
        row.replace('X', '1;Anne Prøvesen;1403859881;Vej 1, 2200 København N'),
      ),
    );
    const screen = await dropping({ 'both.csv': both });
    expect(tablesOf(screen)).toEqual(['payouts both.csv', 'sellers both.csv']);
    await screen.map(services);
    await screen.choose('proposals');
    await screen.finish();
    expect([await downloadedFigures(screen.session), (await loadDraft('a')).imports.length]).toEqual([
      [`${ANNE};1;1;70;0`],
      1,
    ]);
  });

  test('may be one workbook with a sheet for each', async () => {
    const cells = (text) =>
      text
        .replace('\ufeff', '')
        .trim()
        .split('\n')
        .map((line) => line.split(';'));
    const book = workbookOf({ Ark1: cells(sellers), Ark2: cells('Sælger-id;Dato;Vederlag\n1;10-01-2025;100') });
    expect((await dropping({ 'b.xlsx': book })).view.sets.map(({ table, sheet }) => `${table} ${sheet}`)).toEqual([
      'payouts Ark2',
      'sellers Ark1',
    ]);
  });

  test('may be sellers with quarterly sums, whose totals show too', async () => {
    const screen = await dropping({ 'sums.csv': caseFile('dac7', 'sellers.csv') });
    expect([tablesOf(screen), screen.view.details.source, screen.view.totals.charts.length]).toEqual([
      ['sellers sums.csv'],
      'quarters',
      2,
    ]);
  });

  test('can be moved to the other table, and removed', async () => {
    const screen = await dropping({ 'a.csv': sellers });
    const [{ id }] = screen.set('sellers').files;
    await screen.answer({ kind: 'file', id, tables: ['payouts'] });
    expect(tablesOf(screen)).toEqual(['payouts a.csv']);
    await screen.answer({ kind: 'file', id, tables: [] });
    expect(tablesOf(screen)).toEqual([]);
  });

  test('with the same headers share their answers, and one value for all rows is asked once', async () => {
    const month = (number) =>
      lines('Sælger-id;Dato;Vederlag;Status', `1;10-0${number}-2025;100;OK`, `1;11-0${number}-2025;${number};Fejlet`);
    const screen = await dropping({
      's.csv': sellers,
      '1.csv': month(1),
      '4.csv': month(4),
      'x.csv': 'Date;Seller id;Consideration\n10-08-2025;2;7',
    });
    expect(screen.set().valueColumns[0].values.at(-1)).toMatchObject({
      text: 'Fejlet',
      kind: undefined,
      total: { rows: 2, sums: { DKK: { amount: '5' } } },
    });
    await screen.map({ ...services, rows: { Status: { Fejlet: 'skip' } } });
    expect([screen.view.openCount, screen.quarters()]).toEqual([0, [100, 100, 7, 0]]);
  });
});

test('a file that cannot be read is refused by name, and the others are taken', async () => {
  const { imports } = await newDraft();
  imports.begin(['payouts', 'sellers']);
  const refused = await imports.add([new File(['%PDF-1.7'], 'a.pdf'), new File([sellers], 's.csv')], false);
  expect([refused, (await imports.view()).counts]).toMatchObject([
    [{ name: 'a.pdf', problem: { code: 'file.wrong-kind' } }],
    { sellers: 3 },
  ]);
});

test('one file with both tables names only the columns that neither uses', async () => {
  const headers = 'Sælger-id;Navn;CPR;Adresse;Dato;Vederlag;Aktivitet;Valuta;Farve';
  const row = 'A;Ida Prøvesen;010385-9891;Klitvej 4, 6950 Ringkøbing;03-02-2025;1.200,00;Personlige tjenester;DKK;Blå';
  const screen = await dropping({ 'a.csv': `${headers}\n${row}\n` });
  await screen.finish();
  const notes = findingsIn(screen.session).filter(({ code }) => code === 'import.unused-columns');
  expect(notes.map(({ message }) => message.da)).toEqual([expect.stringContaining('ikke brugt: Farve.')]);
});
