import { unzipSync } from 'fflate';
import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { loadSellerForm } from '@/lib/filings/registry';
import { sealAnswer } from '@/lib/sealing/answer';
import { parseFormLink } from '@/lib/sealing/link';
import { caseAnswers, linesOf } from '@/test/dac7';
import { caseFile } from '@/test/run';
import {
  eachInNewProfile,
  handIn,
  host,
  importInto,
  newProfile,
  open,
  restoreBackup,
  rowsOf,
  set,
  sheet,
  workedCase,
} from '@/test/session';

eachInNewProfile();

const withoutCpr = caseFile('dac7', 'sellers.csv').replace('1507729890', '');
const bo = 4;
const listOf = async ({ chaser }, filter = 'all', search = '') =>
  (await chaser.list({ filter, search, length: 50, language: 'da' })).people;

async function asking(id = 'a', details = {}) {
  const session = await workedCase(id, details, withoutCpr);
  await session.edit([set(bo, { email: 'bo@example.com' })]);
  await session.chaser.setSite('https://example.com/');
  return session;
}

async function requestIn({ chaser }) {
  const { text } = await PostalMime.parse((await chaser.messages('request', 'mails', 'da')).bytes);
  const link = /^https:\S+/m.exec(text)[0];
  return { text, link, ...parseFormLink(new URL(link).hash) };
}

const answerTo = async ({ reference, asks, publicKey }, cells = { tin: '1507729890' }) => ({
  file: sheet(await sealAnswer({ reference, asks, cells }, publicKey), 'svar.txt'),
});

test('each seller has one row, with the amount and where they stand, and what needs doing comes first', async () => {
  const session = await asking();
  await session.edit([
    set(2, { exclusion: 'Børsnoteret' }),
    set(5, { sellerId: 'S5', type: 'Person', activity: 'goods', currency: 'DKK', count1: '1', consideration1: '50' }),
  ]);
  const rows = (await listOf(session)).map(({ id, state, amounts, reason, request }) => [
    id,
    state,
    amounts.map(({ amount, currency }) => `${amount.number} ${currency}`).join(),
    reason?.en ?? request?.lacking.map(({ en }) => en).join(),
  ]);
  expect(rows).toEqual([
    ['S4', 'incomplete', '9000 DKK', 'CPR number'],
    ['S1', 'ready', '62901 DKK', undefined],
    ['S3', 'ready', '3351 EUR', undefined],
    ['S2', 'left-out', '57999.5 DKK', 'Listed company'],
    ['S5', 'left-out', '50 DKK', 'Under 30 sales of goods, and 2,000 euro at most'],
  ]);
  expect((await listOf(session, 'ready', 'jörg')).map(({ id }) => id)).toEqual(['S3']);
});

test("a seller with an error that is the operator's to mend is not called ready", async () => {
  const session = await workedCase();
  await session.edit([set(2, { consideration1: 'meget' })]);
  expect(await listOf(session, 'faulty')).toMatchObject([{ id: 'S2', amounts: undefined }]);
});

test('marking a message as sent makes the next one due, and can be undone', async () => {
  const session = await asking();
  const { chaser } = session;
  await chaser.markSent('request');
  expect((await listOf(session))[0]).toMatchObject({
    sent: [{ date: '2026-01-15' }, { date: undefined }, { date: undefined }],
    request: { step: 'first-reminder', lastDay: '2026-03-16' },
  });
  await chaser.undo();
  expect(chaser.counts().due).toEqual({ request: 1, 'first-reminder': 0, 'second-reminder': 0 });
  await session.edit([set(bo, { requested: '15-11-2025', firstReminder: '1-12-2025', secondReminder: '15-12-2025' })]);
  expect([chaser.counts().byFilter.overdue, await chaser.markSent(bo)]).toEqual([1, 0]);
});

test('the link holds nothing about the seller, and the mailto link has the same message', async () => {
  const session = await asking();
  const { text, link, operator, asks } = await requestIn(session);
  expect([link.split('#')[0], operator, asks]).toEqual(['https://example.com/da/seller/', 'Kystly', ['cpr']]);
  expect([...new URLSearchParams(link.split('#')[1]).keys()]).toEqual(['from', 'ask', 'ref', 'key']);
  expect(text).toContain('Skriv ikke oplysningerne i en mail');
  const mailto = new URL((await listOf(session))[0].mailto);
  expect([mailto.pathname, mailto.searchParams.get('body')]).toEqual([
    'bo@example.com',
    text.trim().replace(/\r?\n/g, '\r\n'),
  ]);
});

