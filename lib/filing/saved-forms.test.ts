import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { buildCase, caseFile } from '@/test/run';
import { workbookOf } from '@/test/workbook';

const text = (rows, delimiter = ';', newline = '\r\n') => Papa.unparse(rows, { delimiter, newline });
const inBody = ([header, ...rows], change) => [header, ...rows.map((cells) => cells.map(change))];

/** The codes of æøåÆØÅö in a code page. */
const inCodePage = (codes) => (rows) =>
  Buffer.from([...text(rows)].map((letter) => codes['æøåÆØÅö'.indexOf(letter)] ?? letter.charCodeAt(0)));

const amount = /^-?(\d+|\d{1,3}(\.\d{3})+),\d+$|^\d{1,3}(\.\d{3})+$/;
const date = /^(\d\d)-(\d\d)-(\d{4})$/;
const english = (cell) => (amount.test(cell) ? cell.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : cell);

const inWords = new Intl.DateTimeFormat('da', { dateStyle: 'medium', timeZone: 'UTC' });

/** What a spreadsheet makes of a typed cell. */
function stored(cell) {
  if (amount.test(cell)) return Number(english(cell).replaceAll(',', ''));
  if (date.test(cell))
    return { t: 'n', v: Date.parse(cell.replace(date, '$3-$2-$1')) / 864e5 + 25569, z: 'dd/mm/yyyy' };
  return /^(0|[1-9]\d{0,9})$/.test(cell) ? Number(cell) : cell;
}

const forms = {
  'UTF-8 with no mark': text,
  'UTF-16 with a mark': (rows) => Buffer.from(`\ufeff${text(rows, '\t')}`, 'utf16le'),
  'UTF-16 with no mark': (rows) => Buffer.from(text(rows), 'utf16le'),
  'big-endian UTF-16': (rows) => Buffer.from(`\ufeff${text(rows)}`, 'utf16le').swap16(),
  'Windows-1252': (rows) => Buffer.from(text(rows), 'latin1'),
  'MS-DOS': inCodePage([0x91, 0x9b, 0x86, 0x92, 0x9d, 0x8f, 0x94]),
  Macintosh: inCodePage([0xbe, 0xbf, 0x8c, 0xae, 0xaf, 0x81, 0x9a]),
  'decomposed letters': (rows) => text(rows).normalize('NFD'),
  commas: (rows) => text(rows, ',', '\n'),
  'pasted cells': (rows) => text(rows, '\t'),
  'bars under a sep line': (rows) => `sep=|\r${text(rows, '|', '\r')}`,
  'titles and blanks': (rows) => text([['Udtræk'], [], ...rows.map((cells) => ['', ...cells]), [], []]),
  'shouted headers': ([header, ...rows]) =>
    text([header.map((name) => ` ${name.toUpperCase().replaceAll('Ø', 'OE')} `), ...rows]),
  'columns in reverse': (rows) => text(rows.map((cells) => cells.toReversed())),
  'guarded digits': (rows) =>
    text(inBody(rows, (cell, index) => cell.replace(/^\d{8,}$/, index % 2 ? '="$&"' : "'$&"))),
  'amounts with kr.': (rows) =>
    text(
      inBody(rows, (cell, index, cells) =>
        amount.test(cell) && rows[0][index] !== 'Timer' && !cells.includes('EUR') ? `kr.\u00a0${cell}` : cell,
      ),
    ),
  'English amounts and ISO dates': (rows) =>
    text(
      inBody(rows, (cell) => english(cell).replace(date, '$3-$2-$1')),
      ',',
    ),
  'amounts with spaces': (rows) => text(inBody(rows, (cell) => (amount.test(cell) ? cell.replace('.', ' ') : cell))),
  'dates in words': (rows) =>
    text(inBody(rows, (cell) => (date.test(cell) ? inWords.format(new Date(cell.replace(date, '$3-$2-$1'))) : cell))),
  'dates as serials': (rows) => text(inBody(rows, (cell) => (date.test(cell) ? stored(cell).v : cell))),
  'a total at the foot': (rows) =>
    text([...rows, rows[1].map((cell, index) => (index === 0 ? 'I alt' : amount.test(cell) ? '9.999,00' : ''))]),
  ...Object.fromEntries(
    ['xlsx', 'xls', 'ods'].map((type) => [
      type,
      (rows) => workbookOf({ Forside: [['Bogføring']], Data: inBody(rows, stored) }, type),
    ]),
  ),
};

describe.each([
  ['dac7', 'dac7', 'sellers.csv'],
  ['dac7', 'dac7-payouts', 'sellers.csv'],
  ['dac7', 'dac7-payouts', 'payouts.csv'],
  ['da-barsel', 'da-barsel', 'employees.csv'],
  ['da-barsel', 'da-barsel-hours', 'payslips.csv'],
  ['pal-07073', 'pal-07073', 'schemes.csv'],
  ['kupon-2204', 'kupon-2204', 'holdings.csv'],
])('%s, in the case %s, with %s', (id, name, file) => {
  const rows = Papa.parse(caseFile(name, file), { delimiter: ';', skipEmptyLines: true }).data;
  const isLatin = /^[ -~\r\næøåÆØÅö]*$/.test(text(rows));
  const outcome = async (changed) => {
    const { findings, files } = await buildCase(id, name, changed);
    return {
      errors: findings.filter(({ severity }) => severity === 'error'),
      files: files.filter((one) => !one.name.endsWith('.pdf')).map(({ bytes }) => bytes.toString('latin1')),
    };
  };
  let clean;

  test.each(Object.keys(forms).filter((form) => isLatin || !/1252|DOS|Macintosh/.test(form)))(
    'saved with %s',
    async (form) => {
      clean ??= await outcome({});
      expect(clean.files).not.toEqual([]);
      expect(await outcome({ [file]: forms[form](rows) })).toEqual(clean);
    },
  );
});
