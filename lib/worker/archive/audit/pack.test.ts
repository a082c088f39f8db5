import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { filingIds } from '@/lib/filings/registry';
import { holdKey } from '@/lib/workspace/lock/keyring';
import { linesOf } from '@/test/dac7';
import { busy, expectedOf, exportFile, figuresIn } from '@/test/exports';
import { details, entriesOf, rowOf } from '@/test/interest';
import { answerXml } from '@/test/interest-answers';
import { pagesOf, rightMargin } from '@/test/pdf';
import { rebuild } from '@/test/rebuild';
import { buildCase, caseFile } from '@/test/run';
import {
  eachInNewProfile,
  fillStore,
  handIn,
  host,
  importInto,
  newProfile,
  open,
  putRecord,
  recordsIn,
  restoreBackup,
  set,
  sheet,
  workedCase,
} from '@/test/session';
import { dropping, screenOf, services } from '@/test/staging';
import { leavesOf, textsOf as xmlTexts } from '@/test/xml';

eachInNewProfile();

const lastId = async (session) => (await session.submissions.lastDownload()).download.id;

async function packOf(id, language = 'en', archive = host().archive) {
  const files = unzipSync((await archive.auditPack(id, language)).bytes);
  const pages = await pagesOf({ bytes: files[language === 'en' ? 'audit-basis.pdf' : 'revisionsgrundlag.pdf'] });
  expect(Math.max(...pages.map(({ rightEdge }) => rightEdge))).toBeLessThanOrEqual(rightMargin);
  return { files, text: pages.map(({ text }) => text).join(' ') };
}

async function filedExport() {
  const screen = await dropping({
    'udbetalinger.csv': exportFile('stripe-connected'),
    'sælgere.csv': exportFile('stripe-connected', 'sellers.csv'),
  });
  await screen.map({ constants: { activity: services.constants.activity } });
  await screen.finish();
  const [file] = await handIn(screen.session, 'uploaded');
  return { session: screen.session, file, id: await lastId(screen.session) };
}

test("a pack builds the case's answers from its own files, after the draft has been changed and deleted", async () => {
  const { session, file, id } = await filedExport();
  await host().archive.mark(id, [0], { status: 'accepted', receipt: 'K-17', handedInOn: '2026-01-12' });
  await host().archive.attachReceipt(id, new File(['Modtaget'], 'kvittering.txt'));
  await importInto(session, sheet());
  await host().erase({ drafts: ['a'] });

  const pack = await packOf(id);
  for (const which of ['rows', 'imported'])
    expect(busy(figuresIn((await rebuild(pack, which))[0].bytes))).toEqual(busy(expectedOf('stripe-connected')));
  expect(pack.files[`filing/${file.name}`]).toEqual(file.bytes);
  expect(strFromU8(pack.files['imported/udbetalinger.csv'])).toBe(exportFile('stripe-connected').replace('\ufeff', ''));
  expect(strFromU8(pack.files['receipt/kvittering.txt'])).toBe('Modtaget');

  const { SHA256SUMS, ...others } = pack.files;
  const sums = Object.entries(others).map(([name, bytes]) => [createHash('sha256').update(bytes).digest('hex'), name]);
  expect(strFromU8(SHA256SUMS)).toBe(sums.map((line) => `${line.join('  ')}\n`).join(''));
  for (const [sum] of sums.slice(1)) expect(pack.text).toContain(sum);

  const total = expectedOf('stripe-connected').reduce((sum, line) => sum + Number(line.split(';')[3]), 0);
  for (const words of [
    total.toLocaleString('en-GB'),
    'Reconciliation: From the file to the report',
    '12 January 2026 Handed in, receipt K-17 15 January 2026 Accepted',
    'Nothing. The rows are as the files give them.',
    'are not signatures',
    'merged into the rows are not kept',
  ])
    expect(pack.text).toContain(words);
  expect(pack.text).not.toContain('Reservations');
});

