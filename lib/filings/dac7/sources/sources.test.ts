import Papa from 'papaparse';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ANNE, BO, buildExport, inKroner, services } from '@/test/export-run';
import { allExports, expectedOf, exportFile, flagsOf, recognised } from '@/test/exports';
import { workbookOf } from '@/test/workbook';

afterEach(() => vi.unstubAllEnvs());

const rowsOf = (name) => Papa.parse(exportFile(name).replace('\ufeff', ''), { skipEmptyLines: true }).data;
const run = (name, changes = {}, ...flags) =>
  buildExport(
    { payouts: exportFile(name), sellers: exportFile(name, 'sellers.csv'), ...changes },
    ...flagsOf(name),
    ...flags,
  );
const replacing = (name, from, to, ...flags) => run(name, { payouts: exportFile(name).replace(from, to) }, ...flags);
const without = (name, header) => {
  const rows = rowsOf(name);
  return run(name, { payouts: Papa.unparse(rows.map((cells) => cells.toSpliced(rows[0].indexOf(header), 1))) });
};

describe.each(allExports)('%s', (name) => {
  test.each(['Europe/Copenhagen', 'America/Los_Angeles', 'Pacific/Kiritimati'])(
    'gives the expected figures in %s',
    async (zone) => {
      vi.stubEnv('TZ', zone);
      const { all, problems } = await run(name);
      expect([all, problems]).toEqual([expectedOf(name), []]);
    },
  );

  const forms = {
    'its columns reversed and one added': (rows) =>
      Papa.unparse(rows.map((cells, row) => [...cells.toReversed(), row ? 'x' : 'Extra'])),
    'its rows reversed, under a title': ([header, ...rows]) =>
      Papa.unparse([['Report'], [], header, ...rows.toReversed()]),
    'a workbook': (rows) => workbookOf({ Notes: [['Remember']], Data: rows }),
    'two files': ([header, ...rows]) =>
      [rows.slice(0, 7), rows.slice(7)].map((some) => Papa.unparse([header, ...some])),
  };
  test.each(Object.keys(forms))('gives them with %s', async (form) => {
    expect((await run(name, { payouts: forms[form](rowsOf(name)) })).all).toEqual(expectedOf(name));
  });

  test('is counted once, with a warning, when it is given twice', async () => {
    const { all, problems, said } = await run(name, { payouts: [exportFile(name), exportFile(name)] });
    expect([all, problems]).toEqual([expectedOf(name), [expect.stringContaining('warning import.repeated-file')]]);
    expect(said('import.repeated-file')).toMatch(/\d+ rows, [\d,.]+ DKK/);
  });
});

describe('the careless way, with the obvious columns named and nothing else', () => {
  const obvious = {
    'stripe-connected': ['connected_account', 'created_utc', 'net'],
    'stripe-platform': ['connected_account_id', 'created_utc', 'net'],
    'sharetribe-go': ['provider_user_id', 'started_at', 'sum'],
    dokan: ['Vendor ID', 'Date', 'Vendor Earning'],
    paypal: ['To Email Address', 'Date', 'Gross'],
    mangopay: ['CreditedUserId', 'ExecutionDate', 'CreditedFundsAmount'],
    'own-database': ['vendor', 'paid_at', 'total_cents'],
    ledger: ['Tekst', 'Dato', 'Beløb'],
  };
  test.each([
    ['stripe-connected', 'error import.which-rows 12 description'],
    ['stripe-platform', 'error import.which-rows 9 reporting_category'],
    ['sharetribe-go', 'error import.which-rows 4 status'],
    ['dokan', 'error import.which-rows 9 Status'],
    ['paypal', 'error import.which-rows 19 Status'],
    ['mangopay', 'error import.which-unit 1 Vederlag'],
    ['own-database', 'error import.which-rows 11 state'],
    ['ledger', 'warning import.cancels-out 2 Konto'],
  ])('%s gives %s', async (name, expected) => {
    const flags = ['Sælger-id', 'Dato', 'Vederlag'].flatMap((column, at) => [
      '--column',
      `payouts:${obvious[name][at]}=${column}`,
    ]);
    const { problems, said } = await buildExport(
      { payouts: exportFile(name), sellers: exportFile(name, 'sellers.csv') },
      ...inKroner,
      ...flags,
    );
    expect(problems).toContain(expected);
    expect(said(expected.split(' ')[1])).toMatch(/--rows|--read-as/);
  });
});

