import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, utils, write } from '@e965/xlsx';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { caseAnswers, linesOf } from '@/test/dac7';
import { buildCase, caseFile, folderWith, klarfil } from '@/test/run';
import { workbookOf } from '@/test/workbook';

const clean = caseFile('dac7', 'sellers.csv');
const rows = Papa.parse(clean, { skipEmptyLines: true }).data;
const build = (sheet, ...flags) => buildCase('dac7', 'dac7', { 'sellers.csv': sheet }, ...flags);
const answers = async (...given) => {
  const { files, findings } = await build(...given);
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  return linesOf(files[0].bytes);
};

test.each([
  ['import.which-column', clean.replace('Efternavn', 'Efternvn'), ['--column', 'Efternvn=Efternavn']],
  [
    'import.duplicate-column',
    clean.replace('Konto', 'Konto;Country').replace(/(DK|Danmark|DE);([^;]*);(Udl|Pers|Salg)/g, '$1;$2;x;$3'),
    ['--column', 'Country=-'],
  ],
  ['import.which-sheet', workbookOf({ 2024: rows.slice(0, 2), 2025: rows }), ['--sheet', '2025']],
  ['choice.unknown', clean.replace(';Hus;', ';Bindingsværk;'), ['--value', 'Ejendomstype:Bindingsværk=Hus']],
])('the question %s is answered by a flag', async (code, sheet, flags) => {
  const asked = await build(sheet);
  expect([asked.code, asked.findings.map((finding) => finding.code)]).toEqual([1, expect.arrayContaining([code])]);
  expect(await answers(sheet, ...flags)).toMatchObject(caseAnswers);
});

test('a missing column is given one value for all rows', async () => {
  const sheet =
    'Sælger-id;Virksomhedsnavn;TIN;By;Land;Aktivitet;Antal K1;Vederlag K1\nS1;Skov ApS;87654338;Ry;DK;Personlige tjenester;1;5';
  expect((await build(sheet)).code).toBe(1);
  expect((await answers(sheet, '--set', 'Valuta=DKK'))[2]).toMatchObject({ ORGANISATION_NAME: 'Skov ApS' });
});

test('a saved mapping splits a whole name and a whole address', async () => {
  const sheet =
    'Sælger-id;Type;Hvem;Hvor;TIN;Land;Aktivitet;Valuta;Antal K1;Vederlag K1\nS1;Person;Åse Prøvesen;Klitvej 4, 6950 Ringkøbing;0103859891;DK;Personlige tjenester;DKK;1;5';
  const mapping = {
    format: 1,
    filing: 'dac7',
    tables: { sellers: { columns: { Hvem: 'wholeName', Hvor: 'wholeAddress' } } },
  };
  const folder = folderWith({ 'mapping.json': JSON.stringify(mapping) });
  expect((await answers(sheet, '--mapping', join(folder, 'mapping.json')))[2]).toMatchObject({
    RS_NM_FIRST_NAME: 'Åse',
    RS_NM_LAST_NAME: 'Prøvesen',
    ADDR_STREET: 'Klitvej',
    ADDR_CITY: 'Ringkøbing',
  });
});

test('the workbook template, filled in and saved, imports with no question', async () => {
  const folder = folderWith({});
  await klarfil('template', 'dac7', '--out', folder);
  const book = read(readFileSync(join(folder, 'dac7.xlsx')));
  const sheet = book.Sheets[book.SheetNames[0]];
  const [header] = utils.sheet_to_json(sheet, { header: 1 });
  const filled = rows.slice(1).map((cells) => header.map((name) => cells[rows[0].indexOf(name)] ?? ''));
  utils.sheet_add_aoa(sheet, filled, { origin: 'A2' });
  expect(await answers(write(book, { type: 'buffer' }))).toMatchObject(caseAnswers);
});

test.each(['U2:U3', 'Q4:R4'])('an amount that is merged over %s gets a warning', async (range) => {
  const book = read(workbookOf({ Ark: rows }));
  book.Sheets.Ark['!merges'] = [utils.decode_range(range)];
  const { findings } = await build(write(book, { type: 'buffer' }), '--decimal', 'comma');
  expect(findings).toContainEqual(expect.objectContaining({ code: 'import.merged-amount', severity: 'warning' }));
});
