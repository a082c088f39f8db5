import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { details, rowOf } from '@/test/interest';
import { inventedSchemas, withRenamedElement, zipOf } from '@/test/invented-schemas';
import { rebuild } from '@/test/rebuild';
import { eachInNewProfile, handIn, host, newProfile, open, restoreBackup, set } from '@/test/session';

eachInNewProfile();

const zip = (year = 2025, change = undefined, name = 'rente.zip') => [
  new File([zipOf(inventedSchemas(year, change))], name),
];

async function draft(id = 'a', rows = [{}], filing = 'urte-2213') {
  const session = await open(id, 'da', { filing });
  await session.edit([
    set(0, { ...details, year: '2025', hasFiledBefore: 'nej' }, 'details'),
    ...rows.map((row, index) => set(index, rowOf(filing, row), 'accounts')),
  ]);
  return session;
}

async function withSchemas(rows = undefined, files = zip()) {
  const session = await draft('a', rows);
  await session.schemas.add(files);
  return session;
}

const kindsOf = async (session) => (await session.submissions.build('da')).files.map(({ name }) => name.slice(-3));

test('schemas are kept for the next client and the related systems, and only for their year', async () => {
  const first = await draft();
  expect(await kindsOf(first)).toEqual(['csv', 'pdf']);
  expect(await first.schemas.add(zip())).toEqual({ isKept: true });
  expect(await kindsOf(first)).toEqual(['zip']);

  const next = await draft('b');
  expect(next.overview().schema).toBe(first.overview().schema);
  expect(await kindsOf(await draft('c', [{}], 'irte-2207'))).toEqual(['zip']);
  await next.edit([set(0, { year: '2026' }, 'details')]);
  expect([next.overview().schema, await kindsOf(next)]).toEqual([undefined, ['csv', 'pdf']]);
});

test('schemas can be replaced and removed, and refused ones change nothing', async () => {
  const session = await withSchemas();
  expect(await session.schemas.add(zip(2026))).toMatchObject({ problem: { code: 'schema.other-year' } });
  expect(session.overview().schema).toContain('rente.zip');
  await session.schemas.add(zip(2025, withRenamedElement, 'ny.zip'));
  expect((await draft('b')).overview().schema).toContain('ny.zip');
  await session.schemas.remove();
  expect([await kindsOf(session), (await draft('c')).overview().schema]).toEqual([['csv', 'pdf'], undefined]);

  const { schemas } = await host().overview();
  expect(schemas).toEqual([{ root: 'RenteIndberetningIndlånStruktur', year: 2025, name: 'rente.zip' }]);
  await host().erase({ schema: schemas[0] });
  expect((await host().overview()).schemas).toEqual([]);
});

test('on a shared computer they are used but not kept', async () => {
  await host().eraseEverything(true);
  const session = await draft();
  expect([await session.schemas.add(zip()), await kindsOf(session)]).toEqual([{ isKept: false }, ['zip']]);
  expect((await host().overview()).schemas).toEqual([]);
});

test('they go in the backup', async () => {
  const label = (await withSchemas()).overview().schema;
  const { file } = await host().backUp('');
  newProfile();
  expect(await restoreBackup(file.bytes)).toMatchObject({ counts: { schemas: 2 } });
  expect((await draft('b')).overview().schema).toBe(label);
});

test('a rejected file cannot be taken, and its error stands at the row until that is changed', async () => {
  const session = await withSchemas([{}, { accountId: 'K-2', currency: 'SEK' }]);
  await session.submissions.build('da');
  expect(await session.submissions.take(0)).toMatchObject({ problem: { code: 'schema.invalid' } });
  expect(await session.submissions.validate()).toMatchObject({ problem: { code: 'schema.invalid' } });
  expect(session.rows('accounts', [1]).rows[0].findings).toMatchObject([{ code: 'schema.invalid', value: 'SEK' }]);
  expect(await kindsOf(session)).toEqual([]);

  await session.edit([set(1, { currency: 'EUR' }, 'accounts')]);
  expect([await kindsOf(session), await session.submissions.validate()]).toEqual([['zip'], { isValid: true }]);
});

test('validation reports its progress, and can be cancelled and started again', async () => {
  const { submissions } = await withSchemas([{}, { accountId: 'K-2' }]);
  await submissions.build('da');
  let time = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (time += 1000));
  const cancelled = await submissions.validate((done) => done > 0.5 && submissions.cancel());
  expect(cancelled).toMatchObject({ problem: { code: 'job.cancelled' } });
  const seen = [];
  expect(await submissions.validate((done) => seen.push(done))).toEqual({ isValid: true });
  expect([seen.length > 2, seen]).toEqual([true, seen.toSorted()]);
});

test("the auditor's pack rebuilds the filing after the schemas have been removed", async () => {
  const session = await withSchemas();
  const [filed] = await handIn(session, 'accepted');
  const { download } = await session.submissions.lastDownload();
  await session.schemas.remove();
  const pack = await host().archive.auditPack(download.id, 'en');
  const [rebuilt] = await rebuild({ files: unzipSync(pack.bytes) }, 'rows');
  expect(unzipSync(new Uint8Array(rebuilt.bytes))).toEqual(unzipSync(filed.bytes));
});
