import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { brief, buildCase, checkContents } from '@/test/run';
import { workbookOf } from '@/test/workbook';

test('the files in a zip are checked, and a stranger among them is named', async () => {
  const [{ bytes }] = (await buildCase('dac7', 'dac7')).files;
  expect(await checkContents(zipSync({ 'a.csv': bytes, '__MACOSX/._a.csv': strToU8('x') }))).toEqual({
    code: 0,
    findings: [],
  });
  const { code, findings } = await checkContents(zipSync({ 'a.csv': bytes, 'b.xml': strToU8('<faktura/>') }));
  expect([code, findings]).toMatchObject([
    2,
    [{ code: 'file.unknown-kind', table: expect.stringMatching(/1\/b\.xml$/) }],
  ]);
});

test.each([
  ['a workbook', workbookOf({ Ark: [['a']] })],
  ['a zip that is cut short', zipSync({ 'a.xml': strToU8('<a/>'.repeat(99)) }).subarray(0, 60)],
])('%s is refused as one file', async (_, bytes) => {
  expect(brief((await checkContents(bytes)).findings)).toEqual(['error file.unknown-kind']);
});
