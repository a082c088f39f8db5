import type { Problem } from '@/lib/values/problem';

/** A cell of a draft, or a whole row, column or table where parts are left out. */
export interface Place {
  readonly table: string;
  /** The row's index, which is not the number that the user sees. */
  readonly row?: number;
  readonly key?: string;
}

/** A problem and where it is. */
export interface Fault extends Problem {
  readonly place?: Place;
  /** The cell that the offer is for, where that is another than `place`. */
  readonly offerAt?: Place;
  /** The authority's own number for the rule. */
  readonly authorityCode?: string;
}

export const isError = (problem: Pick<Problem, 'severity'>): boolean => problem.severity === 'error';
