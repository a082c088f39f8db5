import { read, utils, write } from '@e965/xlsx';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { headerOf } from '@/lib/core/fields/table';
import { loadFiling } from '@/lib/filings/registry';
import { buildCase, caseFile } from '@/test/run';
import { workbookOf } from '@/test/workbook';

const text = (rows, delimiter = ';', newline = '\r\n') => Papa.unparse(rows, { delimiter, newline });
const inBody = ([header, ...rows], change) => [header, ...rows.map((cells) => cells.map(change))];

/** The codes of æøåÆØÅö in a code page. */
const inCodePage = (codes) => (rows) =>
  Buffer.from([...text(rows)].map((letter) => codes['æøåÆØÅö'.indexOf(letter)] ?? letter.charCodeAt(0)));

const amount = /^-?(\d+|\d{1,3}(\.\d{3})+),\d+$|^\d{1,3}(\.\d{3})+$/;
const date = /^(\d\d)-(\d\d)-(\d{4})(?=$| \d\d:\d\d$)/;
const momentIn = (cell) => new Date(`${cell.replace(date, '$3-$2-$1')}Z`.replace(/^(.{10})Z/, '$1 00:00Z'));
const english = (cell) => (amount.test(cell) ? cell.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : cell);

const inWords = new Intl.DateTimeFormat('da', { dateStyle: 'medium', timeZone: 'UTC' });

/** What a spreadsheet makes of a typed cell. */
function stored(cell) {
  if (amount.test(cell)) return Number(english(cell).replaceAll(',', ''));
  if (date.test(cell))
    return { t: 'n', v: momentIn(cell) / 864e5 + 25569, z: cell.includes(':') ? 'dd/mm/yyyy hh:mm' : 'dd/mm/yyyy' };
  return /^(0|[1-9]\d{0,9})$/.test(cell) ? Number(cell) : cell;
}

const forms = {
  'UTF-8 with no mark': (rows) => text(rows),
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
  'amounts as on a price tag or in a ledger': (rows) =>
    text(
      inBody(rows, (cell, index) =>
        amount.test(cell) ? cell.replace(/^-(.*)/, index % 2 ? '($1)' : '$1-').replace(/,00$/, ',-') : cell,
      ),
    ),
  'dates by hand': (rows) => text(inBody(rows, (cell) => cell.replace(/^0?(\d+)-0?(\d+)-20(2\d)\b/, '$1/$2-$3'))),
  'codes for names': (rows) =>
    text(inBody(rows, (cell) => ({ DK: 'DNK', Danmark: 'dk', Hus: 'DPI904', Ja: 'SANDT', ja: '1' })[cell] ?? cell)),
  'English headers': ([header, ...rows], fields) =>
    text([header.map((name) => fields.map(headerOf).find(({ da }) => da === name).en), ...rows]),
  'a merged title and merged first cells': (rows) => {
    const book = read(workbookOf({ Ark: [['Udtræk'], ...inBody(rows, stored)] }), { cellNF: true });
    const isAsAbove = (row) => row > 1 && rows[row]?.[0] === rows[row - 1][0];
    const pairs = rows.flatMap((_, row) => (isAsAbove(row) && !isAsAbove(row - 1) ? `A${row + 1}:A${row + 2}` : []));
    for (const pair of pairs) book.Sheets.Ark[pair.split(':')[1]] = { t: 'z' };
    book.Sheets.Ark['!merges'] = ['A1:C1', ...pairs].map(utils.decode_range);
    return write(book, { type: 'buffer' });
  },
  'dates in words': (rows) => text(inBody(rows, (cell) => cell.replace(date, () => inWords.format(momentIn(cell))))),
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
  ['dst-l1-3', 'dst-l1-3', 'records.csv'],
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
      const { fields } = (await loadFiling(id)).tables[file.replace('.csv', '')];
      clean ??= await outcome({});
      expect(clean.files).not.toEqual([]);
      expect(await outcome({ [file]: forms[form](rows, Object.values(fields)) })).toEqual(clean);
    },
  );
});
