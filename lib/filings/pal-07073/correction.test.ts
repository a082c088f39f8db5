import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { summaryText } from '@/lib/core/results/summary';
import { zipFile } from '@/lib/output/zip';
import { downloadAs, dropMetadata } from '@/test/downloads';
import { reporter } from '@/test/pal';
import { pagesOf } from '@/test/pdf';
import { brief, buildCase, buildFrom, checkContents, folderWith, NOW } from '@/test/run';
import { eachInNewProfile, host, open, set } from '@/test/session';

const first = { field101: '15000', field102: '2000' };
const second = { field101: '16000,50', field102: '2000' };

const filedName = 'PAL-07073_2025_12345674_20260110-100000.csv';
function csvText(changed = {}) {
  const amounts = { 101: '15000,00', 102: '2000,00', 103: '13000,00', 281: 0, 285: 0, 286: 0, 287: 0, 178: 0, 289: 0 };
  const lines = Object.entries({ ...amounts, ...changed }).map(([field, amount]) => `${field};x;${amount}`);
  return ['Felt;Tekst;Beløb', ...lines].join('\r\n');
}
const filed = (changed = {}, name = filedName) => ({ name, bytes: Buffer.from(csvText(changed)) });
const oldForm = { 281: '', 285: '', 286: '', 287: '', 289: '' };

const run = (details, ...previous) => buildFrom('pal-07073', { details: { ...reporter, ...details }, previous });

/** The changed fields as `field before after difference`. */
const changesIn = ([{ rows }]) =>
  rows
    .filter((row) => row[3])
    .map(([label, ...amounts]) => [label.da.slice(0, 3), ...amounts.map((cell) => summaryText(cell, 'da'))].join(' '));
const expected = ['101 15.000,00 16.000,50 1.000,50', '103 13.000,00 14.000,50 1.000,50'];

test('--previous gives before and after in a paper that says it is a correction, and full amounts in the CSV', async () => {
  const { files: before } = await buildCase('pal-07073', 'pal-07073');
  const path = join(folderWith({ [before[1].name]: before[1].bytes }), before[1].name);
  const details = {
    ...reporter,
    ...second,
    field281: 400,
    field285: 803,
    field286: 1224,
    field287: 80,
    field178: 1701,
  };
  const changed = { 'details.json': JSON.stringify({ ...details, field289: 600 }) };
  const { files, findings } = await buildCase('pal-07073', 'pal-07073-totals', changed, '--previous', path);

  expect(brief(findings)).toEqual(['note pal.correction']);
  const [{ text }] = await pagesOf(files[0]);
  expect(text).toContain('Arbejdspapir til korrektion af blanket 07.073, 2025');
  expect(text).toContain('Ændrede felter: 101, 103, 289.');
  expect(text).toContain('103 Beskatningsgrundlag 13.000,00 14.000,50 1.000,50');
  expect(text).toContain('601,00 600,00 -1,00');
  expect(text).toContain('Skat før korrektionen 1.989,00 Skat efter korrektionen 2.142,08 Forskel 153,08');
  expect(files[1].bytes.toString()).toContain('103;Beskatningsgrundlag;14000,50\r\n');
});

test('the zip of both earlier files will do', async () => {
  const { files } = await buildCase('pal-07073', 'pal-07073');
  const path = join(folderWith({ 'all.zip': zipFile('all.zip', files, new Date(NOW)).bytes }), 'all.zip');
  const { findings } = await buildCase('pal-07073', 'pal-07073-totals', {}, '--previous', path);
  expect(brief(findings)).toEqual(['note pal.correction', 'note pal.no-change']);
});

test('a correction with no earlier figures says so', async () => {
  const { files, findings } = await run({ ...second, alreadyFiled: 'ja' });
  expect(brief(findings)).toEqual(['note pal.correction']);
  expect((await pagesOf(files[0]))[0].text).toMatch(/til korrektion af.*kan derfor ikke vise før og efter/);
});

test('a year before 2024 is compared too', async () => {
  const file = filed(oldForm, filedName.replace('2025', '2023'));
  const { summaries } = await run({ year: '2023', ...first, field201: '1000,50' }, file);
  expect(changesIn(summaries())).toEqual(expected);
});

test('an unchanged report writes nothing', async () => {
  const { files, findings } = await run({ ...first, wholeKroner: 'ja' }, filed());
  expect([files, brief(findings)]).toEqual([[], ['note pal.correction', 'note pal.no-change']]);
});

test('the newest of several files counts, or the last one where a name has no time', async () => {
  const older = (name) => filed({ 101: '2001', 103: '1' }, name);
  expect(changesIn((await run(second, filed(), older(filedName.replace('0110', '0109')))).summaries())).toEqual(
    expected,
  );
  expect(changesIn((await run(second, older('z.csv'), filed())).summaries())).toEqual(expected);
});

test.each([
  ['15000', '2000', '13000'],
  ['15.000', '2.000', '13.000,0'],
  ['15,000.00', '2,000', '13000.00'],
])('a file that a spreadsheet saved with %s is read', async (base, reduction, rest) => {
  const file = filed({ 101: base, 102: reduction, 103: rest }, filedName.replace('.csv', ' (1).csv'));
  expect(changesIn((await run(second, file)).summaries())).toEqual(expected);
});

