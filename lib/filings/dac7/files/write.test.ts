import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { american, assumed, assuming, caseAnswers, company, fullReport, linesOf, operator, person } from '@/test/dac7';
import { written } from '@/test/dac7-run';
import { buildCase, buildFrom, caseFile, checkContents } from '@/test/run';

const idsOf = (lines) =>
  lines.flatMap((line) =>
    line.DOC_TYPE_INDIC || line.MSG_VERSION ? Object.entries(line).find(([name]) => name.endsWith('REF_ID'))[1] : [],
  );

describe('the worked case', () => {
  test('gives the listed answers through the command', async () => {
    const { code, files, findings } = await buildCase('dac7', 'dac7');
    expect([code, findings]).toEqual([0, []]);
    expect(files.map(({ name }) => name)).toEqual(['DAC7_2025_12345674_20260115-103000.csv']);
    const lines = linesOf(files[0].bytes);
    expect(lines).toMatchObject(caseAnswers);
    expect(Object.keys(lines[4]).filter((name) => name.includes('_DK_'))).toEqual([]);
  });

  test('is UTF-8 with a mark, with CRLF after every line', async () => {
    const [{ bytes }] = (await buildCase('dac7', 'dac7')).files;
    expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
    expect(bytes.toString()).toMatch(/^([^\r\n]+\r\n){12}$/);
  });

  test('gives the same bytes however the sheet is spelt', async () => {
    const respelt = `Sælgere\n\n${caseFile('dac7', 'sellers.csv').slice(1)}`
      .replaceAll('010385-9891', '103859891')
      .replaceAll(';DK;', ';Denmark;')
      .replace(';Hus;', ';DPI904;')
      .replace('12.400,50', 'kr. 12400,5')
      .replace('22-10-1979', '22. okt. 1979');
    const [clean, untidy] = [
      await buildCase('dac7', 'dac7'),
      await buildCase('dac7', 'dac7', { 'sellers.csv': respelt }),
    ];
    expect(untidy.files).toEqual(clean.files);
  });
});

describe('ids', () => {
  test('have the form of sections 4.3.3 and 4.3.4, and none repeats', async () => {
    const [message, ...records] = idsOf(await written(fullReport.details, fullReport.tables));
    expect(message).toMatch(/^DK2025DK12345674[A-Z][A-Z0-9]{0,99}$/);
    for (const id of records) expect(id).toMatch(/^DK202512345674[A-Z][A-Z0-9]{0,99}$/);
    expect(new Set(records).size).toBe(4);
  });

  test("tie each of a seller's rows to the seller", async () => {
    const lines = (await written({}, { sellers: [person, company] })).slice(2);
    const [first, , second] = lines.map((line) => line.RS_DOC_REF_ID);
    expect(lines.map((line) => line.RS_DOC_REF_ID)).toEqual([first, first, second, second]);
  });

  test('differ in a later run, and for other data at the same moment', async () => {
    const runs = [
      await written({}, { sellers: [person] }),
      await written({}, { sellers: [person] }, { now: '2026-01-15T09:30:00.001Z' }),
      await written({}, { sellers: [{ ...person, consideration1: '101' }] }),
    ];
    expect(new Set(runs.flatMap(idsOf)).size).toBe(9);
  });
});

describe('kinds of report', () => {
  test('a nil report is DPI403 with the operator alone', async () => {
    const lines = await written({ report: 'nil' }, {});
    expect(lines).toMatchObject([{ MSG_MESSAGE_TYPE_INDIC: 'DPI403' }, { ROW_TYPE: 'PO_Platform_Operator' }]);
    expect(lines[1].PO_ASSUMED_REPORTING).toBeUndefined();
  });

  test('a referred report names who reports for us, and keeps hidden rows out', async () => {
    expect(await written(assuming, { sellers: [person], operators: [assumed] })).toMatchObject([
      { MSG_MESSAGE_TYPE_INDIC: 'DPI403' },
      { PO_ASSUMED_REPORTING: 'SANDT' },
      { ROW_TYPE: 'AG_Assuming_Platform_Operator', ORGANISATION_NAME: 'Anden ApS', TIN: '76543216' },
    ]);
  });

  test('a report for others has a row for each of them, before the sellers', async () => {
    expect(
      await written({}, { sellers: [person], operators: [assumed, { ...assumed, operatorId: 'O2', name: 'Fjerde' }] }),
    ).toMatchObject([
      { MSG_MESSAGE_TYPE_INDIC: 'DPI401' },
      { PO_ASSUMED_REPORTING: 'FALSK' },
      { ROW_TYPE: 'AD_Assumed_Platform_Operator', ORGANISATION_NAME: 'Tredje ApS' },
      { ROW_TYPE: 'AD_Assumed_Platform_Operator', ORGANISATION_NAME: 'Fjerde' },
      { ROW_TYPE: 'RS_IND_Individual_Seller' },
      { ROW_TYPE: 'ACT_Personal_Services' },
    ]);
  });
});

