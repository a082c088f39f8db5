import Papa from 'papaparse';
import type { OutputFile } from './file';

/** UTF-8 with a byte-order mark and CRLF after each line, which is what Danish Excel opens without asking. */
export function csvFile(name: string, lines: readonly string[]): OutputFile {
  return { name, type: 'text/csv', bytes: new TextEncoder().encode(`\ufeff${lines.join('\r\n')}\r\n`) };
}

/** Text that a spreadsheet would run as a formula. A negative number is not such a text. */
const formula = /^(?!-[\d.,]+$)[=+\-@\t\r]/;

/** A sheet for people to open: quoted where needed, and with no cell that a spreadsheet would run. */
export function sheetFile(name: string, rows: string[][]): OutputFile {
  return csvFile(name, [Papa.unparse(rows, { delimiter: ';', newline: '\r\n', escapeFormulae: formula })]);
}
