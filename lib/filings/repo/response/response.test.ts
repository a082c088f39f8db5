import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeWithReference, reference } from '@/test/reference';
import { brief, buildFolder, buildFrom, checkContents, folderWith, klarfil } from '@/test/run';
import { eachInNewProfile, open, set } from '@/test/session';
import { engine } from '../engine';
import { example } from '../example';

// The example's rows are foreign, a company with an ISIN, a company with none, and a resident with no CVR number.
const [foreign, company, unlisted, resident] = example.tables.papers;
const second = { ...company, nominalValue: '7', spotOrder: 'S-9', forwardOrder: 'T-9' };
const sentRows = [foreign, company, unlisted, resident, second];

const fejl = (attributes) =>
  `<fejl ${Object.entries({ type: 'Objektiv kontrol', fejlbeskrivelse: 'Forkert', ...attributes })
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ')}/>`;
const result = (errors, { master = 'loebenr="1" refperio="202511" idno="12345674"', count = errors.length } = {}) =>
  `<resultat><statistik navn="REPO" version="1" language="danish"/>${master && `<masterdata ${master}/>`}${errors.map(fejl).join('')}<fejlsammendrag antalfejl="${count}" samletfejlbeskrivelse=""/></resultat>`;

const ofSecond = { position: '1.2.1.2', ark: 'dkcvr', gruppe: 'medisinkode', felt: 'nomvaerdi', værdi: '7.00' };
const ofForeign = { position: '1.4.1.1', ark: 'valutaudl', gruppe: 'medisinkode', felt: 'landekode', værdi: 'SE' };

const built = (papers, details = {}) =>
  buildFrom('repo', { details: { ...example.details, ...details }, tables: { ...example.tables, papers } });

async function read(xml, { papers = sentRows, sent = [sentRows], wasTest = undefined, file = 0 } = {}) {
  const files = await Promise.all(sent.map(async (rows) => (await built(rows)).files[file]));
  return engine.readResponse(
    { files: [{ bytes: Buffer.from(xml) }], wasTest, sent: files },
    (await built(papers)).data,
  );
}
const places = ({ problems }) =>
  problems.map(({ code, place }) => (place ? [place.table, place.row, place.key].join(' ').trim() : code));

describe('a position', () => {
  test.each([
    [ofSecond, 'papers 4 nominalValue'],
    [ofForeign, 'papers 0 country'],
    [{ position: '1.2.2.1', felt: 'cvrnr', værdi: '87654338' }, 'papers 2 cvr'],
    [{ position: '1.3.1.1', felt: 'antalstk', værdi: '' }, 'papers 3 quantity'],
    [{ position: '1.3.1.1', felt: 'udbudbytte', værdi: '12' }, 'papers 3'],
    [{ position: '1.1.1.1', felt: 'email' }, 'contacts 0 email'],
    [{ type: 'Masterdata', felt: 'loebenr' }, 'details 0 serial'],
    [{ ...ofSecond, position: '1.2.1.3' }, 'repo.stina'],
    [{ ...ofSecond, værdi: '8' }, 'repo.stina'],
    [{ type: 'Advarsel' }, 'repo.stina'],
  ])('%o leads to %s', async (error, place) => expect(places(await read(result([error])))).toEqual([place]));

  test('is found by its names when an earlier sheet is left out, however STINA counts', async () => {
    const answer = result([ofForeign, { ...ofForeign, position: '1.2.1.1' }]);
    expect(places(await read(answer, { papers: [foreign], sent: [[foreign]] }))).toEqual(
      Array(2).fill('papers 0 country'),
    );
  });

  test('is read in the zip, where that is what was sent', async () =>
    expect(places(await read(result([ofSecond]), { file: 1 }))).toEqual(['papers 4 nominalValue']));

  test.each([
    ['moved', [second, company, foreign], 'papers 0 nominalValue', /^STINA says: Forkert\.$/],
    ['mended', [{ ...second, nominalValue: '8' }, company], 'papers 0 nominalValue', /has been changed/],
    ['made unreadable', [company, { ...second, nominalValue: 'x' }], 'papers 1 nominalValue', /has been changed/],
    ['removed', [company, foreign], 'repo.stina', /DK0009990012, 87654338\) has since been removed/],
  ])('follows a row that has been %s since', async (_, papers, place, message) => {
    const answer = await read(result([ofSecond]), { papers });
    expect(places(answer)).toEqual([place]);
    expect(answer.problems[0].message.en).toMatch(message);
  });

  test('leads nowhere when two changed rows could be meant', async () => {
    const changed = (nominalValue) => ({ ...company, nominalValue, spotOrder: '', forwardOrder: '' });
    expect(places(await read(result([ofSecond]), { papers: [changed('1'), changed('2')] }))).toEqual(['repo.stina']);
  });

  test('is read in the file that has the quoted value, and warns where that does not settle it', async () => {
    const sent = [[second, company], sentRows];
    expect(places(await read(result([ofSecond]), { sent }))).toEqual(['papers 4 nominalValue']);
    expect(places(await read(result([{ ...ofSecond, værdi: '' }]), { sent }))).toEqual([
      'papers 1 nominalValue',
      'repo.sent-file-unsure',
    ]);
  });

  test('is counted in the draft, with a warning, when no file has the serial number', async () =>
    expect(places(await read(result([ofSecond], { master: 'loebenr="2"' })))).toEqual([
      'papers 4 nominalValue',
      'repo.sent-file-unknown',
    ]));

  test.each(['refperio="202510"', 'idno="87654338"'])('leads nowhere in an answer with %s', async (master) => {
    const answer = await read(result([ofSecond], { master }), { wasTest: false });
    expect([places(answer), answer.offer]).toEqual([['repo.other-report', 'repo.stina'], undefined]);
  });
});