describe('amounts', () => {
  test('gross amounts lose their fees and taxes before they are rounded', async () => {
    const [, , , line] = await written(
      { amountsAreGross: 'true' },
      { sellers: [{ ...person, consideration1: '100,40', fees1: '10,45', taxes1: '0,46' }] },
    );
    expect(line).toMatchObject({ RS_ACT_CONS_Q1: '89', RS_ACT_FEES_Q1: '10', RS_ACT_TAX_Q1: '0' });
  });

  test('are rounded once, half away from zero', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 0, max: 1e9 }),
        fc.constantFrom('4', '49', '4999', '5', '50', '500001'),
        async (kroner, fraction) => {
          const [, , , line] = await written({}, { sellers: [{ ...person, consideration1: `${kroner},${fraction}` }] });
          expect(line.RS_ACT_CONS_Q1).toBe(String(kroner + (fraction.startsWith('5') ? 1 : 0)));
        },
      ),
      { numRuns: 50 },
    ));
});

test.each([
  ['beside an LEI', '5299000EKSEMPEL00001', 'LEI', ['87654338', '5299000EKSEMPEL00001']],
  ['once where it is typed too', '87654338', 'BRN', ['87654338']],
])(
  "a Danish company's CVR number is its registration number, %s",
  async (_, registration, registrationType, expected) => {
    const given = { registration, registrationCountry: 'DK', registrationType };
    for (const tables of [
      { sellers: [{ ...company, ...given }] },
      { sellers: [company], registrations: [{ sellerId: 'C', ...given }] },
    ])
      expect((await written({}, tables)).flatMap((line) => line.IN ?? [])).toEqual(expected);
  },
);

describe('a large report', () => {
  const many = (length, more = {}) =>
    Array.from({ length }, (_, n) => ({ ...american, sellerId: `C${n}`, tin: `T${n}`, ...more }));
  const filesOf = async (sellers, format = 'csv') =>
    (await buildFrom('dac7', { details: { ...operator, format }, tables: { sellers, operators: [assumed] } })).files;
  const found = ({ bytes }, pattern) => Buffer.from(bytes).toString().match(pattern) ?? [];

  test('splits past 20,000 sellers', async () => {
    const files = await filesOf(many(20_001));
    expect(files.map((file) => found(file, /^RS_ENT_Entity/gm).length)).toEqual([20_000, 1]);
    expect(files.map(({ name }) => name.slice(-6))).toEqual(['_1.csv', '_2.csv']);
  });

  test.each(['csv', 'xml'])(
    'splits before 20,000,000 bytes of %s, with each seller whole and the operator resent',
    async (format) => {
      const files = await filesOf(many(2600, { freeAddress: 'ø'.repeat(4000) }), format);
      expect(files).toHaveLength(2);
      expect(files[0].bytes.length).toBeLessThan(20_000_000);
      expect(files[0].bytes.length).toBeGreaterThan(19_990_000);
      expect(files.flatMap((file) => found(file, /\bT\d+\b/g))).toEqual(many(2600).map(({ tin }) => tin));
      expect(files.map((file) => [found(file, /OECD[0-3]\b/)[0], found(file, /Tredje ApS/g).length])).toEqual([
        ['OECD1', 1],
        ['OECD0', 0],
      ]);
      expect(await checkContents(...files.map(({ bytes }) => bytes))).toEqual({ code: 0, findings: [] });
    },
  );
});
