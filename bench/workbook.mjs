// `node bench/workbook.mjs IN.csv OUT.xlsx` saves a Danish sheet as Excel would: with shared strings, and with dates and
// amounts as formatted numbers. It is a process of its own, since a child's peak memory starts at its parent's.
import { readFileSync, writeFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';

function cellOf(text) {
  const [, day, month, year] = /^(\d\d)-(\d\d)-(\d{4})$/.exec(text) ?? [];
  if (year) return { t: 'n', v: (Date.UTC(year, month - 1, day) - Date.UTC(1899, 11, 30)) / 86_400_000, z: 'm/d/yy' };
  if (/^[\d.]+(,\d+)?$/.test(text))
    return { t: 'n', v: Number(text.replaceAll('.', '').replace(',', '.')), z: '#,##0.00' };
  return { t: 's', v: text };
}

const [from, to] = process.argv.slice(2);
const rows = readFileSync(from, 'utf8')
  .split('\r\n')
  .map((line) => line.split(';').map(cellOf));
const book = utils.book_new(utils.aoa_to_sheet(rows, { dense: true }), 'Ark1');
writeFileSync(to, write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true, compression: true }));
