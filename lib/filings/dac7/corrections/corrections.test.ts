import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { errorsOf } from '@/test/built';
import { assumed, assuming, company, home, letting, linesOf, person } from '@/test/dac7';
import { run as runReport } from '@/test/dac7-run';
import { brief, buildCase, caseFile, checkContents, folderWith } from '@/test/run';

const run = ({ sellers = [person], operators = [], ...details }, previous = []) =>
  runReport({ details, sellers, operators }, previous);

/** As files on a disk, without what the archive keeps beside them. */
const filed = async (input, previous = []) => [
  ...previous,
  ...(await run(input, previous)).files.map(({ name, bytes }) => ({ name, bytes })),
];

/** Each file as its message type and the document type of each record. */
const outline = ({ files }) =>
  files.map(({ bytes }) =>
    Buffer.from(bytes)
      .toString()
      .match(/\bDPI40\d\b|\bOECD\d\b/g)
      .join(' '),
  );
const codes = ({ findings }) => brief(findings).filter((finding) => finding !== 'note dac7.previous-used');

const twin = (sellerId, city) => ({
  ...person,
  sellerId,
  city,
  tin: '',
  birthDate: '01-01-1980',
  birthCity: 'Ry',
  birthCountry: 'DK',
});

test('deletions, corrections and additions are three files in upload order, with the right ids', async () => {
  const first = await filed({ sellers: [person, company] });
  const result = await run(
    {
      sellers: [
        { ...person, consideration1: '200' },
        { ...person, sellerId: 'N', tin: '1507729890' },
      ],
    },
    first,
  );
  const [, ourselves, wasPerson, , wasCompany, itsActivity] = linesOf(first[0].bytes);
  const [deletions, corrections, additions] = result.files.map(({ bytes }) => linesOf(bytes));
  const resent = { ...ourselves, DOC_TYPE_INDIC: 'OECD0' };
  const id = { RS_DOC_REF_ID: deletions[2].RS_DOC_REF_ID };

  expect(result.files.map(({ name }) => name.split('_').slice(-2).join('_'))).toEqual([
    '1_sletninger.csv',
    '2_rettelser.csv',
    '3_nye.csv',
  ]);
  expect(deletions.slice(1)).toEqual([
    resent,
    { ...wasCompany, ...id, DOC_TYPE_INDIC: 'OECD3', CORR_DOC_REF_ID: wasCompany.RS_DOC_REF_ID },
    { ...itsActivity, ...id },
  ]);
  expect(corrections).toMatchObject([
    { MSG_MESSAGE_TYPE_INDIC: 'DPI402' },
    resent,
    { DOC_TYPE_INDIC: 'OECD2', CORR_DOC_REF_ID: wasPerson.RS_DOC_REF_ID },
    { RS_ACT_CONS_Q1: '200' },
  ]);
  expect(additions).toMatchObject([
    { MSG_MESSAGE_TYPE_INDIC: 'DPI401' },
    resent,
    { DOC_TYPE_INDIC: 'OECD1', TIN: '1507729890' },
    {},
  ]);
  expect(result.findings.map(({ code, confirm }) => [code, Boolean(confirm)])).toEqual([
    ['dac7.previous-used', true],
    ['dac7.seller-removed', true],
  ]);
});

const replaced = ['DPI402 OECD0 OECD3', 'DPI401 OECD0 OECD1'];

