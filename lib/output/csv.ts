import Papa from 'papaparse';
import type { OutputFile } from './file';
import { utf8Of } from './utf8';

/** UTF-8 with a byte-order mark and CRLF after each line, which is what Danish Excel opens without asking. */
const fileOf = <Line>(name: string, lines: readonly Line[], textOf: (batch: Line[]) => string): OutputFile => ({
  name,
  type: 'text/csv',
  bytes: utf8Of('\ufeff', lines, (batch) => `${textOf(batch)}\r\n`),
});

/** Writes the lines unchanged, with no quoting. */
export const csvFile = (name: string, lines: readonly string[]): OutputFile =>
  fileOf(name, lines, (batch) => batch.join('\r\n'));

/** Text that a spreadsheet would run as a formula. A negative number is not such a text. */
const formula = /^(?!-[\d.,]+$)[=+\-@\t\r]/;

/** A sheet for people to open: quoted where needed, and with no cell that a spreadsheet would run. */
export const sheetFile = (name: string, rows: string[][]): OutputFile =>
  fileOf(name, rows, (batch) => Papa.unparse(batch, { delimiter: ';', newline: '\r\n', escapeFormulae: formula }));
