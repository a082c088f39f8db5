import { expect, test } from 'vitest';
import { eachInNewProfile, handIn, host, open, putRecord, recordsIn, rowsOf, set, workedCase } from '@/test/session';
import { folderName } from './folders';
import { storeNames } from './format';

eachInNewProfile();

const deadlines = async () =>
  (await host().overview()).folders.flatMap(({ key, work }) =>
    work.flatMap(({ filing, period, date, handedInAt }) => (handedInAt ? [] : `${key} ${filing} ${period.en} ${date}`)),
  );

async function barsel(id, details) {
  const session = await open(id, 'da', { filing: 'da-barsel' });
  await session.edit([set(0, { seNumber: '12345674', ...details }, 'details')]);
  return session;
}

test('drafts are listed by reporter, filing and period', async () => {
  await barsel('b', { year: '2025', quarter: '4' });
  await workedCase();
  await barsel('c', { seNumber: '123' });
  const { folders } = await host().overview();
  expect(folders).toMatchObject([
    {
      reporter: { name: 'Kystly Udlejning ApS' },
      drafts: [{ filing: 'dac7', period: { en: '2025' } }, { period: { en: 'Q4 2025' } }],
    },
    { key: 'none', drafts: [{ id: 'c' }], work: [{ state: 'draft' }] },
  ]);
});

test("a reporter's facts give way only to what the user has just changed", async () => {
  await host().changeClients([{ reporter: { number: '12345674', name: 'Nyt Navn ApS', city: 'Ry' } }]);
  const submissions = (await workedCase()).submissions;
  await submissions.rememberReporter(['city']);
  expect(await submissions.reporters()).toMatchObject([
    { name: 'Nyt Navn ApS', city: 'Ringkøbing', street: 'Strandgade' },
  ]);
});

test("a draft's deadline stands until it is handed in, and the next period's follows", async () => {
  const session = await workedCase();
  expect(await deadlines()).toEqual(['12345674 dac7 2025 2026-01-31', '12345674 dac7 2026 2027-01-31']);
  await handIn(session, 'accepted');
  expect(await deadlines()).toEqual(['12345674 dac7 2026 2027-01-31']);
});

test('a period that was missed after one that was handed in is shown', async () => {
  const session = await barsel('b', {
    year: '2025',
    quarter: '2',
    nilReport: 'ja',
    supplierCvr: '12345674',
    activeEmployees: '0',
  });
  await handIn(session, 'accepted');
  expect((await deadlines()).slice(0, 2).map((due) => due.slice(-18))).toEqual([
    'Q3 2025 2025-10-14',
    'Q4 2025 2026-01-20',
  ]);
});

test('a passed deadline stands beside those of the coming year, and only these go in the calendar', async () => {
  await barsel('b', { year: '2024', quarter: '1' });
  expect((await deadlines()).map((due) => due.slice(-18))).toEqual([
    'Q1 2024 2024-04-15',
    'Q4 2025 2026-01-20',
    'Q1 2026 2026-04-14',
    'Q2 2026 2026-07-14',
    'Q3 2026 2026-10-14',
  ]);
  await host().changeClients([{ reporter: { number: '12345674', name: 'Skov, Sø; ApS' } }]);
  const text = new TextDecoder().decode((await host().calendar('en')).bytes);
  expect(text.match(/(?<=DTSTART;VALUE=DATE:)\d+/g)).toEqual(['20260120', '20260414', '20260714', '20261014']);
  expect(text).toContain('SUMMARY:Deadline: DA Barsel Q4 2025 (Skov\\, Sø\\; ApS)\r\n');
  // In RFC 5545, a duration's T must be followed by a time.
  expect(text).toContain('TRIGGER:-PT168H\r\n');
});

test("next year's DAC7 has the sellers and none of their figures", async () => {
  await workedCase();
  const next = await open('b', 'en', { after: 'a' });
  expect(next.overview().details).toMatchObject({ year: '2026', operatorName: 'Kystly Udlejning ApS' });
  expect(next.overview().details.alreadyFiled).toBeUndefined();
  const rows = rowsOf(next).map(({ cells }) => cells);
  expect(rows.map(({ sellerId }) => sellerId)).toEqual(['S1', 'S1', 'S2', 'S3', 'S4']);
  expect(rows[3].birthDate).toMatch(/^\d{4}-\d\d-\d\d$/);
  expect(rows.flatMap(Object.keys).filter((key) => /\d$|rentedDays|grossIncome/.test(key))).toEqual([]);
});

test.each([
  ['pal-07073', '2026', 'schemes', []],
  ['kupon-2204', '2025', 'holdings', expect.arrayContaining([expect.objectContaining({ depotNumber: '1017' })])],
])('the next period of %s keeps the reporter and no amount', async (filing, year, table, rows) => {
  await open('a', 'da', { filing, asExample: true });
  const next = await open('b', 'da', { filing, after: 'a' });
  expect(next.overview().details).toMatchObject({ year, reporterName: 'Eksempel Sparekasse' });
  const cells = rowsOf(next, table).map((row) => row.cells);
  expect(cells).toEqual(rows);
  expect(cells.filter(({ coupon, quantity }) => coupon ?? quantity)).toEqual([]);
});

test('deleting a reporter leaves nothing of it in any store, and leaves the others', async () => {
  await handIn(await workedCase());
  await barsel('other', { seNumber: '87654311' });
  const [, { key, drafts, downloads }] = (await host().overview()).folders;
  await host().erase({ reporter: key, drafts: drafts.map(({ id }) => id), downloads: downloads.map(({ id }) => id) });
  const left = await Promise.all(storeNames.map(recordsIn));
  expect(left.flat()).toMatchObject([{ id: 'other' }]);
});

test('a client that format 1 stored with only a number goes by it, and keeps one address', async () => {
  await host().overview();
  await putRecord('reporters', { format: 1, number: '12345674', facts: {} });
  const [[first], [second]] = [(await host().overview()).folders, (await host().overview()).folders];
  expect([folderName(first).da, first.id]).toEqual(['CVR 12345674', second.id]);
});
