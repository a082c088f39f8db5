import { tidy } from '@/lib/values/reading';
import type { TextColumn } from './text-column';

/** A file as rows and columns of text. Row 0 is what the user's spreadsheet calls row 1. */
export interface Sheet {
  readonly columns: readonly TextColumn[];
  /** How many cells each row has. */
  readonly widths: readonly number[];
  readonly separator: string;
  readonly codePage?: string;
}

export const cellsOf = (sheet: Sheet, row: number): string[] => sheet.columns.map((column) => column.get(row));

/** Takes off what spreadsheets and exports wrap a value in: `="0123"`, `'0123`, hard and invisible spaces. */
export function unwrap(cell: string): string {
  const text = tidy(cell);
  // An apostrophe before a letter may belong to the text, as in 's-Hertogenbosch.
  return /^="(.*)"$/s.exec(text)?.[1]?.trim() ?? text.replace(/^'(?=[\d=+\-@]|[A-Z]{2}\d)/, '');
}