test.each([
  ['Advarsel', false, '3'],
  ['Skema', false, '3'],
  ['Masterdata', false, '3'],
  ['Objektiv kontrol', false, '4'],
  ['Objektiv kontrol', true, '3'],
  ['Objektiv kontrol', undefined, undefined],
  ['Systemfejl', false, undefined],
  [undefined, false, '4'],
  [undefined, true, '3'],
])('after number 3 with an error of type %s, and a test being %s, comes %s', async (type, wasTest, serial) => {
  const { offer } = await read(result(type ? [{ type }] : [], { master: 'loebenr="3"' }), { wasTest });
  expect(offer?.details.serial).toBe(serial);
});

test('an answer that lists fewer errors than it counts, or has no count, never passes as sound', async () => {
  expect(places(await read(result([ofSecond], { count: 140 })))).toContain('repo.errors-unlisted');
  expect(places(await read('<resultat/>'))).toEqual(['repo.answer-incomplete']);
});

test.each([
  ['<Invoice/>', 'XML with the root Invoice'],
  ['<REPO/>', 'the report itself'],
  ['<!DOCTYPE resultat><resultat/>', 'DOCTYPE'],
  ['a;b', 'a spreadsheet'],
])('%s is refused as an answer', (xml, named) => expect(read(xml)).rejects.toThrow(named));

test('klarfil answer leads to the rows of a sheet that has changed since the file was built', async () => {
  const folder = folderWith({
    'result.xml': result([ofForeign, { position: '1.2.2.1', felt: 'antalstk', værdi: '400' }]),
  });
  const at = (...parts) => join(folder, ...parts);
  await klarfil('template', 'repo', '--example', '--out', folder);
  const { files } = await buildFolder('repo', folder, ['contacts.csv', 'papers.csv']);
  const [header, ...rows] = readFileSync(at('papers.csv'), 'utf8').trim().split('\r\n');
  writeFileSync(at('papers.csv'), [header, ...rows.reverse()].join('\r\n'));

  const call = [
    'answer',
    'repo',
    at('result.xml'),
    '--details',
    at('details.json'),
    '--table',
    `papers=${at('papers.csv')}`,
    '--json',
  ];
  const answer = (...flags) => klarfil(...call, '--sent', at('out', files[1].name), ...flags);
  const { code, out } = await answer('--test', 'no');
  const { findings } = JSON.parse(out);
  expect([code, ...brief(findings), findings.at(-1).value]).toEqual([
    1,
    'error repo.stina 5 Modpartens land',
    'error repo.stina 3 Antal styk',
    'note answer.verdict',
    'note answer.next serial',
    '2',
  ]);
  expect(JSON.parse((await answer()).out).findings.at(-1).code).toBe('answer.was-test');
});

test('klarfil check gives every error of an answer, at its line in the report where that comes along', async () => {
  const answer = result([ofSecond, ofSecond]);
  expect(brief((await checkContents(answer)).findings)).toEqual(Array(2).fill('error repo.stina 1'));
  const [{ bytes }] = (await built(sentRows)).files;
  expect(brief((await checkContents(bytes, answer)).findings)).toEqual(Array(2).fill('error repo.stina 11'));
  expect(await checkContents(result([]))).toEqual({ code: 0, findings: [] });
});

describe('an open draft', () => {
  eachInNewProfile();

  test('keeps the answer in step with its rows', async () => {
    const session = await open('a', 'da', { filing: 'repo' });
    const rows = Object.entries(example.tables).flatMap(([table, all]) =>
      all.map((cells, row) => set(row, cells, table)),
    );
    await session.edit([set(0, example.details, 'details'), ...rows]);
    await session.submissions.build('da');
    await session.submissions.take(0);

    const reply = session.response;
    await reply.add([new File([result([ofForeign])], 'result.xml')]);
    const findings = async () => (await reply.view(10)).groups.flatMap((group) => brief(group.findings));
    expect(await findings()).toEqual(['error repo.stina 1 Modpartens land']);
    await session.edit([{ kind: 'remove', table: 'papers', row: 0 }]);
    expect(await findings()).toEqual(['error repo.stina']);
  });
});

describeWithReference("the guide's answer to a KDE2 report", () => {
  const six = Array(6).fill('repo.stina');
  const sample = () => reference('answers', 'stina-result.xml');

  test('opens as six findings with a warning and no links', async () => {
    const answer = await read(sample(), { wasTest: false });
    expect([places(answer), answer.offer]).toEqual([['repo.other-report', ...six], undefined]);
    expect(answer.problems[6].message.da).toMatch(/Landekode skal være "IA".*1\.4\.1\.2, valutaudl.*landekode="SE"/);
  });

  test('is recognised by klarfil check', async () => {
    const { code, findings } = await checkContents(sample());
    expect([code, ...findings.map((finding) => finding.code)]).toEqual([1, ...six, 'repo.other-report']);
  });
});