test('what was changed, removed and added after the import is listed, and later edits are not', async () => {
  const session = await workedCase();
  const { rows } = session.page('sellers', 0, 9);
  const [{ cells }, aases] = [rows[3], rows.filter((row) => row.cells.firstName === 'Åse').map((_, row) => row)];
  await session.edit([
    ...aases.map((row) => set(row, { firstName: 'Åsa' })),
    { kind: 'remove', table: 'sellers', row: 3 },
  ]);
  await session.edit([set(9, { ...cells, sellerId: 'NY' })]);
  await handIn(session, 'accepted');
  await session.edit([set(0, { firstName: 'Senere' })]);

  const pack = await packOf(await lastId(session), 'da');
  expect(strFromU8(pack.files['aendringer.csv']).trim().split('\r\n').slice(1)).toEqual([
    'Sælgere, ark.csv;2;Fornavn;Åse;Åsa',
    'Sælgere, ark.csv;3;Fornavn;Åse;Åsa',
    expect.stringMatching(`^Sælgere, ark.csv;5;Rækken er fjernet;${cells.sellerId} · .*;$`),
    expect.stringMatching('^Sælgere;\\d+;Tilføjet, ikke fra en af filerne;;NY · '),
  ]);
  expect(pack.text).toMatch(/Ændret efter importen \(4\).* 2 Fornavn Åse Åsa/);
  expect(pack.text).not.toContain('Senere');
  expect(String((await rebuild(pack, 'rows'))[0].bytes)).toContain('Åsa');
  expect(String((await rebuild(pack, 'imported'))[0].bytes)).toContain('Åse');
});

test('a correction has the file that it builds on, and each pack names the other build', async () => {
  const session = await workedCase();
  const [first] = await handIn(session, 'accepted');
  const firstId = await lastId(session);
  await importInto(session, sheet(caseFile('dac7', 'sellers.csv').replace('28.000,00', '29.000,00')));
  const [second] = await handIn(session, 'uploaded');
  const id = await lastId(session);

  const [original, correction] = [await packOf(firstId), await packOf(id)];
  expect(strFromU8(original.files['imported/ark.csv'])).toContain('28.000,00');
  expect(original.text.replaceAll(' ', '')).toContain(`Afterthisone${second.name}`);
  expect(correction.text).toContain('15 January 2026: Built · ');
  expect(correction.files[`earlier/${first.name}`]).toEqual(first.bytes);
  const sellers = linesOf((await rebuild(correction, 'imported'))[0].bytes).filter(
    ({ TIN, ROW_TYPE }) => TIN && ROW_TYPE.endsWith('_Seller'),
  );
  expect(sellers).toMatchObject([{ DOC_TYPE_INDIC: 'OECD2' }]);

  await host().erase({ downloads: [firstId] });
  expect((await packOf(id)).text).toContain(`${first.name} has been deleted`);
});

test.each([
  ['irte-2207', 'accounts'],
  ['kupon-2204', 'holdings'],
])('a correction of %s is rebuilt as one, though the answer was that nothing had been filed', async (filing, table) => {
  const session = await open('a', 'en', { filing, asExample: true });
  await handIn(session, 'accepted');
  await session.edit([{ kind: 'remove', table, row: session.overview().tables[table].count - 1 }]);
  const [file] = await handIn(session);
  const rebuilt = await rebuild(await packOf(await lastId(session)), 'rows');
  expect(rebuilt.map(({ name }) => name)).toContain(file.name);
});

