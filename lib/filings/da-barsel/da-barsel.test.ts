import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { adjustment, employee, hours, payslip, run } from '@/test/da-barsel';
import { brief, buildCase } from '@/test/run';
import { leavesOf, textsOf } from '@/test/xml';
import { filing } from './filing';

const written = async (input) => leavesOf((await run(input)).files[0].bytes, 'latin1');

describe('the worked cases', () => {
  test('finished amounts give the listed answers, in the order of the specification', async () => {
    const { files, findings } = await buildCase('da-barsel', 'da-barsel');
    const [{ bytes }] = files;
    const record = (cpr, year, quarter, name, barsel, atp) =>
      Object.entries({
        cprNr: cpr,
        indbAar: year,
        indbKvt: quarter,
        medarbNvn: name,
        barBlb: barsel,
        atpBlb: atp,
        tilmeldKod: '',
      });
    expect(findings).toEqual([]);
    expect(leavesOf(bytes, 'latin1')).toEqual([
      ...Object.entries({
        filleveranceType: 'FilIndberetningKvartal',
        datalevNr: '87654338',
        modtagerId: 'DAB',
        loenSyst: 'Regneark',
        leveranceId: '20260115103000000000',
      }),
      ...Object.entries({ seNr: '12345674', indbTyp: '1', indbAar: '2024', indbKvt: '1' }),
      ...record('0103859891', '2024', '1', 'Åse Prøvesen', '000030000', '000089100'),
      ...record('1507729890', '2024', '1', 'Łukasz Testesen', '000019650', '000059400'),
      ...record('2902929900', '2024', '1', 'Eva Fiktiv', '000000000', '000000000'),
      ...record('0711689893', '2023', '4', 'Bo Eksempel', '-00006555', '-00018935'),
      ...Object.entries({
        aktivMedarbAnt: '5',
        arbMedarbIndbTot: '4',
        arbBarBlbTot: '000043095',
        arbTot: '1',
        medarbIndbTot: '4',
        barBlbTot: '000043095',
      }),
    ]);
    expect(bytes.toString('latin1')).toMatch(/^<\?xml version="1.0" encoding="ISO-8859-1"\?>.*>\xc5se.*>&#321;ukasz/s);
  });

  test('hours give the listed answers', async () => {
    const { files, findings } = await buildCase('da-barsel', 'da-barsel-hours');
    const leaves = leavesOf(files[0].bytes, 'latin1');
    expect(findings).toEqual([]);
    expect(textsOf(leaves, 'barBlb').map(Number)).toEqual([26700, 28200, 27900, 0]);
    expect(textsOf(leaves, 'atpBlb').map(Number)).toEqual([79200, 83520, 80910, 0]);
  });
});

test.each(['Ida\r\nPrøvesen', 'Ida\tPrøvesen'])(
  '%j is an error in any free text, and is offered on one line',
  async (text) => {
    const inputs = [
      { employees: [{ ...employee, name: text }] },
      hours([{ ...payslip, name: text }]),
      { payrollSystem: text },
    ];
    for (const input of inputs)
      expect(await run(input)).toMatchObject({
        files: [],
        findings: [{ code: 'text.line-break', offer: 'Ida Prøvesen' }],
      });
  },
);

test('a contribution that payslips add up past nine characters is an error', async () => {
  const { findings } = await run(hours(Array(1001).fill(payslip), { monthFull: '9999' }));
  expect(brief(findings)).toContain('error barsel.amount-too-large 1 Timer');
});

test.each([
  ['2026-01-01', '2025', '4'],
  ['2026-03-31', '2025', '4'],
  ['2026-04-01', '2026', '1'],
  ['2026-12-31', '2026', '3'],
])('a report that is started on %s is for %s, quarter %s', (today, ...expected) => {
  const { year, quarter } = filing.details.fields;
  expect([year.initial(today), quarter.initial(today)]).toEqual(expected);
});

test('any name survives a round trip', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...'Ł€<>&"\'Åÿ😀\u0085 a', '&amp;', '&#65;', 'R&D;', ']]>')),
      async (parts) => {
        const name = `a${parts.join('')}z`;
        expect(textsOf(await written({ employees: [{ ...employee, name }] }), 'medarbNvn')).toEqual([name]);
      },
    ),
  ));

