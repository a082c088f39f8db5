import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFinished } from '@/lib/filing/finished';
import { checkFiles } from '@/lib/filings/check-files';
import { countries } from '@/lib/values/country';
import { currencies } from '@/lib/values/currency';
import {
  assumed,
  assuming,
  company,
  fullReferredReport,
  fullReport,
  letting,
  linesOf,
  operator,
  person,
} from '@/test/dac7';
import { schemaErrors } from '@/test/dpi-schema';
import { describeWithReference, reference, referencePath } from '@/test/reference';
import { brief, buildFrom, checkContents, folderWith, klarfil, NOW } from '@/test/run';
import { leavesOf, textsOf } from '@/test/xml';
import { filedOf } from './corrections/changes';
import { reader } from './reader';

const as = (format, { details, tables }) => ({ details: { ...details, format }, tables });
const textOf = async (contents, previous = []) =>
  (await buildFrom('dac7', { ...contents, previous })).files.map(({ bytes }) => Buffer.from(bytes).toString());
const finished = (text, name = 'file') => readFinished(name, Buffer.from(text));
const opened = (...texts) =>
  reader.open(
    texts.map((text) => finished(text)),
    new Date(NOW),
  );
const simple = (sellers, details = {}) => ({ details: { ...operator, ...details }, tables: { sellers } });
const withoutIds = (text) => text.replace(/DK2025\w+/g, 'id');

const mixed = {
  details: { ...operator, dkkPer: 'SEK 0,68' },
  tables: {
    sellers: [{ ...company, count1: '', consideration1: '', tin: '' }],
    payouts: [
      ['01-01-2025', 'EUR'],
      ['01-07-2025', 'SEK'],
    ].map(([date, currency]) => ({ sellerId: 'C', date, activity: 'services', consideration: '5', currency })),
  },
};

const reports = [
  ['all 27 row types of an ordinary report', fullReport],
  ['the other 3, of a referred report', fullReferredReport],
  ['a nil report', simple([], { report: 'nil' })],
  ['a currency for each quarter', mixed],
];