test("a pack has the authority's answers, is rebuilt on them, and names those that are gone", async () => {
  const filing = 'urte-2213';
  const idsIn = async (files) =>
    (await entriesOf({ files })).map(({ bytes }) => xmlTexts(leavesOf(bytes), 'IndberetningID'));
  const session = await open('a', 'en', { filing });
  await session.edit([set(0, details, 'details'), set(0, rowOf(filing, { accountId: 'K-1' }), 'accounts')]);
  const [[rejected]] = await idsIn(await handIn(session, 'uploaded'));
  const firstId = await lastId(session);
  const answer = answerXml('K-1', 'FejlIndberetning', { id: rejected, errors: [[81, 'Årsag']] });
  await session.response.add([new File([answer], 'svar.xml')]);
  await session.response.setWasTest(0, false);
  await handIn(session, 'uploaded');
  const id = await lastId(session);

  const [first, second] = [await packOf(firstId), await packOf(id)];
  expect(strFromU8(first.files['authority-answers/svar.xml'])).toBe(answer);
  expect(first.text).toMatch(/svar.xml Read .*after this one was built Answer to a real filing/);
  expect(strFromU8(first.files['rebuild.txt'])).not.toContain('--answer');
  // The rejected report is not corrected, but sent as new.
  expect(await idsIn(await rebuild(second, 'rows'))).toEqual([[expect.not.stringMatching(rejected)]]);

  await host().erase({ drafts: ['a'] });
  expect((await packOf(id)).text).toMatch(/svar.xml has been deleted.*None is stored/);
});

test('two files with one name and different answers are both read as they were', async () => {
  const screen = await dropping({ 'sælgere.csv': exportFile('stripe-connected', 'sellers.csv') });
  await screen.finish();
  const [{ cells }] = screen.session.page('sellers', 0, 1).rows;
  for (const [header, line, readAs] of [
    ['Sælger-id;Dato;Beløb', `${cells.sellerId};03-02-2025;1500,00`, {}],
    ['Dato;Sælger-id;Beløb', `03-05-2025;${cells.sellerId};70000`, { Beløb: ['minor-units'] }],
  ]) {
    const next = await screenOf(screen.session, { 'a$b.csv': `${header}\n${line}` });
    const mapping = { ...services, columns: { Beløb: 'consideration' }, readAs };
    await next.answer({
      kind: 'mapping',
      set: next.view.sets.findLast(({ table }) => table === 'payouts').key,
      mapping,
    });
    await next.finish();
  }
  await handIn(screen.session);
  const pack = await packOf(await lastId(screen.session));
  expect(Object.keys(pack.files)).toEqual(expect.arrayContaining(['imported/a_b.csv', 'imported/a_b (2).csv']));
  const figures = busy(figuresIn((await rebuild(pack, 'imported'))[0].bytes));
  expect(figures.map((line) => line.split(';')[3])).toEqual(['1500', '700']);
  expect(pack.text).toContain('None of the files is marked as handed in.');
});

test.each(filingIds.map((filing, at) => [filing, at % 2 ? 'da' : 'en']))(
  "the pack of %s's example, in %s, builds the same files",
  async (filing, language) => {
    const session = await open('a', language, { filing, asExample: true });
    const { submissions } = session;
    const { files } = await submissions.build(language);
    if ((await submissions.handIn()).problem) await submissions.take('all');
    const pack = await packOf(await lastId(session), language);
    const folder = language === 'en' ? 'filing' : 'indberetning';
    const rebuilt = await rebuild(pack, 'rows');
    expect(rebuilt.map(({ name }) => name)).toEqual(files.map(({ name }) => name).sort());
    for (const { name, bytes } of rebuilt.filter((file) => /\.(csv|xml|txt)$/.test(file.name)))
      expect(strFromU8(bytes)).toBe(strFromU8(pack.files[`${folder}/${name}`]));
    expect(pack.text).toContain(session.results.headline().figures[0].label[language]);
    expect(pack.text).not.toMatch(/undefined|Not known|Kendes ikke/);
  },
);

