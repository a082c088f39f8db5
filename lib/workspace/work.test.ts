import { expect, test } from 'vitest';
import { loadFilings } from '@/lib/filings/registry';
import { WorkspaceHost } from '@/lib/worker/workspace';
import {
  eachInNewProfile,
  handIn,
  host,
  newProfile,
  open,
  restoreBackup,
  rowsOf,
  set,
  workedCase,
} from '@/test/session';

eachInNewProfile();

const reporter = { number: '12345674', name: 'Kystly ApS', street: 'Ny Vej', building: '1' };
const on = (day) => new WorkspaceHost(() => new Date(`${day}T12:00:00Z`));
const change = (day, what) => on(day).changeClients([{ reporter, ...what }]);
const folder = async (at = host()) => (await at.overview()).folders[0];
const shown = async (at) =>
  (await folder(at)).work
    .filter(({ isLater }) => !isLater)
    .map(({ period, date, state, isLate }) => [period.en, date, state, isLate && 'late'].filter(Boolean).join(' '));

test.each([
  ['dac7', '2026-01-31', '2025 2026-01-31'],
  ['dac7', '2026-02-01', '2026 2027-01-31'],
  ['pal-07073', '2026-12-24', '2026 2027-01-22'],
  ['da-barsel', '2026-12-24', 'Q4 2026 2027-01-20'],
  ['da-barsel', '2026-10-14', 'Q3 2026 2026-10-14'],
  ['dst-l4', '2026-12-24', 'December 2026 2027-01-10'],
  ['repo', '2026-12-24', 'November 2026'],
  ['egu', '2026-12-24', 'Ongoing'],
])('a client that owes %s from %s has no backlog, and next %s', async (filing, day, due) => {
  await change(day, { owes: { [filing]: true } });
  expect(await shown(on(day))).toEqual([`${due} not-started`]);
});

test('each period that passes is overdue until it is skipped, or the filing is no longer owed', async () => {
  await change('2026-02-01', { owes: { 'da-barsel': true } });
  const all = [
    'Q1 2026 2026-04-14 not-started late',
    'Q2 2026 2026-07-14 not-started late',
    'Q3 2026 2026-10-14 not-started',
  ];
  expect(await shown(on('2026-08-01'))).toEqual(all);
  await change('2026-08-01', { owes: { 'da-barsel': true }, skips: { 'da-barsel': [{ da: '', en: 'Q1 2026' }] } });
  expect(await shown(on('2026-08-01'))).toEqual(all.slice(1));
  const calendar = Buffer.from((await on('2026-08-01').calendar('en')).bytes).toString();
  expect(calendar.match(/(?<=DTSTART;VALUE=DATE:)\d+/g)).toEqual(['20261014', '20270120', '20270414', '20270714']);
  await change('2026-08-02', { owes: { 'da-barsel': false } });
  expect(await shown(on('2026-08-02'))).toEqual([]);
});

test('a filing with no fixed deadline is never overdue', async () => {
  await change('2026-02-01', { owes: { repo: true, ungedatabasen: true } });
  expect(await shown(on('2026-03-05'))).toEqual([
    'January 2026 not-started',
    'February 2026 not-started',
    '5 March 2026 not-started',
  ]);
});

test('a period goes from draft to accepted, and is due again when it is rejected', async () => {
  const session = await workedCase();
  const first = async (day = '2026-02-01') => (await shown(on(day)))[0];
  const mark = async (status) => host().archive.mark((await folder()).downloads[0].id, [0], { status });
  expect(await first('2026-01-31')).toBe('2025 2026-01-31 draft');
  await handIn(session);
  expect(await first()).toBe('2025 2026-01-31 downloaded late');
  await mark('uploaded');
  expect(await first()).toBe('2025 2026-01-31 handed-in');
  await mark('rejected');
  expect(await first()).toBe('2025 2026-01-31 rejected late');
  expect(Buffer.from((await host().calendar('en')).bytes).toString()).toContain('DAC7 2025');
  await handIn(session, 'unsent');
  expect(await first()).toBe('2025 2026-01-31 rejected late');
  await handIn(session, 'accepted');
  expect(await shown(on('2026-02-01'))).toEqual(['2025 2026-01-31 accepted', '2026 2027-01-31 not-started']);
});

test('a rejected period can be started again when its draft is gone', async () => {
  await handIn(await workedCase(), 'rejected');
  await host().erase({ drafts: ['a'] });
  await change('2026-01-01', { owes: { dac7: false } });
  const { id, work } = await folder();
  expect(work).toMatchObject([{ state: 'rejected', draft: undefined }]);
  expect((await open('b', 'da', { client: id, period: '2025' })).overview().details.year).toBe('2025');
});

test("a draft's errors, review and figure are shown until it changes", async () => {
  const session = await workedCase();
  const outcome = async () => (await folder()).work[0];
  await session.saveOutcome();
  expect(await outcome()).toMatchObject({
    errors: 0,
    keyFigure: { amount: session.results.headline().figures[0].amount },
  });
  await session.submissions.signOff.set('reviewedBy', 'Bo');
  await session.saveOutcome();
  expect(await outcome()).toMatchObject({ state: 'draft', isReviewed: true });
  await session.edit([set(0, { operatorName: '' }, 'details')]);
  expect(await outcome()).toMatchObject({ errors: undefined, keyFigure: undefined });
  await session.saveOutcome();
  expect(await outcome()).toMatchObject({ errors: 1, isReviewed: false, keyFigure: undefined });
});

test('every filing starts from a client, in the period that was due', async () => {
  const filings = await loadFilings();
  const [client] = await host().changeClients([
    { reporter, owes: Object.fromEntries(filings.map(({ id }) => [id, true])) },
  ]);
  const due = (await folder()).work.filter(({ isLater }) => !isLater);
  expect(due).toHaveLength(filings.length);
  for (const { filing, period } of due) await open(filing, 'en', { filing, client, period: period.en });
  expect((await folder()).work.filter(({ isLater }) => !isLater)).toMatchObject(
    due.map(({ filing, period }) => ({ filing, period, state: 'draft' })),
  );
});

test("a start from the period before keeps its people, and has the client's present details", async () => {
  await handIn(await workedCase(), 'accepted');
  const [client] = await change('2026-01-01');
  expect((await folder()).work[1].after).toMatchObject({ draft: 'a', period: { en: '2025' } });
  const next = await open('b', 'da', { client, period: '2026', after: 'a' });
  expect(next.overview().details).toMatchObject({
    year: '2026',
    operatorName: 'Kystly ApS',
    street: 'Ny Vej',
    city: 'Ringkøbing',
  });
  expect(rowsOf(next)).toHaveLength(5);
});

test('a filing that asks for no name can give the client one', async () => {
  const session = await open('a', 'da', { filing: 'egu' });
  await session.edit([set(0, { seNumber: '12345674' }, 'details')]);
  await session.submissions.rememberReporter([], 'Prøveskolen');
  expect((await folder()).reporter.name).toBe('Prøveskolen');
});

test('a backup keeps what is owed, and the later word on a filing stands', async () => {
  await change('2026-01-01', { owes: { dac7: true, veu: true } });
  const before = await folder();
  const { file } = await host().backUp('');
  newProfile();
  await restoreBackup(file.bytes);
  expect(await folder()).toEqual(before);
  await change('2026-01-02', { owes: { veu: false } });
  await restoreBackup(file.bytes);
  expect((await folder()).owed).toMatchObject([{ filing: 'dac7' }]);
});
