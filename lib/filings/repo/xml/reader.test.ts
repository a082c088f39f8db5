import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFinished } from '@/lib/core/authority-files/finished';
import { build, everything, open, xmlOf } from '@/test/repo';
import { brief, buildFrom, checkContents, NOW } from '@/test/run';
import { engine } from '../engine';

describe('a finished file', () => {
  test('passes the check, bare and zipped', async () => {
    for (const { bytes } of (await build(everything)).files)
      expect(await checkContents(bytes)).toEqual({ code: 0, findings: [] });
  });

  test('opens as a draft that gives the same bytes', () => {
    const row = fc.record({
      base: fc.constantFrom(...everything.papers),
      name: fc.stringMatching(/^[a-zæøå&<>"';]{1,12}$/),
      marketValue: fc.integer().map((whole) => `${whole},25`),
    });
    return fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
        const xml = await xmlOf({ ...everything, papers: rows.map(({ base, ...own }) => ({ ...base, ...own })) });
        const [again] = (await buildFrom('repo', open(xml).seed)).files;
        expect(Buffer.from(again.bytes).toString()).toBe(xml);
      }),
      { numRuns: 25 },
    );
  });

  test.each([
    ['nomvaerdi="100"', 'nomvaerdi="100,5"', 'error xml.value 10 nomvaerdi'],
    ['forrtype="R"', 'forrtype="R" boersid=""', 'error xml.value 10 boersid'],
    ['forrtype="R"', 'forrtype="R" valdatospot="24-11-2025"', 'error xml.value 10 valdatospot'],
    [
      'forrtype="R"',
      'forrtype="R" valdatospot="2025-11-24" valdatotermin="2025-11-23"',
      'error repo.spot-after-forward 10 valdatotermin',
    ],
    ['forrtype="R"', 'forrtype="R" valdatospot="2025-02-30"', 'error xml.value 10 valdatospot'],
    ['forrtype="R"', 'forrtype="R" notval="euro"', 'error xml.value 10 notval'],
    ['forrtype="R"', 'forrtype="R" internkode="I"', 'error xml.unknown 10 internkode'],
    [' forrtype="R"', '', 'error xml.missing 10 forrtype'],
    [' cvrn="87654338"', '', 'error value.missing 10 cvrn'],
    [' isin="DK0009990012"', '', 'error repo.paper-unidentified 10 isin'],
    ['DK0009990012', 'DK0009990013', 'error isin.check-digit 10 isin'],
    ['202511', '2025-11', 'error xml.value 3 refperio'],
    ['danish', 'da', 'error xml.value 2 language'],
    [/<person.*/, '', 'error repo.contacts 3 kontaktpersoner'],
    ['</REPO>', '<valutaudl/></REPO>', 'error xml.missing 13 valutaudl'],
  ])('with %s as %s gives one finding', async (from, to, finding) =>
    expect(brief((await checkContents((await xmlOf({})).replace(from, to))).findings)).toEqual([finding]),
  );

  test('with a number in another form opens with that number marked', async () => {
    const { seed, problems } = open((await xmlOf({})).replace('"100"', '"1,000"'));
    expect(seed.tables.papers[0].nominalValue).toBe('1,000?');
    expect(problems).toMatchObject([{ code: 'xml.value', severity: 'warning' }]);
  });

  test('may not share its zip', async () => {
    const [{ bytes }] = (await build({})).files;
    const files = ['a.xml', 'b.xml'].map((name) => readFinished(`to.zip/${name}`, bytes));
    expect(engine.reader.check(files, new Date(NOW))).toMatchObject([{ code: 'repo.zip-of-several' }]);
  });

  test.each([
    ['<KDE2 version="1"/>', 'file.unknown-kind', 'KDE2'],
    ['<!DOCTYPE REPO><REPO/>', 'xml.doctype', 'DOCTYPE'],
  ])('%s is named and refused', async (xml, code, name) =>
    expect(await checkContents(xml)).toMatchObject({
      code: 2,
      findings: [{ code, message: expect.stringContaining(name) }],
    }),
  );
});
