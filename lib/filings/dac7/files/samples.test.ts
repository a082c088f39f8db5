import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { finished } from '@/test/dac7-run';
import { describeWithReference, reference, referencePath } from '@/test/reference';
import { brief, checkContents } from '@/test/run';
import { open } from './open';
import { parseFile } from './read';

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
      const { reports: read } = parseFile(finished(sample(name)));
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
  ])("Skattestyrelsen's %s is read whole, and its faults are reported", async (name, sellers, activities, problems) => {
    const {
      reports: [report],
      lost,
    } = parseFile(finished(sheet(name)));
    expect([report.sellers.length, report.sellers.flatMap(({ content }) => content.activities).length, lost]).toEqual([
      sellers,
      activities,
      [],
    ]);
    expect((await checkContents(sheet(name))).findings.map(({ code }) => code)).toEqual(
      expect.arrayContaining(problems),
    );
  });

  test("Skattestyrelsen's correction follows its first file, and changes a voluntary field", async () => {
    const { findings } = await checkContents(sheet('eks1'), sheet('eks1_1'));
    expect(brief(findings).filter((finding) => /corrected|-id |reused/.test(finding))).toEqual([
      'warning dac7.corrected-voluntary 4 DOC_TYPE_INDIC',
    ]);
    expect(open(['eks1', 'eks1_1'].map((name) => finished(sheet(name)))).seed.tables.vehicles).toMatchObject([
      { grossIncome: '5000' },
      { vehicleRegistration: 'KE89567' },
    ]);
  });
});
