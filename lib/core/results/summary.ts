import type Big from 'big.js';
import { formatNumber } from '@/lib/values/number';
import type { Place } from '@/lib/values/problem';
import type { Language, Wording } from '@/lib/values/wording';

/** An exact number that can be posted to the page, which formats it in the reader's language. */
export interface Figure {
  readonly number: string;
  readonly decimals: number;
  /** The text that its copy button copies. */
  readonly copy?: string;
}

export const figure = (value: Big | number, decimals = 0): Figure => ({
  number: typeof value === 'number' ? String(value) : value.toFixed(),
  decimals,
});

export type SummaryCell = string | Wording | Figure;

export const isFigure = (cell: SummaryCell | undefined): cell is Figure => typeof cell === 'object' && 'number' in cell;

export function summaryText(cell: SummaryCell, language: Language): string {
  if (typeof cell === 'string') return cell;
  return isFigure(cell) ? formatNumber(cell.number, language, cell.decimals) : cell[language];
}

/** A table on the review page. The first cell of each row names it. */
export interface Summary {
  readonly title: Wording;
  readonly help?: Wording;
  readonly columns: readonly Wording[];
  readonly rows: readonly (readonly SummaryCell[])[];
  readonly total?: readonly SummaryCell[];
  /** For each row, the key to pass to the engine's `detail` when the row is expanded. */
  readonly keys?: readonly string[];
  /** For each row, where its name leads: a row's form or, for a whole table, its import. */
  readonly links?: readonly (Place | undefined)[];
  /** A button under the table that changes some details. */
  readonly offer?: { readonly label: Wording; readonly details: Readonly<Record<string, string>> };
  /** Collapsed until the user opens it. */
  readonly folded?: boolean;
}

export const withRows = (summaries: readonly Summary[]): Summary[] => summaries.filter(({ rows }) => rows.length > 0);

/** Totals of the imported rows, so that a wrong answer shows before the import ends. */
export interface ImportTotals {
  /** One for each currency. */
  readonly charts: readonly {
    /** "Paid to 214 sellers in 2026". */
    readonly title: Wording;
    readonly currency: string;
    readonly total: Figure;
    readonly bars: readonly { readonly label: Wording; readonly amount: Figure }[];
    readonly lines: readonly { readonly label: Wording; readonly amount: Figure }[];
  }[];
  /** A detail that the totals depend on, such as the year, with the values that occur in the rows. */
  readonly choice?: { readonly key: string; readonly values: readonly string[] };
  readonly warnings: readonly Wording[];
}
