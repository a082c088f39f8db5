import { describe, expect, test } from 'vitest';
import { ANNE, buildExport, inKroner, lines } from '@/test/export-run';
import { buildCase } from '@/test/run';
import { workbookOf } from '@/test/workbook';

const run = (payouts, ...flags) => buildExport({ payouts }, ...inKroner, ...flags);

describe('an amount', () => {
  test.each(['Beløb (øre)', 'amount_cents', 'amountInCents', 'Beløb i øre'])(
    'under %s is in minor units, with a note',
    async (header) => {
      const { figures, said } = await run(lines(`Sælger-id;Dato;${header}`, '1;10-01-2025;12350'));
      expect([figures, said('import.minor-units')]).toEqual([[`${ANNE};1;1;124;0`], expect.stringContaining(header)]);
    },
  );

  test.each([
    ['Beløb', '-12350', ['minor-units', 'negated'], 124],
    ['Beløb', '(1.234,50)', ['negated'], 1235],
    ['Beløb (øre)', '-12350', ['negated'], 124],
    ['Beløb (øre)', '12350', ['as-is'], 12350],
  ])('under %s, %s read as %j is %i', async (header, text, words, expected) => {
    const flags = words.flatMap((word) => ['--read-as', `${header}=${word}`]);
    expect((await run(lines(`Sælger-id;Dato;${header}`, `1;10-01-2025;${text}`), ...flags)).figures).toEqual([
      `${ANNE};1;1;${expected};0`,
    ]);
  });

  test('that a workbook stores as a number is read the same way', async () => {
    const book = workbookOf({
      Ark: [
        ['Sælger-id', 'Dato', 'A', 'B'],
        [1, '2025-01-10', -123450, 1.234],
      ],
    });
    const flags = [
      '--column',
      'A=Vederlag',
      '--column',
      'B=Vederlag',
      '--read-as',
      'A=minor-units',
      '--read-as',
      'A=negated',
    ];
    expect((await run(book, ...flags)).figures).toEqual([`${ANNE};1;1;1236;0`]);
  });

  test('keeps its currency and its faults through a conversion', async () => {
    const { problems } = await run(
      lines('Sælger-id;Dato;Beløb', '1;10-01-2025;-10,00 €', '2;10-01-2025;meget'),
      '--read-as',
      'Beløb=negated',
    );
    expect(problems).toEqual(['error number.unreadable 3 Vederlag', 'error dac7.payout-other-currency 2 Vederlag']);
  });

  test('that is mostly negative is asked about', async () => {
    const payouts = lines('Sælger-id;Dato;Beløb', '1;10-01-2025;-100', '1;11-01-2025;-50', '1;12-01-2025;20');
    expect((await run(payouts)).said('import.which-sign')).toMatch(
      /2 rows of 3 rows.*-130.00.*--read-as "Beløb=negated"/,
    );
    expect((await run(payouts, '--read-as', 'Beløb=negated')).figures).toEqual([`${ANNE};1;2;130;0`]);
  });

  test('is not asked about for many small refunds', async () => {
    expect(
      (await run(lines('Sælger-id;Dato;Beløb', '1;10-01-2025;900', '1;11-01-2025;-5', '1;12-01-2025;-6'))).problems,
    ).toEqual([]);
  });

  test('that is whole and large beside Unix times is asked about', async () => {
    const payouts = (date, amount) => lines('Sælger-id;Dato;Beløb;Gebyr', `1;${date};${amount};500`);
    const flags = ['--read-as', 'Beløb=minor-units', '--read-as', 'Gebyr=minor-units'];
    expect((await run(payouts(1736935200, 10001))).said('import.which-unit')).toContain(
      '--read-as "Beløb=minor-units" --read-as "Gebyr=minor-units"',
    );
    expect((await run(payouts(1736935200, 10001), ...flags)).figures).toEqual([`${ANNE};1;1;100;5`]);
    expect((await run(payouts(1736935200, 10001), ...flags.slice(0, 2))).problems).toContain(
      'warning import.which-unit 1 Gebyr',
    );
    for (const plain of [payouts(1736935200, 10000), payouts(1736935200, '10001,50'), payouts('15-01-2025', 10001)])
      expect((await run(plain)).problems).toEqual([]);
  });

  test('in a currency with no hundredths is a warning', async () => {
    const { problems } = await run(lines('Sælger-id;Dato;amount_cents;Valuta', '1;10-01-2025;5000;JPY'));
    expect(problems).toEqual(['warning import.not-hundredths']);
  });
});

