import type { Convention } from '@/lib/values/convention';
import type { EncodingId } from '@/lib/values/encodings';
import { tidy } from '@/lib/values/reading';
import type { TextColumn } from './text-column';

/** A file as rows and columns of text. Row 0 is what the user's spreadsheet calls row 1. */
export interface Sheet {
  readonly columns: readonly TextColumn[];
  /** How many cells each row has. */
  readonly widths: readonly number[];
  /** Only CSV and other delimited text has one. */
  readonly separator?: string;
  readonly codePage?: EncodingId;
  /** The decimal mark and date order to assume where the values do not show them. */
  readonly convention?: Convention;
  /** The top row's cells of each merged range whose text has been copied into all of it. */
  readonly merged?: readonly { readonly row: number; readonly column: number }[];
  /** The rows of a workbook that are hidden or filtered out, in ascending order. */
  readonly hiddenRows?: readonly number[];
}

/** A file's sheets. One that is past a limit throws its `Refusal` only when it is asked for. */
export interface Book {
  /** The visible ones first. */
  readonly names: readonly string[];
  readonly hidden: readonly string[];
  sheet(name: string): Sheet;
}

// Two kinds of workbook cell are marked with Unicode noncharacters, which are reserved for internal use.

/**
 * The prefix of a cell that was stored as a number. Its decimal mark is a point, whatever the text cells use. A currency
 * or a percent sign that its format shows follows after a space.
 */
export const storedNumber = '\ufdd0';
/** A formula that was saved with no result. */
export const noResult = '\ufdd1';

/** A cell's text without those marks, and a stored number without its format's unit. */
export const plain = (cell: string): string =>
  cell >= storedNumber ? cell.replace(/^\ufdd0(\S*).*|^\ufdd1/, '$1') : cell;

export const cellsOf = (sheet: Sheet, row: number): string[] => sheet.columns.map((column) => column.get(row));

/** Removes what spreadsheets and exports wrap a value in: `="0123"`, `'0123`, hard and invisible spaces. */
export function unwrap(cell: string): string {
  if (cell === noResult) return '#FORMULA?';
  const text = tidy(plain(cell));
  if (text[0] === '=') return /^="(.*)"$/s.exec(text)?.[1]?.trim() ?? text;
  // An apostrophe before a letter may belong to the text, as in 's-Hertogenbosch.
  return text[0] === "'" ? text.replace(/^'(?=[\d=+\-@]|[A-Z]{2}\d)/, '') : text;
}
