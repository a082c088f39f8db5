import { describe, expect, test } from 'vitest';
import { brief, buildCase, caseFile } from '@/test/run';

const clean = caseFile('dac7', 'sellers.csv').slice(1).replaceAll('\r\n', '\n');
const run = (sheet, ...flags) => buildCase('dac7', 'dac7', { 'sellers.csv': sheet }, ...flags);

const eachCell = (change, separator = ';') =>
  clean
    .trimEnd()
    .split('\n')
    .map((line, row) =>
      line
        .split(';')
        .map((cell, column) => change(cell, row, column))
        .join(separator),
    )
    .join('\n');
const inCodePage = (letters) => Buffer.from([...clean].map((letter) => letters[letter] ?? letter.charCodeAt(0)));
const isAmount = (cell) => /^[\d.]+,\d\d$|^56\.901$/.test(cell);
const inEnglish = (cell) => (isAmount(cell) ? cell.replace(/[.,]/g, (mark) => (mark === ',' ? '.' : ',')) : cell);

describe('a sheet gives the same file as the clean one when saved', () => {
  test.each([
    ['with no mark', clean],
    ['as UTF-16 with a mark', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['as big-endian UTF-16 with no mark', Buffer.from(clean, 'utf16le').swap16()],
    ['as Windows-1252', Buffer.from(clean, 'latin1'), 'note import.code-page'],
    ['for MS-DOS', inCodePage({ æ: 0x91, ø: 0x9b, Å: 0x8f, ö: 0x94 }), 'note import.code-page'],
    ['for Macintosh', inCodePage({ æ: 0xbe, ø: 0xbf, Å: 0x81, ö: 0x9a }), 'note import.code-page'],
    ['with decomposed letters', clean.normalize('NFD')],
    ['with carriage returns', clean.replaceAll('\n', '\r')],
    ['with tabs', eachCell((cell) => cell, '\t')],
    ['with bars', eachCell((cell) => cell, '|')],
    ['with commas and English numbers', eachCell((cell) => `"${inEnglish(cell)}"`, ',')],
    ['with a sep= line', `sep=;\n${clean}`],
    ['under a title', `Sælgere, 2025\n\n${clean}`],
    ['with blank rows and columns', clean.replaceAll('\n', '\n;;;\n').replace(/^/gm, ';')],
    ['with a total', `${clean}I alt;;;;;;;;;;;;;;;28;39.000,00\n`, 'note import.total-row 7'],
    ['with a wrong total', `${clean}I alt;;;;;;;;;;;;;;;28;41.000,00\n`, 'warning import.total-differs 7'],
    ['with cells as formulas', eachCell((cell) => `="${cell}"`)],
    ['with apostrophes and hard spaces', eachCell((cell) => (/^\d/.test(cell) ? `'${cell}` : `\u00a0${cell} `))],
    [
      'with headers in other spellings',
      eachCell((cell, row) =>
        row ? cell : cell.toUpperCase().replace('Æ', 'AE').replace('Ø', 'O').replace(/[ -]/, '_'),
      ),
    ],
    [
      'with an unknown column',
      eachCell((cell, row, column) => (column ? cell : `${row ? 'x' : 'Telefon'};${cell}`)),
      'note import.unused-columns',
    ],
    ['with a grouped BFE number', clean.replace('4560004', '4.560.004')],
    ['with the month first', clean.replace('22-10-1979', '10/22/1979'), 'note import.month-first'],
  ])('%s', async (_, sheet, ...findings) => {
    const [expected, actual] = [await run(clean), await run(sheet)];
    expect(brief(actual.findings)).toEqual(findings);
    expect(actual.files).toEqual(expected.files);
  });
});

test("every fault comes at once, by the user's row and column, and no file is written", async () => {
  const faulty = `Titel\n\n${clean}`
    .replace('1507729890', '15077298')
    .replace('28.000,00', '28 tusind')
    .replace('Dresden;DE', 'Dresden;Tysland');
  const { code, files, findings } = await run(faulty, '--lang', 'en');
  expect({ code, files }).toEqual({ code: 1, files: [] });
  expect(findings).toEqual([
    {
      code: 'number.unreadable',
      severity: 'error',
      table: 'sellers',
      row: 6,
      column: 'Vederlag K1',
      value: '28 tusind',
      message: expect.stringContaining('1.234,50'),
    },
    {
      code: 'country.unknown',
      severity: 'error',
      table: 'sellers',
      row: 7,
      column: 'Land',
      value: 'Tysland',
      message: expect.stringContaining('DK'),
    },
    {
      code: 'cpr.length',
      severity: 'error',
      table: 'sellers',
      row: 8,
      column: 'TIN',
      value: '15077298',
      message: expect.stringContaining('8 digits'),
    },
  ]);
});

test('a column that every row needs is missed once, at the header', async () => {
  const payouts = caseFile('dac7-payouts', 'payouts.csv').replace('Aktivitet', 'Slags');
  const { findings } = await buildCase('dac7', 'dac7-payouts', { 'payouts.csv': payouts });
  expect(brief(findings.filter(({ severity }) => severity === 'error'))).toEqual(['error column.missing 1 Aktivitet']);
});

test('a column that some rows need is missed in those rows', async () => {
  const { findings } = await run(clean.replace('Fødselsdato', 'Født'), '--lang', 'en');
  expect(findings[1]).toMatchObject({
    row: 5,
    column: 'Fødselsdato',
    message: expect.stringContaining('does not have this column'),
  });
});

test('a last row that only starts like a total is a row', async () => {
  const { findings } = await buildCase('da-barsel', 'da-barsel', {
    'employees.csv': `${caseFile('da-barsel', 'employees.csv')};Sum Yi Chan;150;297;;`,
  });
  expect(brief(findings)).toEqual(['error value.missing 6 CPR']);
});

test('a row that is cut short is pointed out', async () => {
  expect(brief((await run(clean.replace(/;+\n$/, ''))).findings)).toEqual(['warning import.short-row 6']);
});

describe('conventions', () => {
  const sheet = (separator, ...rows) =>
    [
      'Sælger-id;Type;Fornavn;Efternavn;TIN;By;Land;Aktivitet;Valuta;Antal K1;Vederlag K1;Gebyr K1;Fødselsdato',
      ...rows.map((row, n) => `S${n};Person;A;B;T${n};Ry;US;Tjenester;DKK;1;${row}`),
    ]
      .join('\n')
      .replaceAll(';', separator);
  const cells = async (result) =>
    (await result).files[0].bytes
      .toString()
      .split('\r\n')
      .slice(3, 5)
      .map((line) => line.split(';'));
  // The sellers live in the US, whose tax numbers have no format to meet.
  const aboutCells = (findings) => brief(findings.filter(({ code }) => code !== 'dac7.outside-eu'));
  const amount = async (...args) => (await cells(run(...args)))[1][53];

  test('a column is decided by all its values', async () => {
    expect(await amount(sheet(';', '1.234;0;1-1-1980', '5.5;0;1-1-1980'))).toBe('1');
  });

  test("then by the file's other columns", async () => {
    expect(await amount(sheet('\t', '1.234;0,50;1-1-1980'))).toBe('1234');
    expect(await amount(sheet(';', '1.234;0.50;1-1-1980'))).toBe('1');
  });

  test('with no evidence, a semicolon file is Danish', async () => {
    const [seller, activity] = await cells(run(sheet(';', '1.234;0;3/4/1980')));
    expect([activity[53], seller[43]]).toEqual(['1234', '03-04-1980']);
  });

  test('any other file is a question, which a flag answers', async () => {
    const unclear = sheet(',', '1.234;0;3/4/1980');
    const { findings } = await run(unclear);
    expect(aboutCells(findings)).toEqual([
      'error import.ambiguous-number 2 Vederlag K1',
      'error import.ambiguous-date 2 Fødselsdato',
    ]);
    expect(findings.slice(0, 2).map(({ message }) => /--[\w-]+/.exec(message)[0])).toEqual([
      '--decimal',
      '--date-order',
    ]);
    const [seller, activity] = await cells(run(unclear, '--decimal', 'point', '--date-order', 'month-first'));
    expect([activity[53], seller[43]]).toEqual(['1', '04-03-1980']);
  });

  test('an amount that is read with three decimals, and may be thousands, is a warning', async () => {
    expect(aboutCells((await run(sheet(';', '15.000;0;1-1-1980', '5.5;0.125;1-1-1980'))).findings)).toEqual([
      'warning number.three-decimals 2 Vederlag K1',
    ]);
  });

  test('a cell that breaks with its column is an error', async () => {
    const { findings } = await run(sheet(';', '1,50;0;1-1-1980', '2,50;0;1-1-1980', '3.50;0;1-1-1980'));
    expect(aboutCells(findings)).toEqual(['error number.other-convention 4 Vederlag K1']);
  });
});

test.each([
  ['an empty file', '', 'file.empty'],
  ['a PDF', '%PDF-1.7', 'file.wrong-kind'],
  ['an image', Buffer.from([0xff, 0xd8, 0xff, 0]), 'file.wrong-kind'],
  ['XML', '<?xml version="1.0"?><a/>', 'file.wrong-kind'],
  ['a sheet of something else', 'a;b\n1;2', 'file.no-header'],
  ['a stray separator', clean.replace('Marehalmvej', 'Marehalmvej; 1'), 'file.extra-cells'],
  ['an unclosed quotation', clean.replace('Skov', '"Skov'), 'file.quotes'],
  [
    'two encodings',
    Buffer.concat([Buffer.from(clean), Buffer.from('S5;Person;Søren', 'latin1')]),
    'file.mixed-encoding',
  ],
  ['too long a cell', clean.replace('Skov', 'a'.repeat(32_768)), 'file.past-limit'],
  ['too many columns', `${'a;'.repeat(501)}\n`, 'file.past-limit'],
])('%s is refused by name', async (_, sheet, expected) => {
  const { code, findings } = await run(sheet);
  expect([code, ...brief(findings)]).toEqual([2, `error ${expected}`]);
});