test.each([
  ['dac7', 'dac7-payouts'],
  ['da-barsel', 'da-barsel-hours'],
  ['kupon-2204', 'kupon-2204'],
  ['pal-07073', 'pal-07073'],
  ['egu', 'egu'],
])('%s, imported from the case %s and reloaded, is rebuilt as the case is built', async (filing, name) => {
  const first = await open('a', 'da', { filing });
  const details = Object.entries(JSON.parse(caseFile(name, 'details.json'))).map(([key, value]) => [
    key,
    typeof value === 'object'
      ? Object.entries(value)
          .map((rate) => rate.join(' '))
          .join('; ')
      : String(value),
  ]);
  await first.edit([set(0, Object.fromEntries(details), 'details')]);
  for (const file of readdirSync(`test/cases/${name}`)
    .filter((one) => one.endsWith('.csv'))
    .reverse())
    expect(
      await importInto(first, sheet(caseFile(name, file), file), 'replace', {}, file.split('.')[0]),
    ).toBeGreaterThan(0);
  const session = await open('a', 'da', { filing });
  expect(session.results.reconciliations()).toEqual(first.results.reconciliations());
  await handIn(session, 'uploaded');
  const [{ id, builtAt }] = (await session.submissions.historyView()).downloads;
  const pack = await packOf(id);
  expect(pack.text).toContain('Nothing. The rows are as the files give them.');

  const textsOf = (files) => files.flatMap((file) => (/\.(csv|xml)$/.test(file.name) ? String(file.bytes) : [])).sort();
  const expected = textsOf((await buildCase(filing, name, {}, '--now', builtAt, '--lang', 'en')).files);
  expect(expected).not.toEqual([]);
  for (const which of ['rows', 'imported']) expect(textsOf(await rebuild(pack, which))).toEqual(expected);
});

test('an entry sheet that the review page shows too is in the PDF once', async () => {
  const session = await open('a', 'da', { filing: 'pal-07073', asExample: true });
  await handIn(session, 'uploaded');
  const { text } = await packOf(await lastId(session), 'da');
  expect(text.match(/103 Beskatningsgrundlag/g)).toHaveLength(1);
});

test('the pack of what format 1 archived says what is not known', async () => {
  await restoreBackup(readFileSync('test/stored/format-1.backup'), 'format one fixture');
  const [{ id, files: filed }] = await recordsIn('downloads');
  const { files, text } = await packOf(id);
  expect(Object.keys(files).sort()).toEqual([
    'SHA256SUMS',
    'audit-basis.pdf',
    'details.json',
    `filing/${filed[0].name}`,
    'findings.csv',
  ]);
  for (const words of [
    'did not keep the basis',
    'Reconciliation Not known.',
    'Date not recorded Handed in, receipt K-1 Date not recorded Accepted',
    filed[0].sha256,
  ])
    expect(text).toContain(words);
});

test('a damaged imported file is left out and named', async () => {
  const session = await workedCase();
  await handIn(session, 'accepted');
  const [file] = await recordsIn('imports');
  await putRecord('imports', { ...file, bytes: file.bytes.with(200, 0) });
  const { files, text } = await packOf(await lastId(session));
  expect(files['imported/ark.csv']).toBeUndefined();
  expect(text).toMatch(/ark.csv has been deleted or is damaged.*Not known, because the imported files/);
});

test('a damaged basis is named, and its filed file is still backed up', async () => {
  const { id } = await filedExport();
  await putRecord('bases', { download: id, chunks: 7 });
  expect((await packOf(id)).text).toContain('The stored basis is damaged.');
  expect((await host().backUp('')).leftOut).toBe(0);
});

test('a backup brings the whole basis of a deleted draft from a locked profile to another', async () => {
  await host().turnLockOn('blåbærgrød med fløde');
  const { id } = await filedExport();
  await host().archive.attachReceipt(id, new File(['Modtaget'], 'kvittering.txt'));
  await host().erase({ drafts: ['a'] });
  const [before, backup] = [await packOf(id), await host().backUp('')];
  holdKey(undefined);
  newProfile();
  await restoreBackup(backup.file.bytes);
  const sumsOf = ({ files }) => strFromU8(files.SHA256SUMS).split('\n').slice(1);
  expect(sumsOf(await packOf(id))).toEqual(sumsOf(before));
});

test('a build that could not be stored gives its pack while the page is open', async () => {
  const session = await workedCase();
  fillStore();
  await handIn(session, 'uploaded');
  const [{ archive }, id] = [session.submissions, await lastId(session)];
  expect(await archive.attachReceipt(id, new File(['Modtaget'], 'k.txt'))).toEqual({ storeResult: 'failed' });
  expect(Object.keys((await packOf(id, 'en', archive)).files)).toEqual(
    expect.arrayContaining(['imported/ark.csv', 'receipt/k.txt']),
  );
});
