import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { previousFlags, problemsOf } from '@/test/built';
import { amountsIn } from '@/test/da-barsel';
import { pagesOf, rightMargin } from '@/test/pdf';
import { brief, buildFolder, caseFile, folderWith, klarfil } from '@/test/run';

const now = ['--now', '2027-01-05T10:00:00Z'];
const payrollFile = (name) => caseFile('da-barsel-payroll', name);
const payRunReport = payrollFile('pay-run-report.csv');
const otherRates = { fortnightFull: 51, fortnightTwoThirds: 34, weekFull: 26, atpRatesConfirmed: true };

const folderOf = (table, text, details = {}) =>
  folderWith({
    'details.json': JSON.stringify({ ...JSON.parse(payrollFile('details.json')), ...details }),
    [`${table}.csv`]: text,
  });
const build = (table, text, details, ...flags) =>
  buildFolder('da-barsel', folderOf(table, text, details), [`${table}.csv`], ...now, ...flags);
const serious = (result) => brief(problemsOf(result));

async function workingPaper(table, text, details, ...flags) {
  const folder = folderOf(table, text, details);
  const inputs = ['--details', join(folder, 'details.json'), '--table', `${table}=${join(folder, `${table}.csv`)}`];
  const { out } = await klarfil(
    'export',
    'da-barsel',
    'working-paper',
    ...inputs,
    '--out',
    folder,
    ...now,
    '--json',
    ...flags,
  );
  const pages = await pagesOf({ bytes: readFileSync(join(folder, JSON.parse(out).files[0])) });
  return { pages, text: pages.map((page) => page.text).join(' ') };
}

/** One employee's lines under those headers. */
const sheet = (headers, ...lines) => [`CPR;${headers}`, ...lines.map((line) => `110450-9998;${line}`)].join('\n');
const ofHours = (headers, ...lines) => build('payslips', sheet(headers, ...lines), otherRates);

const payRunAmounts = [
  [291, 891],
  [162, 495],
  [0, 0],
  [357, 1096.2],
];

describe('a pay-run report', () => {
  test.each(['employees', 'payslips'])('as %s gives the sums of its pay runs', async (table) => {
    const result = await build(table, payRunReport, otherRates);
    expect([amountsIn(result), serious(result)]).toEqual([payRunAmounts, []]);
  });

  test.each(['employees', 'payslips'])('as %s for quarter 3 is an error that offers quarter 4', async (table) => {
    const { files, findings } = await build(table, payRunReport, { ...otherRates, quarter: 3 });
    expect(files).toEqual([]);
    expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
      {
        code: 'barsel.line-of-other-quarter',
        row: 5,
        column: 'Udbetalt',
        message: expect.stringMatching(/Indberet for 4. kvartal 2026.*"quarter":"4".*skipOtherQuarters/),
      },
    ]);
  });

  test("for a whole year gives one quarter's lines once the others are skipped", async () => {
    const months = Array.from({ length: 12 }, (_, index) => `${index + 1}/2026;97;297`);
    const result = await build('employees', sheet('Måned;DA Barsel;ATP', ...months), { skipOtherQuarters: true });
    expect([amountsIn(result), serious(result)]).toEqual([[[291, 891]], []]);
  });

  test('has a working paper that shows each pay period, and is not among the files of a build', async () => {
    const { pages, text } = await workingPaper('payslips', payRunReport, {
      ...otherRates,
      employerName: 'Café Søren ApS',
    });
    expect(text).toMatch(/Łucja Wiśniewska 9 .*? Måned, 2\/3 bidrag.*? 116,99 65,00 198,00/);
    expect(text).toContain('14 dage, fuldt bidrag Hele kvartalet 54 51,00 156,60');
    expect(text).toContain('I alt 810,00 2.482,20');
    for (const page of pages) {
      expect(page.text).toContain('Café Søren ApS · CVR/SE 34000018 · 4. kvartal 2026');
      expect(page.rightEdge).toBeLessThan(rightMargin);
    }
    expect((await build('employees', payRunReport)).files.map(({ name }) => name)).toEqual([
      expect.stringMatching(/\.xml$/),
    ]);
  });

  test('has a working paper with no whole CPR number and no finding code', async () => {
    const earlier = await build('employees', 'CPR;Navn;Barsel;ATP\n010385-9891;Ida;97;297', { quarter: 3 });
    const rows = [
      'CPR;Navn;Barsel;ATP;År;Kvartal',
      '110450-9998;Søren;291;891;;',
      '110450-9998;;32;99;2026;2',
      '010385-9891;;-32;99;2026;3',
      '150772-9890;;65;198;2026;3',
    ];
    const { text } = await workingPaper('employees', rows.join('\n'), {}, ...previousFlags(earlier));
    expect(text).toContain(
      'Søren 2. kvartal 2026 32,00 99,00 Ida 3. kvartal 2026 -32,00 99,00 150772-XXXX 3. kvartal 2026 65,00 198,00',
    );
    expect(text).toContain('Advarsel · Medarbejdere · ATP-bidrag (1)');
    expect(text).toContain('Lavet med Klarfil 05-01-2027 11:00.');
    expect(text).not.toMatch(/\d{6}-?\d{4}|barsel\.[a-z]/);
  });

  test('is compared with the quarter before in --previous', async () => {
    const earlier = await build('employees', 'CPR;Navn;Barsel;ATP\n110450-9998;Søren;291;891\n010385-9891;Ida;97;297', {
      quarter: 3,
    });
    const { findings } = await build('employees', payRunReport, {}, ...previousFlags(earlier));
    expect(findings.find(({ code }) => code === 'barsel.compared').message).toBe(
      'Kvartalets barselsbidrag er 810,00 kr. mod 388,00 kr. i 3. kvartal 2026. Nye: Łucja Wiśniewska, Åse Lund, Mads Bæk. Ikke med længere: Ida.',
    );
  });
});

