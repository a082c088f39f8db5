import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadDraft } from '@/lib/workspace/drafts';
import { ANNE, BO, buildExport, FIRM, lines } from '@/test/export-run';
import { allExports, busy, expectedOf, exportFile, recognised } from '@/test/exports';
import { brief, caseFile, folderWith } from '@/test/run';
import { eachInNewProfile, open, rowsOf, set } from '@/test/session';
import { downloadedFigures, dropping, newDraft, reconciled, screenOf, services } from '@/test/staging';
import { workbookOf } from '@/test/workbook';

eachInNewProfile();

const filesOf = (name) => ({ 'a.csv': exportFile(name, 'sellers.csv'), 'b.csv': exportFile(name) });
const sellers = exportFile('own-database', 'sellers.csv');
const tablesOf = ({ view }) => view.sets.map(({ table, files }) => `${table} ${files.map(({ name }) => name)}`);
const findingsOf = (session) => brief(session.findings(99).groups.flatMap(({ findings }) => findings));

async function imported(name) {
  const screen = await dropping(filesOf(name));
  await screen.map(services);
  await screen.finish();
  return screen.session;
}

describe('dropped files', () => {
  test.each(allExports)('of %s are told apart, and give the year', async (name) => {
    const screen = await dropping(filesOf(name));
    expect([tablesOf(screen), screen.view.details.year]).toEqual([['payouts b.csv', 'sellers a.csv'], '2025']);
  });

  test.each(recognised)('of %s leave only the activity, and any missing currency, to be asked', async (name) => {
    const screen = await dropping(filesOf(name));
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

test('the totals follow each answer, and leave out the rows that wait', async () => {
  const screen = await dropping(filesOf('own-database'));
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

describe('gross or net', () => {
  test('is settled where one amount is the difference of two others', async () => {
    const screen = await dropping({
      'p.csv': lines('Sælger-id;Dato;Beløb;X;Y', '1;10-01-2025;1000;150;850', '1;11-01-2025;200;30;170'),
    });
    expect([screen.columns(), screen.set().difference]).toEqual([
      expect.objectContaining({ Beløb: 'gross', X: 'fees', Y: 'consideration' }),
      'Beløb − X = Y',
    ]);
  });

  test('is asked where the columns do not show it', async () => {
    const screen = await dropping({ 'p.csv': lines('Sælger-id;Dato;Beløb;Gebyr', '1;10-01-2025;1000;150') });
    await screen.choose('gross');
    expect(screen.quarters()[0]).toBe(850);
  });

  test("Commission may be the seller's share, and Tax the buyer's VAT", async () => {
    const screen = await dropping({
      'p.csv': lines('Seller id,Date,Total,Commission,Tax', '1,2025-01-10,1000.00,850.00,200.00'),
    });
    await screen.choose('doubtful Tax');
    await screen.choose('doubtful Commission', 1);
    expect([screen.quarters()[0], screen.columns().Tax]).toEqual([850, undefined]);
  });
});

describe('an answer can be changed afterwards', () => {
  test('after a reload, with no new import', async () => {
    await imported('dokan');
    const screen = await screenOf(await open());
    expect(screen.quarters()[1]).toBe(4950);
    await screen.map({ rows: { Status: { 'Pending payment': 'sale' } } });
    await screen.finish();
    expect(await downloadedFigures(await open())).toContain(`${BO};2;2;8550;950`);
  });

  test('and edits in the grid stay, as do typed rows', async () => {
    const session = await imported('dokan');
    const typed = { sellerId: '13', date: '01-05-2025', activity: 'services', consideration: '7.25', currency: 'DKK' };
    await session.edit([
      set(0, { consideration: '950.00' }, 'payouts'),
      { kind: 'remove', table: 'payouts', row: 1 },
      set(12, typed, 'payouts'),
    ]);
    const screen = await screenOf(session);
    await screen.map({ rows: { Status: { 'Pending payment': 'sale' } } });
    expect(screen.view.lostEdits).toBe(0);
    await screen.finish();
    expect(await downloadedFigures(session)).toEqual(
      expect.arrayContaining([`${ANNE};1;1;950;100`, `${BO};2;2;8550;950`, `${FIRM};2;1;7;0`]),
    );
  });

  test('but it is said first where an edit would be undone', async () => {
    const session = await imported('dokan');
    await session.edit([set(0, { consideration: '950.00' }, 'payouts')]);
    const screen = await screenOf(session);
    await screen.map({ columns: { 'Vendor Earning': '-', 'Order Total': 'consideration' } });
    expect([screen.view.lostEdits, await session.imports.finish()]).toEqual([1, undefined]);
    await screen.finish(1);
    expect(rowsOf(session, 'payouts')[0].cells.consideration).toBe('1003.00');
  });

  test('and looking changes nothing', async () => {
    const session = await imported('paypal');
    const { version } = session.overview();
    await (await screenOf(session)).finish();
    expect(session.overview().version).toBe(version);
  });
});

test('the review accounts for every krone in the files', async () => {
  const screen = await dropping(filesOf('own-database'));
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

test('a payee who is not on the list can be added to it', async () => {
  const screen = await dropping({
    's.csv': sellers,
    'p.csv': 'Sælger-id;Dato;Vederlag\n9;10-01-2025;100\n9;11-01-2025;5',
  });
  expect(screen.set().payees.unlisted).toMatchObject([{ text: '9', firstRow: 2, total: { rows: 2 } }]);
  await screen.map(services);
  await screen.answer({ kind: 'payee', text: '9', answer: { kind: 'add' } });
  await screen.finish();
  expect(rowsOf(screen.session).at(-1).cells).toEqual({ sellerId: '9' });
});

test('a column with 50,000 values shows a few, is searched, and takes one answer for many', async () => {
  const rows = Array.from(
    { length: 50_000 },
    (_, order) => `1;10-01-2025;1;${order % 10 ? 'Ordre' : 'Annulleret'} ${order}`,
  );
  const screen = await dropping({ 'p.csv': lines('Sælger-id;Dato;Vederlag;Tekst', ...rows) });
  expect(screen.set().valueColumns[0]).toMatchObject({ count: 50_000, waiting: 5000, values: { length: 30 } });
  const searched = await screen.session.imports.view({ [screen.set().key]: { Tekst: 'ordre 4999' } });
  expect(searched.sets[0].valueColumns[0].found).toBe(10);
  await screen.answer({ kind: 'waiting', header: 'Tekst', rowKind: 'skip' });
  expect([screen.quarters()[0], screen.view.waitingRows]).toEqual([45_000, 0]);
});

test('the saved answers build the same on the command line, also for files of two layouts', async () => {
  const other = 'Hvem;Hvornår;Udbetalt\n2;10-08-2025;-77,00\n2;11-08-2025;-3,00';
  const screen = await dropping({
    'sellers.csv': sellers,
    'payouts.1.csv': exportFile('own-database'),
    'payouts.2.csv': other,
  });
  await screen.map({ ...services, rows: { state: { Fejlet: 'skip' } } });
  for (const question of ['proposals', 'doubtful']) await screen.choose(question);
  for (const id of ['proposals', 'sign']) {
    const { key, questions } = screen.view.sets[1];
    await screen.answer({
      kind: 'mapping',
      set: key,
      mapping: questions.find((one) => one.id.startsWith(id)).choice.answers[0].mapping,
    });
  }
  const mapping = join(
    folderWith({ 'mapping.json': (await screen.session.imports.mappingFile()).bytes }),
    'mapping.json',
  );
  await screen.finish();
  const expected = busy(expectedOf('own-database').with(6, `${BO};3;2;80;0`));
  expect(await downloadedFigures(screen.session)).toEqual(expected);
  expect(await buildExport({ payouts: [exportFile('own-database'), other] }, '--mapping', mapping)).toMatchObject({
    figures: expected,
    problems: [],
  });
});

test('which rows count is remembered for the company, also when the file came before the company', async () => {
  const session = await open();
  const screen = await screenOf(session, filesOf('dokan'));
  await screen.map({ ...services, rows: { Status: { 'Pending payment': 'sale' } } });
  await screen.finish();
  await session.edit([set(0, { seNumber: '12345674' }, 'details')]);
  await session.submissions.rememberReporter([]);
  expect((await dropping(filesOf('dokan'), 'b')).quarters()[1]).toBe(11250);
  const stranger = await screenOf(await open('c'), filesOf('dokan'));
  expect([stranger.quarters()[1], stranger.set().missing]).toEqual([4950, ['activity', 'currency']]);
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
  expect(findingsOf(await draftOf('b', 2025, amount)).filter((finding) => !finding.startsWith('note'))).toEqual(
    expected,
  );
});

test("an edit of a sale reaches a refund that is tied to it from another seller's line", async () => {
  const session = await imported('paypal');
  session.findings(1);
  await session.edit([set(2, { consideration: '100,00' }, 'payouts')]);
  session.findings(1);
  await session.edit([set(0, { city: 'Ry' })]);
  expect(session.findings(99)).toEqual((await open()).findings(99));
});

describe('layouts that Klarfil has no source for', () => {
  const drop = (name) =>
    dropping(
      Object.fromEntries(
        ['payouts.csv', 'sellers.csv'].map((file) => [file, readFileSync(`test/cases/layouts/${name}/${file}`)]),
      ),
    );
  async function figuresOf(screen) {
    for (const table of ['payouts', 'sellers']) await screen.choose('proposals', 0, table);
    await screen.finish();
    return downloadedFigures(screen.session);
  }

  test("a bank's statement, with names for ids and the buyers among them", async () => {
    const screen = await drop('bank');
    await screen.map({ ...services, rows: { Bogføringsdato: { Reserveret: 'skip' } } });
    await screen.choose('sign');
    for (const answer of ['suggested', 'skip']) await screen.answer({ kind: 'payees', answer });
    expect(await figuresOf(screen)).toEqual([
      `${ANNE};1;1;900;0`,
      `${ANNE};3;1;3000;0`,
      `${BO};2;1;2250;0`,
      `${BO};4;1;1080;0`,
      `${FIRM};1;1;10800;0`,
    ]);
  });

  test("a shop's orders, with VAT, further lines and a column of refunds", async () => {
    const screen = await drop('shop');
    await screen.map({
      constants: { activity: 'goods' },
      rows: { 'Financial Status': { partially_refunded: 'sale' } },
    });
    await screen.answer({ kind: 'waiting', header: 'Financial Status', rowKind: 'skip' });
    for (const question of ['doubtful', 'refunded']) await screen.choose(question);
    expect(await figuresOf(screen)).toEqual([`${ANNE};1;2;17600;0`, `${FIRM};2;1;30000;0`, `${FIRM};4;1;6000;0`]);
  });

  test("a booking site's earnings, with its payouts among them and listings for ids", async () => {
    const screen = await drop('booking');
    await screen.map({ constants: { activity: 'property' }, columns: { 'Confirmation Code': 'relatesTo' } });
    await screen.map({ rows: { Type: { Payout: 'skip', 'Resolution Adjustment': 'adjustment' } } });
    await screen.map({ constants: { propertyCountry: 'DK' } }, 'sellers');
    expect(await figuresOf(screen)).toEqual([
      `${ANNE};1;1;4850;150`,
      `${ANNE};3;1;9000;300`,
      `${BO};3;1;6790;210`,
      `${BO};4;1;2910;90`,
    ]);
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

test('a list of a filing with no chart of its own shows the sum of its money', async () => {
  const { imports } = await open('k', 'da', { filing: 'kupon-2204' });
  imports.begin(['holdings']);
  await imports.add([new File([lines('Depotnr.;Kuponrente', '1;1.200,50', '2;99,50')], 'a.csv')], true);
  expect((await imports.view()).sums).toMatchObject([
    { label: { da: 'Kuponrente i alt' }, amount: { da: '1.300,00' } },
  ]);
});

test('one column of amounts is not proposed by its values while several amounts are missing', async () => {
  const proposalFor = async (id, headers, cells) => {
    const { imports } = await open(id, 'da', { filing: 'kupon-2204' });
    imports.begin(['holdings']);
    await imports.add([new File([`Depotnr.;ISIN;${headers}\n417;DK0009990012;${cells}\n`], 'a.csv')], false);
    return (await imports.view()).sets[0].columns.find(({ name }) => name === 'Rente i alt').target;
  };
  expect(await proposalFor('a', 'Rente i alt', '1.000,50')).toBeUndefined();
  expect(await proposalFor('b', 'Antal/nominel;Kursværdi;Rente i alt', '5;6;1.000,50')).toBe('coupon');
});

test('one file with both tables names only the columns that neither uses', async () => {
  const headers = 'Sælger-id;Navn;CPR;Adresse;Dato;Vederlag;Aktivitet;Valuta;Farve';
  const row = 'A;Ida Prøvesen;010385-9891;Klitvej 4, 6950 Ringkøbing;03-02-2025;1.200,00;Personlige tjenester;DKK;Blå';
  const screen = await dropping({ 'a.csv': `${headers}\n${row}\n` });
  await screen.finish();
  const findings = screen.session.findings(9).groups.flatMap((group) => group.findings);
  const notes = findings.filter(({ code }) => code === 'import.unused-columns');
  expect(notes.map(({ message }) => message.da)).toEqual([expect.stringContaining('ikke brugt: Farve.')]);
});