test('several messages come as a zip, each with its own reference, and none has a link once the address is removed', async () => {
  const session = await asking();
  await session.edit([set(2, { tin: '', email: 'skov@example.com' })]);
  const texts = async () => {
    const mails = Object.values(unzipSync((await session.chaser.messages('request', 'mails', 'en')).bytes));
    return Promise.all(mails.map(async (bytes) => (await PostalMime.parse(bytes)).text));
  };
  expect(new Set((await texts()).map((text) => /ref=(\w+)/.exec(text)[1])).size).toBe(2);
  await session.chaser.setSite('');
  expect((await texts()).join()).not.toContain('http');
});

test('an answer is shown before and after, reaches the file, and can be undone', async () => {
  const session = await asking();
  const { chaser } = session;
  const given = [await answerTo(await requestIn(session), { tin: '1507729890', account: '9999-0001234567' })];
  expect(await chaser.preview(given)).toMatchObject({
    changes: [{ who: 'Bo Testesen (S4)', before: { da: '' }, after: { da: '1507729890' } }],
    findings: [],
  });
  expect(rowsOf(session)[bo].cells.tin).toBeUndefined();
  expect(await chaser.takeIn([])).toBe(1);
  expect((await chaser.preview(given)).changes).toEqual([]);
  expect(linesOf((await handIn(session))[0].bytes)).toMatchObject(caseAnswers);
  await chaser.undo();
  expect(rowsOf(session)[bo].cells.tin).toBeUndefined();
});

test('an unticked change is not made, and neither is any that was previewed before another edit', async () => {
  const session = await asking();
  const given = [{ file: sheet('Sælger-id\tBy\nS2\tRy\nS4\tAns') }];
  await session.chaser.preview(given);
  await session.edit([set(bo, { street: 'Nyvej' })]);
  expect(await session.chaser.takeIn([])).toBeUndefined();
  await session.chaser.preview(given);
  await session.chaser.takeIn([0]);
  expect([2, bo].map((row) => rowsOf(session)[row].cells.city)).toEqual(['Odense C', 'Ans']);
});

test("a sheet's question is asked, and its answer gives the changes", async () => {
  const { chaser } = await asking();
  const file = sheet('Seller id,Birth date\nS3,03/04/1979');
  const { changes, questions } = await chaser.preview([{ file }]);
  expect([changes, questions.length]).toEqual([[], 1]);
  const answered = await chaser.preview([{ file, mappings: [questions[0].answers[1].mapping] }]);
  expect(answered.changes).toMatchObject([{ before: { da: '22-10-1979' }, after: { da: '04-03-1979' } }]);
});

test('each answer that cannot be used is named with its cause, and the others are still taken', async () => {
  const elsewhere = await requestIn(await asking());
  newProfile();
  const [session, other] = [await asking(), await requestIn(await asking('b', { seNumber: '87654338' }))];
  const request = await requestIn(session);
  const whole = await (await answerTo(request)).file.text();
  const given = [
    { file: sheet(whole.replace(/.{4}(?=.{30}\n.*\n-+END)/s, '')) },
    await answerTo(other),
    await answerTo(elsewhere),
    await answerTo({ ...request, reference: other.reference }),
    await answerTo({ ...request, asks: ['cpr', 'account'] }),
    { file: sheet('From: bo@example.com\nContent-Type: text/plain\n\nJeg svarer senere') },
    { file: sheet(whole) },
  ];
  const { findings, changes } = await session.chaser.preview(given);
  expect(findings.map(({ code }) => code.replace('sealed.', ''))).toEqual([
    'damaged',
    'other-company',
    'unknown-key',
    'unknown-reference',
    'unknown-reference',
    'none',
  ]);
  expect(changes).toHaveLength(1);
});

test('two answers that differ change nothing, and an id that has another name now gets a warning', async () => {
  const session = await asking();
  const request = await requestIn(session);
  const [first, second] = [await answerTo(request), await answerTo(request, { tin: '0103859891' })];
  expect(await session.chaser.preview([first, second])).toMatchObject({
    changes: [],
    findings: [{ code: 'merge.conflict' }, { code: 'merge.conflict' }],
  });
  await session.edit([set(bo, { firstName: 'Ida' })]);
  expect((await session.chaser.preview([first])).findings).toMatchObject([{ code: 'sealed.other-name' }]);
});

