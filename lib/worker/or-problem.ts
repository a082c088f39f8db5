import { Refusal, type Problem } from '@/lib/values/problem';

/** A thrown `Refusal` would lose its wording on the way to the page, so it is returned instead. */
export const orProblem = <T>(work: Promise<T>): Promise<T | { problem: Problem }> =>
  work.catch((thrown: unknown) => {
    if (thrown instanceof Refusal) return { problem: thrown.problem };
    throw thrown;
  });