test.each([
  [
    'øre that round away',
    {},
    { sellers: [{ ...person, consideration1: '100,49', sellerId: 'other', tin: '010385-9891' }] },
    [],
  ],
  ['rows in another order', { sellers: [letting, company, person] }, { sellers: [company, person, letting] }, []],
  [
    'a semicolon that was written as a comma',
    { sellers: [{ ...person, street: 'a;b' }] },
    { sellers: [{ ...person, street: 'a;b' }] },
    [],
  ],
  ['another format', { sellers: [home] }, { format: 'xml', sellers: [home] }, []],
  [
    'fields that XML had no place for',
    { format: 'xml', sellers: [{ ...home, rentedDays: '0' }] },
    { sellers: [{ ...home, rentedDays: '0' }] },
    [],
  ],
  [
    'the format, with a name',
    { format: 'xml' },
    { sellers: [{ ...person, lastName: 'Gift' }] },
    ['DPI402 OECD0 OECD2'],
  ],
  ["a person's TIN", {}, { sellers: [{ ...person, tin: '0103859905' }] }, replaced],
  ['a voluntary field', { sellers: [home] }, { sellers: [{ ...home, grossIncome: '101' }] }, replaced],
  ["a company's TIN", { sellers: [company] }, { sellers: [{ ...company, tin: '76543216' }] }, ['DPI402 OECD0 OECD2']],
  ['a name, with the same TIN', {}, { sellers: [{ ...person, lastName: 'Gift' }] }, ['DPI402 OECD0 OECD2']],
  ['the operator alone', {}, { city: 'Hals' }, ['DPI402 OECD2']],
  [
    'the operator, with an addition',
    {},
    { city: 'Hals', sellers: [person, company] },
    ['DPI402 OECD2', 'DPI401 OECD0 OECD1'],
  ],
  [
    'the operator, with a deletion',
    { sellers: [person, company] },
    { city: 'Hals', sellers: [{ ...person, city: 'Hals' }] },
    ['DPI402 OECD2 OECD3', 'DPI402 OECD0 OECD2'],
  ],
  ['nobody being left', {}, { sellers: [] }, ['DPI402 OECD0 OECD3']],
  ['sellers after a nil report', { report: 'nil', sellers: [] }, {}, ['DPI401 OECD0 OECD1']],
  ['a referral after sellers', {}, { ...assuming, sellers: [] }, ['DPI402 OECD2 OECD3', 'DPI403 OECD0 OECD1']],
  [
    'an operator that we report for',
    { operators: [assumed] },
    { operators: [{ ...assumed, city: 'Ry' }] },
    ['DPI402 OECD0 OECD2'],
  ],
])('a change of %s gives the files that section 7 asks for', async (_, before, after, expected) => {
  const first = await filed(before);
  const result = await run(after, first);
  expect(outline(result)).toEqual(expected);
  expect(codes(result).includes('note dac7.no-change')).toBe(expected.length === 0);
  const { code, findings } = await checkContents(...[...first, ...result.files].map(({ bytes }) => bytes));
  expect([code, findings.filter((finding) => finding.code === 'dac7.resent-changed')]).toEqual([0, []]);
});

test('the review shows who is new, changed and gone, field by field', async () => {
  const first = await filed({ sellers: [person, company] });
  const { summaries } = await run(
    { city: 'Hals', sellers: [{ ...person, consideration1: '200' }, letting, twin('N', 'Ry')] },
    first,
  );
  const rowsOf = (title) =>
    summaries()
      .find((summary) => summary.title.en === title)
      .rows.map((row) => row.map((cell) => cell.en ?? cell.number ?? cell));
  expect(rowsOf('Changes')).toEqual([
    ['Your company', 'City', 'Ry', 'Hals'],
    ['P · Åse Prøvesen', 'Ry', '–', 'Included'],
    ['P · Åse Prøvesen', 'Personal services: Consideration Q1', '100', '200'],
  ]);
  expect([rowsOf('New'), rowsOf('To be deleted')]).toEqual([[['N · Åse Prøvesen', 'Ry']], [['Firma ApS', 'Ry']]]);
});

test('the review says what a changed code means', async () => {
  const { summaries } = await run(
    { sellers: [{ ...letting, propertyType: 'Ferielejlighed' }] },
    await filed({ sellers: [{ ...letting, propertyType: 'Sommerhus' }] }),
  );
  const [[, , before, after]] = summaries().find(({ title }) => title.en === 'Changes').rows;
  expect([before.da, after.da]).toEqual(['Hus', 'Lejlighed']);
});

