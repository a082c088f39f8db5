import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadEngine } from '@/lib/filings/registry';
import { brief, buildFrom, caseFile, folderWith, klarfil } from '@/test/run';
import { eachInNewProfile, handIn, open, set } from '@/test/session';

eachInNewProfile();

async function checkFault(fault, from = '', to = '') {
  const [name] = readdirSync(`test/cases/faults/${fault}`);
  const folder = folderWith({ [name]: caseFile(`faults/${fault}`, name).replace(from, to) });
  const { out } = await klarfil('check', join(folder, name), '--now', '2026-12-24T10:00:00Z', '--json', '--lang', 'en');
  return JSON.parse(out).findings;
}

test("a finished file's SurveyID is one of the specification's three", async () => {
  expect(brief(await checkFault('dst-survey-id'))).toEqual(['warning dst.survey-id 6 SurveyID']);
  for (const id of ['D283000', 'D214410', 'D100000'])
    expect(await checkFault('dst-survey-id', 'banana', id)).toEqual([]);
});

test.each(['1.1', '1,5', '1.234', 'v2', '0'])('FormVersion %s gets advice about versions', async (version) =>
  expect(await checkFault('dst-form-version', '>1.1<', `>${version}<`)).toMatchObject([
    {
      severity: 'error',
      column: 'FormVersion',
      message: expect.stringMatching(/^The version must be a whole number: 1 the first/),
    },
  ]),
);

test.each(['1', '1.0', '2.00', '12'])('FormVersion %s passes', async (version) =>
  expect(await checkFault('dst-form-version', '>1.1<', `>${version}<`)).toEqual([]),
);

test.each([
  ['freeChoice', '1.5', 'Skriv et helt tal uden komma og punktum, fx 12.'],
  ['freeChoice', 'mange', 'Det kan ikke læses som et tal. Skriv fx 12.'],
  ['waitingDays', '23.5', 'Her skrives decimaler efter komma. Skriv tallet som 23,5.'],
])('%s given as %s gets advice that the field accepts', async (key, text, advice) => {
  const { example } = await loadEngine('dst-l3');
  const { findings } = await buildFrom('dst-l3', { details: { ...example.details, [key]: text } });
  expect(findings.map(({ message }) => message.da)).toEqual([advice]);
});

async function draft(id, changes = {}) {
  const session = await open(id, 'da', { filing: 'dst-l3' });
  await session.edit([set(0, { ...(await loadEngine('dst-l3')).example.details, ...changes }, 'details')]);
  return session;
}

const proposed = (session) =>
  session.editor
    .resultsNow()
    .checked.findings.filter(({ code }) => code === 'dst.version')
    .map(({ offer }) => offer);

test.each([
  ['uploaded', ['2']],
  ['accepted', ['2']],
  ['rejected', ['2']],
  ['unsent', []],
])('after version 1 was marked %s, the archive proposes %j', async (status, expected) => {
  const session = await draft('a');
  expect(proposed(session)).toEqual([]);
  await handIn(session, status);
  expect(proposed(session)).toEqual(expected);
});

test('another draft follows the highest version of its own period, and a test counts apart', async () => {
  await handIn(await draft('a', { version: '3' }), 'accepted');
  await handIn(await draft('b', { version: '2' }), 'accepted');
  expect(proposed(await draft('c'))).toEqual(['4']);
  for (const other of [{ version: '4' }, { period: '2024' }, { test: 'ja' }])
    expect(proposed(await draft(Object.keys(other)[0], other))).toEqual([]);
});
