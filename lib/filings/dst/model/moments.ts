import type { Row } from '@/lib/core/draft/record';
import { isOnOneClock, secondsOnClock, type ClockTime } from '@/lib/values/calendar';
import { momentsMeant } from '@/lib/values/date';

// A file has Danish clock times with no offset, so they are compared as the moments that they stand for.

interface Visit {
  readonly start: ClockTime;
  readonly end: ClockTime;
  textOf(key: 'start' | 'end'): string;
}

export const momentsAt = (row: Row, key: string): number[] =>
  momentsMeant(row.textOf(key).trim(), row[key] as ClockTime);

/** Negative if it ends before it starts. Where a time may be either of two moments, the shortest possible visit counts. */
export function secondsOf(visit: Visit): number {
  const { start, end } = visit;
  if (isOnOneClock(start, end)) return secondsOnClock(start, end);
  const [starts = [], ends = []] = (['start', 'end'] as const).map((key) =>
    momentsMeant(visit.textOf(key).trim(), visit[key]),
  );
  const lengths = starts.flatMap((from) => ends.map((to) => (to - from) / 1000)).sort((a, b) => a - b);
  return lengths.find((seconds) => seconds >= 0) ?? lengths.at(-1) ?? secondsOnClock(start, end);
}