test('two who share a name and a birth date are asked about, and the answer holds in later rounds', async () => {
  const first = await filed({ sellers: [twin('A', 'Ry'), twin('B', 'Hals')] });
  expect(outline(await run({ sellers: [twin('B', 'Hals'), twin('A', 'Skagen')] }, first))).toEqual([
    'DPI402 OECD0 OECD2',
  ]);

  const [question, another] = errorsOf(await run({ sellers: [twin('A', 'Skagen'), twin('B', 'Rønne')] }, first));
  expect(brief([question, another])).toEqual(
    [1, 2].map((row) => `error dac7.unclear-match ${row} Tidligere indberettet som`),
  );
  const answer = question.choices.find(({ label }) => label.en.endsWith('Hals')).text;
  expect(answer).toBe(linesOf(first[0].bytes)[4].RS_DOC_REF_ID);

  const answered = (city) => ({
    sellers: [
      { ...twin('A', 'Skagen'), filedAs: 'ny' },
      { ...twin('B', city), filedAs: answer },
    ],
  });
  expect(outline(await run(answered('Rønne'), first))).toEqual([
    'DPI402 OECD0 OECD3',
    'DPI402 OECD0 OECD2',
    'DPI401 OECD0 OECD1',
  ]);
  expect(outline(await run(answered('Nexø'), await filed(answered('Rønne'), first)))).toEqual(['DPI402 OECD0 OECD2']);
  expect(brief(errorsOf(await run({ sellers: [{ ...twin('A', 'Ry'), filedAs: 'DK1' }] }, first)))).toEqual([
    'error dac7.filed-as-unknown 1 Tidligere indberettet som',
  ]);
});

describe('a history is an error that says why', () => {
  const messagesOf = ({ findings, files }) => [
    files.length,
    ...findings.map(({ code, message }) => `${code}: ${message.en}`),
  ];

  test.each([
    [{ year: '2024' }, /other-report: DAC7_2024.*is for 2024, but this report is for 2025/],
    [{ seNumber: '76543216' }, /other-report: .*SE number 76543216, but this report is from 12345674/],
  ])('when it is of %j', async (details, message) => {
    expect(messagesOf(await run({}, await filed(details)))).toEqual([0, expect.stringMatching(message)]);
  });

  test('when a file is missing, out of order or given twice', async () => {
    const change = (consideration1) => ({ sellers: [{ ...person, consideration1 }] });
    const [first, second, third] = await filed(change('3'), await filed(change('2'), await filed({})));
    const id = linesOf(second.bytes)[2].RS_DOC_REF_ID;
    expect(messagesOf(await run({}, [first, third]))).toEqual([
      0,
      expect.stringMatching(new RegExp(`unknown-id: ${third.name}, line 4: .*${id}`)),
    ]);
    expect(codes(await run({}, [second, first]))).toContain('error dac7.unknown-id');
    expect(codes(await run({}, [first, first]))).toContain('error dac7.id-reused');
  });

  test('when the answer is that there is one, and there is not', async () => {
    expect(codes(await run({ alreadyFiled: 'ja' }))).toEqual(['error dac7.previous-missing']);
  });
});

test('an earlier file with faults of form is used, with a warning', async () => {
  const [{ name, bytes }] = await filed({});
  const result = await run({}, [{ name, bytes: Buffer.from(Buffer.from(bytes).toString().replaceAll('FALSK', '0')) }]);
  expect(codes(result)).toEqual(['warning dac7.previous-faulty', 'note dac7.no-change']);
});

test('the command takes earlier files, warns of removals and notes which it used', async () => {
  const [first] = (await buildCase('dac7', 'dac7')).files;
  const path = join(folderWith({ 'first.csv': first.bytes }), 'first.csv');
  const { code, files, findings } = await buildCase(
    'dac7',
    'dac7',
    { 'sellers.csv': caseFile('dac7', 'sellers.csv').replace(/^S4.*/m, '') },
    '--previous',
    path,
  );
  expect([code, ...outline({ files })]).toEqual([0, 'DPI402 OECD0 OECD3']);
  expect(findings).toMatchObject([
    { severity: 'note', message: expect.stringContaining(path) },
    { severity: 'warning', message: expect.stringContaining('Bo Testesen') },
  ]);
});

test('sellers whose ids have shifted since the archive kept them are unchanged', async () => {
  const { files: archived } = await run({
    sellers: [
      { ...person, sellerId: 'S2' },
      { ...company, sellerId: 'S3' },
    ],
  });
  const result = await run(
    {
      sellers: [
        { ...person, sellerId: 'S1' },
        { ...company, sellerId: 'S2' },
      ],
    },
    archived,
  );
  expect([outline(result), codes(result)]).toEqual([[], ['note dac7.no-change']]);
});
