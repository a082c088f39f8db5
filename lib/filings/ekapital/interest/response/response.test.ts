import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { loadEngine } from '@/lib/filings/registry';
import { makeFile } from '@/lib/output/file';
import { abroad, build, details, entriesOf, schemaErrors, spouse } from '@/test/interest';
import { answerXml, cprPath, periodPath, reportPath, responseOf } from '@/test/interest-answers';
import { describeWithReference } from '@/test/reference';
import { brief, buildFolder, checkContents, folderWith, klarfil } from '@/test/run';
import { leavesOf, textsOf } from '@/test/xml';

const [january, february] = ['2025-01-10T08:00:00Z', '2025-02-10T08:00:00Z'];
const [first, second] = ['20250110080000000-K-1', '20250210080000000-K-1'];
const inForce = ['GodkendtKonto', 'GodkendtKontoAdvis', 'FejlKonto', 'FejlKontohaver'];
const notInForce = ['FejlIndberetning', 'FejlFormat', 'Invalideret'];

const answer = (status, more = {}) => answerXml('K-1', status, { id: first, ...more });
const faultAt = (...field) => answer('FejlKontohaver', { errors: [[81, 'CPR-nummeret findes ikke', field]] });

async function read(rows, documents, { wasTest, sent = [], system = 'urte-2213', ...more } = {}) {
  const response = responseOf(wasTest, ...documents);
  const { data } = await build(rows, { system, responses: [response], ...more });
  const result = (await loadEngine(system)).readResponse({ ...response, sent }, data);
  const places = result.problems.map(({ code, place }) => [code, place?.row, place?.key].join(' ').trim());
  return { ...result, places, said: result.problems.map(({ message }) => message.en).join('\n') };
}

describeWithReference("Skattestyrelsen's schema for answers", () => {
  test.each([2022, 2023, 2024])('accepts each kind of answer that the tests use, for %i', async (year) => {
    const remark = [81, 'Tekst', [cprPath(2), '1507729890'], ['RenteBeløb']];
    const documents = [
      ...[...inForce, ...notInForce, 'Ukendt'].map((status) => answer(status, { year })),
      answer('FejlFormat', { year, id: undefined, errors: [[1, 'Tekst']] }),
      answer('FejlKonto', { year, errors: [remark, remark], notices: [remark], holders: [cprPath(1)] }),
      answer('GodkendtKonto', { year, delivery: 'urte-2213_2024', periodEnd: `${year}-03-31` }),
    ];
    const errors = await schemaErrors('answer', year, [...documents, documents[0].replaceAll('KontoID', 'Konto')]);
    expect(errors.map(({ length }) => length > 0)).toEqual([...documents.map(() => false), true]);
  });
});

