import { describe, expect, test } from 'vitest';
import { loadEngine } from '@/lib/filings/registry';
import { linesOf, recordsOf } from '@/test/built';
import { pagesOf, rightMargin } from '@/test/pdf';
import { brief, buildFrom } from '@/test/run';
import { build, csv, danishShare, details, foreignShare, header } from '@/test/securities';

describe('the register', () => {
  const sheet = csv([
    [...header, 'Køb/salg', 'Antal'],
    [...danishShare.with(5, '').with(7, ''), 'Køb', '1.200,5'],
    [...foreignShare, 's', '3'],
  ]);

  test('has codes, what Klarfil worked out, and the name of a resident', async () =>
    expect(recordsOf((await build('aksa-2278', sheet)).files[0])).toMatchObject([
      {
        'CPR/CVR': '0103859891',
        Ejerstatuskode: '0',
        Fornavn: 'Åse',
        ISIN: 'DK0009990012',
        Papirlandekode: 'DK',
        'Optaget til handel': '1',
        'Køb/salg': 'K',
        'Antal stk.': '1200,50',
      },
      { 'CPR/CVR': '12345674', Papirlandekode: 'US', 'AS-Ident': '00000', 'Køb/salg': 'S', 'Antal stk.': '3' },
    ]));

  test.each(['oblg-2206', 'udby-2276', 'bhol-2277', 'aksa-2278', 'ifpa-2235', 'ifpa-2237', 'fink-2265'])(
    'of %s imports again as itself',
    async (id) => {
      const [register] = (await buildFrom(id, (await loadEngine(id)).example)).files;
      expect(linesOf((await build(id, register.bytes)).files[0])).toEqual(linesOf(register));
    },
  );

  test("has IFPA's own AS-Ident for a Danish security that is not traded", async () => {
    const untraded = csv([
      [...header, 'Køb/salg', 'Antal'],
      [...danishShare.with(6, '').with(7, '2'), 'K', '1'],
    ]);
    const asIdentIn = async (id) => recordsOf((await build(id, untraded)).files[0])[0]['AS-Ident'];
    expect([await asIdentIn('ifpa-2237'), await asIdentIn('aksa-2278')]).toEqual(['88888', '00000']);
  });

  test('keeps a redemption sum on a row that is no redemption', async () => {
    const { example } = await loadEngine('oblg-2206');
    const records = [{ ...example.tables.records[0], redemption: '7' }];
    const { files } = await buildFrom('oblg-2206', { details, tables: { records } });
    expect(recordsOf(files[0])).toMatchObject([{ 'Køb/salg': '1', Indfrielsessum: '7' }]);
  });

  test('says nothing of a security that a contract does not have', async () => {
    const { files } = await build('fink-2265', 'CPR;Ejerstatus;Produkttype\n0103859891;0;obv');
    expect(recordsOf(files[0])).toMatchObject([{ Produkttypekode: 'OBV', Papirlandekode: '', 'AS-Ident': '' }]);
  });
});

test("every fault comes at once, by the user's row and column, and there is no file", async () => {
  const { code, files, findings } = await build(
    'bhol-2277',
    csv([['Beholdninger'], header, danishShare.with(0, '0103').with(6, '0'), [], foreignShare.with(4, 'US0378331006')]),
  );
  expect([code, files]).toEqual([1, []]);
  expect(brief(findings.filter(({ severity }) => severity === 'error'))).toEqual([
    'error isin.check-digit 5 ISIN',
    'error cpr.length 3 CPR/CVR',
    'error ekapital.danish-traded 3 AS-Ident',
  ]);
});

describe('the findings', () => {
  const reportOf = async (rows, language) =>
    pagesOf((await build('bhol-2277', csv([header, ...rows]), '--lang', language)).files[1]);

  test.each([
    [
      'da',
      /Kontrolrapport.*25\. oktober 2010.*Advarsler 2.*Advarsel · Papirlandekode.* 2, 3 Landet mangler.*Ikke kontrolleret.*ophørt/,
    ],
    [
      'en',
      /Findings report.*25 October 2010.*Warnings 2.*Warning · Security country.* 2, 3 The country is.*Not checked.*ceased/,
    ],
  ])('are reported in %s with the source and what was not checked', async (language, expected) => {
    const [page, ...more] = await reportOf([danishShare.with(5, ''), danishShare.with(5, '')], language);
    expect(page.text).toMatch(expected);
    expect(more).toEqual([]);
  });

  test('are counted in full where the report prints only the first', async () => {
    const rows = Array.from({ length: 60 }, (_, at) => foreignShare.with(4, `W${at}`).with(6, '0').with(7, '2'));
    const pages = await reportOf(rows, 'en');
    const text = pages.map((page) => page.text).join(' ');
    expect(text).toMatch(/\(60\) This is not an ISIN\..* the first 50\..* 51 W49 /);
    expect(text).not.toContain('W50');
    for (const { rightEdge } of pages) expect(rightEdge).toBeLessThan(rightMargin);
  });

  test('can be had as a sheet while an error stands', async () => {
    const engine = await loadEngine('bhol-2277');
    const records = [{ ...engine.example.tables.records[0], traded: '1', asIdent: '0' }];
    const { data, findings } = await buildFrom('bhol-2277', { details, tables: { records } });
    const [{ file }] = engine.exports[0].files(data, findings, 'en');
    expect(linesOf({ bytes: await file.make() })[1].slice(0, 7)).toEqual([
      'Error',
      'ekapital.danish-traded',
      '0281',
      'Holdings',
      '1',
      'AS-Ident',
      '0',
    ]);
  });
});

test('the review adds up each kind of trade, and next year keeps only the reporter', async () => {
  const { summaries, next } = await buildFrom('oblg-2206', (await loadEngine('oblg-2206')).example);
  expect(summaries()[0].rows.map(([name, ...figures]) => [name.en, ...figures.map(({ number }) => number)])).toEqual([
    ['Purchase', '1', '98450', '98600', '0'],
    ['Redemption', '1', '0', '0', '2500'],
  ]);
  expect(next()).toEqual({
    details: { year: '2026', reporterName: 'Eksempel Sparekasse', seNumber: '12345674' },
    tables: {},
  });
});
