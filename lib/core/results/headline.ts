import type { Wording } from '@/lib/values/wording';
import type { Figure, SummaryCell } from './summary';

/** A figure that the user would quote. */
export interface KeyFigure {
  readonly label: Wording;
  readonly amount: SummaryCell;
  /** "kr." or a currency's code. */
  readonly unit?: string;
  /** "18 % more than in 2025". */
  readonly note?: Wording;
}

/** A bar chart of one series, with the period before beside it where that is known. */
export interface Chart {
  readonly title: Wording;
  readonly bars: readonly { readonly label: Wording; readonly amount: Figure; readonly before?: Figure }[];
  /** The names of the two periods, for a chart with `before`. */
  readonly legend?: { readonly now: Wording; readonly before: Wording };
}
