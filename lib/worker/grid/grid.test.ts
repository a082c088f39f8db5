import { describe, expect, test } from 'vitest';
import { filingIds, loadFiling } from '@/lib/filings/registry';
import { DERIVED, NAME, SUM } from '@/lib/core/fields/computed-columns';
import { shownText } from '@/lib/core/fields/display';
import { eachInNewProfile, importInto, open, rowsOf, set, sheet } from '@/test/session';

eachInNewProfile();

async function withRows(tables, filing = 'dac7', language = 'da') {
  const session = await open('a', language, { filing });
  for (const [table, rows] of Object.entries(tables))
    await session.edit(rows.map((cells, row) => set(row, cells, table)));
  return session;
}
const sellers = [
  { sellerId: 'S1', firstName: 'Åse', lastName: 'Prøvesen' },
  { sellerId: 'S2', companyName: 'Fiktiv ApS' },
];
const payout = (consideration, more = {}) => ({ sellerId: 'S1', consideration, currency: 'DKK', ...more });
const totalsOf = async (...payouts) => (await withRows({ payouts })).totals('payouts');

describe('totals', () => {
  test('are exact, and by currency however it is spelt', async () =>
    expect(
      await totalsOf(payout('0,10'), payout('5', { currency: 'EUR' }), payout('0,20', { currency: 'dkk' })),
    ).toEqual([
      { group: 'DKK', sums: { consideration: '0.3' } },
      { group: 'EUR', sums: { consideration: '5' } },
    ]));

  test('subtract a refund, whatever its sign', async () =>
    expect(
      await totalsOf(payout('100'), payout('30', { lineType: 'Refusion' }), payout('-5', { lineType: 'refund' })),
    ).toEqual([{ group: 'DKK', sums: { consideration: '65' } }]));

  test.each([payout('otte'), payout('8 EUR'), payout('8', { lineType: '?x' })])('are unknown with %j', async (faulty) =>
    expect(await totalsOf(payout('100', { fees: '1' }), faulty)).toEqual([
      { group: 'DKK', sums: { consideration: null, fees: '1' } },
    ]),
  );

  test('add nothing up that has no currency', async () =>
    expect(await totalsOf(payout('1', { currency: '' }))).toEqual([{ group: '', sums: { consideration: null } }]));

  test('follow the search and each edit', async () => {
    const session = await withRows({
      sellers,
      payouts: [payout('1'), payout('20', { sellerId: 'S2' }), payout('300')],
    });
    const total = () => session.totals('payouts', { search: 'åse prøvesen' })[0].sums.consideration;
    expect(total()).toBe('301');
    await session.edit([set(0, { consideration: '4' }, 'payouts')]);
    expect(total()).toBe('304');
  });

  test("add up a seller's quarters, and sort by them", async () => {
    const rows = [{ consideration1: '1', consideration4: '9' }, {}, { consideration2: '20' }];
    const session = await withRows({ sellers: rows.map((row) => ({ ...row, currency: 'DKK' })) });
    expect(session.totals('sellers')[0].sums[SUM]).toBe('30');
    expect(session.matchingRows('sellers', { sorting: [{ id: SUM, desc: true }] })).toEqual([2, 0, 1]);
  });

  test('keep purchases and sales apart', async () => {
    const records = [
      { direction: 'Køb', net: '10' },
      { direction: 'Salg', net: '7' },
    ];
    expect((await withRows({ records }, 'oblg-2206')).totals('records').map(({ sums }) => sums.net)).toEqual([
      '10',
      '7',
    ]);
  });

  // The two are a count of units or a nominal value, and an income in a currency of its own.
  test.each(filingIds)('%s: cover all money but quantities and gross rental income', async (id) => {
    for (const { fields, totals, subject } of Object.values((await loadFiling(id)).tables)) {
      const money = Object.keys(fields).filter((key) => fields[key].kind.content === 'money');
      expect(totals?.fields ?? []).toEqual(
        expect.arrayContaining(money.filter((key) => !['quantity', 'grossIncome'].includes(key))),
      );
      expect(Object.keys(fields)).toEqual(expect.arrayContaining([subject.id ?? [], subject.name ?? []].flat()));
    }
  });
});

test("a payout has its seller's name, and is sorted by it", async () => {
  const session = await withRows({
    sellers,
    payouts: [payout('1'), payout('2', { sellerId: 'S2' }), payout('3', { sellerId: 'S9' })],
  });
  const { rows } = session.page('payouts', 0, 9, { sorting: [{ id: NAME, desc: false }] });
  expect(rows.map(({ name, id }) => name || id)).toEqual(['Fiktiv ApS', 'S9', 'Åse Prøvesen']);
});