describe.each(recognised)('%s', (name) => {
  test('is named in a note, and is not made net twice', async () => {
    const { all, said } = await run(name, { amountsAreGross: true });
    expect(all).toEqual(expectedOf(name));
    expect([said('import.source'), said('dac7.gross-not-applied')]).toEqual([
      expect.stringContaining(name),
      expect.stringContaining('not applied'),
    ]);
    expect((await run(name)).said('dac7.gross-not-applied')).toBe('');
  });

  test('can be named, and turned off', async () => {
    expect((await run(name, {}, '--source', name)).all).toEqual(expectedOf(name));
    expect((await run(name, {}, '--source', 'payouts:none')).files).toEqual([]);
  });
});

test.each([
  [
    'stripe-connected',
    'charge,Opgave 104',
    'other_adjustment,Opgave 104',
    'reporting_category:other_adjustment',
    '3,600.00',
  ],
  ['stripe-platform', '-4000.00,transfer', '-4000.00,unheard_of', 'reporting_category:unheard_of', '4,000.00'],
  ['sharetribe-go', '"confirmed","DKK","4025', '"disputed","DKK","4025', 'status:disputed', '4,000.00'],
  ['sharetribe-go', '"confirmed","DKK","4025', '"canceled","DKK","4025', 'status:canceled', '4,000.00'],
  ['dokan', 'Completed,2025-08-09', 'Processing,2025-08-09', 'Status:Processing', '3,600.00'],
  ['paypal', '"Completed","DKK","-3.600', '"Unclaimed","DKK","-3.600', 'Status:Unclaimed', '3,600.00'],
  [
    'paypal',
    '"Mass Pay Payment","Completed","DKK","-3.600',
    '"Donation Payment","Completed","DKK","-3.600',
    'Type:Donation Payment',
    '3,600.00',
  ],
  ['mangopay', '40000,DKK,SUCCEEDED', '40000,DKK,ODD', 'Status:ODD', '3,600.00'],
])('%s asks about a value that it does not list: %s as %s', async (name, from, to, value, sum) => {
  const asked = await replacing(name, from, to);
  expect(asked.code).toBe(1);
  expect(asked.said('import.unlisted-value')).toContain(`(1 row, ${sum} DKK). Give --rows "${value}=KIND"`);
  expect((await replacing(name, from, to, '--rows', `${value}=sale`)).all).toEqual(expectedOf(name));
});

describe('Stripe', () => {
  const line = (amounts, category, description = '') =>
    `txn_x,2025-09-01 10:00:00,2025-09-08 10:00:00,dkk,${amounts},${category},${description},acct_1Pz0001Invented,ch_104\n`;
  const thirdQuarter = async (added) =>
    (await run('stripe-connected', { payouts: exportFile('stripe-connected') + added })).all[2];

  test.each([
    ['a dispute keeps its fee as read', line('-1000.00,200.00,-1200.00', 'dispute'), '1;2400;600'],
    ['a failed refund gives the money back', line('500.00,0.00,500.00', 'refund_failure'), '1;4100;400'],
    ["Stripe's own fee is skipped", line('-15.00,0.00,-15.00', 'fee', 'Billing'), '1;3600;400'],
    ['a reserve is skipped', line('-900.00,0.00,-900.00', 'risk_reserved_funds'), '1;3600;400'],
    ['a payout is skipped', line('-3600.00,0.00,-3600.00', 'payout'), '1;3600;400'],
  ])('%s', async (_, added, expected) => expect(await thirdQuarter(added)).toBe(`${ANNE};3;${expected}`));

  test('with no charge_id, a refund lowers its own quarter', async () => {
    expect((await without('stripe-connected', 'charge_id')).all.slice(0, 2)).toEqual([
      `${ANNE};1;3;3650;450`,
      `${ANNE};2;1;1350;150`,
    ]);
  });

  test('the zone of `created` is asked for', async () => {
    expect((await replacing('stripe-connected', 'created_utc', 'created')).problems).toEqual([
      'error import.which-zone 1 Dato',
    ]);
    expect((await replacing('stripe-connected', 'created_utc', 'created', '--read-as', 'created=UTC')).all).toEqual(
      expectedOf('stripe-connected'),
    );
  });

  test('a missing fee column is a warning', async () => {
    expect((await without('stripe-connected', 'fee')).problems).toContain('warning import.source-amount 1');
  });

  test("the platform's report says how to get its missing column", async () => {
    expect((await without('stripe-platform', 'connected_account_id')).said('import.source-column')).toContain(
      'tick connected_account_id',
    );
  });

  test("the platform's report cannot give the amount of an account with direct charges", async () => {
    const { code, said } = await replacing('stripe-platform', /^txn_(105|106|108)t.*\n/gm, '');
    expect([code, said('dac7.direct-charges')]).toEqual([
      1,
      expect.stringMatching(/report of connected accounts.*3 rows, -420.00 DKK/),
    ]);
  });

  test('the two reports are not added up', async () => {
    const { code, said } = await run('stripe-connected', {
      payouts: [exportFile('stripe-connected'), exportFile('stripe-platform')],
    });
    expect([code, said('import.same-money')]).toEqual([
      1,
      expect.stringMatching(/rows, [\d,.]+ DKK.*rows, [\d,.]+ DKK/),
    ]);
  });
});