describe('what is written opens as a draft that writes it again', () => {
  test.each(reports.flatMap(([name, report]) => ['csv', 'xml'].map((format) => [format, name, report])))(
    'in %s: %s',
    async (format, _, report) => {
      const [text] = await textOf(as(format, report));
      const { contents, faults } = opened(text);
      expect(faults).toEqual([]);
      expect(withoutIds((await textOf(contents))[0])).toBe(withoutIds(text));
      expect((await checkContents(text)).findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    },
  );

  test('and converts between the formats, but for the Danish voluntary fields', async () => {
    const [csv] = await textOf(fullReport);
    const [xml] = await textOf(as('xml', opened(csv).contents));
    const [back] = await textOf(as('csv', opened(xml).contents));
    const comparable = (text) =>
      linesOf(withoutIds(text))
        .filter((line) => line.ROW_TYPE !== 'ACT_TR_Detail')
        .map((line) => JSON.stringify(Object.entries(line).filter(([name]) => !/_DK_|FORMER_COUNTRY/.test(name))))
        .sort();
    expect(comparable(back)).toEqual(comparable(csv));
  });

  test('through the command too', async () => {
    const [text] = await textOf(fullReport);
    const folder = folderWith({ 'filed.csv': text });
    const { files } = JSON.parse((await klarfil('open', join(folder, 'filed.csv'), '--out', folder, '--json')).out);
    const tables = files.slice(1).flatMap((name) => ['--table', `${name.slice(0, -4)}=${join(folder, name)}`]);
    const { out } = await klarfil(
      'build',
      'dac7',
      '--details',
      join(folder, 'details.json'),
      ...tables,
      '--out',
      folder,
    );
    expect(withoutIds(readFileSync(join(folder, out.trim()), 'utf8'))).toBe(withoutIds(text));
  });
});

describe('opening', () => {
  test('a correction takes the files before it', async () => {
    const [first] = await textOf(simple([person, company]));
    const later = await textOf(simple([{ ...person, city: 'Hals' }]), [finished(first)]);
    expect(opened(...later).faults.map(({ code }) => code)).toContain('dac7.unknown-id');
    expect(opened(first, ...later).contents.tables.sellers).toMatchObject([{ city: 'Hals' }]);
  });

  test('says what a draft has no place for', async () => {
    const [xml] = await textOf(simple([person], { format: 'xml' }));
    const { faults } = opened(
      xml.replace('<BirthInfo>', '<Nationality>DK</Nationality>$&').replace('<FirstName>', '<Title>Dr</Title>$&'),
    );
    expect(faults.map(({ code, place }) => [code, place.value])).toEqual([
      ['dac7.no-place-in-draft', 'DK'],
      ['dac7.no-place-in-draft', 'Dr'],
    ]);
  });

  test('never makes 0 of an unreadable amount, nor kroner of euro', async () => {
    const [csv] = await textOf(simple([{ ...person, fees1: '7' }]));
    expect(opened(csv.replace(';100;', ';1oo;')).faults).toContainEqual(
      expect.objectContaining({ severity: 'error', code: 'dac7.unreadable-value' }),
    );
    expect(brief((await buildFrom('dac7', opened(csv.replace(';7;DKK', ';7;EUR')).contents)).findings)).toEqual([
      'error dac7.other-currency 1 Gebyr K1',
    ]);
  });
});

describe('check finds in a CSV', async () => {
  const [csv] = await textOf(simple([person, company]));
  const [correction] = await textOf(simple([{ ...person, city: 'Hals' }, company]), [finished(csv)]);
  const [referred] = await textOf(simple([], assuming));
  const [withHome] = await textOf(simple([{ ...letting, bfe: '1', grossIncome: '5' }]));
  const [homeCorrection] = await textOf(simple([{ ...letting, bfe: '1', grossIncome: '5', city: 'Hals' }]), [
    finished(withHome),
  ]);

  const names = csv.slice(1).split('\r\n')[0].split(';');
  const editLines = (text, edit) => edit(text.split('\r\n')).join('\r\n');
  const set = (text, line, cells) =>
    editLines(text, (lines) =>
      lines.with(
        line - 1,
        lines[line - 1]
          .split(';')
          .map((cell, at) => cells[names[at]] ?? cell)
          .join(';'),
      ),
    );
  const cell = (text, line, column) => linesOf(text)[line - 2][column];
  const renamed = (text) => text.replace(/(DK2025(?:DK)?12345674)T/g, '$1U');

  test.each([
    ['a wrong header', [set(csv, 1, { TIN: 'CPR' })], 'error csv.header 1 TIN'],
    ['a short line', [editLines(csv, (lines) => lines.with(1, lines[1].slice(0, -1)))], 'error csv.width 2'],
    ['another separator', [csv.replaceAll(';', ',')], 'warning csv.dialect 1'],
    [
      'an unknown row type',
      [set(csv, 7, { ROW_TYPE: 'ACT_Other' })],
      'error csv.row-type 7 ROW_TYPE',
      'error dac7.activity-missing 6 ROW_TYPE',
    ],
    ['a row with no head', [`${csv}RS_Address;;;;;X${';'.repeat(83)}`], 'error csv.orphan 8 RS_DOC_REF_ID'],
    ['no operator', [editLines(csv, (lines) => lines.toSpliced(2, 1))], 'error csv.once'],
    ['a value in the wrong row', [set(csv, 5, { VAT: '1' })], 'error csv.stray-value 5 VAT'],
    ['a blank amount', [set(csv, 5, { RS_ACT_TAX_Q4: '' })], 'error csv.missing 5 RS_ACT_TAX_Q4'],
    ['an amount with øre', [set(csv, 5, { RS_ACT_CONS_Q1: '1,50' })], 'error csv.value 5 RS_ACT_CONS_Q1'],
    ['0 for FALSK', [set(csv, 4, { TIN_UNKNOWN: '0' })], 'error csv.value 4 TIN_UNKNOWN'],
    [
      'a period that is no year',
      [set(csv, 2, { MSG_REPORTING_PERIOD: '30-06-2025' })],
      'error csv.value 2 MSG_REPORTING_PERIOD',
    ],
    ['a lost zero', [set(csv, 4, { TIN: '103859891' })], 'error dac7.tin-not-bare 4 TIN'],
    ['a TIN with no issuer', [set(csv, 6, { TIN_ISSUED_BY: '' })], 'error dac7.tin-issuer-missing 6 TIN_ISSUED_BY'],
    ['a negative count', [set(csv, 5, { RS_ACT_NUM_Q2: '-1' })], 'error dac7.negative-count 5 RS_ACT_NUM_Q2'],
    ['a formula', [set(csv, 4, { ADDR_CITY: '=A1' })], 'error dac7.formula 4 ADDR_CITY'],
    [
      'an activity twice',
      [editLines(csv, (lines) => lines.toSpliced(4, 0, lines[4]))],
      'error dac7.activity-twice 6 ROW_TYPE',
    ],
    ['sellers in a nil report', [csv.replace('DPI401', 'DPI403')], 'error dac7.message-type 2 MSG_MESSAGE_TYPE_INDIC'],
    [
      'no sellers in a report of sellers',
      [editLines(csv, (lines) => lines.slice(0, 3))],
      'error dac7.message-type 2 MSG_MESSAGE_TYPE_INDIC',
    ],
    ['a referral that is not marked', [referred.replace('SANDT', '')], 'error dac7.referral 3 PO_ASSUMED_REPORTING'],
    ['an id of the wrong form', [set(csv, 3, { PO_DOC_REF_ID: 'DK2025999' })], 'error dac7.id-form 3 PO_DOC_REF_ID'],
    ['a CPR number in an id', [csv.replaceAll('RS1', 'RS0103859891')], 'warning dac7.cpr-in-id 4 RS_DOC_REF_ID'],
    ['a resent seller', [set(csv, 4, { DOC_TYPE_INDIC: 'OECD0' })], 'error dac7.resent 4 DOC_TYPE_INDIC'],
    [
      'a new record that names another',
      [set(csv, 4, { CORR_DOC_REF_ID: 'X' })],
      'error dac7.reference-on-new 4 CORR_DOC_REF_ID',
    ],
    ['a correction alone', [correction], 'warning dac7.history-not-given 2 MSG_MESSAGE_TYPE_INDIC'],
    [
      'a correction of nothing',
      [csv, set(correction, 4, { CORR_DOC_REF_ID: '' })],
      'error dac7.reference-missing 4 CORR_DOC_REF_ID',
      'error dac7.tin-twice 4 TIN',
    ],
    [
      'a correction among new records',
      [csv, correction.replace('DPI402', 'DPI401')],
      'error dac7.new-and-corrected 4 DOC_TYPE_INDIC',
    ],
    [
      'a correction of an old id',
      [
        csv,
        correction,
        set(correction.replace(/M1;/, 'M2;').replaceAll(cell(correction, 4, 'RS_DOC_REF_ID'), 'DK202512345674X'), 4, {
          TIN: '1507729890',
          RS_BIRTH_DATE: '15-07-1972',
        }),
      ],
      'error dac7.not-latest-id 4 CORR_DOC_REF_ID',
    ],
    [
      'a corrected CPR number',
      [csv, set(correction, 4, { TIN: '0103859905' })],
      'error dac7.corrected-tin 4 DOC_TYPE_INDIC',
    ],
    [
      'a corrected voluntary field',
      [withHome, set(homeCorrection, 5, { RS_ACT_DK_GRI: '6' })],
      'warning dac7.corrected-voluntary 4 DOC_TYPE_INDIC',
    ],
    ['another year', [csv, csv.replaceAll('2025', '2024')], 'error dac7.other-report 2 MSG_REPORTING_PERIOD'],
    [
      'a report sent twice as new',
      [csv, renamed(csv)],
      'warning dac7.operator-again 3 DOC_TYPE_INDIC',
      'error dac7.tin-twice 4 TIN',
      'error dac7.tin-twice 6 TIN',
    ],
  ])('%s', async (_, texts, ...expected) => {
    expect(brief((await checkContents(...texts)).findings)).toEqual(expected);
  });

  test('nothing in a sound one, quoted or not', async () => {
    expect(await checkContents(csv.replace('Firma ApS', '"Firma; ApS"'), correction)).toEqual({
      code: 0,
      findings: [],
    });
  });
});

test('the XML has the worked values under their elements', async () => {
  const [xml] = await textOf(
    simple(
      [
        {
          ...letting,
          tin: '',
          birthDate: '01-03-1985',
          birthCity: 'A & <B>',
          birthCountry: 'SE',
          rentedDays: '0',
          consideration3: '12,50',
          count3: '1',
        },
      ],
      { format: 'xml' },
    ),
  );
  const leaves = leavesOf(xml);
  expect(Object.fromEntries(leaves)).toMatchObject({
    MessageType: 'DPI',
    ReportingPeriod: '2025-12-31',
    Timestamp: '2026-01-15T10:30:00',
    BirthDate: '1985-03-01',
    ConsQ3: '13',
    NumbQ1: '2',
  });
  expect([textsOf(leaves, 'TIN'), textsOf(leaves, 'City'), textsOf(leaves, 'RentedDays')]).toEqual([
    ['12345674', 'NOTIN'],
    ['Ry', 'Ry', 'A & <B>', 'Ry'],
    [],
  ]);
});

describeWithReference("the OECD's schema", () => {
  test('passes every kind of report, and every country and currency', async () => {
    const first = await textOf(as('xml', fullReport));
    const later = await textOf(
      {
        details: { ...operator, format: 'xml' },
        tables: { sellers: [company, { ...person, tin: '1507729890' }], operators: [{ ...assumed, city: 'Ry' }] },
      },
      [finished(first[0])],
    );
    const everywhere = countries.map(({ value }, n) => ({
      ...company,
      sellerId: value,
      tin: '',
      country: value,
      currency: currencies[n % currencies.length].value,
    }));
    const texts = [
      ...later,
      ...(
        await Promise.all(
          [...reports.map(([, report]) => report), simple(everywhere)].map((report) => textOf(as('xml', report))),
        )
      ).flat(),
    ];
    expect(texts).toHaveLength(8);
    expect((await schemaErrors(texts)).flat()).toEqual([]);
  });

  test('finds nothing in a changed report that check does not find too', async () => {
    const [xml] = await textOf(as('xml', fullReport));
    const values = [
      '',
      ' ',
      'x',
      '0',
      '-1',
      '1.5',
      '1 000',
      '10000',
      'dk',
      'DK ',
      'true',
      'TRUE',
      '2025-02-30',
      '2025-1-1',
      '2025-12-31T25:00:00',
      'OECD4',
      'DPI',
      'a'.repeat(201),
      'a'.repeat(4001),
      '<City>x</City>',
    ];
    const leaf = /<([\w:]+)[^<>/]*>[^<]*<\/\1>/g;
    const branch = /<(\w+)[^<>/]*>(?=\s*<\w)/g;
    const change = (pattern, rewrite) => (pick, value) => {
      const matches = [...xml.matchAll(pattern)];
      const { 0: found, 1: name, index } = matches[pick % matches.length];
      const whole = pattern === branch ? xml.slice(index, xml.indexOf(`</${name}>`, index) + name.length + 3) : found;
      return xml.slice(0, index) + rewrite(whole, value, name) + xml.slice(index + whole.length);
    };
    const changes = [
      ...[leaf, branch].flatMap((pattern) => [
        change(pattern, () => ''),
        change(pattern, (whole) => whole + whole),
        change(pattern, (whole, value) => value + whole),
        change(pattern, (whole, _, name) => whole.replaceAll(name, 'VAT')),
        change(pattern, (whole) => whole.replace('>', ' lang="da">')),
        change(pattern, (whole) => whole.replace('>', ' xmlns="urn:other">')),
      ]),
      ...Array(4).fill(change(leaf, (whole, value) => whole.replace(/>[^<]*</, `>${value}<`))),
      change(/(<(\w+)[^<>/]*>[^<]*<\/\2>)\s*(<(\w+)[^<>/]*>[^<]*<\/\4>)/g, (whole) =>
        whole.replace(/^(.*?<\/\w+>)(.*)$/s, '$2$1'),
      ),
      change(/ (\w+)="\w+"(?=[ >])/g, () => ''),
      change(/ (\w+)="\w+"(?=[ >])/g, (_, value, name) => ` ${name}="${value}"`),
    ];
    const changed = fc
      .sample(fc.tuple(fc.constantFrom(...changes), fc.nat({ max: 9999 }), fc.constantFrom(...values)), {
        numRuns: 1200,
        unbiased: true,
      })
      .map(([apply, pick, value]) => apply(pick, value));

    const verdicts = await schemaErrors(changed);
    const invalid = changed
      .map((text, index) => ({ text, errors: verdicts[index] }))
      .filter(({ errors }) => errors.length > 0);
    expect(invalid.length).toBeGreaterThan(800);
    for (const { text, errors } of invalid) {
      const { findings } = await checkFiles([{ name: 'changed', read: async () => Buffer.from(text) }], new Date(NOW));
      expect(
        findings.map(({ severity }) => severity),
        errors.join('\n'),
      ).toContain('error');
    }
  });
});

describeWithReference("other people's files", () => {
  const sample = (name) => reference('dpi/samples', name);
  const structural = ({ findings }) => findings.filter(({ code }) => code.startsWith('xml.')).map(({ code }) => code);

  test('in XML are read whole, and have faults of structure exactly when the schema finds some', async () => {
    const names = readdirSync(referencePath('dpi/samples')).filter((name) => !/dgfip|WrongEncoding/.test(name));
    expect(names).toHaveLength(13);
    for (const name of names) {
      const result = await checkContents(sample(name));
      expect([name, structural(result).length > 0]).toEqual([name, /invalid/i.test(name)]);
      if (name.includes('golden')) expect(result.code).toBe(0);
      const { reports: read } = filedOf(readFinished(name, sample(name)));
      expect(read.flatMap(({ sellers }) => sellers)).toHaveLength(
        sample(name)
          .toString()
          .match(/<(\w+:)?ReportableSeller>/g)?.length ?? 0,
      );
    }
  });

  test.each([
    ['hmrc-WrongEncoding.xml', 'UTF_8'],
    ['dgfip-1_initial_immovable_properties.xml', 'in the namespace urn:oecd:ties:dpi,'],
  ])('%s is refused for %s', async (name, cause) => {
    expect(await checkContents(sample(name))).toMatchObject({
      code: 2,
      findings: [{ message: expect.stringContaining(cause) }],
    });
  });

  test('test codes are pointed out', async () => {
    expect((await checkContents(sample('hmrc-SubmissionSample.xml'))).findings.map(({ code }) => code)).toContain(
      'dac7.test-data',
    );
  });

  const sheet = (name) => reference(`dac7-csv/${name}.csv`);

  test.each([
    ['eks1', 3, 5, ['cpr.length', 'dac7.id-form', 'csv.missing', 'csv.value']],
    ['eks1_1', 1, 1, ['dac7.id-form', 'csv.value', 'dac7.history-not-given']],
    ['eks2', 0, 0, ['dac7.id-form', 'csv.value']],
    ['eks2_1', 3, 5, ['cpr.length', 'dac7.id-form', 'csv.missing', 'csv.value']],
    ['eks3', 0, 0, ['dac7.id-form', 'csv.value']],
  ])("Skattestyrelsen's %s is read whole, and its faults are reported", async (name, sellers, activities, faults) => {
    const {
      reports: [report],
      lost,
    } = filedOf(readFinished(name, sheet(name)));
    expect([report.sellers.length, report.sellers.flatMap(({ content }) => content.activities).length, lost]).toEqual([
      sellers,
      activities,
      [],
    ]);
    expect((await checkContents(sheet(name))).findings.map(({ code }) => code)).toEqual(expect.arrayContaining(faults));
  });

  test("Skattestyrelsen's correction follows its first file, and changes a voluntary field", async () => {
    const { findings } = await checkContents(sheet('eks1'), sheet('eks1_1'));
    expect(brief(findings).filter((finding) => /corrected|-id |reused/.test(finding))).toEqual([
      'warning dac7.corrected-voluntary 4 DOC_TYPE_INDIC',
    ]);
    expect(opened(sheet('eks1'), sheet('eks1_1')).contents.tables.vehicles).toMatchObject([
      { grossIncome: '5000' },
      { vehicleRegistration: 'KE89567' },
    ]);
  });
});
