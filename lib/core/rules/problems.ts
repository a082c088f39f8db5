import type { Place, Problem } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';

/** A problem and where it is. */
export interface Fault extends Problem {
  readonly place?: Place;
  /** The cell that the offer is for, where that is another than `place`. */
  readonly offerAt?: Place;
  /** Several texts to choose between, where no one of them can be offered. */
  readonly choices?: readonly { readonly text: string; readonly label: Wording }[];
  /** What the user must tick before downloading in the browser. The command line only reports the finding. */
  readonly confirm?: Wording;
  /** Whether it is mended by changing an answer about an imported file. */
  readonly isAboutImport?: boolean;
  /** The authority's own number for the rule. */
  readonly authorityCode?: string;
}

export const isError = (problem: Pick<Problem, 'severity'>): boolean => problem.severity === 'error';

/** For a fault that need not stop the work, as in a file that is opened in order to be mended. */
export const asWarning = (fault: Fault): Fault => (isError(fault) ? { ...fault, severity: 'warning' } : fault);

/** A finished file may be one long line, so its places are also told apart by their values. */
const cellOf = ({ place }: Fault) =>
  place?.key !== undefined && place.row !== undefined
    ? `${place.table} ${place.row} ${place.key} ${place.value}`
    : undefined;

/** A cell with an error gets its first error and nothing more. */
export function oneErrorPerCell(faults: readonly Fault[]): Fault[] {
  const firstErrors = new Map<string | undefined, Fault>();
  for (const fault of faults) {
    const cell = isError(fault) ? cellOf(fault) : undefined;
    if (cell && !firstErrors.has(cell)) firstErrors.set(cell, fault);
  }
  return faults.filter((fault) => (firstErrors.get(cellOf(fault)) ?? fault) === fault);
}