describe('several columns for one amount', () => {
  const payouts = lines(
    'Sælger-id;Dato;Kredit;Debet',
    '1;10-01-2025;1.000,50;',
    '1;11-01-2025;;200',
    '1;12-01-2025;50;10',
  );
  const flags = ['--column', 'Kredit=Vederlag', '--column', 'Debet=Vederlag', '--read-as', 'Debet=negated'];

  test('are added up when they are named', async () => {
    expect((await run(payouts, ...flags)).figures).toEqual([`${ANNE};1;2;841;0`]);
  });

  test('are an error where one cannot be read', async () => {
    const { findings } = await run(payouts.replace(/;10$/, ';ti'), ...flags);
    expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([{ row: 4, value: '50 + ti' }]);
  });

  test('stay an error when their headers merely match', async () => {
    expect((await run(lines('Sælger-id;Dato;Beløb;Amount', '1;10-01-2025;1;2'))).problems).toEqual([
      'error import.duplicate-column 1 Vederlag',
    ]);
  });

  test("are added up for ATP's two shares", async () => {
    const employees = 'CPR;Navn;Barselsbidrag;ATP medarbejder;ATP arbejdsgiver\n010385-9891;Ib;291,00;297,00;594,00';
    const { files } = await buildCase('da-barsel', 'da-barsel', { 'employees.csv': employees });
    expect(files[0].bytes.toString()).toContain('<atpBlb>000089100</atpBlb>');
  });
});

describe('a time', () => {
  const quarterOf = async (header, cells, ...flags) => {
    const { figures, problems } = await run(lines(`Sælger-id;Beløb;${header}`, `1;100;${cells}`), ...flags);
    return [Number(figures?.[0].split(';')[1]), ...problems];
  };

  test.each([
    ['Dato', '1743460200', 2],
    ['Dato', '1743458399000', 1],
    ['Dato', '2025-03-31 23:30:00 CEST', 1],
    ['Dato', '2025-03-31 22:30:00 GMT+2', 1],
    ['Dato', '2025-03-31 22:30:00 UTC-1', 2],
    ['Dato', 'Mar 31, 2025 4:10:00 PM PDT', 2],
    ['Dato', 'Mon, 31 Mar 2025 22:30:00 +0000', 2],
    ['Dato (UTC)', '31-03-2025 22:00', 2],
    ['Dato (UTC)', '2025-03-31 21:59:59', 1],
    ['date_utc', '2025-03-31T22:30:00', 2],
    ['date_utc', '2025-03-31T23:30:00+02:00', 1],
    ['Date (America/Los_Angeles)', '2025-03-31', 1],
    ['Date (Asia/Kolkata)', '2025-04-01 03:29:00', 1],
    ['Date (Asia/Kolkata)', '2025-04-01 03:31:00', 2],
    ['Dato;Tidszone', '2025-03-31 22:30;UTC', 2],
    ['Date;Time;Time zone', '31/03/2025;18:30;America/New_York', 2],
  ])('under %s, %s is in quarter %i', async (header, cells, quarter) =>
    expect(await quarterOf(header, cells)).toEqual([quarter]),
  );

  test.each([
    ['UTC', '2025-06-30 22:30', 3],
    ['Europe/Oslo', '2025-06-30 23:30', 2],
    ['CET', '2025-06-30 23:30', 2],
    ['Europe/Helsinki', '2025-07-01 00:30', 2],
    ['as-is', '2025-06-30 23:30', 2],
  ])('read as %s, %s is in quarter %i', async (zone, time, quarter) => {
    expect(await quarterOf('Dato', time, '--read-as', `Dato=${zone}`)).toEqual([quarter]);
  });

  test('with no zone is Danish, with a warning only where UTC would change its quarter', async () => {
    expect(await quarterOf('Dato', '2025-06-30 22:30')).toEqual([2, 'warning import.which-zone 1 Dato']);
    expect(await quarterOf('Dato', '2025-06-30 21:30')).toEqual([2]);
    expect(await quarterOf('Dato', '2025-05-31 23:30')).toEqual([2]);
  });

  test('keeps its time of day in a filing that reports it', async () => {
    const records = lines(
      'CPR;Leverandør-CVR;Start (UTC);Slut;Ydelse;Besøgstype',
      '010385-9891;12345674;2025-03-30 00:30;1743298200;Personlig pleje;Planlagt',
    );
    const { files } = await buildCase('dst-l1-3', 'dst-l1-3', { 'records.csv': records });
    expect(files[0].bytes.toString()).toMatch(/2025-03-30T01:30:00.*2025-03-30T03:30:00/s);
  });
});

