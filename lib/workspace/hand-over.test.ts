import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import {
  eachInNewProfile,
  handIn,
  host,
  newProfile,
  open,
  restoreBackup,
  rowsOf,
  set,
  sheet,
  workedCase,
} from '@/test/session';
import { unseal } from './envelope';

eachInNewProfile();

const handOver = async (passphrase = '') => (await host().handOver('12345674', passphrase)).file.bytes;

async function takeIn(bytes, passphrase = '') {
  const { problem, counts } = await restoreBackup(bytes, passphrase);
  return problem?.code ?? Object.keys(counts).filter((kind) => counts[kind] > 0);
}

/** Runs `work` in a colleague's browser, which has taken the file in, and returns the file that comes back. */
async function atColleague(bytes, work) {
  const own = indexedDB;
  newProfile();
  await takeIn(bytes);
  await work(await open());
  const back = await handOver();
  globalThis.indexedDB = own;
  return back;
}

const rename = (firstName) => (session) => session.edit([set(4, { firstName })]);

async function firstNames() {
  const [{ drafts }] = (await host().overview()).folders;
  return (await Promise.all(drafts.map(async ({ id }) => rowsOf(await open(id))[4].cells.firstName))).sort();
}

test('the file has one client and nothing of another, and is no backup at either end', async () => {
  await handIn(await workedCase(), 'accepted');
  const other = await workedCase('b', { seNumber: '11111114', operatorName: 'Anden Kunde ApS' });
  await other.chaser.setSite('https://example.com/');
  await handIn(other);
  const bytes = await handOver();
  const contents = Object.values(unzipSync((await unseal(bytes, '')).body)).map((file) => strFromU8(file));
  expect(contents.join()).not.toMatch(/11111114|Anden Kunde/);
  expect((await host().overview()).needsBackup).toBe(true);

  newProfile();
  expect(await takeIn(bytes)).toEqual(['drafts', 'downloads']);
  expect(await host().overview()).toMatchObject({ needsBackup: true, folders: [{ key: '12345674' }] });
});

test('with a passphrase, the file opens only with that', async () => {
  await workedCase();
  const bytes = await handOver('fire ord i træk');
  newProfile();
  expect([await takeIn(bytes, 'forkert'), await takeIn(bytes, 'fire ord i træk')]).toEqual([
    'backup.wrong-passphrase',
    ['drafts'],
  ]);
});

test("a colleague's work takes the place of a draft that is untouched here, and an open tab cannot save over it", async () => {
  const tab = await workedCase();
  const back = await atColleague(await handOver(), async (session) => {
    await session.removeRows('sellers', [0, 1]);
    await rename('Kollega')(session);
    await handIn(session, 'accepted');
  });
  expect(await takeIn(back)).toEqual(['updates', 'downloads']);
  expect((await rename('Gammel')(tab)).save).toBe('stale');
  expect(rowsOf(await open()).map(({ cells }) => cells.firstName)).toEqual([undefined, 'Jörg', 'Kollega']);
  expect(await takeIn(back)).toEqual([]);
});

test('if both have changed the draft, both versions are kept', async () => {
  const session = await workedCase();
  const bytes = await handOver();
  await rename('Min')(session);
  const back = await atColleague(bytes, rename('Kollega'));
  expect([await takeIn(back), await takeIn(back), await firstNames()]).toEqual([['copies'], [], ['Kollega', 'Min']]);
});

test('a draft that comes back untouched, or in an earlier file, changes nothing', async () => {
  const session = await workedCase();
  const bytes = await handOver();
  await rename('Min')(session);
  const back = await atColleague(bytes, () => undefined);
  expect([await takeIn(back), await takeIn(bytes), await firstNames()]).toEqual([[], [], ['Min']]);
});

test('an import that is under way here counts as newer work', async () => {
  const { imports } = await workedCase();
  const back = await atColleague(await handOver(), rename('Kollega'));
  imports.begin(['sellers']);
  await imports.add([sheet()], true);
  await imports.save();
  expect([await takeIn(back), await (await open()).imports.unfinished()]).toEqual([['copies'], ['sellers']]);
});

test("of a client's details, each comes from whoever changed it last", async () => {
  const change = (facts) => host().changeClients([{ reporter: { number: '12345674', ...facts } }]);
  await workedCase();
  await change({ name: 'Kystly', city: 'Ry', phone: '70123456' });
  const back = await atColleague(await handOver(), () => change({ name: 'Kystly', city: 'Ans', phone: '' }));
  await change({ name: 'Kystly ApS', phone: '70654321' });
  await takeIn(back);
  expect((await host().overview()).folders[0].reporter).toMatchObject({
    name: 'Kystly ApS',
    city: 'Ans',
    phone: '70654321',
  });
});
