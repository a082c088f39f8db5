import { createDecipheriv, pbkdf2Sync } from 'node:crypto';
import fc from 'fast-check';
import { openDB } from 'idb';
import { expect, test } from 'vitest';
import { keysUnder, transact } from '@/lib/workspace/database';
import { storeNames } from '@/lib/workspace/format';
import {
  allRecords,
  eachInNewProfile,
  fillStore,
  handIn,
  host,
  newProfile,
  open,
  putStores,
  restoreBackup,
  rowsOf,
  set,
  storedFixture,
  storedText,
  withDatabase,
  workedCase,
} from '@/test/session';
import { holdKey } from './keyring';
import { recordFromBytes, recordToBytes } from './record-bytes';

eachInNewProfile();

const passphrase = 'blåbærgrød med fløde';
const wrong = { problem: { code: 'lock.wrong-passphrase' } };

const store = (name) => putStores(storedFixture(name));
const storeLocked = () => store('format-2-locked');

test('with the lock on, no name, number or header is stored readably, and work goes on', async () => {
  const session = await workedCase();
  await handIn(session, 'accepted');
  const [overview, rows] = [await host().overview(), rowsOf(session)];
  await host().turnLockOn(passphrase);
  expect(await host().overview()).toEqual(overview);
  await session.edit([set(0, { city: 'Hemmeligby' })]);

  expect(Object.keys(await allRecords())).toEqual(['encrypted', 'lock']);
  const text = await storedText();
  for (const secret of ['Testesen', 'Hemmeligby', 'Kystly', overview.folders[0].reporter.number, rows[0].cells.tin])
    expect(text).not.toContain(secret);
  expect(rowsOf(await open())).toEqual(rowsOf(session));
});

test.each(['format-1', 'format-2', 'format-2-rates-and-import'])(
  'the records of %s are the same after the lock has been on',
  async (file) => {
    await store(file);
    const [overview, before] = [await host().overview(), await allRecords()];
    await host().turnLockOn(passphrase);
    expect(await host().overview()).toEqual(overview);
    await host().turnLockOff(passphrase);
    expect(await allRecords()).toEqual(before);
  },
);

test('a locked store gives and takes nothing until the right passphrase is given', async () => {
  await storeLocked();
  const before = await allRecords();
  const locked = { problem: { code: 'lock.locked' } };
  expect(await host().unlock('Locked store fixture')).toMatchObject(wrong);
  expect(await host().turnLockOff('')).toMatchObject(wrong);
  expect(await host().changePassphrase('', passphrase)).toMatchObject(wrong);
  await expect(open('format-2')).rejects.toMatchObject(locked);
  await expect(host().changeClients([{ reporter: { number: '87654338' } }])).rejects.toMatchObject(locked);
  expect(await allRecords()).toEqual(before);
});

test('the stored fixture of a locked store holds the whole of format 2', async () => {
  await store('format-2');
  const plain = await allRecords();
  newProfile();
  await storeLocked();
  await host().unlock('locked store fixture');
  expect(rowsOf(await open('format-2'))).toMatchObject([{ cells: { sellerId: 'S2' } }]);
  await host().turnLockOff('locked store fixture');
  expect(await allRecords()).toEqual(plain);
});

test('a record opens by the description in the docs, with other tools', async () => {
  await host().turnLockOn(passphrase.normalize('NFD'));
  await host().changeClients([{ reporter: { number: '87654338', name: 'Prøve ApS' } }]);
  const { lock, encrypted } = await allRecords();
  const decrypt = (key, { iv, data }, label) => {
    const cipher = createDecipheriv('aes-256-gcm', key, iv).setAAD(Buffer.from(label)).setAuthTag(data.slice(-16));
    return Buffer.concat([cipher.update(data.slice(0, -16)), cipher.final()]);
  };
  const key = decrypt(pbkdf2Sync(passphrase, lock[0].salt, 600_000, 32, 'sha256'), lock[0], lock[0].id);
  expect(encrypted.map((one) => JSON.parse(decrypt(key, one, `${one.store}/${one.number}`)).record)).toMatchObject([
    [['87654338', 1]],
    { number: '87654338', facts: { name: 'Prøve ApS' } },
  ]);
});

test('after a change only the new passphrase opens it', async () => {
  await store('format-2');
  const key = await host().turnLockOn(passphrase);
  await host().changePassphrase(passphrase, 'en helt anden kode');
  expect(await host().unlock(passphrase)).toMatchObject(wrong);
  expect(await host().unlock('en helt anden kode')).toEqual(key);
});

