import Papa from 'papaparse';
import { Refusal } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import { decode } from './decode';
import { binaryKindOf, notASheet, refuseIfTooLarge } from './file-kind';
import type { Sheet } from './sheet';
import { TextColumn } from './text-column';

const limits = { rows: 2_000_000, columns: 500, cell: 32_767 };
const separators = [';', '\t', ',', '|'];

/**
 * The separator that splits the most rows alike and gives the longest row of words, as a header is.
 * Counting separators would not do: decimal commas outnumber the semicolons in some Danish files.
 */
function separatorOf(text: string): string {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  if (declared) return declared;
  const sample = text.slice(0, 200_000);
  const scores = separators.map((delimiter) => {
    const rowsOfWidth = new Map<number, number>();
    let headerWidth = 0;
    for (const cells of Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: 50 }).data) {
      if (cells.length > 1) rowsOfWidth.set(cells.length, (rowsOfWidth.get(cells.length) ?? 0) + 1);
      headerWidth = Math.max(headerWidth, cells.filter((cell) => /^\s*\p{L}/u.test(cell)).length);
    }
    return headerWidth * Math.max(0, ...rowsOfWidth.values());
  });
  return separators[scores.indexOf(Math.max(...scores))] ?? ';';
}

const pastLimit = (message: Wording) => new Refusal('file.past-limit', message);

function refuseIfPastLimits(cells: readonly string[], row: number): void {
  if (row > limits.rows) {
    throw pastLimit(
      t('Filen har over 2.000.000 rækker. Del den op.', 'The file has over 2,000,000 rows. Split it up.'),
    );
  }
  if (cells.length > limits.columns && cells.slice(limits.columns).some(Boolean)) {
    throw pastLimit(
      t(
        `Række ${row} har over 500 kolonner. Slet dem, der ikke skal bruges.`,
        `Row ${row} has over 500 columns. Delete those that are not needed.`,
      ),
    );
  }
  if (cells.some((cell) => cell.length > limits.cell)) {
    throw pastLimit(
      t(
        `En celle i række ${row} har over 32.767 tegn. Se efter et anførselstegn ("), der ikke er lukket.`,
        `A cell in row ${row} has over 32,767 characters. Look for a quotation mark (") that is not closed.`,
      ),
    );
  }
}

const brokenQuotes = (row: number) =>
  new Refusal(
    'file.quotes',
    t(
      `En celle i række ${row} begynder med et anførselstegn ("), men slutter ikke med et. Ret cellen, eller gem filen igen fra dit regneark.`,
      `A cell in row ${row} starts with a quotation mark (") but does not end with one. Correct the cell, or save the file again from your spreadsheet.`,
    ),
  );

function textOf(bytes: Uint8Array) {
  refuseIfTooLarge(bytes.length);
  const kind = binaryKindOf(bytes);
  if (kind) throw notASheet(kind);
  if (bytes.length === 0) throw new Refusal('file.empty', t('Filen er tom.', 'The file is empty.'));

  const { text, codePage } = decode(bytes);
  const start = text.slice(0, 4096);
  if (start.includes('\0')) throw notASheet(t('binære data', 'binary data'));
  if (/^\s*<[?!a-z]/i.test(start)) throw notASheet(t('XML eller HTML', 'XML or HTML'));
  if (/^\s*(?:\{\s*"|\[\s*[{[])/.test(start)) throw notASheet(t('JSON', 'JSON'));
  // DOS programs end a file with Ctrl-Z.
  return { text: (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\r?\n|\r/g, '\n'), codePage };
}

/** Reads separated text in any of the encodings and dialects that spreadsheets save. */
export function readCsv(bytes: Uint8Array): Sheet {
  const { text, codePage } = textOf(bytes);
  const separator = separatorOf(text);
  const columns: TextColumn[] = [];
  const widths: number[] = [];

  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    step({ data: cells, errors }) {
      const row = widths.length;
      if (errors.length > 0) throw brokenQuotes(row + 1);
      refuseIfPastLimits(cells, row + 1);
      const width = Math.min(cells.length, limits.columns);
      for (let at = 0; at < width; at++) (columns[at] ??= new TextColumn()).set(row, cells[at] ?? '');
      widths.push(width);
    },
  });
  return { columns, widths, separator, codePage };
}
