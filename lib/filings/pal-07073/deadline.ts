import { dateOf, yearOf, type CalendarDate } from '@/lib/values/calendar';
import { bankDayFrom } from '@/lib/values/holidays';

/** 1 May in the fourth year after the income year. */
export const lastCorrectionDay = (year: number): CalendarDate => bankDayFrom(dateOf(year + 4, 5, 1));

/** The next of the year's four days for corrections, or the last there was if all have passed. */
export function correctionDay(year: number, today: CalendarDate): CalendarDate {
  const days = [yearOf(today), yearOf(today) + 1].flatMap((calendarYear) =>
    [2, 5, 8, 11].map((month) => bankDayFrom(dateOf(calendarYear, month, 1))),
  );
  const last = lastCorrectionDay(year);
  return days.find((day) => day >= today && day <= last) ?? last;
}