test.each([
  ['another year', filed({}, filedName.replace('2025', '2024')), 'error pal.previous-other-report'],
  ['another company', filed({}, filedName.replace('12345674', '87654311')), 'error pal.previous-other-report'],
  ['the old form', filed(oldForm, 'pal.csv'), 'error pal.previous-other-report'],
  ['a new name', filed({}, 'pal.csv'), 'warning pal.previous-other-report', 'note pal.correction'],
  ['an unreadable amount', filed({ 285: 'ca. 5' }), 'error pal.file-faulty'],
  ['an amount in two cells', filed({ 285: '5;50' }), 'error pal.file-faulty'],
  ['an unknown field', filed({ 999: '1' }), 'error pal.file-faulty'],
  ['an edited field', filed({ 101: '16000' }), 'error pal.file-faulty'],
  ['no figures', { name: filedName, bytes: Buffer.from('Felt;Tekst;Beløb\r\n') }, 'error pal.file-faulty'],
])('an earlier file with %s', async (_, file, ...findings) => {
  expect(brief((await run(second, file)).findings)).toEqual(findings);
});

test('a filed field that is left empty is a warning, and a settlement that is gone is set to 0', async () => {
  const file = filed({ 178: '9', 842: '5' });
  const { findings, files } = await run({ field101: '16000', field178: '0' }, file);
  expect(brief(findings).slice(1)).toEqual([
    'warning pal.filed-field-empty field102',
    'warning pal.filed-field-empty field842',
  ]);
  expect(Buffer.from(files[1].bytes).toString()).toMatch(/^842;.*;0,00\r$/m);
});

test('the tax on the filed base, typed as the new base, is a warning', async () => {
  const { findings } = await run({ field101: '1989', field102: '0' }, filed());
  expect(brief(findings)).toContain('warning pal.tax-as-amount field101');
});

test('a finished CSV is checked by the rules for totals', async () => {
  expect(await checkContents(csvText(), csvText(oldForm))).toEqual({ code: 0, findings: [] });
  expect(brief((await checkContents(csvText({ 289: '5' }))).findings)).toEqual(['error pal.289-over-178 10']);
});

describe('the archive', () => {
  eachInNewProfile();
  const [pdf, csv] = [0, 1];
  const scheme = { scheme: 'A', ending: 'whole', endedOn: '01-06-2025', base: '15000', reduction: '2000' };

  async function draft(id, details, ...schemes) {
    const session = await open(id, 'da', { filing: 'pal-07073' });
    await session.edit([
      set(0, { ...reporter, source: schemes.length > 0 ? 'schemes' : 'totals', ...details }, 'details'),
      ...schemes.map((cells, row) => set(row, cells, 'schemes')),
    ]);
    await session.submissions.syncHistory();
    return session;
  }

  const summariesOf = async (details) => (await draft('next', details)).results.summaries();

  test.each([{ [pdf]: 'uploaded' }, { [csv]: 'accepted' }, { [pdf]: 'accepted', [csv]: 'unsent' }])(
    'gives the filed figures after %j, and lacks no file',
    async (statuses) => {
      await downloadAs(await draft('a', {}, scheme), statuses);
      const [{ drafts, downloads }] = (await host().overview()).folders;
      expect([drafts[0].submission, downloads[0].missingFiles]).toEqual(['handed-in', 0]);
      expect(changesIn(await summariesOf(second))).toEqual(expected);
    },
  );

  test('gives the last round that was not rejected, also when it returns to earlier figures', async () => {
    for (const [id, details] of Object.entries({ a: first, b: second, c: first }))
      await downloadAs(await draft(id, details), { [pdf]: 'accepted' });
    await downloadAs(await draft('d', { ...first, field101: '9000' }), { [pdf]: 'rejected' });
    expect(changesIn(await summariesOf(second))).toEqual(expected);
    expect((await summariesOf({ ...second, year: '2024' }))[0].title.en).toBe('The fields of the form');
  });

  test("recovers an older paper's typed totals from its details", async () => {
    await downloadAs(await draft('a', first), { [pdf]: 'accepted' });
    await dropMetadata();
    expect(changesIn(await summariesOf(second))).toEqual(expected);
  });

  test('knows an older paper from schemes to have been filed, but guesses no figures', async () => {
    await downloadAs(await draft('a', {}, scheme), { [pdf]: 'accepted' });
    await dropMetadata();
    expect((await summariesOf(second))[0]).toMatchObject({
      title: { en: 'The fields of the correction' },
      help: { en: expect.stringContaining('does not have the earlier figures') },
    });
  });

  test('marks the yearly deadline as unconfirmed, also in the calendar', async () => {
    await draft('a', first);
    expect((await host().overview()).folders[0].work).toMatchObject([
      { date: '2026-01-22', isUnconfirmed: true },
      { date: '2027-01-22', isUnconfirmed: true },
    ]);
    expect(Buffer.from((await host().calendar('da')).bytes).toString()).toContain(
      'SUMMARY:Frist (ikke bekræftet): PAL 07.073 2025',
    );
  });
});
