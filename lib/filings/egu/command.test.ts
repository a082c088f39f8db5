import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { previousFlags, problemsOf, textOf } from '@/test/built';
import { daysIn, details, fieldsOf, run } from '@/test/egu';
import { brief, buildCase, caseFile, checkContents, folderWith, klarfil } from '@/test/run';
import { handover } from './model/handover';

const now = ['--now', '2026-12-24T10:00:00Z'];
const build = (name, changed = {}, ...flags) => buildCase('egu', name, changed, ...now, ...flags);
const edited = (name, file, from, to) => ({ [file]: caseFile(name, file).replace(from, to) });
const bonusDays = ({ findings }) => daysIn(findings.filter(({ code }) => code === 'egu.bonus-days'));

async function checkBuilt({ folder, files }) {
  const { out } = await klarfil('check', ...files.map(({ name }) => join(folder, 'out', name)), ...now, '--json');
  return JSON.parse(out).findings.map(({ severity, code }) => `${severity} ${code}`);
}

test.each([
  ['egu-interrupted', 'warning egu.planned-end-kept', '2 Slut', '30-06-2027', '23-12-2026'],
  ['egu-plan-ended', 'warning egu.open-in-ended-plan', '2 Status', 'PE01', 'PE04'],
  ['egu-same-days', 'warning egu.placements-overlap', '3 Start', /(?<=E2;P1;PE02;).{21}/, '01-12-2026;20-12-2026'],
  ['egu-agreed-late', 'warning egu.agreed-after-start', '2 Indgåelsesdato', '05-01-2028', '20-12-2027'],
])('%s gives %s in the rows and in the files, until it is put right', async (name, finding, place, from, to) => {
  const faulty = await build(name);
  expect(brief(problemsOf(faulty))).toEqual([`${finding} ${place}`]);
  expect(await checkBuilt(faulty)).toEqual([finding]);

  const mended = await build(name, edited(name, 'placements.csv', from, to));
  expect([mended.files.length, problemsOf(mended), await checkBuilt(mended)]).toEqual([faulty.files.length, [], []]);
});

test('check judges the last version, and sees an interruption that keeps the end sent before', async () => {
  const [plan, placement] = (await run()).files.map(textOf);
  const update = (file, from, to) => file.replace('>O<', '>R<').replace(from, to);
  const interrupted = update(placement, 'PE01', 'PE06');
  const codesIn = async (...later) => (await checkContents(plan, placement, ...later)).findings.map(({ code }) => code);
  expect(await codesIn(interrupted)).toEqual(['egu.planned-end-kept']);
  expect(await codesIn(interrupted, interrupted.replace('2024-03-31', '2024-03-20'))).toEqual([]);
  expect(await codesIn(update(plan, 'P01', 'P02'), update(placement, 'PE01', 'PE02'))).toEqual([]);
});

test('the bonus days follow the agreement date that is written, and the start date is offered', async () => {
  const late = await build('egu-agreed-late', {}, '--lang', 'en');
  expect([bonusDays(late), fieldsOf(late.files[1]).IndgaaelseDato]).toEqual([[0], '2028-01-05']);
  expect(problemsOf(late)[0].message).toContain('a bonus for 12 days');
  expect((await run({ placements: [{ agreed: '05-03-2024' }] })).findings).toMatchObject([{ offer: '2024-03-01' }]);

  const oral = await build('egu-agreed-late', edited('egu-agreed-late', 'placements.csv', '05-01-2028', '2027-12-20'));
  expect([bonusDays(oral), fieldsOf(oral.files[1]).IndgaaelseDato]).toEqual([[12], '2027-12-20']);
});

