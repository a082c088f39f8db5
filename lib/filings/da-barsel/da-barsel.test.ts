import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFinished } from '@/lib/core/authority-files/finished';
import { adjustment, employee, hours, payslip, run } from '@/test/da-barsel';
import { brief, buildCase, buildFrom, checkContents, NOW } from '@/test/run';
import { leavesOf, textsOf } from '@/test/xml';
import { filing } from './filing';
import { reader } from './xml/reader';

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
    expect(findings.filter(({ code }) => code !== 'rule.not-checked')).toEqual([]);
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
    expect(findings.filter(({ code }) => code !== 'rule.not-checked')).toEqual([]);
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

describe('a finished file', () => {
  const file = `<?xml version="1.0" encoding="ISO-8859-1" ?>
<filleverance><filleveranceType>FilIndberetningKvartal</filleveranceType>
<startInfo><datalevNr>87654338</datalevNr><modtagerId>DAB</modtagerId><leveranceId>20240705213527667434</leveranceId></startInfo>
<indberetningsdata><arbejdsgiverIndberetning>
<virksomhedsStartInfo><seNr>12345674</seNr><indbTyp>1</indbTyp><indbAar>2024</indbAar><indbKvt>2</indbKvt></virksomhedsStartInfo>
<medarbejderindberetninger><medarbejderindberetning>
<cprNr>0103859891</cprNr><indbAar>2024</indbAar><indbKvt>2</indbKvt><medarbNvn>Åse &#321;.</medarbNvn>
<barBlb>000019650</barBlb><atpBlb>000059400</atpBlb><tilmeldKod/>
</medarbejderindberetning></medarbejderindberetninger>
<virksomhedsSlutInfo><aktivMedarbAnt>1</aktivMedarbAnt><arbMedarbIndbTot>1</arbMedarbIndbTot><arbBarBlbTot>19650</arbBarBlbTot></virksomhedsSlutInfo>
</arbejdsgiverIndberetning></indberetningsdata>
<slutInfo><arbTot>1</arbTot><medarbIndbTot>1</medarbIndbTot><barBlbTot>000019650</barBlbTot></slutInfo></filleverance>`;
  const latin1 = (text) => Buffer.from(text, 'latin1');
  const changed = (from, to) => latin1(file.replace(from, to));

  test('that somebody else made passes, and so does our own', async () => {
    const [ours] = (await buildCase('da-barsel', 'da-barsel')).files;
    expect(await checkContents(latin1(file), ours.bytes)).toEqual({ code: 0, findings: [] });
  });

  test.each([
    ['a wrong amount total', changed('>19650<', '>19651<'), 'error barsel.wrong-total 10 arbBarBlbTot'],
    ['a wrong count', changed('<medarbIndbTot>1', '<medarbIndbTot>2'), 'error barsel.wrong-total 12 medarbIndbTot'],
    ['an amount in kroner', changed('000059400', '594,00'), 'error xml.value 8 atpBlb'],
    ['a short amount', changed('<barBlb>0000', '<barBlb>'), 'error xml.value 8 barBlb'],
    ['UTF-8 under the right declaration', Buffer.from(file), 'error barsel.encoding 1 encoding'],
    ['another declared encoding', Buffer.from(file.replace('ISO-8859-1', 'UTF-8')), 'error barsel.encoding 1 encoding'],
    ['a letter of Windows-1252', changed('Åse', 'Åse \x80'), 'error barsel.encoding 7 medarbNvn'],
    ['a hyphen in a CPR number', changed('010385', '010385-'), 'error xml.value 7 cprNr'],
    ['a wrong SE number', changed('12345674', '12345675'), 'error cvr.check-digit 5 seNr'],
    ['an impossible delivery id', changed('20240705', '20241305'), 'error xml.value 3 leveranceId'],
    ['a missing element', changed('<tilmeldKod/>', ''), 'error xml.missing 6 tilmeldKod'],
    ['an unknown element', changed('<tilmeldKod/>', '<tilmeldKod/><note/>'), 'error xml.unknown 8 note'],
    ['an unknown attribute', changed('<tilmeldKod/>', '<tilmeldKod a="1"/>'), 'error xml.unknown 8 a'],
    ['elements out of order', changed(/(<atpBlb>.*?)(<tilmeldKod\/>)/, '$2$1'), 'error xml.order 8 atpBlb'],
    [
      'two employers',
      changed(/<arbejdsgiverI.*<\/arbejdsgiverIndberetning>/s, '$&$&'),
      'error xml.repeated 11 arbejdsgiverIndberetning',
    ],
    ['stray text', changed('<slutInfo>', '<slutInfo>x'), 'error xml.text 12 slutInfo'],
    [
      'an employee in a nil report',
      changed('<indbTyp>1', '<indbTyp>2'),
      'error barsel.employee-in-nil-report 7 indbKvt',
    ],
  ])('with %s is an error at its line', async (_, bytes, expected) => {
    const { code, findings } = await checkContents(bytes);
    expect([code, ...brief(findings)]).toEqual([1, expected]);
  });

  test('that repeats a delivery id is an error', async () => {
    expect(brief((await checkContents(latin1(file), latin1(file))).findings)).toEqual([
      'error barsel.delivery-id-reused 3 leveranceId',
    ]);
  });

  test.each([
    ['cut short', latin1(file.slice(0, -30)), 'xml.malformed'],
    ['with a DOCTYPE', changed('<filleverance>', '<!DOCTYPE a [<!ENTITY b "c">]><filleverance>'), 'xml.doctype'],
    ['in Latin-1 that declares UTF-8', changed('ISO-8859-1', 'UTF-8'), 'xml.encoding'],
    ['65 levels deep', '<a>'.repeat(65), 'file.past-limit'],
    ['of another kind', '<Invoice/>', 'file.unknown-kind'],
    ['that is a PDF', '%PDF-1.4', 'file.unknown-kind'],
  ])('%s is refused', async (_, bytes, expected) => {
    const { code, findings } = await checkContents(bytes);
    expect([code, ...brief(findings)]).toEqual([2, `error ${expected}`]);
  });

  const opened = (bytes) => reader.open([readFinished('a.xml', bytes)], new Date(NOW));

  test('opens as a draft that gives the same file', async () => {
    const [{ bytes }] = (await buildCase('da-barsel', 'da-barsel')).files;
    const { seed, problems } = opened(bytes);
    expect(problems).toEqual([]);
    expect(Buffer.from((await buildFrom('da-barsel', seed)).files[0].bytes)).toEqual(bytes);
  });

  test('with faults opens too, and an unreadable amount stays an error in the draft', async () => {
    const { seed, problems } = opened(changed('000059400', '594,00'));
    expect(problems).toMatchObject([{ severity: 'warning', code: 'xml.value' }]);
    expect(brief((await buildFrom('da-barsel', seed)).findings)).toEqual(['error number.unreadable 1 ATP-bidrag']);
  });
});