describe('gross or net', () => {
  test('Vederlag is worked out from Brutto, whatever amountsAreGross says', async () => {
    const payouts = lines('Sælger-id;Dato;Brutto;Gebyr;Skat', '1;10-01-2025;1000;100;25');
    for (const amountsAreGross of [true, false])
      expect((await buildExport({ payouts, amountsAreGross }, ...inKroner)).figures).toEqual([`${ANNE};1;1;875;100`]);
  });

  test('an amount that the columns show to be gross is a warning, unless it is said to be', async () => {
    const payouts = lines('Sælger-id;Dato;Beløb;Gebyr;Rest', '1;10-01-2025;1000;100;900');
    expect((await run(payouts)).said('import.gross-amount')).toContain('Beløb − Gebyr = Rest');
    expect((await buildExport({ payouts, amountsAreGross: true }, ...inKroner)).problems).toEqual([]);
  });

  test('an amount that they show to be net is a warning where it is said to be gross', async () => {
    const payouts = lines('Sælger-id;Dato;Beløb;Gebyr;Pris', '1;10-01-2025;900;100;1000');
    expect((await buildExport({ payouts, amountsAreGross: true }, ...inKroner)).problems).toEqual([
      'warning import.deducted-twice 1 Vederlag',
    ]);
    expect((await run(payouts)).problems).toEqual([]);
  });

  test('a column that may be the fee is a warning, and a proposal for a new column only a note', async () => {
    const { figures, problems, said } = await run(
      lines('id;Sælger-id;Dato;Beløb;Platform fee', 'a;1;10-01-2025;900;100'),
    );
    expect([figures, problems]).toEqual([[`${ANNE};1;1;900;0`], ['warning import.proposed-column 1 Gebyr']]);
    expect(said('import.proposed-column')).toContain('--column "id=Linje-id"');
  });

  test('a column of the same name as a new one, that holds something else, stays unused', async () => {
    expect((await run(lines('Sælger-id;Dato;Beløb;Brutto;Linje-nr', '1;10-01-2025;900;nej;4'))).problems).toEqual([]);
  });
});

test('of two columns for one date, each is read in its own order', async () => {
  const payouts = lines(
    'Sælger-id,Vederlag,A,B',
    '1,1,25/01/2025,',
    '1,20,,01/26/2025',
    '1,300,,07/01/2025',
    '1,4000,01/10/2025,',
  );
  const { figures } = await buildExport(
    { payouts },
    ...inKroner,
    '--column',
    'payouts:A=Dato',
    '--column',
    'payouts:B=Dato',
  );
  expect(figures).toEqual([`${ANNE};1;2;21;0`, `${ANNE};3;1;300;0`, `${ANNE};4;1;4000;0`]);
});
