import { describe, expect, test } from 'vitest';
import { readXml } from '@/lib/intake/xml';
import { previousFlags, problemsOf, textOf } from '@/test/built';
import { daysIn, fieldsOf, otherCpr, plan, run } from '@/test/egu';
import { brief, buildCase, buildFrom, caseFile, checkContents } from '@/test/run';
import { leavesOf } from '@/test/xml';

const column = (files, name) => files.map((file) => fieldsOf(file)[name]);

describe('the worked case', () => {
  test('gives four requests with the plan first, and the listed bonus days', async () => {
    const { code, files, findings, notChecked } = await buildCase('egu', 'egu');
    expect([code, problemsOf({ findings })]).toEqual([0, []]);
    expect(files.map(({ name }) => name.slice(20))).toEqual([
      '001_plan.xml',
      '002_praktik.xml',
      '003_praktik.xml',
      '004_praktik.xml',
    ]);
    expect(files.map(({ bytes }) => readXml(bytes).root.name)).toEqual([
      'OpretOpdaterPlan',
      ...Array(3).fill('OpretOpdaterPlanElement'),
    ]);
    expect(daysIn(findings.filter((one) => one.code === 'egu.bonus-days'))).toEqual([28, 26, 0]);
    expect(notChecked.flatMap(({ authorityCode }) => authorityCode ?? [])).toEqual(['005', '013', '023', '037', '003']);
  });

  test('has the elements of sections 4.2 and 4.3, in their order', async () => {
    const { files } = await buildCase('egu', 'egu');
    const head = [
      ['InstitutionSEnummerIdentifikator', '12345674'],
      ['ElevCPRnummerIdentifikator', '2306909900'],
      ['IndberetningKode', 'O'],
    ];
    // The ids are the start of `printf 'plan 12345674 P1' | sha256sum`, and likewise for the placement.
    const planId = ['PlanIdentifikator', 'facef337b4c5141143c417e3acdd08b0'];
    expect(leavesOf(files[0].bytes)).toEqual([
      ...head,
      ['PlanStatusKode', 'P01'],
      planId,
      ['PeriodeStartDato', '2019-08-01'],
      ['PeriodeSlutDato', '2021-07-31'],
      ['SammensatNavn', 'Åse Prøvesen'],
      ['TelefonNummerIdentifikator', '70000000'],
      ['EmailAdresseIdentifikator', 'egu@example.dk'],
    ]);
    expect(leavesOf(files[2].bytes)).toEqual([
      ...head,
      ['PlanElementStatusKode', 'PE02'],
      planId,
      ['PlanElementIdentifikator', 'd6ecc727b3c9c457af4d900b0d9dc5f1'],
      ['PlanElementTypeKode', 'PV'],
      ['PeriodeStartDato', '2020-01-01'],
      ['PeriodeSlutDato', '2020-01-31'],
      ['ArbejdsgiverSEnummerIdentifikator', '76543216'],
      ['IndgaaelseDato', '2019-12-15'],
      ['IkkeBonusgivendeDageKvantitet', '5'],
    ]);
  });

  test('sends only the changed row against its own files', async () => {
    const changed = { 'placements.csv': caseFile('egu', 'placements.csv').replace('2019;5', '2019;6') };
    const { files } = await buildCase('egu', 'egu', changed, ...previousFlags(await buildCase('egu', 'egu')));
    expect(files.map(fieldsOf)).toMatchObject([{ IndberetningKode: 'R', IkkeBonusgivendeDageKvantitet: '6' }]);
  });

  test('with mistakes gives each by row, column and number, and no file', async () => {
    const { code, files, findings } = await buildCase('egu', 'egu', {
      'plans.csv': caseFile('egu', 'plans.csv').replace('P01', 'P09'),
      'placements.csv': caseFile('egu', 'placements.csv')
        .replace('PE05', 'PE09')
        .replace('87654338', '87654339')
        .replace('2019;5', '2019;31')
        .replace('E3', 'E'.repeat(33))
        .replace('15-04-2020', '15-04-2022'),
    });
    expect([code, files]).toEqual([1, []]);
    expect(
      problemsOf({ findings })
        .map((one) => `${one.table} ${one.row} ${one.column} ${one.authorityCode}`)
        .sort(),
    ).toEqual([
      'placements 2 Arbejdsgiver-SE 007',
      'placements 2 Status 022',
      'placements 3 Ikke-bonusgivende dage 028',
      'placements 4 Element-id 002',
      'placements 4 Slut 019',
      'plans 2 Status 006',
    ]);
  });
});

describe('requests', () => {
  test('keep an id of 32 characters, and one that an earlier request used', async () => {
    const { files } = await run({ plans: [{ planId: 'a'.repeat(32) }], placements: [] });
    expect(column(files, 'PlanIdentifikator')).toEqual(['a'.repeat(32)]);
    const keep = ([file]) => [{ name: 'old', bytes: Buffer.from(textOf(file).replace(/[\da-f]{32}/, 'P1')) }];
    expect(column((await run({ before: {}, keep })).files, 'PlanIdentifikator')).toEqual(['P1']);
  });

  test('send a renumbered plan before its placements, and leave the unchanged ones', async () => {
    const second = { placementId: 'E2', start: '01-04-2024', end: '30-04-2024' };
    const before = { placements: [{}, second] };
    const { files } = await run({
      before,
      plans: [{ cpr: otherCpr, formerCpr: plan.cpr }],
      placements: [{}, { ...second, status: 'PE02' }],
    });
    expect(files.map(({ memo }) => memo.name)).toEqual(['P1', 'E2']);
    expect(column(files, 'ElevCPRnummerIdentifikator')).toEqual(['0103859891', '0103859891']);
    const { code, findings } = await checkContents(...[...(await run(before)).files, ...files].map(textOf));
    expect([code, brief(findings)]).toEqual([0, ['warning egu.other-pupil 4 ElevCPRnummerIdentifikator']]);
  });

  test('put every element in the chosen namespace', async () => {
    const namespacesIn = ({ namespace, children }) => [namespace, ...children.flatMap(namespacesIn)];
    const { files } = await run({ namespace: 'urn:example:egu' });
    expect(new Set(files.flatMap(({ bytes }) => namespacesIn(readXml(bytes).root)))).toEqual(
      new Set(['urn:example:egu']),
    );
  });

  test('are none in the next round until a row is changed', async () => {
    const { files, next } = await run();
    const { findings, files: more } = await buildFrom('egu', { ...next(), previous: files });
    expect([problemsOf({ findings }), more]).toEqual([[], []]);
  });
});
