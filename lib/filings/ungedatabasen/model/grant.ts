import type { RowOf } from '@/lib/core/draft/data';
import { figure, type Summary } from '@/lib/core/results/summary';
import { addDays, type CalendarDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { leavers } from '../fields/calculations';
import type { Ungedatabasen } from '../filing';
import { monthText, personText } from '../review/phrases';
import { todayOf, type Input } from './courses';
import { addMonths, daysFrom, earliest, latest, monthEnd, monthStart } from './dates';

type Leaver = RowOf<Ungedatabasen, 'leavers'>;

/** Section 6.1. */
const minimum = { educationDays: 12 * 7, weeklyHours: 20, monthsInWork: 3 };

const outcomes = {
  tooShort: t('Nej: FGU-forløbet varede under en måned', 'No: the FGU course lasted under a month'),
  tooEarly: t('For tidligt: de fire måneder er ikke gået', 'Too early: the four months are not over'),
  byEducation: t('Ja: i uddannelse', 'Yes: in education'),
  byWork: t('Ja: i beskæftigelse', 'Yes: in work'),
  unknown: t('Uafklaret: der mangler timer', 'Not settled: hours are missing'),
  neither: t('Nej: for lidt uddannelse og arbejde', 'No: too little education and work'),
};

function lineOf(row: Leaver, today: CalendarDate) {
  const { start, end, educationStart, educationEnd } = row;
  const [first, last] = [monthStart(end, 1), monthEnd(end, 4)];
  const days = educationStart ? daysFrom(latest(educationStart, first), earliest(educationEnd ?? last, last)) : 0;
  const hours = [row.hours1, row.hours2, row.hours3, row.hours4];
  const inWork = hours.filter((weekly) => weekly?.gte(minimum.weeklyHours)).length;
  const unknown = hours.filter((weekly) => !weekly).length;

  const outcome = () => {
    if (end < addDays(addMonths(start, 1), -1)) return outcomes.tooShort;
    if (today <= last) return outcomes.tooEarly;
    if (days >= minimum.educationDays) return outcomes.byEducation;
    if (inWork >= minimum.monthsInWork) return outcomes.byWork;
    return inWork + unknown >= minimum.monthsInWork ? outcomes.unknown : outcomes.neither;
  };
  return [personText(row), `${monthText(first)} – ${monthText(last)}`, figure(days), figure(inWork), outcome()];
}

export const grants = (data: Input): Summary => ({
  title: leavers.title,
  help: t(
    'Tilskuddet kræver en måneds FGU og derefter 84 dages uddannelse eller 3 måneder med mindst 20 timers arbejde om ugen. Svaret er vejledende.',
    'The grant requires a month of FGU, and then 84 days of education or 3 months with at least 20 hours of work a week. The answer is only a guide.',
  ),
  columns: [
    t('Ung', 'Person'),
    t('Måleperiode', 'Period measured'),
    t('Dage i uddannelse', 'Days in education'),
    t('Måneder i arbejde', 'Months in work'),
    t('Ret til tilskud', 'Entitled'),
  ],
  rows: data.tables.leavers.map((row) => lineOf(row, todayOf(data))),
});
