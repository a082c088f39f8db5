import { describe, expect, test } from 'vitest';
import { abroad, registerOf, rows, run } from '@/test/kupon';
import { pagesOf, rightMargin } from '@/test/pdf';
import { buildCase, caseFile } from '@/test/run';
import { formsOf } from './corrections/changes';
import { pageOf } from './page';

describe('the worked case', () => {
  test('gives a register with the listed answers, under the headers of the case', async () => {
    const result = await buildCase('kupon-2204', 'kupon-2204');
    const register = registerOf(result);
    expect(result.findings).toEqual([]);
    expect(Object.keys(register[0]).join(';')).toContain(
      caseFile('kupon-2204', 'holdings.csv').slice(1).split(/\r?\n/)[0],
    );
    expect(register).toMatchObject([
      { 'CPR/CVR': '0103859891', 'Depotnr.': '00417', Kuponrente: '10000,00' },
      {
        'CPR/CVR': '',
        'Antal/nominel': '10000,123456',
        Kuponrente: '1865,00',
        'Postnr.': '01067',
        'AS-Ident': '00000',
      },
      { 'CPR/CVR': '0409450000', Ejerstatuskode: '7', Kuponrente: '0,00' },
    ]);
  });

  test("gives a page per holding, in the form's order and wording", async () => {
    const [resident, foreign, third, ...more] = (
      await pagesOf((await buildCase('kupon-2204', 'kupon-2204')).files[0])
    ).map(({ text }) => text);
    expect(more).toEqual([]);
    expect(resident).toContain(
      'Oplysningspligtiges cvr-nr./se-nr. 12345674 Cpr-nr./se-nr./cvr-nr. 0103859891 Regnr. 9999 Ejerstatuskode 0 (Indlænding) ' +
        'Rettekode 0 (Almindelig indberetning) År 2024 Depotnr. 00417 Depottype 00 (Ingen depotmarkering) ISIN-fondskoden DK0009990012 ' +
        'Papirlandekode DK Antal stk./nominel i udstedelsesmønt +250.000,000000 AS-Ident (Udstedelseskode) 88888 Rentekode 1 (Almindelig obligation) ' +
        'Valutast.kode 0 (Danske kroner) Optaget til handel/Ikke optaget til handel 1 (Optaget til handel) Kuponrentebeløb kr./øre +10.000,00 ' +
        'Kursværdi kr./øre +246.125,50 Papirnavn Prøvekredit 4 % 2053',
    );
    expect(foreign).toMatch(
      /\+10\.000,123456.*TINnr\. 47036892816.*navn Jörg.*Postnr\. 01067.*Land Tyskland Landekode DE/,
    );
    expect(third).toMatch(/0409450000.*Fiktiv.*Prøvestien/);
    expect(resident).not.toContain('Supplerende');
  });

  test('gives a register that imports again as itself', async () => {
    const { files } = await buildCase('kupon-2204', 'kupon-2204');
    expect((await buildCase('kupon-2204', 'kupon-2204', { 'holdings.csv': files[1].bytes })).files[1]).toEqual(
      files[1],
    );
  });
});

const longest = {
  depotNumber: 40,
  securityName: 50,
  firstName: 100,
  lastName: 100,
  street: 100,
  building: 20,
  postCode: 20,
  city: 100,
  tin: 40,
  tinType: 20,
  birthplace: 100,
  careOf: 100,
  floor: 20,
  side: 20,
  postBox: 40,
  village: 100,
  houseName: 100,
  flat: 20,
  region: 100,
};

test.each(['da', 'en'])(
  'a holding with every text at its longest stays on one page in %s, and loses nothing',
  async (language) => {
    const texts = Object.fromEntries(
      Object.entries(longest).map(([key, length]) => [key, `Ł${'W'.repeat(length - 1)}`]),
    );
    const pages = await pagesOf(
      (await run({ reporterName: 'M'.repeat(100), ...rows({ ...abroad, ...texts, country: 'US' }) }, { language }))
        .files[0],
    );
    expect(pages).toHaveLength(1);
    expect(pages[0].rightEdge).toBeLessThan(rightMargin);
    expect(pages[0].text.replace(/Klarfil [^·]*·/, '').match(/[ŁW]/g)).toHaveLength(
      Object.values(longest).reduce((total, length) => total + length),
    );
  },
);

test.each(Object.entries(longest))('%s may not be longer than %i', async (key, length) => {
  const { findings } = await run(rows({ ...abroad, country: 'US', [key]: 'a'.repeat(length + 1) }));
  expect(findings).toMatchObject([{ severity: 'error', place: { key } }]);
});

test.each([
  [
    'a resident with long code names',
    { depotType: '26', interestCode: '4', correction: '2', securityName: 'W'.repeat(50) },
  ],
  [
    'a non-resident with long names',
    { ...abroad, firstName: 'W'.repeat(96), lastName: 'W'.repeat(64), street: 'W'.repeat(64) },
  ],
])('%s keeps the ordinary type, on one page', async (_, row) => {
  const { files, data } = await run({ reporterName: 'M'.repeat(100), ...rows(row) });
  expect(pageOf(formsOf(data)[0], data.details, 'da').filter(({ isDense }) => isDense)).toEqual([]);
  expect(await pagesOf(files[0])).toHaveLength(1);
});

test('a formula typed as a name stays text in the register', async () => {
  expect(registerOf(await run(rows({ securityName: '=1+1' })))[0].Papirnavn).toBe(`"'=1+1"`);
});
