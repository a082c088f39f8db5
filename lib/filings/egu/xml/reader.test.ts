import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { makeFile } from '@/lib/output/file';
import { previousFlags, problemsOf, textOf } from '@/test/built';
import { details, fieldsOf, otherCpr, plan, run } from '@/test/egu';
import { brief, buildCase, buildFolder, checkContents, folderWith, klarfil } from '@/test/run';
import { handover, planHandover } from '../model/handover';

describe('check', async () => {
  const [planFile, placementFile] = (await run()).files.map(textOf);
  const put = (file, name, text) => file.replace(new RegExp(`(?<=<${name}>)[^<]*`), text);
  const update = (file) => put(file, 'IndberetningKode', 'R');
  const cancelledPlan = put(planFile, 'PlanStatusKode', 'P03');
  const withPlacement = (name, text) => [planFile, put(placementFile, name, text)];

  test('passes requests in order, in any of the spellings', async () => {
    const spelt = planFile.replaceAll('TelefonNummer', 'Telefonnummer').replaceAll('Adresse', 'Adress');
    expect(await checkContents(spelt, placementFile, update(planFile), update(placementFile))).toEqual({
      code: 0,
      findings: [],
    });
  });

  test.each([
    ['001', [planFile, planFile]],
    ['002', [put(planFile, 'PlanIdentifikator', '')]],
    ['003', [planFile, put(planFile, 'PlanIdentifikator', 'other')]],
    ['004', [put(planFile, 'PeriodeSlutDato', '2023-01-01')]],
    ['006', [put(planFile, 'PlanStatusKode', 'P05'), placementFile]],
    ['007', [put(planFile, 'InstitutionSEnummerIdentifikator', '12345675')]],
    ['007', withPlacement('ArbejdsgiverSEnummerIdentifikator', '12345675')],
    ['009', [put(planFile, 'PeriodeStartDato', '2019-07-31')]],
    ['010 001', [update(planFile), planFile]],
    ['012', [put(planFile, 'IndberetningKode', 'S')]],
    ['015', [planFile, update(placementFile)]],
    ['016', [planFile, placementFile, placementFile]],
    ['017', [planFile, placementFile.replace(/<VirksomhedPraktikStruktur>[^]*<\/VirksomhedPraktikStruktur>/, '')]],
    ['019', withPlacement('PeriodeSlutDato', '2025-01-01')],
    ['020', [put(planFile, 'PeriodeStartDato', '2024-03-02'), placementFile]],
    ['022', withPlacement('PlanElementStatusKode', 'PE07')],
    ['024', withPlacement('ElevCPRnummerIdentifikator', '0103859891')],
    ['028', withPlacement('IkkeBonusgivendeDageKvantitet', '31')],
    ['031', withPlacement('PlanElementTypeKode', 'SK')],
    ['032', [planFile, placementFile, update(put(planFile, 'PeriodeSlutDato', '2024-03-30'))]],
    ['033', [planFile, placementFile, update(put(planFile, 'PeriodeStartDato', '2024-03-02'))]],
    ['034', [placementFile, planFile]],
    ['035', withPlacement('IkkeBonusgivendeDageKvantitet', '-1')],
    ['039', [planFile, placementFile, update(cancelledPlan)]],
    ['040', [cancelledPlan, placementFile]],
    ['997', withPlacement('IndgaaelseDato', '20-02-2024')],
  ])('refuses with %s', async (numbers, files) => {
    const { code, findings } = await checkContents(...files);
    expect([code, findings.map(({ authorityCode }) => authorityCode).join(' ')]).toEqual([1, numbers]);
  });

  test('says that it cannot judge a request whose plan was created before the files', async () => {
    const { code, findings } = await checkContents(update(placementFile));
    expect([code, brief(findings)]).toEqual([0, ['warning egu.history-not-given 7 PlanIdentifikator']]);
  });

  test.each([
    ['file.unknown-kind', '<Invoice/>', /Invoice/],
    ['xml.doctype', planFile.replace('?>', '?><!DOCTYPE x>'), /DOCTYPE/],
  ])('an earlier file is refused with %s', async (code, contents, named) => {
    const built = await buildCase('egu', 'egu', {}, '--previous', join(folderWith({ old: contents }), 'old'));
    expect(built).toMatchObject({ code: 2, files: [], findings: [{ code, message: expect.stringMatching(named) }] });
  });
});

describe('reading back', () => {
  const sheets = ['plans.csv', 'placements.csv'];

  test('opened requests leave nothing to send, and are not created a second time', async () => {
    const [first, folder] = [await buildCase('egu', 'egu'), folderWith()];
    await klarfil('open', ...first.files.map(({ name }) => join(first.folder, 'out', name)), '--out', folder);
    expect(readFileSync(join(folder, 'placements.csv'), 'utf8').trim().split('\n')).toHaveLength(4);
    expect(await buildFolder('egu', folder, sheets, ...previousFlags(first))).toMatchObject({ code: 0, files: [] });
    expect(brief(problemsOf(await buildFolder('egu', folder, sheets)))).toEqual(['error egu.history-missing']);
  });

  test.each(['da', 'en'])(
    'a handover in %s imports as updates with the same ids and the accepted values',
    async (language) => {
      const first = await run({ contactPhone: '+4570000000' });
      const { data } = await run({ before: { contactPhone: '+4570000000' }, placements: [{ nonBonusDays: '9' }] });
      const folder = folderWith({
        ...Object.fromEntries(handover.files(data, [], language).map(({ file }) => [file.name, file.bytes])),
        'details.json': JSON.stringify({ ...details, seNumber: '76543216' }),
      });
      const taken = await buildFolder('egu', folder, sheets);
      expect(taken.files.map(fieldsOf)).toEqual(
        first.files.map((file) => ({
          ...fieldsOf(file),
          IndberetningKode: 'R',
          InstitutionSEnummerIdentifikator: '76543216',
        })),
      );
      const again = await buildFolder('egu', folder, sheets, ...previousFlags(taken));
      expect([again.files, problemsOf(again)]).toEqual([[], []]);
    },
  );

  test("one plan's handover says nothing of other pupils", async () => {
    const both = { plans: [{}, { planId: 'P2', cpr: otherCpr }] };
    const [, second] = planHandover.files((await run({ ...both, before: both })).data, [], 'da');
    const text = Buffer.concat(Object.values(unzipSync((await makeFile(second.file)).bytes))).toString();
    expect([second.label, text.includes(otherCpr), text.includes(plan.cpr), text.includes('PE01')]).toEqual([
      'P2',
      true,
      false,
      false,
    ]);
  });
});
