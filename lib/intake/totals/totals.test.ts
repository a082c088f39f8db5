import { describe, expect, test } from 'vitest';
import { findBody } from '@/lib/intake/body';
import { readCsv } from '@/lib/intake/csv';
import { buildExport, FIRM, lines } from '@/test/export-run';
import { brief, buildCase, caseFile } from '@/test/run';

const sellers = 'Sælger-id;Navn;CVR;Adresse\nS2;Skov ApS;31245672;Havnegade 3, 5000 Odense C';
const header = 'Sælger-id;Dato;Aktivitet;Vederlag;Valuta';
const sale = (id, day, amount, currency = 'DKK') => `${id};${day}-2025;Personlige tjenester;${amount};${currency}`;
const sales = [sale('S2', '03-02', 100), sale('S2', '04-02', 200)];
const aboutRows = ({ findings }) => brief(findings.filter(({ code }) => /^import\.(total|repeated)/.test(code)));
const run = (...rows) => buildExport({ sellers, payouts: lines(header, ...rows) });
const dataRows = (...rows) => findBody(readCsv(Buffer.from(lines(...rows))), 0).rows.map((row) => row + 1);

test('subtotals and a repeated header are left out, each with a note', async () => {
  const result = await buildExport({ sellers, payouts: caseFile('reading', 'subtotals.csv') });
  expect([result.figures, result.problems]).toEqual([[`${FIRM};1;2;300;0`, `${FIRM};2;1;50;0`], []]);
  expect(aboutRows(result)).toEqual([
    'note import.total-row 4',
    'note import.total-row 7',
    'note import.total-row 8',
    'note import.repeated-header 5',
  ]);
});

test('a total with its currency is left out', async () => {
  const result = await buildExport({ sellers, payouts: caseFile('reading', 'total-with-currency.csv') });
  expect([result.figures, aboutRows(result)]).toEqual([[`${FIRM};1;2;300;0`], ['note import.total-row 4']]);
});

describe.each([
  'I alt januar;;;#;',
  'Februar 2025 i alt;;;#;DKK',
  'Total S2;;;#;DKK',
  'Total for S2:;;;#;',
  'S2 Total;;Personlige tjenester;#;DKK',
  'S2;;Subtotal;#;DKK',
  'S2;;Total;#;DKK',
  ';;Udbetalt i alt (DKK);# kr.;',
  'Sum af Vederlag;;;#;',
  'Total payouts to sellers;;;#;',
  'GRAND TOTAL;;2 rækker;#;DKK',
  'Total;Total;Total;#;',
  'I alt;28-02-2025;;#;DKK',
  '*** Mellemsum ***;;;#;',
])('the row %s', (row) => {
  test.each([
    [300, 'note import.total-row 4'],
    [350, 'warning import.total-differs 4'],
  ])('with %i is left out', async (amount, finding) => {
    const result = await run(...sales, row.replace('#', amount), sale('S2', '05-05', 7));
    expect([result.figures, aboutRows(result)]).toEqual([[`${FIRM};1;2;300;0`, `${FIRM};2;1;7;0`], [finding]]);
  });
});

test.each([
  ['above all rows', ['I alt;;;300;', ...sales]],
  ['above their own rows', ['Total K1;;;300;', ...sales, 'Total K2;;;7;', sale('S2', '05-05', 7)]],
  ['by currency', [sales[0], sale('S2', '04-02', 9, 'EUR'), sales[1], 'I alt;;;300;DKK', 'I alt;;;9;EUR']],
  ['within each other', [sales[0], 'Subtotal;;;100;', sales[1], 'Subtotal;;;200;', 'K1 i alt;;;300;']],
])('totals %s fit their rows', async (_, rows) => {
  const found = aboutRows(await run(...rows));
  expect(found.length).toBe(rows.filter((row) => !row.startsWith('S2')).length);
  expect(found.filter((one) => !one.startsWith('note'))).toEqual([]);
});

test('a total that is filled in like a sale is counted, with a warning', async () => {
  const payouts = lines(`${header};Tekst`, ...sales.map((row) => `${row};Salg`), `${sale('S2', '28-02', 300)};Total`);
  expect((await buildExport({ sellers, payouts })).problems).toEqual(['warning import.total-counted 4']);
});

test('many subtotals give few notes', async () => {
  const rows = Array.from({ length: 30 }, () => [...sales, 'Subtotal;;;300;']).flat();
  const result = await run(...rows);
  expect([result.figures, aboutRows(result).length]).toEqual([[`${FIRM};1;60;9000;0`], 11]);
  expect(result.said('import.total-row')).toContain('rows 34, 37, 40, 43, 46, 49, 52, 55, 58, 61 and 10 more');
});

test('a subtotal among employees changes nothing in the filing', async () => {
  const employees = caseFile('da-barsel', 'employees.csv').replace(
    '290292',
    ';Afdeling Nord i alt;496,50;1.485,00;;\n$&',
  );
  const [clean, result] = [
    await buildCase('da-barsel', 'da-barsel'),
    await buildCase('da-barsel', 'da-barsel', { 'employees.csv': employees }),
  ];
  expect([result.files, aboutRows(result)]).toEqual([clean.files, ['note import.total-row 4']]);
});

test.each([
  [header, ...sales, sale('Total Rengøring ApS', '05-02', 300)],
  [header, ...sales, sale('Sum', '05-02', 300)],
  [header, ...sales, 'Total Rengøring ApS;;;300;DKK'],
  [header, ...sales, 'Total Byg;05-02-2025;;40;DKK'],
  [`${header};Tekst`, ...sales.map((row) => `${row};Leje`), `${sale('S2', '05-02', 300)};3 nætter i alt`],
  ['CPR;Lønart;Timer;Tillæg', ...['Løn;80', 'Løn;70', 'I alt;99'].map((line) => `010385-9891;${line};0`)],
  ['Navn;CVR;Beløb', 'Skov;31245672;100', 'Sø;12345674;200', 'Sum;87654338;300'],
  ['Nr;Navn;Beløb', '1;Skov;100', '2;Sø;200', '3;Total;300'],
  ['Navn;Beløb', 'Skov;100', 'Sø;200', 'Total Byg;40'],
  ['CPR;Fornavn;Efternavn;Timer', '010385-9891;Åse;Lund;80', '150772-9890;Bo;Dam;80', '290292-9900;;Sum;160'],
  ['Id;Navn;By;Beløb', 'S1;Skov;Ry;100', 'S2;Sø;Ry;200', 'S3;Sum;;300'],
])('a row with data of its own stays: %#', (...rows) => expect(dataRows(...rows)).toEqual([2, 3, 4]));

test('a header is repeated where two files were joined, whatever its case, but not in another order', () => {
  expect(dataRows('Navn;Beløb', 'a;1', '\ufeffNAVN; Beløb', 'b;2', 'Beløb;Navn')).toEqual([2, 4, 5]);
});

test('a word for a total in nearly every row marks none of them', () => {
  const rows = Array.from({ length: 12 }, (_, at) => `S${at};Total;100`);
  expect(dataRows('Id;Tekst;Beløb', ...rows, 'I alt;;1200')).toEqual(rows.map((_, at) => at + 2));
});
