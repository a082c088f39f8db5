import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { summaryText } from '@/lib/core/results/summary';
import { filingIds, loadEngine } from '@/lib/filings/registry';
import { makeFile } from '@/lib/output/file';
import { describeWithReference, reference, referencePath } from '@/test/reference';
import { brief, buildCase, buildFrom } from '@/test/run';
import { errorsAgainst } from '@/test/schema';
import { workbookOf } from '@/test/workbook';
import { leavesOf, textsOf } from '@/test/xml';

const ids = filingIds.filter((id) => id.startsWith('dst-'));
const workedCase = (changed = {}) => buildCase('dst-l1-3', 'dst-l1-3', changed, '--now', '2025-04-02T09:15:00Z');

async function example(id, details = {}, records = undefined) {
  const contents = (await loadEngine(id)).example;
  const built = await buildFrom(id, {
    details: { ...contents.details, ...details },
    tables: records ? { records } : contents.tables,
  });
  const file = built.files[0] && (await makeFile(built.files[0]));
  return { ...built, file, texts: (name) => textsOf(leavesOf(file.bytes), name) };
}

describe('the worked case', () => {
  test('has its name, its envelope and four records', async () => {
    const { files, findings } = await workedCase();
    expect(findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
    expect(files.map(({ name }) => name)).toEqual(['P_760_L1.3_P2025M03_V01_D20250402T111500.XML']);
    const leaves = leavesOf(files[0].bytes);
    expect(leaves.slice(0, 8)).toEqual([
      ['dst:Source', 'CEMOS'],
      ['dst:SurveyID', 'D283000'],
      ['dst:FormID', 'L1.3'],
      ['dst:Period', '2025M03'],
      ['dst:EntityIDType', 'Kommune'],
      ['dst:EntityID', '760'],
      ['CommunicationDescription', 'Oprettelse på lokal server'],
      ['CommunicationDateTime', '2025-04-02T11:15:00'],
    ]);
    expect(textsOf(leaves, 'ContactTypeName')).toEqual([
      'Faglig ansvarlig',
      'Teknisk ansvarlig',
      'Kvitteringsmodtager',
    ]);
    expect(textsOf(leaves, 'BrugerCPRidentifikator')).toEqual(['0409459900', '0409459900', '1201389891', '1201389891']);
    expect(
      leaves
        .slice(-12, -6)
        .map(([, text]) => text)
        .join(),
    ).toBe('1201389891,87654338,2025-03-31T23:50:00,2025-04-01T00:10:00,personlig,akut');
  });

  test.each(['xlsx', 'xls', 'ods'])('keeps midnight in a workbook of the kind %s', async (type) => {
    const at = (v) => ({ t: 'n', v, z: 'dd/mm/yyyy hh:mm' });
    const rows = [
      ['BrugerCPRidentifikator', 'CVR', 'LeveretStartDatoTid', 'Slut', 'Ydelse', 'Besøgstype'],
      [409459900, 12345674, at(45732 - 1 / 48), at(45732), 'praktisk', 'akut'],
    ];
    const { files } = await workedCase({ 'records.csv': workbookOf({ Ark: rows }, type) });
    expect(
      leavesOf(files[0].bytes)
        .slice(-4, -2)
        .map(([, text]) => text),
    ).toEqual(['2025-03-15T23:30:00', '2025-03-16T00:00:00']);
  });

  test('gives every fault at once, by row and column, and no file', async () => {
    const { files, findings } = await workedCase({
      'records.csv': `CPR;Leverandør-CVR;Start;Slut;Ydelse;Besøgstype
0409;1234;16-03-2025;31-02-2025 10:00;Havearbejde;
0000000001;12345678;16-03-2025 13:00;16-03-2025 12:00;praktisk;akut
040945-AB01;12345674;16-03-2025 13:00;16-03-2025 14:00;praktisk;akut`,
    });
    expect(files).toEqual([]);
    expect(brief(findings.filter(({ row }) => row)).sort()).toEqual([
      'error choice.unknown 2 Ydelse',
      'error cpr.length 2 CPR',
      'error cvr.format 2 Leverandør-CVR',
      'error date.impossible 2 Slut',
      'error dst.end-before-start 3 Slut',
      'error time.missing 2 Start',
      'error value.missing 2 Besøgstype',
      'warning cpr.date 3 CPR',
      'warning cvr.check-digit 3 Leverandør-CVR',
      'warning dst.unusual-cpr 4 CPR',
    ]);
  });
});

test('a test delivery changes the first letter of the name and of FormID, and a resend only FormVersion', async () => {
  const { file, texts } = await example('dst-l5', { test: 'ja', version: '3', surveyId: 'D100000' });
  expect(file.name).toBe('T_741_L5_P2025A01_V01_D20260115T103000.XML');
  expect(['dst:FormID', 'FormVersion', 'dst:SurveyID'].flatMap(texts)).toEqual(['T5', '3', 'D100000']);
});

test('L1.4 writes its set values', async () => {
  const { texts } = await example('dst-l1-4');
  expect(texts('LeverandoerCVRidentifikator').at(-1)).toBe('99999999');
  expect(texts('PraktiskHjaelpVisiteretMinutter')).toEqual(['37.5', '0', '0', '0']);
  expect(texts('Rehabilitering')).toEqual(['0', '0', '1', '0']);
  expect(texts('VisitationFoersteGangDato').slice(1, 3)).toEqual(['2023-08-14', '1599-01-01']);
  expect(texts('MadService')).toEqual(['0', '1', '0', '0']);
  const voucher = { cpr: '0409459900', personal: '5', firstGranted: 'ukendt', voucher: 'ja' };
  expect((await example('dst-l1-4', {}, [voucher])).texts('LeverandoerCVRidentifikator')).toEqual(['88888888']);
});

test.each([
  ['dst-l4', 'marts 2025', '2025M03', '2025-04-10'],
  ['dst-l4', '2024-12', '2024M12', '2025-01-10'],
  ['dst-l3', '2024', '2024A01', '2025-01-10'],
])('%s for %s is the period %s, due on %s', async (id, period, code, date) => {
  const { texts, data } = await example(id, { period });
  expect(texts('dst:Period')).toEqual([code]);
  expect((await loadEngine(id)).filing.deadline(data.details.known).date).toBe(date);
});

test('the review has persons, records and hours, beside those of the period before', async () => {
  const engine = await loadEngine('dst-l1-3');
  const before = await example('dst-l1-3', {}, engine.example.tables.records.slice(0, 1));
  const { data } = await example('dst-l1-3');
  const [{ rows }] = engine.summarise({ ...data, lastPeriod: [before.file.memo] });
  expect(rows.map((cells) => cells.map((cell) => summaryText(cell, 'en')).join('|'))).toEqual([
    'Citizens|2|1|100.0',
    'Rows|5|1|400.0',
    'Hours|2.33|0.75|210.7',
    'Hours: Personal care|0.75|0.00|',
    'Hours: Practical help|1.50|0.75|100.0',
    'Hours: Meal service|0.08|0.00|',
  ]);
});

test('the next period is a first, real delivery, and keeps a status but no visits', async () => {
  const changed = { period: '12-2025', test: 'ja', version: '2' };
  const [status, visits] = [(await example('dst-l1-4', changed)).next(), (await example('dst-l1-3', changed)).next()];
  expect(status.details).toMatchObject({ period: '01-2026', test: 'nej', version: '1', receiptName: 'Eva Fiktiv' });
  expect([status.tables.records.length, visits.tables.records]).toEqual([4, undefined]);
});

const digits = (length) => fc.stringMatching(new RegExp(`^\\d{${length}}$`));
const moment = fc.date({ min: new Date('2000-01-01'), max: new Date('2030-01-01'), noInvalidDate: true });
const freeText = fc
  .array(fc.constantFrom(...'aØ <>&"\'😀', '&amp;', ']]>'), { maxLength: 10 })
  .map((parts) => parts.join(''));
const byType = {
  cpr: () => fc.oneof(digits(10), fc.stringMatching(/^\d{6}-[A-Z]{2}\d{2,8}$/)),
  cvr: () => digits(8),
  date: () => moment.map((one) => one.toISOString().slice(0, 10)),
  dateTime: () => moment.map((one) => one.toISOString()),
  decimal: () => fc.stringMatching(/^\d{1,4}(,\d{1,9})?$/),
  integer: () => digits(3),
  text: () => freeText,
};

/** Texts for every field that is an element of a record. */
function recordsOf(fields) {
  const columns = Object.entries(fields).filter(([, { element }]) => element);
  const cells = columns.map(([key, { type, kind }]) => [
    key,
    byType[type]?.() ?? fc.constantFrom(...kind.options.map(({ label }) => label.en)),
  ]);
  const inOrder = (row) => (row.end ? { ...row, end: '2031-01-01 00:00' } : row);
  return fc.array(fc.record(Object.fromEntries(cells)).map(inOrder), { minLength: 1, maxLength: 30, size: 'max' });
}

describeWithReference('the reconstructed schemas', () => {
  test.each(ids)('accept %s, from its example and from random records', async (id) => {
    const { filing } = await loadEngine(id);
    const table = filing.tables.records;
    const random = fc
      .sample(fc.tuple(freeText, recordsOf((table ?? filing.details).fields)), 12)
      .map(([name, records]) => (table ? example(id, { receiptName: `Å${name}` }, records) : example(id, records[0])));
    const built = await Promise.all([example(id), ...random, ...(id === 'dst-l1-3' ? [workedCase()] : [])]);
    const documents = built.map(({ file, files }) => Buffer.from((file ?? files[0]).bytes).toString());

    const schemas = readdirSync(referencePath('dst/xsd')).map((fileName) => ({
      fileName,
      contents: reference('dst/xsd', fileName).toString(),
    }));
    const root = /DST_\w+\.xsd/.exec(documents[0])[0];
    const isRoot = ({ fileName }) => fileName === root;
    const errors = await errorsAgainst(
      schemas.find(isRoot),
      schemas.filter((schema) => !isRoot(schema)),
      documents,
    );
    expect(errors.flat()).toEqual([]);
  });
});
