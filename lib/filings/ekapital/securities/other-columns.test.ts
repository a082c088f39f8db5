import { describe, expect, test } from 'vitest';
import { linesOf } from '@/test/built';
import { brief } from '@/test/run';
import { build, csv, danishShare, details, foreignShare, header } from '@/test/securities';
import { eachInNewProfile, importInto as importTo, open, set, sheet } from '@/test/session';
import { workbookOf } from '@/test/workbook';

// Each test is about columns that the letter does not name.

eachInNewProfile();

const others = ['Depotnr.', 'Kursværdi', 'Note'];
const rowsWith = (amount) => [
  [others[0], ...header, ...others.slice(1)],
  ['00417', ...danishShare.with(6, ''), amount, ''],
  ['A-1', ...foreignShare, '', '=1+1'],
];
const expected = [others, ['00417', '1234,5', ''], ['A-1', '', `"'=1+1"`]];
const lastOf = (register) => linesOf(register).map((cells) => cells.slice(-3));

const importInto = (session, contents, mode = 'replace') => importTo(session, sheet(contents), mode, {}, 'records');

async function draftOf(id, contents) {
  const session = await open(id, 'da', { filing: 'bhol-2277' });
  await session.edit([set(0, details, 'details')]);
  await importInto(session, contents);
  return session;
}

const reloaded = (id) => open(id, 'da', { filing: 'bhol-2277' });

async function registerIn({ submissions }) {
  await submissions.build('da');
  return (await submissions.take(0)).file;
}

describe.each([
  ['CSV', csv(rowsWith('1234,5'))],
  ['a workbook', workbookOf({ Ark: rowsWith(1234.5) })],
])('from %s', (_, contents) => {
  test('reach the register through an edit and a reload, and are said to be unchecked', async () => {
    await (await draftOf('a', contents)).edit([set(0, { asIdent: '10207' }, 'records')]);
    const session = await reloaded('a');
    expect(lastOf(await registerIn(session))).toEqual(expected);
    expect(session.results.checked.findings[0]).toMatchObject({
      code: 'import.not-checked',
      message: { en: expect.stringContaining('Depotnr., Kursværdi, Note') },
    });
  });

  test.each(['da', 'en'])('reach it through the marked workbook in %s', async (language) => {
    await draftOf('a', contents);
    const session = await draftOf('b', (await reloaded('a')).markedWorkbook('records', language).bytes);
    await session.edit([set(0, { asIdent: '10207' }, 'records')]);
    expect(lastOf(await registerIn(session))).toEqual(expected);
  });
});

test('keep their order through a reload, also where one is empty for thousands of rows', async () => {
  const rows = Array.from({ length: 2001 }, (_, at) => [...danishShare, at === 2000 ? 'sidst' : '', 'b', 'c']);
  await draftOf('a', csv([[...header, ...others], ...rows]));
  const lines = lastOf(await registerIn(await reloaded('a')));
  expect([lines[0], lines.at(-1)]).toEqual([others, ['sidst', 'b', 'c']]);
});

test('are joined by header when a second file is added', async () => {
  const session = await draftOf(
    'a',
    csv([
      [...header, 'Depotnr.', 'Kursværdi'],
      [...danishShare, '1', '2'],
    ]),
  );
  await importInto(
    session,
    csv([
      [...header, 'Note', 'Depotnr.'],
      [...danishShare, 'n', '3'],
    ]),
    'add',
  );
  expect(lastOf(await registerIn(session))).toEqual([others, ['1', '2', ''], ['3', '', 'n']]);
});

test('keep their order where a header is a number', async () => {
  const { files } = await build(
    'bhol-2277',
    csv([
      [...header, 'Note', '2025', '2024'],
      [...danishShare, 'a', 'b', 'c'],
    ]),
  );
  expect(lastOf(files[0])).toEqual([
    ['Note', '2025', '2024'],
    ['a', 'b', 'c'],
  ]);
});

test('are missed in a row that was cut short', async () => {
  const { findings } = await build('bhol-2277', csv([[...header, 'Note'], [...danishShare, 'a'], danishShare]));
  expect(brief(findings)).toContain('warning import.short-row 3');
});
