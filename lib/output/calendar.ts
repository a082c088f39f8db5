import { createEvents, type DateArray } from 'ics';
import { addDays, type CalendarDate } from '@/lib/values/calendar';
import type { OutputFile } from './file';

export interface CalendarEntry {
  /** Stable, so that importing the file again updates the entry instead of duplicating it. */
  readonly id: string;
  readonly date: CalendarDate;
  readonly title: string;
}

const toDateArray = (date: CalendarDate) => date.split('-').map(Number) as DateArray;

/** Whole-day entries, each with a reminder a week before. */
export function calendarFile(name: string, days: readonly CalendarEntry[]): OutputFile {
  const { error, value } = createEvents(
    days.map(({ id, date, title }) => ({
      uid: id,
      title,
      start: toDateArray(date),
      end: toDateArray(addDays(date, 1)),
      // ics writes seven days as `P7DT`, which is not a valid duration.
      alarms: [{ action: 'display', description: 'Klarfil', trigger: { hours: 7 * 24, before: true } }],
    })),
    { productId: 'Klarfil' },
  );
  if (!value) throw error ?? new Error('No calendar was made');
  return { name, type: 'text/calendar', bytes: new TextEncoder().encode(value) };
}
