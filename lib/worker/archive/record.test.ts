import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { unseal } from '@/lib/workspace/envelope';
import { hasLapsed, historyOf } from '@/lib/workspace/history';
import { receiptsOf } from '@/lib/workspace/marks';
import { caseFile } from '@/test/run';
import {
  eachInNewProfile,
  handIn,
  host,
  importInto,
  newProfile,
  open,
  recordsIn,
  restoreBackup,
  set,
  sheet,
  workedCase,
} from '@/test/session';

eachInNewProfile();

const history = async () => historyOf((await recordsIn('downloads'))[0]).map(({ date, text }) => `${date} ${text.en}`);
const attached = async (id) => receiptsOf({ receipts: await host().archive.receipts(id) });
const backUp = async () => (await host().backUp('')).file.bytes;
const restore = async (bytes) => (await restoreBackup(bytes)).counts;

async function filed(status = 'uploaded') {
  const session = await workedCase();
  await handIn(session, status);
  return { session, archive: host().archive, id: (await recordsIn('downloads'))[0].id };
}

test('a status is dated today, and its date can be corrected', async () => {
  const { archive, id } = await filed();
  await archive.mark(id, [0], { handedInOn: '2026-01-12', receipt: 'K-1' });
  await archive.mark(id, [0], { status: 'rejected' });
  expect(await history()).toEqual(['2026-01-15 Built', '2026-01-12 Handed in, receipt K-1', '2026-01-15 Rejected']);
  await expect(archive.mark(id, [0], { answeredOn: '2026-02-30' })).rejects.toThrow();
  await archive.mark(id, [0], { status: 'unsent' });
  expect(await history()).toEqual(['2026-01-15 Built']);
  // Nobody has said when it was handed in.
  await archive.mark(id, [0], { status: 'accepted' });
  expect(await history()).toEqual(['2026-01-15 Built', 'undefined Handed in, receipt K-1', '2026-01-15 Accepted']);
});

test('a history says how many files an event concerns, unless it is all', () => {
  const files = [{ status: 'accepted' }, { status: 'rejected' }].map((one) => ({ ...one, handedInOn: '2026-01-02' }));
  expect(historyOf({ builtAt: '2026-01-01T23:30:00Z', files }).map(({ date, text }) => [date, text.en])).toEqual([
    ['2026-01-02', 'Built'],
    ['2026-01-02', 'Handed in'],
    [undefined, 'Accepted (1 of 2 files)'],
    [undefined, 'Rejected (1 of 2 files)'],
  ]);
});

test('a receipt is kept once and given back, and an empty or huge one is refused', async () => {
  const { archive, id } = await filed();
  for (const name of ['a.pdf', 'b.pdf']) await archive.attachReceipt(id, new File(['Modtaget'], name));
  const [{ name, sha256 }, ...others] = await attached(id);
  expect([name, others, strFromU8((await archive.receipt(id, sha256)).bytes)]).toEqual(['b.pdf', [], 'Modtaget']);
  expect((await archive.attachReceipt(id, new File([], 'c'))).problem.code).toBe('receipt.empty');
  const huge = new File([new Uint8Array(20e6 + 1)], 'd');
  expect((await archive.attachReceipt(id, huge)).problem.code).toBe('receipt.too-large');
  await archive.removeReceipt(id, sha256);
  expect([await attached(id), await recordsIn('receipts')]).toEqual([[], []]);
});

test("a colleague's marks and receipts are merged with one's own, and an older copy undoes nothing", async () => {
  const { archive, id } = await filed();
  await archive.attachReceipt(id, new File(['Forkert'], 'forkert.pdf'));
  const [handedOver, own] = [await backUp(), indexedDB];
  newProfile();
  await restore(handedOver);
  await archive.mark(id, [0], { receipt: 'K-9', handedInOn: '2026-01-10' });
  await archive.attachReceipt(id, new File(['Modtaget'], 'kollega.pdf'));
  const returned = await backUp();

  globalThis.indexedDB = own;
  await archive.mark(id, [0], { status: 'accepted' });
  await archive.removeReceipt(id, (await attached(id))[0].sha256);
  expect(await restore(returned)).toMatchObject({ marks: 1 });
  for (const again of [returned, handedOver]) expect(await restore(again)).toMatchObject({ marks: 0 });
  expect(await history()).toEqual(['2026-01-15 Built', '2026-01-10 Handed in, receipt K-9', '2026-01-15 Accepted']);
  expect(await attached(id)).toMatchObject([{ name: 'kollega.pdf' }]);
  expect((await recordsIn('receipts')).map(({ bytes }) => strFromU8(bytes))).toEqual(['Modtaget']);
});

