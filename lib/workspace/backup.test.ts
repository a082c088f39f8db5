import { createDecipheriv, createHash, pbkdf2Sync } from 'node:crypto';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import {
  eachInNewProfile,
  fillStore,
  handIn,
  host,
  newProfile,
  open,
  restoreBackup,
  rowsOf,
  set,
  workedCase,
} from '@/test/session';
import { seal, unseal } from './envelope';

eachInNewProfile();

const passphrase = 'blåbærgrød med fløde';
const backUp = async (secret = '') => (await host().backUp(secret)).file.bytes;

async function restore(bytes, secret = '') {
  const view = await restoreBackup(bytes, secret);
  return view.problem?.code ?? view.counts;
}

async function filedAndBackedUp(secret = '') {
  const session = await workedCase();
  const [file] = await handIn(session, 'accepted');
  return { session, file, bytes: await backUp(secret) };
}

test.each(['', passphrase])('a backup with the passphrase %j brings everything to another profile', async (secret) => {
  const { session, file, bytes } = await filedAndBackedUp(secret);
  const before = await host().overview();
  newProfile();
  expect(await restore(bytes, secret.normalize('NFD'))).toMatchObject({ drafts: 1, downloads: 1 });
  expect(await host().overview()).toEqual(before);
  expect(rowsOf(await open())).toEqual(rowsOf(session));
  expect((await host().archive.file(before.folders[0].downloads[0].id, 0)).bytes).toEqual(file.bytes);
  expect(await restore(bytes, secret)).toEqual({
    drafts: 0,
    copies: 0,
    downloads: 0,
    marks: 0,
    mappings: 0,
    shared: 0,
    schemas: 0,
    sellerForms: 0,
    updates: 0,
  });
});

test('an encrypted backup opens by the description in the docs, with other tools', async () => {
  const bytes = Buffer.from((await filedAndBackedUp(passphrase)).bytes);
  const [first, second] = bytes.toString('latin1').split('\n');
  const lines = Buffer.from(`${first}\n${second}\n`);
  const { salt, iv, iterations } = JSON.parse(second).encryption;
  expect([first, iterations]).toEqual(['KLARFIL BACKUP 2', 600_000]);
  expect(bytes.subarray(-64).toString()).toBe(createHash('sha256').update(bytes.subarray(0, -64)).digest('hex'));

  const key = pbkdf2Sync(passphrase, Buffer.from(salt, 'hex'), iterations, 32, 'sha256');
  const cipher = createDecipheriv('aes-256-gcm', key, Buffer.from(iv, 'hex'))
    .setAAD(lines)
    .setAuthTag(bytes.subarray(-80, -64));
  const zip = unzipSync(Buffer.concat([cipher.update(bytes.subarray(lines.length, -80)), cipher.final()]));
  expect(strFromU8(zip['files/1'])).toContain('0103859891');
  expect(bytes.includes('workspace.json')).toBe(false);
});

test('a wrong file, passphrase or format is named, and changes nothing', async () => {
  const { bytes } = await filedAndBackedUp(passphrase);
  newProfile();
  expect(await restore(bytes)).toBe('backup.passphrase-needed');
  expect(await restore(bytes, 'forkert')).toBe('backup.wrong-passphrase');
  expect(await restore(bytes.subarray(0, -1), passphrase)).toBe('backup.damaged');
  expect(await restore(bytes.with('KLARFIL BACKUP '.length, '9'.charCodeAt(0)), passphrase)).toBe(
    'backup.newer-format',
  );
  expect(await restore(strToU8('Sælger-id;Type'))).toBe('backup.not-a-backup');
  expect((await host().overview()).folders).toEqual([]);
});

test('any changed byte is found', async () => {
  const { bytes } = await filedAndBackedUp();
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 17, max: bytes.length - 1 }),
      fc.integer({ min: 1, max: 255 }),
      async (at, bits) => {
        expect(await restore(bytes.with(at, bytes[at] ^ bits))).toBe('backup.damaged');
      },
    ),
  );
});

test.each([
  [
    'a faulty record',
    (zip) => (zip['workspace.json'] = strToU8(strFromU8(zip['workspace.json']).replace('"codes":[', '"codes":["x",'))),
  ],
  ['a changed archive file', (zip) => (zip['files/1'][400] ^= 1)],
  ['a missing archive file', (zip) => delete zip['files/1']],
])('a backup with a sound checksum but %s is refused whole', async (_, spoil) => {
  const zip = unzipSync((await unseal((await filedAndBackedUp()).bytes, '')).body);
  spoil(zip);
  expect(await restore(await seal(zipSync(zip), '', new Date()))).toBe('backup.damaged');
});

test.each([1, 3, 5, 7])('a store that is full after %i writes is left with nothing restored', async (room) => {
  const { bytes } = await filedAndBackedUp();
  newProfile();
  fillStore(room);
  await expect(restore(bytes)).rejects.toThrow('Full');
  expect(await host().overview()).toEqual({
    folders: [],
    shared: [],
    schemas: [],
    needsBackup: false,
    unreadable: 0,
    mappings: 0,
  });
});

test('an older backup overwrites neither newer work nor a newer mark', async () => {
  const { session, bytes } = await filedAndBackedUp();
  await session.edit([set(0, { firstName: 'Nyere' })]);
  const [{ id }] = (await session.submissions.historyView()).downloads;
  await host().archive.mark(id, [0], { status: 'rejected' });

  expect(await restore(bytes)).toMatchObject({ drafts: 0, copies: 1, marks: 0 });
  expect(await restore(bytes)).toMatchObject({ copies: 0 });
  const {
    folders: [{ drafts, downloads }],
    needsBackup,
  } = await host().overview();
  const names = await Promise.all(drafts.map(async (draft) => rowsOf(await open(draft.id))[0].cells.firstName));
  expect([names, downloads[0].files[0].status, needsBackup]).toEqual([['Nyere', 'Åse'], 'rejected', true]);
});

test('a backup is due from a download until the next backup', async () => {
  const session = await workedCase();
  const isDue = async () => (await host().overview()).needsBackup;
  expect(await isDue()).toBe(false);
  await handIn(session);
  expect(await isDue()).toBe(true);
  await backUp();
  expect(await isDue()).toBe(false);
});

test('a workspace that is too long for one text is refused by name, and still needs its backup', async () => {
  await handIn(await workedCase());
  const { stringify } = JSON;
  vi.spyOn(JSON, 'stringify').mockImplementation((value, ...more) => {
    if (value?.drafts) throw new RangeError('Invalid string length');
    return stringify(value, ...more);
  });
  expect((await host().backUp('')).problem.code).toBe('backup.too-large');
  expect((await host().overview()).needsBackup).toBe(true);
});
