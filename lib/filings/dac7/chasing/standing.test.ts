import { expect, test } from 'vitest';
import { american, company, german, goods, letting, person } from '@/test/dac7';
import { run } from '@/test/dac7-run';
import { buildCase, caseFile } from '@/test/run';
import { standingsOf } from './standing';

async function standingOf(...sellers) {
  const { data, findings } = await run({ sellers });
  return standingsOf(data, findings)[0];
}

test.each([
  [person, { state: 'ready' }],
  [goods, { state: 'left-out', reason: 'small' }],
  [
    { ...person, count1: '', consideration1: '', tin: '' },
    { state: 'left-out', reason: 'no-figures' },
  ],
  [
    { ...company, tin: '', exclusion: 'Offentlig' },
    { state: 'left-out', reason: 'public' },
  ],
])('a seller is ready, or left out for a reason %#', async (seller, expected) =>
  expect(await standingOf(seller)).toMatchObject(expected),
);

const dummies = { birthDate: '01-01-1900', birthCity: 'UKENDT', birthCountry: 'DK' };

test.each([
  ['a Dane with no number', { ...person, tin: '' }, ['tin'], []],
  ['a Dane with dummy values', { ...person, ...dummies, tin: 'ukendt', lastName: 'UKENDT' }, ['lastName', 'tin'], []],
  ['a Dane with a mistyped number', { ...person, tin: '01038598' }, [], ['tin']],
  ['a Dane with a wrong check digit', { ...person, tin: '0103859892' }, [], ['tin']],
  ['a German with no number', { ...german, tin: '', birthDate: '' }, ['tin', 'birthDate'], []],
  ['a German with a dummy birth date', { ...german, birthDate: '01-01-1900' }, ['birthDate'], []],
  ['a German with an impossible birth date', { ...german, birthDate: '31-02-1979' }, [], ['birthDate']],
  ['a German with half a birthplace', { ...german, birthCity: 'Kiel' }, ['birthCountry'], []],
  ['a Danish company with no number', { ...company, tin: '' }, ['tin'], []],
  [
    'a foreign company',
    { ...american, registration: '', registrationCountry: '', registrationType: '' },
    ['registration'],
    [],
  ],
  ['a landlord with no addresses', { ...letting, city: '', propertyCity: '' }, ['city', 'propertyCity'], []],
])('%s is asked for the least that would do', async (_, seller, lacking, wrong) =>
  expect(await standingOf(seller)).toMatchObject({ state: 'incomplete', lacking, wrong }),
);

test.each([
  [[], 'request', undefined],
  [['16-01-2026'], 'request', undefined],
  [['', '01-12-2025'], 'request', undefined],
  [['01-11-2025'], 'first-reminder', '2025-12-31'],
  [['01-11-2025', '01-12-2025'], 'second-reminder', '2025-12-31'],
  [['01-11-2025', '01-12-2025', '30-11-2025'], 'second-reminder', '2025-12-31'],
  [['16-11-2025', '01-12-2025', '15-12-2025'], 'wait', '2026-01-15'],
  [['11/15/2025', '01-12-2025', '15-12-2025'], 'enforce', '2026-01-14'],
])('after %j, %s is due', async ([requested, firstReminder, secondReminder], step, lastDay) => {
  const seller = { ...person, tin: '' };
  const second = { ...seller, activity: 'goods', email: 'aase@example.com', requested, firstReminder, secondReminder };
  const { due, email } = await standingOf(seller, second);
  expect([due, email]).toEqual([{ step, lastDay }, 'aase@example.com']);
});

test('the address and the dates carry over to next year', async () => {
  const chased = {
    email: 'aase@example.com',
    requested: '01-11-2025',
    firstReminder: '2025-12-01',
    secondReminder: '15-12-2025',
  };
  expect((await run({ sellers: [{ ...person, ...chased }] })).next().tables.sellers).toMatchObject([chased]);
});

test.each([
  ['E-mail;Undtaget;Anmodet;Rykket 1;Rykket 2', 'a@example.com;;01-11-2025;01-12-2025;15-12-2025'],
  ['E-mail;Undtaget;Anmodet;Rykket 1;Rykket 2', '#N/A;#N/A;#N/A;N/A;1,5E+11'],
  ['E-mail;Undtaget;Anmodet;Rykket 1;Rykket 2', 'ingen;måske;ja;3/4/2025;12/31/2025'],
  ['Anmodet;Anmodet;Rykket;Rykket 3;Undtagen', 'x;y;01-12-2025;01-12-2025;x'],
])('the columns %s with %s change nothing in the file', async (headers, cells) => {
  const lines = caseFile('dac7', 'sellers.csv').trimEnd().split(/\r?\n/);
  const sheet = lines.map((line, index) => `${line};${index === 0 ? headers : cells}`).join('\n');
  const { code, files } = await buildCase('dac7', 'dac7', { 'sellers.csv': sheet });
  expect([code, files]).toEqual([0, (await buildCase('dac7', 'dac7')).files]);
});