test('an imported file is stored and backed up once, until neither the draft nor a download needs it', async () => {
  const { session, archive, id } = await filed('rejected');
  await archive.attachReceipt(id, new File(['Afvist'], 'svar.txt'));
  await handIn(session, 'accepted');
  const inBackup = Object.values(unzipSync((await unseal(await backUp(), '')).body)).map((bytes) => strFromU8(bytes));
  const original = caseFile('dac7', 'sellers.csv');
  expect(inBackup.filter((text) => text === original.replace('\ufeff', ''))).toHaveLength(1);
  expect(await recordsIn('imports')).toHaveLength(1);

  await importInto(session, sheet(original.replace('28.000,00', '29.000,00')));
  await host().erase({ downloads: [id] });
  expect(await recordsIn('imports')).toHaveLength(2);
  await host().erase({ downloads: (await recordsIn('downloads')).map((one) => one.id) });
  expect((await recordsIn('imports')).map(({ bytes }) => strFromU8(bytes).includes('29.000,00'))).toEqual([true]);
  await host().erase({ drafts: ['a'] });
  for (const name of ['imports', 'bases', 'receipts', 'files']) expect(await recordsIn(name)).toEqual([]);
});

test('a file is not given out once the draft has changed since the build', async () => {
  const session = await workedCase();
  await session.submissions.build('da');
  await session.edit([set(0, { count1: '99' })]);
  expect((await session.submissions.take(0)).problem.code).toBe('archive.draft-changed');
});

const lapsedIn = ({ submissions }) => hasLapsed(submissions.signOff.view());

test('a review outlasts a reload, another language and an edit that changes nothing', async () => {
  const session = await workedCase();
  await session.submissions.signOff.set('reviewedBy', ' Bo  Ek ');
  const again = await open('a', 'en');
  await again.edit([set(0, { firstName: 'Åse' }), set(0, { year: '2025' }, 'details')]);
  await again.submissions.signOff.set('preparedBy', 'Ida');
  expect([again.submissions.signOff.view().reviewedBy.name, lapsedIn(again)]).toEqual(['Bo Ek', false]);
  await again.edit([{ kind: 'remove', table: 'sellers', row: 1 }]);
  await again.step('sellers', 'back');
  expect(lapsedIn(await open())).toBe(false);
});

test.each([
  ['a cell', set(0, { count1: '99' })],
  ['a detail', set(0, { year: '2024' }, 'details')],
  ['a removed row', { kind: 'remove', table: 'sellers', row: 1 }],
  ['an earlier file', { kind: 'attach', files: [{ name: 'a.csv', bytes: new TextEncoder().encode('a;b') }] }],
])('a review lapses with %s', async (_, edit) => {
  const session = await workedCase();
  await session.submissions.signOff.set('reviewedBy', 'Bo');
  await session.edit([edit]);
  expect([lapsedIn(session), lapsedIn(await open())]).toEqual([true, true]);
});

test('a download has the names of its own data, also those given afterwards', async () => {
  const session = await workedCase();
  const { signOff } = session.submissions;
  await signOff.set('preparedBy', 'Ida');
  await signOff.set('reviewedBy', 'Bo');
  await session.edit([{ kind: 'remove', table: 'sellers', row: 3 }]);
  await handIn(session, 'uploaded');
  const names = async () => (await history()).slice(0, 2).map((line) => line.slice(11));
  expect(await names()).toEqual(['Prepared by Ida', 'Reviewed by Bo. Lapsed, because the data was changed afterwards']);

  await signOff.set('reviewedBy', 'Eva');
  await signOff.set('preparedBy', 'Ole');
  expect(await names()).toEqual(['Prepared by Ida', 'Reviewed by Eva']);
  expect((await recordsIn('drafts'))[0].editedAt < (await recordsIn('downloads'))[0].builtAt).toBe(true);
});

test('a review of other data does not reach a download, and the next period has no names', async () => {
  const { session } = await filed();
  await session.edit([set(0, { count1: '99' })]);
  await session.submissions.signOff.set('reviewedBy', 'Bo');
  expect((await recordsIn('downloads'))[0].reviewedBy).toBeUndefined();
  expect((await open('b', 'da', { after: 'a' })).submissions.signOff.view().reviewedBy).toBeUndefined();
});
