import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linesOf } from '@/test/dac7';
import { brief, buildCase, caseFile, folderWith, klarfil } from '@/test/run';

const details = 'test/cases/dac7/details.json';
const withDetails = (changes) => ({
  'details.json': JSON.stringify({ ...JSON.parse(caseFile('dac7', 'details.json')), ...changes }),
});

test('list names each filing and its tables', async () => {
  const [first] = JSON.parse((await klarfil('list', '--json')).out);
  expect(first).toEqual({
    id: 'dac7',
    title: 'DAC7',
    tables: expect.arrayContaining(['sellers', 'operators', 'vehicles']),
  });
});

test("a template has the worked case's keys and headers, and a sheet for each table", async () => {
  const folder = folderWith();
  const { out } = await klarfil('template', 'dac7', '--out', folder, '--json');
  const [{ tables }] = JSON.parse((await klarfil('list', '--json')).out);
  expect(JSON.parse(out).files).toEqual(
    expect.arrayContaining(['details.json', ...tables.map((table) => `${table}.csv`)]),
  );
  const [header] = caseFile('dac7', 'sellers.csv').split(/\r?\n/);
  expect(readFileSync(join(folder, 'sellers.csv'), 'utf8').slice(0, header.length)).toBe(header);
  const keys = Object.keys(JSON.parse(readFileSync(join(folder, 'details.json'), 'utf8')));
  expect(keys).toEqual(expect.arrayContaining(Object.keys(JSON.parse(caseFile('dac7', 'details.json')))));
});

test('a template does not replace a sheet that has been filled in', async () => {
  const folder = folderWith({ 'sellers.csv': 'my work' });
  expect((await klarfil('template', 'dac7', '--out', folder)).code).toBe(2);
  expect(readdirSync(folder)).toEqual(['sellers.csv']);
});

test('details may be JSON numbers, truths and objects', async () => {
  const sellers = caseFile('dac7', 'sellers.csv').replace('Salg af varer;DKK;12', 'Salg af varer;SEK;11');
  const { findings, files } = await buildCase('dac7', 'dac7', {
    ...withDetails({ dkkPerEur: 7.46, dkkPer: { SEK: '0,68', NOK: 0.63 }, amountsAreGross: true }),
    'sellers.csv': sellers,
  });
  expect(brief(findings)).toEqual(['note dac7.left-out-small 6 Sælger-id']);
  expect(linesOf(files[0].bytes)[3].RS_ACT_CONS_Q2).toBe('11160');
});

test.each([
  [
    { seNumber: '12345675', includeSmalSellers: true },
    ['error details.unknown-key includeSmalSellers', 'error cvr.check-digit seNumber'],
  ],
  [{ report: 'nil' }, ['error table.unused']],
  [{ dkkPer: { SEK: 'billig' } }, ['error dac7.rate dkkPer']],
])('the details %j are errors, and nothing is written', async (changes, expected) => {
  const { code, findings, folder } = await buildCase('dac7', 'dac7', withDetails(changes));
  expect([code, brief(findings), existsSync(join(folder, 'out'))]).toEqual([1, expected, false]);
});

test.each([
  ['{ "year": 2025, }', 'details.not-json'],
  ['[]', 'details.shape'],
  ['{ "year": [2025] }', 'details.shape'],
])('the details file %s is refused', async (json, expected) => {
  const { code, findings } = await buildCase('dac7', 'dac7', { 'details.json': json });
  expect([code, ...brief(findings)]).toEqual([2, `error ${expected}`]);
});

test.each([
  [['build', 'dac8', '--details', details, '--out', 'x'], 'dac8'],
  [['build', 'dac7', '--out', 'x'], '--details'],
  [['build', 'dac7', '--details', 'none.json', '--out', 'x'], 'none.json'],
  [['build', 'dac7', '--details', details, '--out', 'x', '--table', 'buyers=a.csv'], 'sellers'],
  [['build', 'dac7', '--details', details, '--out', 'x', '--now', '2026-01-15T09:30'], '--now'],
  [['build', 'dac7', '--details', details, '--out', 'x', '--decimal', 'dot'], 'comma, point'],
  [
    ['build', 'dac7', '--details', details, '--out', details, '--table', 'sellers=test/cases/dac7/sellers.csv'],
    details,
  ],
  [['list', '--loud'], '--loud'],
  [['frobnicate'], '--help'],
  [['serve', '--port', 'http'], '--port'],
  [['serve'], 'npm run build'],
])('%j is a wrong call that names %s, in both languages', async (args, named) => {
  const results = [await klarfil(...args, '--json'), await klarfil(...args, '--json', '--lang', 'en')];
  const [danish, english] = results.map(({ out }) => JSON.parse(out));
  expect(results.map(({ code }) => code)).toEqual([2, 2]);
  for (const result of [danish, english])
    expect(result).toMatchObject({
      files: [],
      findings: [{ severity: 'error', message: expect.stringContaining(named) }],
    });
  expect(danish.findings[0].message).not.toBe(english.findings[0].message);
});

test('without --json, findings go to standard error with their place', async () => {
  const folder = folderWith({ 'a.csv': caseFile('dac7', 'sellers.csv').replace('1507729890', '15077298') });
  const result = await klarfil(
    '--lang=en',
    'build',
    'dac7',
    '--details',
    details,
    '--table',
    `sellers=${join(folder, 'a.csv')}`,
    '--out',
    folder,
  );
  expect(result).toEqual({
    code: 1,
    out: '',
    err: expect.stringMatching(/^error cpr\.length: sellers, row 6, TIN, "15077298": The CPR/),
  });
});

test('help is no failure', async () => {
  expect(await klarfil('build', '--help')).toMatchObject({ code: 0, out: expect.stringContaining('--details') });
});
