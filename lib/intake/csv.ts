import Papa from 'papaparse';
import { danish } from '@/lib/values/convention';
import type { EncodingId } from '@/lib/values/encodings';
import { Refusal } from '@/lib/values/problem';
import { tidy } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import { decode, decodeAny, type Decoded } from './decode';
import { binaryKindOf, notASheet, refuseIfTooLarge } from './file-kind';
import { limits, tooLongCell, tooManyColumns, tooManyRows } from './limits';
import type { Sheet } from './sheet';
import { runSteps, type OnProgress, type Steps } from './steps';
import { rowWithStrayQuote } from './stray-quotes';
import { TextColumn } from './text-column';

const separators = [';', '\t', ',', '|'];

/**
 * The separator that splits the most rows alike and gives the longest row of words, as a header is.
 * Counting separators would not do: decimal commas outnumber the semicolons in some Danish files.
 */
function separatorOf(sample: string): string {
  const declared = /^"?sep=([^"\n\ufeff])/i.exec(sample)?.[1];
  if (declared) return declared;
  const splits = separators.map((delimiter) => {
    const rows = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: 50 }).data;
    const rowsOfWidth = new Map<number, number>();
    let headerWidth = 0;
    for (const cells of rows) {
      if (cells.length > 1) rowsOfWidth.set(cells.length, (rowsOfWidth.get(cells.length) ?? 0) + 1);
      headerWidth = Math.max(headerWidth, cells.filter((cell) => /^\p{L}/u.test(tidy(cell))).length);
    }
    const [first = 0, ...others] = rows.flatMap((cells) => (cells.join() ? cells.length : []));
    const isEven = first > 1 && others.length > 0 && others.every((width) => width === first);
    return { delimiter, first, isEven, score: headerWidth * Math.max(0, ...rowsOfWidth.values()) };
  });
  const [best] = splits.toSorted((a, b) => b.score - a.score);
  // A column of lists, such as "DAC7, PAL, REPO", can have more commas than the file has separators.
  const even = best?.first === 1 ? splits.find(({ isEven }) => isEven) : undefined;
  return (even ?? best)?.delimiter ?? ';';
}

const brokenQuotes = (row: number) =>
  new Refusal(
    'file.quotes',
    t(
      `En celle i række ${row} begynder med et anførselstegn ("), men slutter ikke med et. Ret cellen, eller gem filen igen fra dit regneark.`,
      `A cell in row ${row} starts with a quotation mark (") but does not end with one. Correct the cell, or save the file again from your spreadsheet.`,
    ),
  );

const mergedRows = (row: number) =>
  new Refusal(
    'file.quotes',
    t(
      `En celle i række ${row} begynder med et anførselstegn ("), der først lukkes i en senere række, så flere rækker ville blive læst som én. Fjern de to tegn, eller gem filen igen fra dit regneark.`,
      `A cell in row ${row} starts with a quotation mark (") that is closed only in a later row, so several rows would be read as one. Remove the two marks, or save the file again from your spreadsheet.`,
    ),
  );

function refuseIfNoText(bytes: Uint8Array): void {
  refuseIfTooLarge(bytes.length);
  const kind = binaryKindOf(bytes);
  if (kind) throw notASheet(kind);
  if (bytes.length === 0) throw new Refusal('file.empty', t('Filen er tom.', 'The file is empty.'));
}