describe("Dokan's withdrawal log", () => {
  const withdrawals =
    'Withdraw ID,Vendor ID,Vendor Name,Withdraw Total,Status,Date\n1,11,Butik 1,2300.00,Approved,2025-03-01 10:00:00';

  test('is not added to the order log', async () => {
    const { all, said } = await run('dokan', { payouts: [exportFile('dokan'), withdrawals] });
    expect([all, said('dac7.withdrawal-log')]).toEqual([
      expectedOf('dokan'),
      expect.stringContaining('1 row, 2,300.00 DKK'),
    ]);
  });

  test('is an error alone, and beside the order log even when its columns are named', async () => {
    expect((await run('dokan', { payouts: withdrawals })).problems).toContain('error dac7.withdrawal-log 2');
    const named = ['Withdraw Total=Vederlag', 'Vendor ID=Sælger-id'].flatMap((column) => [
      '--column',
      `payouts:${column}`,
    ]);
    expect((await run('dokan', { payouts: [exportFile('dokan'), withdrawals] }, ...named)).problems).toContain(
      'error import.same-money',
    );
  });
});

describe('PayPal', () => {
  const line = (time, type, gross, to, reference = '') =>
    `"${time.replaceAll(' ', '","')}","","${type}","Completed","DKK","${gross}","0,00","${gross}","","${to}","NEW","${reference}","Debit"\n`;
  const adding = (added) => run('paypal', { payouts: exportFile('paypal') + added });

  test.each([
    ['a refund to a buyer', line('20/01/2025 10:00:00 CET', 'Payment Refund', '-1.000,00', 'k@example.com', 'IN100X')],
    [
      'a general payment that came in',
      line('20/01/2025 10:00:00 CET', 'General Payment', '700,00', 'platform@example.com'),
    ],
    [
      'the reversal of a payment that was denied',
      line('20/06/2025 10:00:00 CEST', 'Mass Pay Reversal', '6.300,00', '', 'OUT107X'),
    ],
  ])('skips %s', async (_, added) => expect((await adding(added)).all).toEqual(expectedOf('paypal')));

  test("reads each time in its row's zone", async () => {
    const { figures } = await adding(
      line('30/06/2025 15:30:00 PDT', 'General Payment', '-70,00', 'saelger2@example.com'),
    );
    expect(figures).toContain(`${BO};3;1;70;0`);
  });

  test('does not take a zone that it does not know for Danish time', async () => {
    expect(
      (await adding(line('30/06/2025 15:30:00 IST', 'General Payment', '-70,00', 'saelger2@example.com'))).problems,
    ).toEqual(['error date.unreadable 35 Dato']);
  });
});

describe('Mangopay', () => {
  const payIn =
    'p,,1756720800,1756720800,user_m_buyer,user_m_0002,10000,DKK,9000,DKK,1000,DKK,SUCCEEDED,000000,Success,PAYIN,REGULAR,wlt_m_0002,\n';

  test('asks about a pay-in that credits a seller', async () => {
    const payouts = exportFile('mangopay') + payIn;
    expect((await run('mangopay', { payouts })).said('import.unlisted-value')).toContain('"PAYIN" (1 row, 90.00 DKK)');
    expect((await run('mangopay', { payouts }, '--rows', 'Type:PAYIN=sale')).all).toEqual(
      expectedOf('mangopay').with(6, `${BO};3;1;90;10`),
    );
  });

  test('has the unit of the newer report confirmed', async () => {
    const { all, problems } = await replacing('mangopay', /^Id/, 'TransactionId');
    expect([all, problems]).toEqual([expectedOf('mangopay'), ['warning import.which-unit 1 Vederlag']]);
  });
});

test("a column that is named takes the place of the source's, and the rest still holds", async () => {
  const { figures } = await run('dokan', {}, '--column', 'payouts:Gateway Fee=Gebyr');
  expect(figures[0]).toBe(`${ANNE};1;2;2300;6`);
});

test('a source that is not known is a wrong call', async () => {
  expect((await buildExport({ payouts: exportFile('dokan') }, ...services, '--source', 'shopify')).code).toBe(2);
});
