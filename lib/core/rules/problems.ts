import type { Place, Problem } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';

export const isError = (problem: Pick<Problem, 'severity'>): boolean => problem.severity === 'error';

/** An error that no rule reports, and that therefore needs its own code. */
export function codedError(code: string, message: Wording, place?: Place): Problem {
  return { code, severity: 'error', message, place };
}

/** For a problem that need not stop the work, as in a file that is opened in order to be fixed. */
export const asWarning = (problem: Problem): Problem =>
  isError(problem) ? { ...problem, severity: 'warning' } : problem;

/** A finished file may be one long line, so its places are also told apart by their values. */
const cellOf = ({ place }: Problem) =>
  place?.key !== undefined && place.row !== undefined
    ? `${place.table} ${place.row} ${place.key} ${place.value}`
    : undefined;

/** A cell with an error gets its first error and nothing more. */
export function oneErrorPerCell(problems: readonly Problem[]): Problem[] {
  const firstErrors = new Map<string | undefined, Problem>();
  for (const problem of problems) {
    const cell = isError(problem) ? cellOf(problem) : undefined;
    if (cell && !firstErrors.has(cell)) firstErrors.set(cell, problem);
  }
  return problems.filter((problem) => (firstErrors.get(cellOf(problem)) ?? problem) === problem);
}