test("a month's wage types are added up before the limits apply", async () => {
  const result = await build('payslips', payrollFile('wage-types.csv'));
  expect(amountsIn(result)).toEqual([[97, 297]]);
  expect(brief(result.findings)).toContain('note barsel.lines-added 2 Timer');
});

test("a quarter's hours on one line get a warning", async () => {
  expect(serious(await build('payslips', payrollFile('quarter-totals.csv'), otherRates))).toEqual([
    'warning barsel.too-many-hours 2 Timer',
    'warning barsel.too-many-hours 3 Timer',
  ]);
});

describe('ATP in two columns', () => {
  const twoColumns = payrollFile('atp-in-two-columns.csv');

  test('is a question, whose answer gives both shares', async () => {
    const asked = await build('employees', twoColumns);
    expect([asked.files, serious(asked)[0]]).toEqual([[], 'error barsel.atp-second-column 1 ATP-bidrag']);
    const result = await build(
      'employees',
      twoColumns,
      {},
      '--column',
      'ATP=ATP-bidrag',
      '--column',
      'ATP arbejdsgiver=ATP-bidrag',
    );
    expect([amountsIn(result), serious(result)]).toEqual([
      [
        [291, 891],
        [195, 594],
      ],
      [],
    ]);
  });

  test('still gets a warning when one is left out', async () => {
    expect(serious(await build('employees', twoColumns, {}, '--column', 'ATP arbejdsgiver=-'))).toEqual([
      'warning barsel.atp-one-share 2 ATP-bidrag',
      'warning barsel.atp-one-share 3 ATP-bidrag',
    ]);
  });

  test.each([
    ['ATP;ATP medarbejder;ATP firma', '891;297;594', []],
    ['ATP;ATP-sats', '891;A', []],
    ['ATP;ATP firma', '891;594', ['warning barsel.atp-second-column 1 ATP-bidrag']],
  ])('the whole is read from %s', async (headers, line, expected) => {
    const result = await build('employees', sheet(`Barsel;${headers}`, `291;${line}`));
    expect([amountsIn(result), serious(result)]).toEqual([[[291, 891]], expected]);
  });

  test('a column that is named as one share gets a warning', async () => {
    const result = await build('employees', sheet('Barsel;ATP firma', '291;891'), {}, '--column', 'ATP firma=ATP');
    expect(serious(result)).toEqual(['warning barsel.atp-share-column 1 ATP-bidrag']);
  });
});

test.each([
  ['months from the 16th', 'Fra;Til;Timer', ['16-09-2026;15-10-2026;120', '16-10-2026;15-11-2026;80'], 162],
  ['weeks', 'Fra;Til;Timer', ['05-10-2026;11-10-2026;30', '12-10-2026;18-10-2026;30'], 52],
  ['a first month of 14 days', 'Fra;Til;Timer', ['18-10-2026;31-10-2026;60', '01-11-2026;30-11-2026;160'], 129],
  ['sick leave within a month', 'Fra;Til;Timer', ['05-10-2026;11-10-2026;37', '01-10-2026;31-10-2026;80'], 97],
  [
    'a month in two parts',
    'Lønperiode;Fra;Til;Timer',
    ['Måned;01-10-2026;15-10-2026;60', 'Måned;16-10-2026;31-10-2026;60'],
    97,
  ],
  ['two fortnights in a month', 'Lønperiode;Måned;Timer', ['14 dage;okt-26;60', '14 dage;okt-26;60'], 102],
  ['only pay dates', 'Udbetalt;Timer', ['30-10-2026;100', '30-10-2026;20', '30-11-2026;120'], 194],
  ['months under Periode', 'Periode;Timer', ['202610;100', '202610;20'], 97],
  ['months with no year', 'Måned;Timer', ['Oktober;100', 'Oktober;20'], 97],
  ['a wage type with no hours', 'Måned;Lønart;Timer', ['2026-10;Løn;120', '2026-10;Pension;'], 97],
  ['American dates', 'From;To;Hours', ['10/01/2026;10/31/2026;120'], 97],
  ['pay under Udbetalt', 'Lønperiode;Udbetalt;Timer', ['Måned;18859;120', 'Måned;18859;120'], 194],
  ['Fra with no Til', 'Lønperiode;Fra;Timer', ['Måned;01-03-2019;120', 'Måned;01-03-2019;120'], 194],
  ['headers that are nearly those of dates', 'Lønperiode;Udbetaling;Tid;Måned;Timer', ['Måned;18859;Fuld;1;120'], 97],
])('hours with %s give the right contribution', async (_, headers, lines, contribution) => {
  const result = await ofHours(headers, ...lines);
  expect([serious(result), amountsIn(result)[0][0]]).toEqual([[], contribution]);
});

test.each(['01-10-2026;31-12-2026', '05-10-2026;01-11-2026', '05-10-2026;09-10-2026'])(
  'the days %s show no kind of pay period, so it must be given',
  async (days) =>
    expect(serious(await ofHours('Fra;Til;Timer', `${days};100`))).toEqual(['error column.missing 1 Lønperiode']),
);

test('amounts on lines of their own wage types are put together', async () => {
  const result = await build(
    'employees',
    sheet('Måned;Lønart;Barsel;ATP', 'okt 2026;Løn;;', 'okt 2026;ATP;;297', 'okt 2026;Barsel;97;'),
  );
  expect([amountsIn(result), serious(result)]).toEqual([[[97, 297]], []]);
});
