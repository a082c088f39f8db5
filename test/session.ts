import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { afterEach, beforeEach, vi } from 'vitest';
import { openSession } from '@/lib/worker/draft/open';
import { WorkspaceHost } from '@/lib/worker/workspace';
import { holdKey } from '@/lib/workspace/lock/keyring';
import { caseFile, NOW } from './run';

let seconds = 0;
export const newProfile = () => void (globalThis.indexedDB = new IDBFactory());

/** Starts each test of the file in an empty browser profile. */
export function eachInNewProfile() {
  beforeEach(() => {
    newProfile();
    seconds = 0;
  });
  afterEach(() => {
    vi.restoreAllMocks();
    holdKey(undefined);
  });
}

/** It moves a second each time it is read. */
const clock = () => new Date(Date.parse(NOW) + 1000 * seconds++);

export const open = (id = 'a', language = 'da', more = {}) =>
  openSession({ filing: 'dac7', id, language, ...more }, clock);
export const host = () => new WorkspaceHost(clock);
export const set = (row, cells, table = 'sellers') => ({ kind: 'set', table, row, cells });
export const rowsOf = (session, table = 'sellers') =>
  session.page(table, 0, Infinity).rows.map(({ number, cells }) => ({ number, cells }));
export const findingsIn = (session) => session.findings(99).groups.flatMap(({ findings }) => findings);

export const sheet = (text = caseFile('dac7', 'sellers.csv'), name = 'ark.csv') => new File([text], name);

/** Drops a file on one table's step, gives those answers, and finishes. */
export async function importInto(session, file, mode = 'replace', mapping = {}, table = 'sellers') {
  const { imports } = session;
  imports.begin([table]);
  if ((await imports.add([file], true)).length > 0) return 'refused';
  await imports.answer({ kind: 'present', table, answer: mode });
  await imports.answer({ kind: 'mapping', set: (await imports.view()).sets.at(-1).key, mapping });
  return (await imports.finish()) ?? 'question';
}

/** A draft of DAC7's worked case. */
export async function workedCase(id = 'a', details = {}, sellers = undefined) {
  const session = await open(id);
  const answers = Object.entries({ ...JSON.parse(caseFile('dac7', 'details.json')), alreadyFiled: 'nej', ...details });
  await session.edit([set(0, Object.fromEntries(answers.map(([key, value]) => [key, String(value)])), 'details')]);
  await importInto(session, sheet(sellers));
  return session;
}

/** Builds and downloads each file, and marks them all if a status is given. */
export async function handIn(session, status = undefined) {
  const submissions = session.submissions;
  const { files, problem } = await submissions.build('da');
  if (problem) throw new Error(problem.code);
  const taken = [];
  for (const index of files.keys()) taken.push((await submissions.take(index)).file);
  if (status)
    await submissions.archive.mark((await submissions.lastDownload()).download.id, [...files.keys()], { status });
  return taken;
}

/** Checks a backup, restores it unless it is refused, and returns what the check said. */
export async function restoreBackup(bytes, passphrase = '') {
  const workspace = host();
  const view = await workspace.checkBackup(new Blob([bytes]), passphrase);
  if (!view.problem) await workspace.restore();
  return view;
}

/** Works on the database as it is stored, past the lock and the checks of the format. */
export async function withDatabase(work) {
  const database = await openDB('klarfil');
  return work(database).finally(() => database.close());
}

export const recordsIn = (store) => withDatabase((database) => database.getAll(store));
export const putRecord = (store, record) => withDatabase((database) => database.put(store, record));

/** The records of each store that has any. */
export const allRecords = () =>
  withDatabase(async (database) => {
    const stores = [...database.objectStoreNames].map(async (name) => [name, await database.getAll(name)]);
    return Object.fromEntries((await Promise.all(stores)).filter(([, records]) => records.length > 0));
  });

/** All that is stored as one text, with bytes read as UTF-8. */
export const storedText = async () =>
  JSON.stringify(await allRecords(), (_, value) =>
    value instanceof Uint8Array ? Buffer.from(value).toString() : value,
  );

function bytesIn(key, value) {
  if (['salt', 'iv', 'data'].includes(key)) return new Uint8Array(Buffer.from(value, 'base64'));
  if (key !== 'bytes') return value;
  return new Uint8Array(value.base64 ? Buffer.from(value.base64, 'base64') : Buffer.from(value));
}

/** The records of a file in test/stored, by store. */
export const storedFixture = (name) => JSON.parse(readFileSync(`test/stored/${name}.json`, 'utf8'), bytesIn);

/** Creates the database, and puts those records in it as they are. */
export async function putStores(stores) {
  await host().overview();
  await withDatabase(async (database) => {
    for (const [name, records] of Object.entries(stores))
      for (const record of records) await database.put(name, record, name === 'lock' ? name : undefined);
  });
}

/** Makes every write throw, after letting that many through. */
export function fillStore(room = 0) {
  const { put } = IDBObjectStore.prototype;
  return vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...args) {
    if (room-- <= 0) throw new DOMException('Full', 'QuotaExceededError');
    return put.apply(this, args);
  });
}