function separatedText({ text, codePage }: Decoded): Decoded {
  const start = text.slice(0, 4096);
  if (start.includes('\0')) throw notASheet(t('binære data', 'binary data'));
  if (/^\s*<[?!a-z]/i.test(start)) throw notASheet(t('XML eller HTML', 'XML or HTML'));
  if (/^\s*(?:\{\s*"|\[\s*[{[])/.test(start)) throw notASheet(t('JSON', 'JSON'));
  // DOS programs end a file with Ctrl-Z.
  return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text, codePage };
}

const quotedOrLineEnd = /(?<=^|[;,|\t\r\n])"[^"]*(?:""[^"]*)*"|\r\r?\n|\r/g;

/** Any line ending, mixed or not, becomes a line feed, but for those inside a quoted cell. */
const withLineFeeds = (text: string) =>
  text.includes('"')
    ? text.replace(quotedOrLineEnd, (found) => (found[0] === '"' ? found : '\n'))
    : text.replace(/\r\r?\n|\r/g, '\n');

/** Small batches keep garbage collection cheap. */
const pieceLength = 64_000;
const lineEnd = /\r*\n|\r/g;
const restOfQuoted = /^[^"]*(?:""[^"]*)*"/;

/** Papaparse's own list of rows would stay in memory until a full collection, so they are taken one by one. */
function parseRows(text: string, delimiter: string) {
  const rows: string[][] = [];
  let error: { code: string; row: number } | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors: [first] }) {
      if (first) error ??= { code: first.code, row: rows.length };
      rows.push(data);
    },
  });
  return { rows: rows.splice(0), error };
}

/** The whole rows from `start` on that fill about one piece, and where they end. */
function parsePiece(text: string, start: number, delimiter: string) {
  for (let from = start + pieceLength, tries = 0; ; tries++) {
    lineEnd.lastIndex = from;
    const end = lineEnd.test(text) ? lineEnd.lastIndex : text.length;
    const { rows, error } = parseRows(withLineFeeds(text.slice(start, end)), delimiter);
    // A piece that ends inside a quoted cell is tried again with the rest of it, which may happen for each cell of a row.
    const rest = error?.code === 'MissingQuotes' && restOfQuoted.exec(text.slice(end, end + 2 * limits.cell));
    if (rest && tries < limits.columns) from = end + rest[0].length;
    else return { rows: end < text.length ? rows.slice(0, -1) : rows, end, brokenRow: error?.row };
  }
}

/** Reads separated text in any of the dialects that spreadsheets save, and yields the share that is done. */
function* csvSteps(decoded: Decoded): Steps<Sheet> {
  const { text, codePage } = separatedText(decoded);
  const separator = separatorOf(withLineFeeds(text.slice(0, 200_000)));
  const columns: TextColumn[] = [];
  const widths: number[] = [];

  for (let start = 0; start < text.length;) {
    const { rows, end, brokenRow } = parsePiece(text, start, separator);
    if (brokenRow !== undefined) throw brokenQuotes(widths.length + brokenRow + 1);
    for (const cells of rows) {
      const row = widths.length;
      const width = Math.min(cells.length, limits.columns);
      if (cells.length > width && cells.slice(width).some(Boolean)) throw tooManyColumns(row + 1);
      for (let at = 0; at < width; at++) {
        const cell = cells[at] ?? '';
        if (cell.length > limits.cell) throw tooLongCell(row + 1);
        (columns[at] ??= new TextColumn()).set(row, cell);
      }
      if (row >= limits.rows && (cells.some(Boolean) || row > limits.rows)) throw tooManyRows();
      widths.push(width);
    }
    start = end;
    yield end / text.length;
  }
  const sheet = { columns, widths, separator, codePage, convention: separator === ';' ? danish : undefined };
  const merged = text.includes('"') ? rowWithStrayQuote(sheet) : undefined;
  if (merged !== undefined) throw mergedRows(merged + 1);
  return sheet;
}

/** Reads a user's file, in any encoding. */
export async function readTextSheet(bytes: Uint8Array, between?: OnProgress, encoding?: EncodingId): Promise<Sheet> {
  refuseIfNoText(bytes);
  return runSteps(csvSteps(await decodeAny(bytes, encoding)), between);
}

/** Reads a finished file. */
export function readCsv(bytes: Uint8Array): Sheet {
  refuseIfNoText(bytes);
  const steps = csvSteps(decode(bytes));
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
