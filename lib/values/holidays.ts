import { addDays, dateOf, yearOf, type CalendarDate } from './calendar';

/** Easter Sunday, by the anonymous Gregorian algorithm. */
function easterOf(year: number): CalendarDate {
  const [cycle, century, rest] = [year % 19, Math.floor(year / 100), year % 100];
  const lunarCorrection = Math.floor((century - Math.floor((century + 8) / 25) + 1) / 3);
  const toFullMoon = (19 * cycle + century - Math.floor(century / 4) - lunarCorrection + 15) % 30;
  const toSunday = (32 + 2 * (century % 4) + 2 * Math.floor(rest / 4) - toFullMoon - (rest % 4)) % 7;
  const weeksBack = Math.floor((cycle + 11 * toFullMoon + 22 * toSunday) / 451);
  return addDays(dateOf(year, 3, 22), toFullMoon + toSunday - 7 * weeksBack);
}

function holidaysOf(year: number): CalendarDate[] {
  // Store bededag, 26 days after Easter, was a holiday until 2024.
  const fromEaster = [-3, -2, 0, 1, 39, 49, 50, ...(year < 2024 ? [26] : [])];
  return [
    dateOf(year, 1, 1),
    dateOf(year, 12, 25),
    dateOf(year, 12, 26),
    ...fromEaster.map((days) => addDays(easterOf(year), days)),
  ];
}

const bankClosingDaysOf = (year: number): CalendarDate[] => [
  ...holidaysOf(year),
  addDays(easterOf(year), 40),
  dateOf(year, 6, 5),
  dateOf(year, 12, 24),
  dateOf(year, 12, 31),
];

const movingPast = (closedIn: (year: number) => CalendarDate[]) => (date: CalendarDate) => {
  let day = date;
  while (new Date(day).getUTCDay() % 6 === 0 || closedIn(yearOf(day)).includes(day)) day = addDays(day, 1);
  return day;
};

/** The day itself, or the first after it that is no weekend or Danish holiday. */
export const workingDayFrom = movingPast(holidaysOf);

/** The day itself, or the first after it on which Danish banks are open. */
export const bankDayFrom = movingPast(bankClosingDaysOf);
