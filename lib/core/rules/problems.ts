import type { Place, Problem } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';

export const isError = (problem: Pick<Problem, 'severity'>): boolean => problem.severity === 'error';

/** An error that no rule reports, and that therefore needs its own code. */
export function codedError(code: string, message: Wording, place?: Place): Problem {
  return { code, severity: 'error', message, place };
}

/** The same as `{ ...original, ...changes }` in half the memory, since V8 gives each such spread a hidden class. */
export const copyWith = <A extends object, B extends object>(original: A, changes: B): Omit<A, keyof B> & B =>
  Object.assign({}, original, changes);

/** For a problem that need not stop the work, as in a file that is opened in order to be fixed. */
export const asWarning = (problem: Problem): Problem =>
  isError(problem) ? { ...problem, severity: 'warning' } : problem;

/** A cell with an error gets its first error and nothing more. */
export function oneErrorPerCell<P extends Problem>(problems: readonly P[]): P[] {
  // By column and then by row, since a key of text for each of a million cells would fill the memory.
  const firstErrors = new Map<string, Map<number | string, Problem>>();
  function firstErrorAt(problem: Problem): Problem {
    const { table, row, key, value } = problem.place ?? {};
    if (key === undefined || row === undefined) return problem;
    // A finished file may be one long line, so its places are also told apart by their values.
    const [column, cell] = [`${table} ${key}`, value === undefined ? row : `${row} ${value}`];
    const cells = firstErrors.get(column) ?? new Map<number | string, Problem>();
    if (isError(problem) && !cells.has(cell)) firstErrors.set(column, cells.set(cell, problem));
    return cells.get(cell) ?? problem;
  }
  problems.forEach(firstErrorAt);
  return problems.filter((problem) => firstErrorAt(problem) === problem);
}
