import type { Steps } from '@/lib/intake/steps';

/** Turns steps that yield numbers of bytes into steps that yield the share done, running from `from` to `to`. */
export function* asShares<Result>(steps: Steps<Result>, bytes: number, from: number, to: number): Steps<Result> {
  for (let read = 0; ;) {
    const { done, value } = steps.next();
    if (done) return value;
    read += value;
    yield from + (to - from) * (read < bytes ? read / bytes : 1);
  }
}