test('a seller shows what the payouts give, unless one of them cannot be read', async () => {
  const line = { date: '01-02-2025', activity: 'Personlige tjenester' };
  const payouts = [
    payout('100', { ...line, lineId: 'a' }),
    payout('30', { ...line, sellerId: '', lineType: 'refund', relatesTo: 'a' }),
    payout('5', { ...line, sellerId: 'S2' }),
  ];
  const session = await withRows({ details: [{ year: '2025', source: 'payouts' }], sellers, payouts });
  const paid = () => [
    session.page('sellers', 0, 9).rows.map(({ derived }) => derived),
    session.totals('sellers')[0].sums[DERIVED],
  ];
  expect(paid()).toEqual([[[['DKK', '70']], [['DKK', '5']]], '75']);
  await session.edit([set(2, { consideration: 'fem' }, 'payouts')]);
  expect(paid()).toEqual([[[['DKK', '70']], null], null]);
});

test('a pay period shows its contribution, which is unknown while its hours are', async () => {
  const session = await open('a', 'da', { filing: 'da-barsel', asExample: true });
  const first = () => session.page('payslips', 0, 1).rows[0].derived;
  await session.edit([set(0, { hours: '0' }, 'payslips')]);
  expect(first()).toEqual([['', '0']]);
  await session.edit([set(0, { hours: 'mange' }, 'payslips')]);
  expect([first(), session.totals('payslips')[0].sums[DERIVED]]).toEqual([null, null]);
});

test('an amount is found as it is shown', async () => {
  const session = await withRows({ payouts: [payout('1234,5'), payout('900')] });
  expect(['1.234,50', '900,00'].map((search) => session.matchingRows('payouts', { search }))).toEqual([[0], [1]]);
});

test.each([
  ['1.234', 'da', ['1,234']],
  ['1.234', 'en', ['1.234']],
  ['950,50', 'en', ['950.50']],
  ['1.234\n2.50', 'da', ['1.234', '2.50']],
])('%j pasted on a page in %s goes into a column with decimal points as %j', async (text, language, stored) => {
  const session = await withRows({ payouts: [payout('1')] }, 'dac7', 'en');
  await session.paste('payouts', {}, { text, language, position: 0, keys: ['consideration'] });
  expect(rowsOf(session, 'payouts').map(({ cells }) => cells.consideration)).toEqual(stored);
});

test('dates in a month-first column are shown, found and typed day first', async () => {
  const session = await open('a', 'en', { filing: 'pal-07073' });
  const lines = ['3/6/2025', '3/25/2025', 'soon'].map((date) => `A,Hel,${date},1`);
  const file = sheet(['Scheme,Kind of ending,End date,Tax base', ...lines].join('\n'));
  await importInto(session, file, 'replace', {}, 'schemes');
  const { endedOn } = (await loadFiling('pal-07073')).tables.schemes.fields;
  const shown = () => {
    const { rows, conventions } = session.page('schemes', 0, 3);
    return rows.map(({ cells }) => shownText(endedOn, cells.endedOn, conventions.columns.endedOn, 'en'));
  };
  const paste = (text) => session.paste('schemes', {}, { text, language: 'en', position: 0, keys: ['endedOn'] });
  expect(shown()).toEqual(['06-03-2025', '25-03-2025', 'soon']);
  expect(session.matchingRows('schemes', { search: '06-03-2025' })).toEqual([0]);
  await paste('07-03-2025\n4/5/2025\n2025-01-02');
  expect(shown()).toEqual(['07-03-2025', '05-04-2025', '02-01-2025']);
  await paste('07-03-2025\n07-30-2025');
  expect(shown()).toEqual(['03-07-2025', '30-07-2025', '02-01-2025']);
});

test('giving rows one value is one step to undo, and brings back no removed row', async () => {
  const session = await withRows({ payouts: [payout('1'), payout('2'), payout('3')] });
  const amounts = () => rowsOf(session, 'payouts').map(({ cells }) => cells.consideration);
  await session.removeRows('payouts', [1]);
  await session.fillRows('payouts', [0, 1, 2], 'consideration', '7.50', 'en');
  expect(amounts()).toEqual(['7,50', '7,50']);
  await session.step('payouts', 'back');
  expect(amounts()).toEqual(['1', '3']);
});

test('removing one of two owners removes the other', async () => {
  const holding = { depotNumber: '1', securityName: 'Prøve', ownerStatus: '4' };
  const holdings = [
    { ...holding, holderNumber: '0103859891' },
    { ...holding, depotNumber: '2' },
    { ...holding, holderNumber: '1507729890' },
  ];
  expect(await (await withRows({ holdings }, 'kupon-2204')).removeRows('holdings', [2])).toEqual({
    count: 2,
    numbers: [1, 3],
  });
});
