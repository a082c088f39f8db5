/** Long work in short steps. It yields a measure of its progress after each, and returns its result. */
export type Steps<Result = void> = Generator<number, Result>;

/** Awaited between steps with the share done, from 0 to 1. It cancels the work by throwing. */
export type OnProgress = (done: number) => Promise<void>;

export async function runSteps<Result>(steps: Steps<Result>, between?: OnProgress): Promise<Result> {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    await between?.(value);
  }
}
