import type { Deadline } from '@/lib/core/definition/filing';
import { dateOf, yearOf, type CalendarDate } from '@/lib/values/calendar';
import { bankDayFrom, workingDayFrom } from '@/lib/values/holidays';
import { t } from '@/lib/values/wording';
import { isCorrectionYear } from './form';

/** The guide gives no date. This one is inferred from PAL § 22 and Skattestyrelsen's calendar for 2022. */
const annualDay = (year: number): CalendarDate => workingDayFrom(dateOf(year + 1, 1, 22));

/** 1 May in the fourth year after the income year. */
export const lastCorrectionDay = (year: number): CalendarDate => bankDayFrom(dateOf(year + 4, 5, 1));

/** The next of the four days for corrections after the income year, or the last there was if all have passed. */
function correctionDay(year: number, today: CalendarDate): CalendarDate {
  const days = [yearOf(today), yearOf(today) + 1].flatMap((calendarYear) =>
    [2, 5, 8, 11].map((month) => bankDayFrom(dateOf(calendarYear, month, 1))),
  );
  const last = lastCorrectionDay(year);
  return days.find((day) => day >= today && yearOf(day) > year && day <= last) ?? last;
}

const annualText = t(
  'Den årlige indberetning ser ud til at have frist 22. januar efter indkomståret, eller mandagen efter, hvis det er en weekend. Fristen er ikke bekræftet, så tjek den i TastSelv.',
  'The yearly report seems to be due on 22 January after the income year, or on the Monday after if that is a weekend. The deadline is unconfirmed, so check it in TastSelv.',
);

const correctionText = t(
  'Korrektioner indberettes 1. februar, 1. maj, 1. august eller 1. november, senest 1. maj i det fjerde år efter indkomståret, eller første bankdag derefter.',
  'Corrections are due on 1 February, May, August or November, at the latest on 1 May in the fourth year after the income year, or the first bank day after.',
);

export function deadline(
  { year, alreadyFiled }: { year?: number; alreadyFiled?: boolean },
  today?: CalendarDate,
  hasHistory = false,
): Deadline | undefined {
  if (year && today && (isCorrectionYear(year) || hasHistory || alreadyFiled))
    return { date: correctionDay(year, today), text: correctionText };
  if (isCorrectionYear(year)) return undefined;
  return { date: year ? annualDay(year) : undefined, isUnconfirmed: true, text: annualText };
}
