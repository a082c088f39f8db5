import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { abroad, build, entriesOf } from '@/test/interest';
import { brief, checkContents, folderWith, klarfil, NOW } from '@/test/run';

const textOf = async (row, system) =>
  Buffer.from((await entriesOf(await build([row], { system })))[0].bytes).toString();
const found = async (...contents) => brief((await checkContents(...contents)).findings);

test.each([
  ['100,00', '100.00', 'error xml.value 2 RenteBeløb'],
  ['>2024<', '>2023<', 'error interest.namespace-year 2 IndkomstÅr'],
  ['12345674', '12345675', 'error cvr.check-digit 2 VirksomhedSENummer'],
  ['>PL<', '>DK<', 'error ekapital.foreign-country 2 LandKode'],
  [/<PersonFødeSted>.*<\/PersonFødeSted>/, '', 'error interest.tin-or-birth 2 TIN'],
  ['</IndkomstÅr>', '</IndkomstÅr><IndkomstPeriodeTil>2024-03-31</IndkomstPeriodeTil>', 'error file.unknown-kind'],
])('finds %s changed to %s', async (from, to, expected) => {
  const text = await textOf(abroad, 'irte-2207');
  expect(await found(text)).toEqual([]);
  expect(await found(text.replace(from, to))).toContain(expected);
});

test('finds an id that is used twice', async () => {
  expect(await found(await textOf({}), await textOf({}))).toEqual(['error interest.id-repeated 2 IndberetningID']);
});

test.each([
  ['K-1', []],
  ['K-1.xml', ['interest.file-name']],
  ['mappe/K-1', ['interest.file-name']],
])('judges the name %s in a zip', async (name, codes) => {
  const zip = join(folderWith(), 'rente.zip');
  writeFileSync(zip, zipSync({ [name]: Buffer.from(await textOf({})) }));
  expect(
    JSON.parse((await klarfil('check', zip, '--now', NOW, '--json')).out).findings.map(({ code }) => code),
  ).toEqual(codes);
});
