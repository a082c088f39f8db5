import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { linesOf } from '@/test/dac7';
import { details, entriesOf, rowOf } from '@/test/interest';
import { caseFile } from '@/test/run';
import {
  allRecords,
  eachInNewProfile,
  fillStore,
  handIn,
  host,
  importInto,
  newProfile,
  open,
  putRecord,
  recordsIn,
  rowsOf,
  set,
  sheet,
  workedCase,
} from '@/test/session';
import { leavesOf, textsOf } from '@/test/xml';

eachInNewProfile();

const sellersIn = ({ bytes }) => linesOf(bytes).filter(({ ROW_TYPE }) => ROW_TYPE.endsWith('_Seller'));
const typesIn = (files) => files.map((file) => sellersIn(file).map(({ DOC_TYPE_INDIC }) => DOC_TYPE_INDIC));
const allNew = [['OECD1', 'OECD1', 'OECD1', 'OECD1']];
const changed = caseFile('dac7', 'sellers.csv').replace('28.000,00', '29.000,00');
const archived = async () => (await host().overview()).folders.flatMap(({ downloads }) => downloads);

test('a download is kept with its bytes, its checksum, its findings and its marks', async () => {
  const session = await workedCase('a', {}, caseFile('dac7', 'sellers.csv').replace('1507729890', '1507729891'));
  const [file] = await handIn(session);
  const [{ id }] = await archived();
  const archive = host().archive;
  await archive.mark(id, [0], { status: 'uploaded' });
  await archive.mark(id, [0], { receipt: 'K-17' });
  await session.submissions.take(0);

  const sha256 = createHash('sha256').update(file.bytes).digest('hex');
  expect(await archived()).toMatchObject([
    {
      builtAt: expect.stringMatching(/^2026-01-15T09:3/),
      files: [{ name: file.name, sha256, status: 'uploaded', receipt: 'K-17' }],
    },
  ]);
  expect((await archive.file(id, 0)).bytes).toEqual(file.bytes);
  expect((await archive.findings(id, 5)).groups).toMatchObject([{ findings: [{ code: 'cpr.check-digit', row: 6 }] }]);
});

test('nothing is built for a period while one of its downloads is unmarked, whichever draft asks', async () => {
  await handIn(await workedCase());
  await expect(handIn(await workedCase('b'))).rejects.toThrow('archive.unmarked');
  expect(typesIn(await handIn(await workedCase('c', { year: 2024 })))).toEqual(allNew);
  expect(typesIn(await handIn(await workedCase('d', { seNumber: '87654311' })))).toEqual(allNew);
});

test.each(['uploaded', 'accepted'])(
  'a new draft corrects a file that is %s, though its answer is no',
  async (status) => {
    const [first] = await handIn(await workedCase(), status);
    const [correction] = await handIn(await workedCase('b', {}, changed));
    expect(sellersIn(correction)).toMatchObject([
      { DOC_TYPE_INDIC: 'OECD2', CORR_DOC_REF_ID: sellersIn(first)[1].RS_DOC_REF_ID },
    ]);
  },
);

test.each(['rejected', 'unsent'])('the sellers of a file that is %s go as new again', async (status) => {
  const session = await workedCase();
  await handIn(session, status);
  expect(typesIn(await handIn(session))).toEqual(allNew);
});

const setAsideIn = ({ results }) =>
  results.checked.findings.filter(({ code }) => code === 'archive.set-aside').map(({ message }) => message.en);

test('a rejected file is no part of the history even when it is attached', async () => {
  const session = await workedCase();
  const [{ name, bytes }] = await handIn(session, 'rejected');
  await session.edit([set(0, { alreadyFiled: 'ja' }, 'details')]);
  await session.setPrevious([new File([bytes], name)]);
  await expect(handIn(session)).rejects.toThrow('dac7.previous-missing');
  expect(setAsideIn(session)).toEqual([expect.stringContaining(name)]);
});

test('an accepted file that is also attached counts once, with no warning', async () => {
  const session = await workedCase();
  const [{ name, bytes }] = await handIn(session, 'accepted');
  await session.setPrevious([new File([bytes], name)]);
  expect([session.results.checked.data.previous.length, setAsideIn(session)]).toEqual([1, []]);
});

test('a rejected correction is made again against the first file', async () => {
  const [first] = await handIn(await workedCase(), 'accepted');
  const session = await workedCase('b', {}, changed);
  await handIn(session, 'rejected');
  expect(sellersIn((await handIn(session))[0])[0].CORR_DOC_REF_ID).toBe(sellersIn(first)[1].RS_DOC_REF_ID);
});

test('a seller is known by the id that the archive kept, though its name and number have both changed', async () => {
  const session = await workedCase();
  await handIn(session, 'accepted');
  await session.edit([set(2, { companyName: 'Helt Nyt ApS', tin: '87654311' })]);
  expect(typesIn(await handIn(session))).toEqual([['OECD2']]);
});

test('a file that was made elsewhere is archived with its correction, and need not be found again', async () => {
  const [{ name, bytes }] = await handIn(await workedCase());
  newProfile();
  const session = await workedCase('a', { alreadyFiled: 'ja' }, changed);
  await session.setPrevious([new File([bytes], name)]);
  const [correction] = await handIn(session, 'accepted');
  const [back] = await handIn(await workedCase('b'));
  expect(sellersIn(back)).toMatchObject([{ CORR_DOC_REF_ID: sellersIn(correction)[0].RS_DOC_REF_ID }]);
});

test('of two tabs that have built the same period, only the first may download', async () => {
  const tabs = [(await workedCase()).submissions, (await workedCase('b')).submissions];
  for (const submissions of tabs) await submissions.build('da');
  expect(await tabs[0].take(0)).toMatchObject({ storeResult: 'saved' });
  expect(await tabs[1].take(0)).toMatchObject({ problem: { code: 'archive.overtaken' } });
});

