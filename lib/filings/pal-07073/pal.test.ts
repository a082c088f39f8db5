import fc from 'fast-check';
import { expect, test } from 'vitest';
import { knownValues } from '@/lib/core/fields/cell';
import { computedValue } from '@/lib/core/fields/computed';
import { danish } from '@/lib/values/convention';
import { recordsOf } from '@/test/built';
import { corrected, reporter, run, schemes, totals } from '@/test/pal';
import { pagesOf, rightMargin } from '@/test/pdf';
import { brief, buildCase } from '@/test/run';
import { engine } from './engine';
import { filing } from './filing';

/** The CSV as `[field, amount]` pairs, in its order. */
const fieldsOf = ({ files }) => recordsOf(files[1]).map((row) => [row.Felt, row.Beløb]);
const amountsOf = async (input) => Object.fromEntries(fieldsOf(await run(input)));

const answers = [
  ['101', '15000,00'],
  ['102', '2000,00'],
  ['103', '13000,00'],
  ['281', '400,00'],
  ['285', '803,00'],
  ['286', '1224,00'],
  ['287', '80,00'],
  ['178', '1701,00'],
  ['289', '601,00'],
];

test.each(['pal-07073', 'pal-07073-totals'])('the worked case %s gives the listed answers', async (name) => {
  const result = await buildCase('pal-07073', name);
  expect(result.findings).toEqual([]);
  expect(result.files[1].bytes.toString()).toMatch(/^\ufeffFelt;Tekst;Beløb\r\n/);
  expect(fieldsOf(result)).toEqual(answers);
  const [{ text }] = await pagesOf(result.files[0]);
  expect(text).toMatch(/Prøve Sparekasse.*103 Beskatningsgrundlag 13\.000,00.*tilbagesøges 601,00/);
});

test('the working paper breaks each total down by scheme', async () => {
  const { files } = await buildCase('pal-07073', 'pal-07073', {}, '--lang', 'en');
  const text = (await pagesOf(files[0])).map((page) => page.text).join(' ');
  expect(text).toContain('A 650.00 D 153.00 Total 803.00');
  expect(text).toContain('B 1,454.00 D 247.00 Total 1,701.00');
  expect(text).toContain('B 454.00 D 147.00 Total 601.00');
});

test('long names, large amounts and unusual letters stay on the page', async () => {
  const rows = Array.from({ length: 60 }, (_, n) => ({ scheme: `${'W'.repeat(90)}${n}`, base: '999.999.999,99' }));
  const pages = await pagesOf((await run({ reporterName: `Łódź ${'M'.repeat(190)}`, ...schemes(...rows) })).files[0]);
  expect(pages[0].text).toContain('Łódź');
  expect(Math.max(...pages.map(({ rightEdge }) => rightEdge))).toBeLessThan(rightMargin);
});

test('the working paper tells partial payments apart, breaks no word, and says when a total is not yet rounded', async () => {
  const partial = { ending: 'Delophævet', base: '10,25' };
  const rows = schemes(partial, { ...partial, endedOn: '01-09-2025' }, { scheme: 'B', ending: 'Skattepligtsophørt' });
  const [{ text }] = await pagesOf((await run({ wholeKroner: 'ja', ...rows })).files[0]);
  expect(text).toContain('A (01-06-2025) 10,25 A (01-09-2025) 10,25 B 1.000,00 I alt før afrunding 1.020,50');
  expect(text).toContain('B Skattepligtsophørt 01-06-2025');
});

test('a letter that the PDF lacks is a warning', async () => {
  expect(brief((await run(totals({ reporterName: '銀行' }))).findings)).toEqual([
    'warning text.unprintable reporterName',
  ]);
});

test('tax is rounded to øre for each scheme, half away from zero', async () => {
  const small = { base: '-5', taxPaid: '0' };
  expect(await amountsOf(schemes(small, { ...small, scheme: 'B' }))).toMatchObject({ 286: '1,54' });
});

test('whole kroner round each field, and 103 follows from the rounded ones', async () => {
  expect(
    await amountsOf(totals({ 101: '10,50', 102: '0,49', 178: '9', 842: '2,50', wholeKroner: 'ja' })),
  ).toMatchObject({ 101: '11', 102: '0', 103: '11', 842: '3' });
});

test('a correction sums the former fields, and leaves the new ones empty', async () => {
  const result = await run(
    totals({
      year: '2023',
      201: '200',
      301: '30',
      401: '4',
      102: '1',
      202: '2',
      302: '3',
      402: '4',
      178: '5',
      278: '6',
      378: '7',
      281: '99',
    }),
  );
  expect(fieldsOf(result)).toEqual([
    ['101', '1234,00'],
    ['102', '10,00'],
    ['103', '1224,00'],
    ['281', ''],
    ['285', ''],
    ['286', ''],
    ['287', ''],
    ['178', '18,00'],
    ['289', ''],
  ]);
  expect(brief(result.findings)).toEqual(['note value.unused field281']);
  expect(await amountsOf(corrected({ base: '-1000' }))).toMatchObject({
    178: '153,00',
    286: '',
    289: '',
  });
});