test.each([
  ['Måned', ['117', '116,99', '78', '77,99', '39', '38,99'], [28400, 18935, 18935, 9465, 9465, 0]],
  ['14 dage', ['54', '53,99', '36', '35,99', '18', '17,99'], [14940, 9960, 9960, 4980, 4980, 0]],
  ['Uge', ['27', '26,99', '18', '17,99', '9', '8,99'], [7470, 4980, 4980, 2490, 2490, 0]],
])('the hour limits per %s hold on both sides, with the ATP rates of 2023', async (period, counts, atp) => {
  const rates = Object.fromEntries(
    ['month', 'fortnight', 'week'].flatMap((per) => [
      [`${per}Full`, '3'],
      [`${per}TwoThirds`, '2'],
      [`${per}OneThird`, '1'],
    ]),
  );
  const results = await Promise.all(
    counts.map((count) => written(hours([{ ...payslip, period, hours: count }], { ...rates, year: '2023' }))),
  );
  expect(results.map((leaves) => Number(textsOf(leaves, 'barBlb')))).toEqual([300, 200, 200, 100, 100, 0]);
  expect(results.map((leaves) => Number(textsOf(leaves, 'atpBlb')))).toEqual(atp);
});

test('ATP can be overridden for a rate and for one payslip', async () => {
  expect(textsOf(await written(hours([payslip, { ...payslip, atp: '1' }], { atpMonthFull: '250' })), 'atpBlb')).toEqual(
    ['000025100'],
  );
});

test('a nil report is type 2, and may carry adjustments', async () => {
  expect(Object.fromEntries(await written({ nilReport: 'ja', employees: [] }))).toMatchObject({
    indbTyp: '2',
    medarbIndbTot: '0',
    barBlbTot: '000000000',
  });
  expect(Object.fromEntries(await written({ nilReport: 'ja', employees: [adjustment] }))).toMatchObject({
    indbTyp: '2',
    barBlbTot: '-00001000',
  });
});

test('a total grows past nine characters', async () => {
  const large = { contribution: '9.999.999,99' };
  expect(
    textsOf(
      await written({
        employees: [
          { ...employee, ...large },
          { ...adjustment, ...large },
        ],
      }),
      'barBlbTot',
    ),
  ).toEqual(['1999999998']);
});

test.each([
  [2024, '1', '2024-04-15'],
  [2022, '1', '2022-04-19'],
  [2025, '2', '2025-07-14'],
  [2023, '3', '2023-10-16'],
  [2023, '4', '2024-01-22'],
])('%i quarter %s is due on %s', (year, quarter, date) => expect(filing.deadline({ year, quarter }).date).toBe(date));

test('the next quarter has the employer, the rates and the employees, and no amounts', async () => {
  const { next } = await run(
    hours([payslip, payslip], {
      quarter: '4',
      source: 'hours',
      employees: [adjustment, { ...employee, cpr: '1507729890' }],
    }),
  );
  expect(JSON.parse(JSON.stringify(next()))).toEqual({
    details: {
      year: '2025',
      quarter: '1',
      nilReport: 'nej',
      source: 'hours',
      seNumber: '12345674',
      supplierCvr: '87654338',
      employerName: '',
      payrollSystem: '',
      monthFull: '100',
    },
    tables: {
      employees: [{ cpr: '1507729890', name: 'Åse' }],
      payslips: Array(2).fill({ cpr: '0103859891', name: 'Åse', period: 'Måned' }),
    },
  });
});