describe('findings', () => {
  test("give each error and notice its row, its column and Skattestyrelsen's number", async () => {
    const { places, problems, verdict, said } = await read(
      [{ accountId: 'K-2' }, {}, spouse, { accountId: 'K-3' }, { accountId: 'K-4' }],
      [
        faultAt(cprPath(2), '1507729890'),
        answerXml('K-2', 'GodkendtKontoAdvis', { notices: [[7, 'Høj rente', [`${reportPath}/Beløb/RenteBeløb`]]] }),
        answerXml('K-3', 'FejlFormat'),
        answerXml('K-9', 'FejlIndberetning', { errors: [[2, 'Ukendt']] }),
      ],
      { wasTest: false },
    );
    expect(places).toEqual([
      'interest.accepted-with-error 2 holderNumber',
      'interest.advice 0 interest',
      'interest.rejected 3 accountId',
      'interest.rejected',
    ]);
    expect(problems.map(({ severity, authorityCode }) => [severity, authorityCode])).toEqual([
      ['error', '81'],
      ['warning', '7'],
      ['error', undefined],
      ['error', '2'],
    ]);
    expect(said).toMatch(/Error 81: CPR-nummeret findes ikke\. The file had "1507729890"\. .* as a correction/);
    expect(said).toMatch(/K-3 .* as new/);
    expect(said).toMatch(/K-9 .* not in the draft/);
    expect(verdict.en).toBe(
      'The answer covers 4 accounts: 1 accepted with a notice, 1 received with errors and 2 rejected. It does not mention 1 account in the draft. Next time: 2 as corrections and 2 as new.',
    );
  });

  test.each([
    cprPath(2),
    cprPath(2).replaceAll('/', '/ns2:'),
    cprPath(2).replaceAll('/', '/{http://skat.dk/ekapital/2024/01/01}'),
    cprPath(2).replace(/\/([^/[]+)/g, "/*[local-name()='$1']"),
    'KontohaverOplysninger[2]//PersonCPRNummer',
  ])('follow the path %s, and say when only the position tells the holder', async (path) => {
    const { places, said } = await read([{}, spouse], [faultAt(path)]);
    expect(places).toEqual(['interest.accepted-with-error 1 holderNumber']);
    expect(said).toContain('by position');
  });

  test.each([
    ['a number', spouse],
    ['a name', abroad],
  ])('find a holder by %s in the sent file after the rows have moved', async (_, holder) => {
    const sent = await entriesOf(await build([{}, holder], { now: january }));
    const { places, said } = await read([holder, {}], [faultAt(cprPath(2))], { sent });
    expect(places).toEqual(['interest.accepted-with-error 0 holderNumber']);
    expect(said).not.toContain('by position');
  });

  test("count periods by date, and a deed's depots apart from its borrowers", async () => {
    const periods = [{ periodStart: '01-07-2024' }, { periodEnd: '30-06-2024' }];
    expect((await read(periods, [faultAt(`${periodPath(2)}/KontoTypeKode`)])).places).toEqual([
      'interest.accepted-with-error 0 accountType',
    ]);
    const deed = [{}, { role: 'depothaver', depotId: 'D', depotNumber: '7', ...spouse }];
    const path = 'Depothaver/KontoperiodeListe/Kontoperiode[1]/PantebrevDepotID';
    expect((await read(deed, [faultAt(path)], { system: 'pade-2257' })).places).toEqual([
      'interest.accepted-with-error 1 depotId',
    ]);
  });

  test('quote a path that has no column, and reach invalidations and rows with errors', async () => {
    const { places, said } = await read(
      [{ periodEnd: 'x' }, { holderNumber: 'y' }],
      [faultAt('Linje 2, kolonne 7'), faultAt(cprPath(2)), answerXml('K-2', 'FejlIndberetning'), answer('Venter')],
      { invalidations: [{ accountId: 'K-2' }] },
    );
    expect(places).toEqual([
      'interest.accepted-with-error 0 accountId',
      'interest.accepted-with-error 1 holderNumber',
      'interest.rejected 0 accountId',
      'interest.unknown-status 0 accountId',
    ]);
    expect(said).toContain('Linje 2, kolonne 7');
  });

  test('are read for a year whose schemas Klarfil does not have', async () => {
    const { places } = await read([{}], [answer('FejlKonto', { year: 2026 })], { changed: { year: '2026' } });
    expect(places).toEqual(['interest.accepted-with-error 0 accountId']);
  });

  test.each([
    [{ seNumber: '87654311' }, 'SE number 87654311'],
    [{ year: 2023 }, 'the income year 2023'],
    [{ periodEnd: '2024-03-31' }, 'the quarter to 2024-03-31'],
    [{ holders: ['/e:RenteIndberetningIndlånStruktur/x'] }, 'the system Indlån'],
    [{ delivery: 'pant-2247_2024_12345674' }, 'the system Prioritetslån'],
  ])('name an answer with %j, which decides nothing', async (other, name) => {
    const { places, said, isUnrelated } = await read([{}], [answer('FejlKonto', other)], { wasTest: false });
    expect([places, isUnrelated]).toEqual([['interest.other-answer'], true]);
    expect(said).toContain(name);
    expect(await correctedAfter([responseOf(false, answer('FejlKonto', other))])).toBeUndefined();
  });

  test('warn of an answer to a report that is not among the sent ones', async () => {
    const sent = await entriesOf(await build([{}], { now: february }));
    expect((await read([{}], [answer('GodkendtKonto')], { sent })).places).toEqual(['interest.unknown-report']);
    expect((await read([{}], [answer('GodkendtKonto', { id: second })], { sent })).places).toEqual([]);
  });

  test('name the files of a zip that are no answers, and refuse a response that has none', async () => {
    const [report] = await entriesOf(await build([{}]));
    const zip = zipSync({ a: Buffer.from(answer('GodkendtKonto')), b: Buffer.from(answer('FejlKonto').slice(0, 300)) });
    const { places, said } = await read([{}], [zip]);
    expect([places, said]).toEqual([
      ['interest.unread-answer'],
      expect.stringMatching(/svar-1.xml\/b .* not well-formed/),
    ]);
    await expect(read([{}], [report.bytes])).rejects.toThrow('the report itself');
    await expect(read([{}], ['a;b'])).rejects.toThrow('neither XML');
    expect((await checkContents(answer('FejlKonto'))).findings[0].message).toMatch(/klarfil answer/);
  });
});

/** The id that K-1's next report corrects. */
async function correctedAfter(responses, { row = {}, previous = [] } = {}) {
  const [{ bytes }] = await entriesOf(await build([row], { responses, previous, changed: { hasFiledBefore: 'ja' } }));
  return textsOf(leavesOf(bytes), 'IndberetningID')[1];
}

describe('the next report', () => {
  const real = (...documents) => documents.map((document) => responseOf(false, document));
  const filed = async (row = {}, now = january) => entriesOf(await build([row], { now }));

  test.each([...inForce.map((status) => [status, first]), ...notInForce.map((status) => [status, undefined])])(
    'after %s corrects %s, whatever the row says and with or without the earlier file',
    async (status, expected) => {
      for (const previous of [[], await filed()])
        for (const row of [{}, { isCorrection: 'ja' }, { corrects: first }])
          expect(await correctedAfter(real(answer(status)), { row, previous })).toBe(expected);
    },
  );

  test.each([true, undefined])('is new after an answer whose wasTest is %s', async (wasTest) =>
    expect(await correctedAfter([responseOf(wasTest, answer('GodkendtKonto'))])).toBeUndefined(),
  );

  test.each([
    ['GodkendtKonto', second],
    ['FejlIndberetning', first],
    ['Invalideret', undefined],
  ])('follows a second report with %s, in whichever order the answers come', async (status, expected) => {
    const responses = real(answer('FejlKonto'), answer(status, { id: second }));
    expect(await correctedAfter(responses)).toBe(expected);
    expect(await correctedAfter(responses.toReversed(), { row: { corrects: first } })).toBe(expected);
  });

  test('corrects a correction that has no answer yet', async () => {
    const previous = [...(await filed()), ...(await filed({ corrects: first }, february))];
    expect(await correctedAfter(real(answer('FejlKonto')), { previous })).toBe(second);
  });

  test('stays a correction when the same zip is rejected as a repeat', async () =>
    expect(await correctedAfter(real(answer('GodkendtKonto'), answer('FejlIndberetning')))).toBe(first));

  test('keeps a typed id that no answer speaks of', async () =>
    expect(await correctedAfter(real(answer('GodkendtKonto')), { row: { corrects: 'TS-9' } })).toBe('TS-9'));

  test('takes an answer with no id for the last report that was built before it was read', async () => {
    const responses = [
      { ...responseOf(false, answer('FejlFormat', { id: undefined })), readAt: '2025-01-11T08:00:00.000Z' },
    ];
    const row = { isCorrection: 'ja' };
    expect(await correctedAfter(responses, { row, previous: await filed() })).toBeUndefined();
    const previous = [...(await filed()), ...(await filed({}, february))];
    expect(await correctedAfter(responses, { row, previous })).toBe(second);
  });

  test('is an invalidation of the report that the answer names', async () => {
    const built = await build([], { invalidations: [{ accountId: 'K-1' }], responses: real(answer('GodkendtKonto')) });
    expect(textsOf(leavesOf((await entriesOf(built))[0].bytes), 'IndberetningID')[1]).toBe(first);
  });
});

describe('the command line', () => {
  const documents = { 'K-1': faultAt(cprPath(1)), 'K-2': answerXml('K-2', 'FejlFormat') };
  const folder = async () =>
    folderWith({
      'details.json': JSON.stringify(details),
      'accounts.csv': [
        'KontoID;Lånenr.;Kontotype;Oprettet;Valuta;Renter;Restgæld;CPR',
        'K-1;1;00;01-02-2020;DKK;1;2;010385-9891',
        'K-2;2;00;01-02-2020;DKK;1;2;010385-9891',
      ].join('\n'),
      ...documents,
      'svar.zip': zipSync(Object.fromEntries(Object.entries(documents).map(([name, xml]) => [name, Buffer.from(xml)]))),
      'sent.zip': (await makeFile((await build([{}, { accountId: 'K-2' }], { now: january })).files[0])).bytes,
    });

  test.each([
    [['K-1', 'K-2'], [], ['note answer.was-test']],
    [['svar.zip'], ['--test', 'yes'], []],
    [['svar.zip'], ['--test', 'no'], ['note answer.next-build']],
  ])('reads %j with %j', async (names, flags, notes) => {
    const at = join.bind(undefined, await folder());
    const inputs = [
      '--details',
      at('details.json'),
      '--table',
      `accounts=${at('accounts.csv')}`,
      '--sent',
      at('sent.zip'),
    ];
    const { out } = await klarfil(
      'answer',
      'urte-2213',
      ...names.map((name) => at(name)),
      ...inputs,
      ...flags,
      '--json',
    );
    expect(brief(JSON.parse(out).findings)).toEqual([
      'error interest.accepted-with-error 2 CPR/CVR',
      'error interest.rejected 3 Konto-id',
      'note answer.verdict',
      ...notes,
    ]);
  });

  test('builds on --answer, and refuses a file that is none', async () => {
    const made = await folder();
    const buildWith = (name) => buildFolder('urte-2213', made, ['accounts.csv'], '--answer', join(made, name));
    const reports = await entriesOf(await buildWith('svar.zip'));
    expect(reports.map(({ bytes }) => textsOf(leavesOf(bytes), 'IndberetningID')[1])).toEqual([first, undefined]);
    expect(brief((await buildWith('sent.zip')).findings)).toEqual(['error interest.not-an-answer']);
  });
});