test('the tax on field 103 is in the paper, but not in the CSV or on the entry sheet', async () => {
  const { files, data } = await run(totals({ 101: '15000', 102: '2000' }));
  expect((await pagesOf(files[0]))[0].text).toMatch(/skal ikke tastes ind.*Skat før modregning 1\.989,00/);
  expect(Buffer.from(files[1].bytes).toString() + JSON.stringify(engine.entrySheet(data))).not.toContain('1989');
});

test.each([
  [{ field101: '15.000', field102: '2.000' }, ['13000', '1989']],
  [{ field101: '15.000', field102: 'NULL', field281: 'x', field201: 'x' }, ['15000', '2295']],
  [{ field101: '15.000', field102: '15,3 %' }, ['unknown', 'unknown']],
  [{ field101: '-15.000', field102: '2.000' }, ['unknown', 'unknown']],
  [{ year: '2023', field101: '15.000', field302: '2,000.00' }, ['unknown', 'unknown']],
])('the live figures of %j are %j', (typed, expected) => {
  const [{ fields, sections }, cells] = [filing.details, { ...reporter, ...typed }];
  const values = knownValues(fields, cells, { columns: {}, otherwise: danish });
  const figures = sections.flatMap(({ computed }) =>
    computed ? String(computedValue(computed, fields, cells, values)) : [],
  );
  expect(figures).toEqual(expected);
});

test.each([
  ['NULL', '2 rækker, 1.000,00'],
  ['ca. 500', '2 rækker, ukendt beløb'],
])('the sum of skipped schemes with the bases 1000 and %s is %s', async (base, total) => {
  const row = (name, amount, group) => `${name};Hel;01-06-2025;${amount};${group}`;
  const header = 'Ordning;Ophørstype;Ophørsdato;Beskatningsgrundlag;Afdeling';
  const sheet = [header, row('A', '5,00', 'Nord'), row('B', '1000,00', 'Syd'), row('C', base, 'Syd')].join('\n');
  const { findings } = await buildCase(
    'pal-07073',
    'pal-07073',
    { 'schemes.csv': sheet },
    '--rows',
    'Afdeling:Syd=skip',
  );
  expect(findings.map(({ message }) => message)).toContainEqual(expect.stringContaining(total));
});

test('a minus is explained, and the digits are offered except for a base', async () => {
  expect((await run(totals({ 101: '-5', 286: '1.224,00-' }))).findings).toMatchObject([
    { code: 'number.range', offer: undefined, message: { en: expect.stringMatching(/^Only bases of zero or more/) } },
    { code: 'number.range', offer: '1.224,00' },
  ]);
});

test('totals from any schemes keep every cross-check, and account for all credits', () => {
  const oere = fc.nat(5_000_000);
  const kroner = (amount) => (amount / 100).toFixed(2).replace('.', ',');
  const any = fc.record({
    ending: fc.constantFrom('whole', 'partial', 'liability'),
    sign: fc.constantFrom(1, -1),
    base: oere,
    reduction: oere,
    carriedTax: oere,
    relief: oere,
    taxPaid: oere,
  });
  return fc.assert(
    fc.asyncProperty(fc.array(any, { minLength: 1 }), async (list) => {
      const rows = list.map(({ ending, sign, base, reduction, carriedTax, relief, taxPaid }, n) => ({
        scheme: String(n),
        ending,
        base: kroner(sign * (base + reduction)),
        reduction: kroner(reduction),
        carriedTax: kroner(carriedTax),
        relief: kroner(relief),
        taxPaid: kroner(taxPaid),
      }));
      const amounts = await amountsOf(schemes(...rows));
      const field = (number) => Number(amounts[number].replace(',', ''));
      const credits = list
        .filter(({ ending }) => ending !== 'partial')
        .reduce((total, one) => total + one.carriedTax + one.relief, 0);

      expect(field(103)).toBe(field(101) - field(102));
      expect(field(102)).toBeLessThanOrEqual(field(101));
      expect(field(289)).toBeLessThanOrEqual(field(178));
      expect(field(286)).toBeLessThanOrEqual(field(178));
      expect(field(285)).toBeLessThanOrEqual(field(103) * 0.153 + list.length);
      expect(field(285) + field(178)).toBe(credits + field(286));
      expect(await amountsOf(schemes(...rows.toReversed()))).toEqual(amounts);

      const typed = await run(
        totals(Object.fromEntries(Object.entries(amounts).filter(([number]) => number !== '103'))),
      );
      expect([typed.findings, Object.fromEntries(fieldsOf(typed))]).toEqual([[], amounts]);
    }),
    { numRuns: 60 },
  );
});