test('an answer finds its seller after the list is imported anew, and in the next year', async () => {
  const session = await asking();
  const given = [await answerTo(await requestIn(session))];
  await importInto(session, sheet(withoutCpr));
  for (const { chaser } of [session, await open('next', 'da', { after: 'a' })])
    expect((await chaser.preview(given)).changes).toMatchObject([{ who: 'Bo Testesen (S4)' }]);
});

test('a key that is restored from a backup opens an earlier answer, beside a key that was made since', async () => {
  const session = await asking();
  const earlier = await answerTo(await requestIn(session));
  expect(await session.chaser.formStatus()).toMatchObject({ isBackedUp: false });
  const { file } = await host().backUp('');
  expect(await session.chaser.formStatus()).toMatchObject({ isBackedUp: true });

  newProfile();
  const moved = await asking('b');
  const later = await answerTo(await requestIn(moved));
  expect((await moved.chaser.preview([earlier])).findings).toMatchObject([{ code: 'sealed.unknown-key' }]);
  await restoreBackup(file.bytes);
  for (const answer of [earlier, later]) expect((await moved.chaser.preview([answer])).changes).toHaveLength(1);

  await host().erase({ reporter: '12345674' });
  expect(await moved.chaser.formStatus()).toEqual({ kind: 'unset' });
});

test('a shared computer makes no key', async () => {
  await host().eraseEverything(true);
  const session = await asking();
  expect(await session.chaser.formStatus()).toEqual({ kind: 'not-stored' });
  expect((await listOf(session))[0].mailto).not.toContain('seller');
});

test.each([
  [
    { tin: '', country: 'DE', birthDate: '' },
    ['birthDate', 'personTin'],
    { tinCountry: 'DE', tin: '86095742719', birthDate: '22/10-1979' },
  ],
  [
    { tin: '', country: 'SE', birthDate: '1-1-1970' },
    ['personTin'],
    { tinCountry: 'Sverige', birthCity: 'Lund', birthCountry: 'SE' },
  ],
  [
    { type: '', firstName: '', lastName: '' },
    ['identity'],
    { type: 'entity', companyName: 'Ny ApS', tinCountry: 'DK', tin: '11111114' },
  ],
  [{ tin: '1507729890', city: '' }, ['address'], { street: 'Nyvej', postCode: '8680', city: 'Ry', country: 'DK' }],
])('a seller with %j is asked for %j, and the form completes the row', async (cells, asks, typed) => {
  const session = await asking();
  await session.edit([set(bo, cells)]);
  const request = await requestIn(session);
  expect(request.asks).toEqual(asks);
  const { formFor, problemsIn, cellsToSend } = await loadSellerForm();
  const form = formFor(asks);
  expect(problemsIn(form, asks, typed, '2026-01-15')).toEqual([]);
  await session.chaser.preview([await answerTo(request, cellsToSend(form, typed))]);
  await session.chaser.takeIn([]);
  expect(session.findings(1).counts.error).toBe(0);
});

test.each([
  [['cpr'], { tin: '150772-989' }, 'error cpr.length'],
  [['cpr'], { tin: '150772-9891' }, 'warning cpr.check-digit'],
  [['companyTin'], { tinCountry: 'DK', tin: '1507729890' }, expect.stringMatching(/^error cvr/)],
  [['personTin'], { tinCountry: 'DE', tin: '4703689' }, 'warning tin.format'],
  [['birthDate'], { birthDate: '1-1-2030' }, 'error dac7.birth-date-range'],
  [['account'], { account: 'DE89370400440532013001' }, 'warning account.iban'],
])("the seller's form for %j finds the fault in %j", async (asks, typed, said) => {
  const { formFor, problemsIn } = await loadSellerForm();
  const problems = problemsIn(formFor(asks), asks, typed, '2026-01-15');
  expect(problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual([said]);
});

test('the form asks for the address of a property only where the seller lets one', async () => {
  const session = await workedCase();
  await session.chaser.setSite('https://example.com/');
  await session.edit([set(0, { email: 'aase@example.com', propertyCity: '' })]);
  expect((await listOf(session))[0].mailto).not.toContain('seller');
  await session.edit([{ kind: 'remove', table: 'sellers', row: 1 }]);
  await session.chaser.preview([await answerTo(await requestIn(session), { propertyCity: 'Søndervig' })]);
  await session.chaser.takeIn([]);
  expect(rowsOf(session)[0].cells.propertyCity).toBe('Søndervig');
});