test('a stale tab hands nothing out, and so brings nothing back after a deletion', async () => {
  const submissions = (await workedCase()).submissions;
  await submissions.build('da');
  await host().eraseEverything(false);
  expect(await submissions.take(0)).toMatchObject({ problem: { code: 'draft.stale' } });
  expect((await host().overview()).folders).toEqual([]);
});

test('a file that was not uploaded is asked about anew once it has been taken again', async () => {
  const session = await workedCase();
  await handIn(session, 'unsent');
  await session.submissions.take(0);
  await expect(handIn(session)).rejects.toThrow('archive.unmarked');
});

test('a correction is not handed in until all its files are, and the rest is built again', async () => {
  const session = await workedCase();
  await handIn(session, 'accepted');
  await session.edit([set(4, { tin: '2902929900' })]);
  const [submissions, submission] = [
    session.submissions,
    async () => (await host().overview()).folders[0].drafts[0].submission,
  ];
  expect(await submission()).toBe('changed');
  await submissions.build('da');
  await submissions.take(0);
  await submissions.archive.mark((await submissions.lastDownload()).download.id, [0], { status: 'accepted' });
  expect([await submission(), (await archived())[0].missingFiles]).toEqual(['partly', 1]);
  expect(typesIn(await handIn(session, 'accepted'))).toEqual([['OECD1']]);
  expect(await submission()).toBe('handed-in');
});

test('a draft that was handed in under another number says so', async () => {
  const session = await workedCase();
  await handIn(session, 'accepted');
  expect((await session.submissions.historyView()).wasFiledAsAnother).toBe(false);
  await session.edit([set(0, { seNumber: '87654311' }, 'details')]);
  expect((await session.submissions.historyView()).wasFiledAsAnother).toBe(true);
});

test('two first reports that are both marked accepted are pointed out', async () => {
  const session = await workedCase();
  await handIn(session, 'rejected');
  await handIn(session, 'accepted');
  await host().archive.mark((await archived())[1].id, [0], { status: 'accepted' });
  const codes = (await open()).findings(1).groups.map(({ findings: [{ code }] }) => code);
  expect(codes).toContain('dac7.operator-again');
});

test('one value for all rows is remembered for its own company only, and is deleted with it', async () => {
  const currencyFor = async (id, details, answers = {}) => {
    const session = await workedCase(id, details);
    await importInto(session, sheet('Sælger-id;Type\nS1;Person'), 'replace', answers);
    return rowsOf(session)[0].cells.currency;
  };
  await currencyFor('a', {}, { constants: { currency: 'EUR' } });
  expect([await currencyFor('b', {}), await currencyFor('c', { seNumber: '87654311' })]).toEqual(['EUR', undefined]);
  await host().erase({ reporter: '12345674' });
  expect(await currencyFor('d', {})).toBeUndefined();
});

test('the files in an archived zip are history, and count once if the zip is attached too', async () => {
  const session = await open('a', 'da', { filing: 'irte-2207' });
  await session.edit([set(0, details, 'details'), set(0, rowOf('irte-2207'), 'accounts')]);
  const [first] = await handIn(session, 'accepted');
  await session.edit([set(0, { isCorrection: 'ja', interest: '200' }, 'accounts')]);
  await session.setPrevious([new File([first.bytes], first.name)]);
  expect(session.results.checked.data.previous).toHaveLength(1);
  const [[was], [correction]] = [
    await entriesOf({ files: [first] }),
    await entriesOf({ files: await handIn(session) }),
  ];
  const [id] = textsOf(leavesOf(was.bytes), 'IndberetningID');
  expect(Buffer.from(correction.bytes).toString()).toMatch(new RegExp(`<RettelseID>\\s*<IndberetningID>${id}<`));
});

test('an example is no part of any history but its own', async () => {
  await handIn(await open('x', 'da', { asExample: true }));
  expect((await handIn(await open('y', 'da', { asExample: true }))).length).toBe(1);
  expect(await host().overview()).toMatchObject({ folders: [{ key: 'examples' }], needsBackup: false });
});

test('a full store gives the file all the same, and still asks about it', async () => {
  const session = await workedCase();
  const full = fillStore();
  await session.submissions.build('da');
  expect(await session.submissions.take(0)).toMatchObject({ storeResult: 'failed', file: { type: 'text/csv' } });
  await expect(handIn(session)).rejects.toThrow('archive.unmarked');

  full.mockRestore();
  const [{ id }] = (await session.submissions.historyView()).downloads;
  expect(await session.submissions.archive.mark(id, [0], { status: 'accepted' })).toBe('saved');
  expect(await archived()).toMatchObject([{ files: [{ status: 'accepted' }] }]);
});

test('a file whose bytes have changed in storage is not given out, and the draft is told', async () => {
  await handIn(await workedCase(), 'accepted');
  const [stored] = await recordsIn('files');
  stored.bytes[500] ^= 1;
  await putRecord('files', stored);
  expect(await host().archive.file(stored.download, 0)).toMatchObject({ problem: { code: 'draft.damaged' } });
  expect((await (await open()).submissions.historyView()).isComplete).toBe(false);
});

test('a shared computer stores nothing, also from a tab that was open before', async () => {
  const before = await open('before');
  await host().eraseEverything(true);
  expect((await before.edit([set(0, { tin: '0103859891' })])).save).toBe('off');
  const session = await workedCase();
  await session.submissions.rememberReporter([]);
  await handIn(session, 'accepted');
  expect(await allRecords()).toEqual({ settings: [{ isShared: true }] });
});
