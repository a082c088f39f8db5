import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { openDB } from 'idb';
import { expect, test, vi } from 'vitest';
import { linesOf } from '@/test/dac7';
import {
  eachInNewProfile,
  handIn,
  host,
  importInto,
  open,
  putStores,
  restoreBackup,
  rowsOf,
  set,
  sheet,
  storedFixture,
} from '@/test/session';
import { screenOf } from '@/test/staging';

eachInNewProfile();

const [format1, format2, ratesAndImport, office] = ['1', '2', '2-rates-and-import', '2-office'].map((format) =>
  storedFixture(`format-${format}`),
);

const restore = (format, passphrase) => restoreBackup(readFileSync(`test/stored/format-${format}.backup`), passphrase);

test.each([
  ['stored', () => putStores(format1)],
  ['backed up', () => restore(1, 'format one fixture')],
])('a workspace that was %s in format 1 opens whole', async (_, load) => {
  await load();
  expect(await host().overview()).toMatchObject({
    unreadable: 0,
    mappings: 1,
    folders: [
      { reporter: { name: 'Prøve ApS', city: 'Ry' }, downloads: [{ files: [{ status: 'accepted', receipt: 'K-1' }] }] },
    ],
  });
  const session = await open('format-1');
  expect(rowsOf(session)).toMatchObject([{ number: 5, cells: { sellerId: 'S2' } }]);
  expect(session.findings(1).groups[0].findings).toMatchObject([{ code: 'import.total-row', row: 6 }]);

  await session.edit([set(1, { count1: '4' })]);
  const [, operator, seller, activity] = linesOf((await handIn(session))[0].bytes);
  expect([operator.DOC_TYPE_INDIC, seller.DOC_TYPE_INDIC, seller.TIN, activity.RS_ACT_CONS_Q1]).toEqual([
    'OECD0',
    'OECD2',
    '87654338',
    '1234',
  ]);
});

test('a draft of format 1 opens whole after it has been changed and saved', async () => {
  await putStores(format1);
  await (await open('format-1')).edit([set(1, { count1: '4' })]);
  await vi.waitFor(async () =>
    expect(rowsOf(await open('format-1'))).toMatchObject([{ number: 5, cells: { sellerId: 'S2', count1: '4' } }]),
  );
});

test('the answers that format 1 remembered are used for the next file with those headers', async () => {
  await putStores(format1);
  const session = await open();
  await importInto(session, sheet('Sælger-id;Nummeret\nS9;87654338'));
  expect(rowsOf(session)).toMatchObject([{ cells: { sellerId: 'S9', tin: '87654338' } }]);
});

test.each([
  ['stored', () => putStores(format2)],
  ['backed up', () => restore(2, 'format two fixture')],
])('a workspace that was %s in format 2 opens whole, and its import can be answered anew', async (_, load) => {
  await load();
  expect(await host().overview()).toMatchObject({
    unreadable: 0,
    folders: [{ downloads: [{ files: [{ status: 'accepted' }] }] }],
  });
  const screen = await screenOf(await open('format-2'));
  expect(screen.quarters()).toEqual([1234, 0, 0, 0]);
  await screen.map({ rows: { Status: { Annulleret: 'sale' } } });
  expect(screen.quarters()).toEqual([1234, 500, 0, 0]);
});

test("format 2's shared rates, archived headline and unfinished import open whole", async () => {
  await putStores(ratesAndImport);
  const { unreadable, folders } = await host().overview();
  expect(unreadable).toBe(0);
  const [{ keyFigure }] = folders.flatMap(({ downloads }) => downloads);
  expect(keyFigure.amount).toEqual(ratesAndImport.downloads[0].keyFigure.amount);

  const barsel = await open('another', 'da', { filing: 'da-barsel' });
  await barsel.edit([set(0, { year: '2024', quarter: '4', source: 'hours' }, 'details')]);
  await barsel.shared.enterStep(['supplierCvr', 'monthFull']);
  expect(barsel.overview().details).toMatchObject({ supplierCvr: '87654338', monthFull: '97' });

  const { imports } = await open('importing');
  expect(await imports.resume(['payouts', 'sellers'])).toBe(true);
  expect((await imports.view()).sets[0]).toMatchObject({
    files: [{ name: 'udbetalinger.csv' }],
    missing: ['currency'],
  });
});

test.each([
  ['stored', () => putStores(office)],
  ['backed up', () => restore('2-office', 'format two office')],
])("format 2's client, record and key to sealed answers open whole when %s", async (_, load) => {
  await load();
  const { unreadable, shared, folders } = await host().overview();
  expect([unreadable, shared.length]).toEqual([0, 1]);
  const [{ reporter, work, downloads }] = folders;
  expect([reporter.city, work.some(({ filing }) => filing === 'pal-07073')]).toEqual(['Ry', true]);
  expect(downloads).toMatchObject([
    { preparedBy: { name: 'AP' }, reviewedBy: { name: 'BR' }, files: [{ receipt: 'K-7', handedInOn: '2026-01-14' }] },
  ]);
  const pack = unzipSync((await host().archive.auditPack(downloads[0].id, 'en')).bytes);
  expect(strFromU8(pack['receipt/kvittering.txt'])).toBe('Modtaget');
  expect(strFromU8(pack['imported/ark.csv'])).toContain('Testesen');

  const file = sheet(readFileSync('test/stored/format-2-office-answer.txt'));
  const { changes } = await (await open('office')).chaser.preview([{ file }]);
  expect(changes).toMatchObject([{ who: 'Bo Testesen (S4)', after: { da: '1507729890' } }]);
});

test('a database that has only drafts gets the other stores, and keeps its drafts', async () => {
  const upgrade = (database) => database.createObjectStore('drafts', { keyPath: 'id' }).put(format1.drafts[0]);
  (await openDB('klarfil', 1, { upgrade })).close();
  expect((await host().overview()).folders).toMatchObject([{ drafts: [{ id: 'format-1' }] }]);
});

test('a database of a newer version is refused', async () => {
  (await openDB('klarfil', 99)).close();
  await expect(open()).rejects.toMatchObject({ problem: { code: 'draft.newer-format' } });
});

test.each([
  [{ format: 999 }, 'draft.newer-format'],
  [{ details: 7 }, 'draft.damaged'],
])('a draft with %j is refused, and counted in the list and in a backup', async (changes, code) => {
  await putStores({ drafts: [{ ...format1.drafts[0], ...changes }] });
  await expect(open('format-1')).rejects.toMatchObject({ problem: { code } });
  expect(await host().overview()).toMatchObject({ folders: [], unreadable: 1 });
  expect((await host().backUp('')).leftOut).toBe(1);
});

test('a workspace opens in a browser that fails to give all the rows or files in one answer', async () => {
  await putStores(format1);
  const { getAll } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'getAll').mockImplementation(function (...args) {
    if (['chunks', 'files'].includes(this.name)) throw new DOMException('Too large', 'UnknownError');
    return getAll.apply(this, args);
  });
  expect(rowsOf(await open('format-1'))).toMatchObject([{ cells: { sellerId: 'S2' } }]);
  expect((await host().backUp('')).leftOut).toBe(0);
});
