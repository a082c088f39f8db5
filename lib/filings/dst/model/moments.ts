import { isOnOneClock, secondsOnClock, type ClockTime } from '@/lib/values/calendar';
import { momentsMeant } from '@/lib/values/date';

// A file has Danish clock times with no offset, so they are compared as the moments that they stand for.

type Timed<Key extends string> = Readonly<Record<Key, unknown>> & { textOf(key: Key): string };

export const momentsAt = <Key extends string>(row: Timed<NoInfer<Key>>, key: Key): number[] =>
  momentsMeant(row.textOf(key).trim(), row[key] as ClockTime);

/** Negative if it ends before it starts. Where a time may be either of two moments, the shortest possible visit counts. */
export function secondsOf(visit: Timed<'start' | 'end'> & Record<'start' | 'end', ClockTime>): number {
  const { start, end } = visit;
  if (isOnOneClock(start, end)) return secondsOnClock(start, end);
  const [starts, ends] = [momentsAt(visit, 'start'), momentsAt(visit, 'end')];
  const lengths = starts.flatMap((from) => ends.map((to) => (to - from) / 1000)).sort((a, b) => a - b);
  return lengths.find((seconds) => seconds >= 0) ?? lengths.at(-1) ?? secondsOnClock(start, end);
}
