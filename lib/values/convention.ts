import type { DateOrder } from './date';
import type { DecimalMark } from './number';
import type { Language } from './wording';

/** How one column writes its numbers and dates. It is stored with the column, and never follows the screen's language. */
export interface Convention {
  readonly decimal: DecimalMark;
  readonly dateOrder: DateOrder;
  /** For a finished file, whose receiver takes each text as it stands. It is never stored. */
  readonly isVerbatim?: boolean;
}

/** A part of a convention that a column's texts can be evidence for. */
export type ConventionAspect = 'decimal' | 'dateOrder';

export const danish: Convention = { decimal: ',', dateOrder: 'day-first' };

export const verbatim: Convention = { ...danish, isVerbatim: true };

/** What somebody who starts a draft in that language will type. */
export const conventionOf = (language: Language): Convention =>
  language === 'da' ? danish : { ...danish, decimal: '.' };
