/** Awaits work that is not a request, and resumes where the transaction takes requests. */
export type KeepOpen = <T>(work: Promise<T>) => Promise<T>;

/**
 * A transaction commits as soon as it has no request pending, and Web Crypto answers later than that. Repeating a cheap
 * `request` meanwhile keeps it open, so encrypted work is as atomic and as isolated from other tabs as any other.
 */
export function keepOpenWith(request: () => Promise<unknown>): KeepOpen {
  let pending: Promise<unknown> | undefined;
  return async (work) => {
    const progress = { isSettled: false };
    void Promise.allSettled([work]).then(() => (progress.isSettled = true));
    do await (pending ??= request().finally(() => (pending = undefined)));
    while (!progress.isSettled);
    return work;
  };
}
