import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linesOf as csvLinesOf } from './built';
import { linesOf } from './dac7';
import { brief, buildCase, caseFile, checkContents } from './run';
import * as securities from './securities';

// Sheets that spreadsheets and exports have damaged, through the command line.

const damaged = (name) => readFileSync(`test/cases/damaged-cells/${name}`);
const sellers = (contents) => buildCase('dac7', 'dac7', { 'sellers.csv': contents });
const payouts = (contents, changed = {}) => buildCase('dac7', 'dac7-payouts', { 'payouts.csv': contents, ...changed });
const textOf = ({ files }) => files[0].bytes.toString();
const errorsOf = ({ findings }) => brief(findings).filter((finding) => finding.startsWith('error'));
const quartersOf = ({ files }) => {
  const line = linesOf(files[0].bytes).find((one) => one.RS_ACT_CONS_Q1);
  return [line.RS_ACT_CONS_Q1, line.RS_ACT_CONS_Q2];
};

test.each([
  ['country-error-cell.xlsx', 'text.spreadsheet-error'],
  ['country-danish-error.csv', 'text.spreadsheet-error'],
  ['country-na-text.csv', 'value.not-available'],
])('%s names no country', async (name, code) => {
  const result = await sellers(damaged(name));
  expect([result.code, errorsOf(result)]).toEqual([1, [`error ${code} 2 Land`]]);
});

test('#N/A is no country in form 2204', async () => {
  const result = await buildCase('kupon-2204', 'kupon-2204', { 'holdings.csv': damaged('kupon-country-error.csv') });
  expect(errorsOf(result)).toEqual(['error text.spreadsheet-error 3 Landekode']);
});

test('a bare NA is Namibia', async () => {
  expect(textOf(await sellers(damaged('country-na-text.csv').toString().replace('N/A', 'NA')))).toContain(';NA;');
});

test('NULL and \\N are empty, with a note for each column', async () => {
  const result = await sellers(damaged('null-texts.csv'));
  expect(textOf(result)).not.toMatch(/null|\\N/i);
  expect(brief(result.findings)).toEqual(
    expect.arrayContaining(
      ['Husnr.', 'Konto', 'Mellemnavn', 'Etage', 'Momsnummer'].map((column) => `note value.read-as-empty 2 ${column}`),
    ),
  );
});

test('a TIN of NULL is reported as unknown', async () => {
  const result = await sellers(damaged('null-tin.csv'));
  expect(brief(result.findings)).toEqual(
    expect.arrayContaining([
      'note value.read-as-empty 2 TIN',
      'warning dac7.tin-unknown 2 TIN',
      'error dac7.birthplace-missing 2 Fødeby',
    ]),
  );
});

test('a post code that has lost its zero is offered it', async () => {
  const { code, findings } = await sellers(damaged('post-code-zero.xlsx'));
  expect([code, brief(findings)]).toEqual([0, expect.arrayContaining(['warning post-code.lost-zero 2 Postnr.'])]);
  expect(findings.find((finding) => finding.code === 'post-code.lost-zero').message).toContain('01067');
});

test.each([
  ['house-number-date.xlsx', ['warning text.made-into-date 2 Husnr.']],
  ['question-marks.csv', ['Fornavn', 'Efternavn', 'By'].map((column) => `warning text.letters-lost 2 ${column}`)],
])('%s is filed with warnings', async (name, warnings) => {
  const { code, findings } = await sellers(damaged(name));
  expect([code, brief(findings)]).toEqual([0, expect.arrayContaining(warnings)]);
});

test.each([
  ['bidi-tin.csv', ';47036892816;'],
  ['bidi-cpr.csv', ';0103859891;'],
])('%s loses its invisible marks', async (name, number) => {
  const text = textOf(await sellers(damaged(name)));
  expect(text).toContain(number);
  expect(text.slice(1)).not.toMatch(/\p{Cf}/u);
});

test('times in five zones fall in their Danish quarters', async () => {
  expect(quartersOf(await payouts(damaged('zones.csv')))).toEqual(['101', '1400']);
});

test.each([
  ['a workbook', damaged('hours-duration.xlsx')],
  ['text', 'CPR;Navn;Lønperiode;Timer\n010385-9891;Åse Prøvesen;Måned;160:30'],
])('160:30 in %s is a full month', async (_, contents) => {
  const result = await buildCase('da-barsel', 'da-barsel-hours', { 'payslips.csv': contents });
  expect(errorsOf(result)).toEqual([]);
  expect(textOf(result)).toMatch(/>0*10000</);
});

test.each([
  ['4560004', '4560004.0'],
  ['4560004.0', '4560004'],
  ['4560004', '\u200e456\u00ad0004\u2060'],
])('the seller %j has the payouts of %j', async (listed, paid) => {
  const result = await payouts(
    `Sælger\u00ad-id;\u202aDato\u202c;Aktivitet;Vederlag;Gebyr;Valuta\n${paid};15-01-2025;Personlige tjenester;1,2345E+04;NULL;DKK`,
    { 'sellers.csv': caseFile('dac7-payouts', 'sellers.csv').replace('S2', listed).replace('87654338', '87654338.0') },
  );
  expect([errorsOf(result), quartersOf(result)]).toEqual([[], ['12345', '0']]);
});

test('NULL is no line id, and no amount beside a gross amount', async () => {
  const line = (gross) => `S2;15-01-2025;Personlige tjenester;NULL;${gross};10;DKK;NULL;NULL;NULL`;
  const header = 'Sælger-id;Dato;Aktivitet;Vederlag;Brutto;Gebyr;Valuta;Linje-id;Vedrører;Linjetype';
  const result = await payouts([header, line(110), line(210)].join('\n'));
  expect([errorsOf(result), quartersOf(result)]).toEqual([[], ['300', '0']]);
});

test('a column that is passed through loses NULL, and may not hold an error', async () => {
  const { build, csv, danishShare, header } = securities;
  const withNote = (text) =>
    build(
      'bhol-2277',
      csv([
        [...header, 'Note'],
        [...danishShare.with(6, '88888'), text],
      ]),
    );
  expect(errorsOf(await withNote('#REFERENCE!'))).toEqual(['error text.spreadsheet-error 2 Note']);
  expect(errorsOf(await withNote('1,9143100000101E+18'))).toEqual(['error identifier.scientific 2 Note']);
  expect(csvLinesOf((await withNote('NULL')).files[0])[1].at(-1)).toBe('');
});

test("a finished XML file may not have a currency that the OECD's schema lacks", async () => {
  const xml = textOf(
    await buildCase('dac7', 'dac7', { 'details.json': caseFile('dac7', 'details.json').replace('csv', 'xml') }),
  );
  const codeWith = async (currency) => (await checkContents(xml.replaceAll('"DKK"', `"${currency}"`))).code;
  expect([await codeWith('USD'), await codeWith('ZWG')]).toEqual([0, 1]);
});

test('a finished file is judged as it stands', async () => {
  const xml = textOf(await buildCase('dst-l1-3', 'dst-l1-3'));
  const [, cpr] = />(\d{10})</.exec(xml);
  const contact = 'Bo Testesen';
  const codeWith = async (text, other) => (await checkContents(xml.replace(`>${text}<`, `>${other}<`))).code;
  expect(xml).toContain(`>${contact}<`);
  expect([await codeWith(contact, 'NULL'), await codeWith(contact, 'N/A')]).toEqual([0, 0]);
  expect([await codeWith(cpr, `${cpr}.0`), await codeWith(cpr, `\u202a${cpr}`)]).toEqual([1, 1]);
});
