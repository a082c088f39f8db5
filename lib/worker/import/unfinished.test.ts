import { expect, test } from 'vitest';
import { busy, expectedOf, exportFiles } from '@/test/exports';
import { eachInNewProfile, fillStore, host, open, recordsIn, set } from '@/test/session';
import { downloadedFigures, dropping, screenOf, services } from '@/test/staging';

eachInNewProfile();

const tables = ['payouts', 'sellers'];
const files = exportFiles('dokan');

const storedCounts = async () => [(await recordsIn('unfinished')).length, (await recordsIn('unfinishedFiles')).length];

async function halfAnswered() {
  const screen = await dropping(files);
  await screen.map({ constants: { activity: 'services' } });
  expect([await screen.session.imports.save(), await storedCounts()]).toEqual(['saved', [1, 2]]);
  return screen;
}

test('a half-answered import goes on in a new session, and nothing of it is left once it is finished', async () => {
  await halfAnswered();
  const session = await open('a', 'en');
  expect(await session.imports.resume(tables)).toBe(true);
  const [payouts] = (await session.imports.view()).sets;
  expect(payouts.missing).toEqual(['currency']);
  await session.imports.answer({ kind: 'mapping', set: payouts.key, mapping: services });
  await session.imports.finish();
  expect([await downloadedFigures(session), await storedCounts()]).toEqual([busy(expectedOf('dokan')), [0, 0]]);
});

test('an import is listed as unfinished, also in a new session, until it ends', async () => {
  const { session } = await halfAnswered();
  expect(await (await open()).imports.unfinished()).toEqual(['payouts']);
  await session.imports.cancel();
  expect(await session.imports.unfinished()).toEqual([]);
});

test('a new draft is saved with its import, and deleting the draft deletes the import', async () => {
  const { session } = await screenOf(await open(), files);
  expect(await session.imports.save()).toBe('saved');
  expect((await host().overview()).folders[0].drafts).toMatchObject([{ id: 'a' }]);
  await host().erase({ drafts: ['a'] });
  expect([await session.imports.save(), await storedCounts()]).toEqual(['stale', [0, 0]]);
});

test('a removed file is deleted, and cancelling deletes the rest', async () => {
  const screen = await halfAnswered();
  await screen.answer({ kind: 'file', id: screen.set().files[0].id, tables: [] });
  await screen.session.imports.save();
  expect(await storedCounts()).toEqual([1, 1]);
  await screen.session.imports.cancel();
  expect([await storedCounts(), await (await open()).imports.resume(tables)]).toEqual([[0, 0], false]);
});

test('a shared computer stores none of it, also when that is chosen meanwhile', async () => {
  const { session } = await halfAnswered();
  await host().eraseEverything(true);
  expect([await session.imports.save(), await storedCounts()]).toEqual(['off', [0, 0]]);
});

test('a full store and a newer draft in another tab are not reported as saved', async () => {
  const { session } = await halfAnswered();
  const full = fillStore();
  expect(await session.imports.save()).toBe('failed');
  full.mockRestore();
  await (await open()).edit([set(0, { city: 'Ry' }, 'details')]);
  expect(await session.imports.save()).toBe('stale');
});