test.each([
  ['on', 0, () => host().turnLockOn(passphrase)],
  ['on', 5, () => host().turnLockOn(passphrase)],
  ['off', 4, () => host().turnLockOff('locked store fixture')],
  ['changed', 0, () => host().changePassphrase('locked store fixture', passphrase)],
])('a store that fills as the lock is turned %s, after %i records, is left as it was', async (to, room, change) => {
  await (to === 'on' ? store('format-2') : storeLocked());
  const before = await allRecords();
  fillStore(room);
  await expect(change()).rejects.toMatchObject({ name: 'QuotaExceededError' });
  expect(await allRecords()).toEqual(before);
});

test('of two tabs that turn the lock on at once, one is told that it did not', async () => {
  await store('format-2');
  const outcomes = await Promise.all([host().turnLockOn(passphrase), host().turnLockOn('en helt anden kode')]);
  expect(outcomes.flatMap(({ problem }) => problem?.code ?? [])).toEqual(['lock.changed-elsewhere']);
  expect((await host().overview()).folders).toHaveLength(1);
});

test('a damaged record is counted as unreadable, and the lock is not turned off over it', async () => {
  await storeLocked();
  await withDatabase(async (database) => {
    const record = await database.get('encrypted', ['drafts', 1]);
    record.data[0] ^= 1;
    await database.put('encrypted', record);
  });
  await host().unlock('locked store fixture');
  expect(await host().overview()).toMatchObject({ unreadable: 1 });
  expect(await host().turnLockOff('locked store fixture')).toMatchObject({ problem: { code: 'draft.damaged' } });
});

test('with a forgotten passphrase, everything can be erased and a backup restored', async () => {
  await host().turnLockOn(passphrase);
  await handIn(await workedCase(), 'accepted');
  const [{ file }, { folders }] = [await host().backUp(''), await host().overview()];
  holdKey(undefined);
  await host().eraseEverything(false);
  expect(await allRecords()).toEqual({ settings: [{ isShared: false }] });
  await restoreBackup(file.bytes);
  expect((await host().overview()).folders).toEqual(folders);
});

test('a shared computer cannot be locked', async () => {
  await host().eraseEverything(true);
  expect(await host().turnLockOn(passphrase)).toHaveProperty('problem');
  expect(await allRecords()).toEqual({ settings: [{ isShared: true }] });
});

test('the released Klarfil cannot open a locked database', async () => {
  await host().turnLockOn(passphrase);
  await expect(openDB('klarfil', 2)).rejects.toMatchObject({ name: 'VersionError' });
});

test('an encrypted store answers any series of requests as a plain one does', async () => {
  const [draft, index] = [fc.constantFrom('a', 'ab', 'b'), fc.constantFrom(0, 2, 10)];
  const key = fc.tuple(draft, fc.constant('rows'), index);
  const range = fc.oneof(
    draft.map((id) => keysUnder(id)),
    fc.tuple(key, fc.boolean()).map(([from, isOpen]) => IDBKeyRange.lowerBound(from, isOpen)),
    fc.tuple(key, fc.boolean()).map(([to, isOpen]) => IDBKeyRange.upperBound(to, isOpen)),
  );
  const record = fc.record({ draft, table: fc.constant('rows'), index, numbers: fc.array(fc.nat()) });
  const request = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(fc.constant('put'), record) },
    {
      weight: 4,
      arbitrary: fc.tuple(fc.constantFrom('get', 'getAll', 'getAllKeys', 'count', 'delete'), fc.oneof(key, range)),
    },
    { weight: 1, arbitrary: fc.tuple(fc.constantFrom('getAll', 'count', 'clear')) },
  );
  const batches = fc.sample(fc.array(request, { maxLength: 10 }), 100);
  const answers = async () => {
    const all = [];
    for (const batch of batches) {
      const made = await transact('readwrite', (transaction) =>
        Promise.all(batch.map(([method, ...given]) => transaction.objectStore('chunks')[method](...given))),
      );
      all.push(made.filter((_, at) => batch[at][0] !== 'put'));
    }
    return all;
  };
  const plain = await answers();
  newProfile();
  await host().turnLockOn(passphrase);
  expect(await answers()).toEqual(plain);
  for (const name of storeNames) await transact('readwrite', (transaction) => transaction.objectStore(name).clear());
  expect((await allRecords()).encrypted).toMatchObject([{ number: 0 }]);
});

test('a record comes back from its bytes, and one that would not is refused', () => {
  const record = {
    name: 'Æ\n\ud800',
    files: [{ bytes: Uint8Array.of(10, 0) }, { bytes: Uint8Array.of() }],
    none: null,
  };
  expect(recordFromBytes(recordToBytes(record))).toEqual(record);
  expect(() => recordToBytes({ at: new Date() })).toThrow('record.at');
});