describe('a handover within one SE number', () => {
  const name = 'egu-same-institution';
  const marked = (file, from = '', to = '') => {
    const [header, row] = caseFile(name, file).trim().split(/\r?\n/);
    return { [file]: `${header};Changed since the handover\n${row.replace(from, to)};yes\n` };
  };
  const sent = ({ files }) =>
    files.map(fieldsOf).map((one) => `${one.IndberetningKode} ${one.PlanStatusKode ?? one.PlanElementStatusKode}`);

  test('sends nothing and says so of each row, while another institution sends it all', async () => {
    const { code, files, findings } = await build(name);
    expect([code, files, problemsOf({ findings })]).toEqual([0, [], []]);
    expect(findings.filter(({ code }) => code === 'egu.handover-not-sent')).toHaveLength(2);
    expect(sent(await build(name, edited(name, 'details.json', '12345674', '76543216')))).toEqual(['R P01', 'R PE01']);
  });

  test.each([
    ['a changed plan', marked('plans.csv', '2028-07-31', '2028-12-31'), ['R P01']],
    ['a changed placement', marked('placements.csv', '2027-06-30', '2027-05-31'), ['R P01', 'R PE01']],
    ['a cancelled placement', marked('placements.csv', 'PE01', 'PE03'), ['R P01', 'R PE03']],
    [
      'a cancelled plan',
      { ...marked('plans.csv', 'P01', 'P03'), ...marked('placements.csv', 'PE01', 'PE03') },
      ['R P01', 'R PE03', 'R P03'],
    ],
    [
      'a new placement',
      edited(
        name,
        'placements.csv',
        /$/,
        'E2;facef337b4c5141143c417e3acdd08b0;PE01;2027-08-01;2027-09-30;87654338;2026-12-01;0;\n',
      ),
      ['R P01', 'O PE01'],
    ],
  ])('sends %s, once', async (_, changed, expected) => {
    const first = await build(name, changed);
    expect(sent(first)).toEqual(expected);
    const later = { ...changed, ...edited(name, 'details.json', 'nej', 'ja') };
    const again = await build(name, later, ...previousFlags(first));
    expect([again.files, problemsOf(again)]).toEqual([[], []]);
  });

  test('can be handed on', async () => {
    const given = { handedOverFrom: details.seNumber };
    const { data } = await run({ plans: [given], placements: [given] });
    expect(handover.files(data, [], 'da').map(({ file }) => textOf(file).split('\r\n')[1].slice(0, 3))).toEqual([
      'P1;',
      'E1;',
    ]);
  });
});

describe('a SOAP envelope', () => {
  const request = caseFile('egu-in-soap', 'request.xml');
  const around = (...messages) =>
    `<Envelope xmlns="http://www.w3.org/2003/05/soap-envelope"><Header><To>AUB</To></Header><Body>${messages
      .map((one) => one.replace(/<\?xml.*\?>/, '').replace(/<OpretOpdater\w+/, '$& xmlns="urn:aub"'))
      .join('')}</Body></Envelope>`;

  test('is checked like the bare request, at its own lines', async () => {
    expect(await checkContents(request)).toEqual({ code: 0, findings: [] });
    expect(brief((await checkContents(request.replace('2027-07-31', '2024-07-31'))).findings)).toEqual([
      'error egu.end-before-start 10 PeriodeSlutDato',
    ]);
  });

  test('may have a header and several requests, and serves as an earlier file', async () => {
    const texts = (await run()).files.map(textOf);
    const soap = around(...texts).replaceAll('Bonusgivende', 'BonusGivende');
    expect(await checkContents(soap)).toEqual({ code: 0, findings: [] });
    expect((await checkContents(around(...texts.toReversed()))).findings).toMatchObject([{ authorityCode: '034' }]);
    expect((await run({ before: {}, keep: () => [{ name: 'soap.xml', bytes: Buffer.from(soap) }] })).files).toEqual([]);
  });

  test("opens with the request's namespace, not its own", async () => {
    const folder = folderWith({ soap: around(textOf((await run()).files[0])) });
    await klarfil('open', join(folder, 'soap'), '--out', join(folder, 'out'));
    expect(JSON.parse(readFileSync(join(folder, 'out', 'details.json'), 'utf8')).namespace).toBe('urn:aub');
  });

  test.each([
    [around(), 'an empty SOAP envelope'],
    [around('<Fault/>'), 'a SOAP envelope with Fault'],
    [request.replace('</s:Body>', '<Other/>$&'), 'a SOAP envelope with OpretOpdaterPlan, Other'],
  ])('with anything else is refused, and named: %#', async (contents, named) => {
    expect(await checkContents(contents)).toMatchObject({
      code: 2,
      findings: [{ message: expect.stringContaining(named) }],
    });
  });
});
