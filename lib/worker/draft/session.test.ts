import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { loadDraft } from '@/lib/workspace/drafts';
import { erase } from '@/lib/workspace/erase';
import { caseFile } from '@/test/run';
import { eachInNewProfile, importInto, open, rowsOf, set, sheet } from '@/test/session';

eachInNewProfile();

test('whatever is edited, removed and undone is there after a reload', () =>
  fc.assert(
    fc.asyncProperty(
      fc.uuid(),
      fc.array(fc.tuple(fc.constantFrom(0, 1, 1999, 2000, 4100), fc.option(fc.string({ minLength: 1 })), fc.boolean())),
      async (id, changes) => {
        const session = await open(id);
        const expected = new Map();
        for (const [row, tin, isUndone] of changes) {
          await session.edit([tin === null ? { kind: 'remove', table: 'sellers', row } : set(row, { tin })]);
          if (isUndone) await session.step('sellers', 'back');
          else expected.set(row, tin);
        }
        const reloaded = await open(id);
        expect(reloaded.page('sellers', 0, 9).rows.map(({ row, cells }) => [row, cells.tin])).toEqual(
          [...expected].filter(([, tin]) => tin).sort(([a], [b]) => a - b),
        );
        expect(rowsOf(reloaded)).toEqual(rowsOf(session));
      },
    ),
    { numRuns: 25 },
  ));

test('an import replaces the rows, keeps their numbers, and can be undone', async () => {
  const session = await open();
  await session.edit([set(0, { tin: 'typed' })]);
  expect(await importInto(session, sheet())).toBe(5);
  expect(rowsOf(await open()).map(({ number }) => number)).toEqual([2, 3, 4, 5, 6]);
  await session.step('sellers', 'back');
  expect(rowsOf(await open())).toEqual([{ number: 1, cells: { tin: 'typed' } }]);
});

test('an import can add to the rows, and an undone one can be redone', async () => {
  const session = await open();
  await session.edit([set(0, { tin: 'typed' })]);
  await importInto(session, sheet(), 'add');
  await session.step('sellers', 'back');
  await session.step('sellers', 'forward');
  expect(rowsOf(await open()).map(({ cells }) => cells.sellerId)).toEqual([undefined, 'S1', 'S1', 'S2', 'S3', 'S4']);
});

test('the rows are sorted by value and filtered by finding, and keep their numbers', async () => {
  const session = await open();
  await importInto(session, sheet(caseFile('dac7', 'sellers.csv').replace('1507729890', '15077298')));
  const numbers = (query) => session.page('sellers', 0, 9, query).rows.map(({ number }) => number);
  expect(numbers({ sorting: [{ id: 'consideration2', desc: false }] })).toEqual([5, 6, 2, 4, 3]);
  expect(numbers({ sorting: [{ id: 'consideration2', desc: true }] })).toEqual([4, 2, 6, 5, 3]);
  expect(numbers({ onlyFindings: true, search: 'testesen' })).toEqual([6]);
  expect(numbers({ onlyFindings: true, search: 'skov' })).toEqual([]);
});

test('a cancelled import changes nothing', async () => {
  const session = await open();
  session.imports.begin(['sellers']);
  await session.imports.add([sheet()], true);
  await session.imports.view();
  await session.imports.cancel();
  expect([await session.imports.finish(), rowsOf(session)]).toEqual([undefined, []]);
});

test('a column that was matched once is matched in the next file with those headers', async () => {
  const file = sheet('Sælger-id;Nummeret\nS1;87654338');
  await importInto(await open(), file, 'replace', { columns: { Nummeret: 'tin' } });
  const second = await open('b');
  await importInto(second, file);
  expect(rowsOf(second)[0].cells.tin).toBe('87654338');
});

test('checking only what was edited finds what checking everything finds', () =>
  fc.assert(
    fc.asyncProperty(
      fc.uuid(),
      fc.array(
        fc.tuple(
          fc.nat(6),
          fc.constantFrom('sellerId', 'tin', 'country', 'consideration1', undefined),
          fc.constantFrom('', 'S1', 'S2', '87654338', 'DK', 'SE', '12', '-5'),
        ),
      ),
      async (id, changes) => {
        const session = await open(id);
        await importInto(session, sheet());
        for (const [row, key, text] of changes) {
          session.findings(1);
          await session.edit([key ? set(row, { [key]: text }) : { kind: 'remove', table: 'sellers', row }]);
        }
        expect(session.findings(99)).toEqual((await open(id)).findings(99));
      },
    ),
    { numRuns: 40 },
  ));

test.each([
  ['%PDF-', 'refused'],
  ['Sælger-id;Type\n', 'refused'],
  ['Sælger-id,Vederlag K1\nS1,1.234', 'question'],
])('the file %j leaves the draft as it was', async (text, kind) => {
  const session = await open();
  await session.edit([set(0, { tin: 'typed' })]);
  expect(await importInto(session, sheet(text))).toBe(kind);
  expect(rowsOf(session)).toEqual([{ number: 1, cells: { tin: 'typed' } }]);
});

test('a draft keeps the convention of the language that it was started in', async () => {
  await (await open('a', 'en')).edit([set(0, { consideration1: '1,234' })]);
  expect((await open('a', 'da')).page('sellers', 0, 1).conventions.otherwise.decimal).toBe('.');
});

test('a new row starts with an id that no row has', async () => {
  const session = await open();
  await importInto(session, sheet());
  expect(session.rows('sellers', [5]).rows[0].cells).toMatchObject({ sellerId: 'S5', country: 'DK' });
});

test('a stale tab does not overwrite newer work, or bring back a deleted draft', async () => {
  const [first, second] = [await open(), await open()];
  await first.edit([set(0, { tin: 'first' })]);
  expect((await second.edit([set(0, { tin: 'second' })])).save).toBe('stale');
  expect(rowsOf(await open())[0].cells.tin).toBe('first');
  expect(await second.saveCopy('b')).toBe(true);
  expect(rowsOf(await open('b'))[0].cells.tin).toBe('second');
  await erase({ drafts: ['a'] });
  expect((await first.edit([set(0, { tin: 'again' })])).save).toBe('stale');
  expect(await loadDraft('a')).toBeUndefined();
});

test('a failed save is reported, stores nothing by halves, and is made up for by the next', async () => {
  const session = await open();
  await session.edit([set(0, { tin: 'typed' })]);
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
  await importInto(session, sheet());
  expect([session.overview().save, rowsOf(await open()).length]).toEqual(['failed', 1]);
  expect((await session.edit([set(0, { year: '2025' }, 'details')])).save).toBe('saved');
  expect(rowsOf(await open())).toHaveLength(5);
});

test('a removed row leaves nothing among the stored rows, and a replaced file leaves nothing at all', async () => {
  const session = await open();
  await importInto(session, sheet());
  await session.edit([{ kind: 'remove', table: 'sellers', row: 4 }]);
  expect(JSON.stringify((await loadDraft('a')).chunks)).not.toContain('1507729890');
  await importInto(session, sheet('Sælger-id;Type\nS1;Person'));
  expect((await loadDraft('a')).imports.map(({ bytes }) => Buffer.from(bytes).toString())).toEqual([
    'Sælger-id;Type\nS1;Person',
  ]);
});
