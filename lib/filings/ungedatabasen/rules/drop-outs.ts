import { error, warning } from '@/lib/core/rules/rule';
import { dayFirst, type CalendarDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { DROPPED_OUT, NO_SHOW } from '../fields/codes';
import { startsCourse } from '../model/courses';
import { courseRule, eventRule } from './rule';

const say = {
  whichCourse: (row: number) =>
    t(
      `Er det en afmelding af optaget i række ${row} eller afbrud af et ældre forløb? Skriv startdatoen for det forløb, der afbrydes, så rækkerne tastes i den rigtige rækkefølge.`,
      `Is this a withdrawal from the admission in row ${row}, or the end of an older course? Write the start date of the course that ends, so that the rows are typed in the right order.`,
    ),
  strayReason: t(
    'Årsagen udfyldes kun ved afbrud. Ret status til Afbrudt, eller slet årsagen.',
    'Only a drop-out has a reason. Change the status to Dropped out, or delete the reason.',
  ),
  noReason: t(
    'Et afbrud skal have en årsag. Skriv "Ukendt", hvis du ikke kender den.',
    'A drop-out needs a reason. Enter "Unknown" if you do not know it.',
  ),
  noShow: (start: CalendarDate) =>
    t(
      `Den unge er afmeldt før starten, ${dayFirst(start)}. Så skal årsagen være "Ej mødt".`,
      `The person withdrew before the start, ${dayFirst(start)}. The reason should then be "Did not turn up".`,
    ),
};

const aDropOutSaysWhichCourseItEnds = courseRule(
  {
    code: 'ungedatabasen.order-unclear',
    section: '1.2, 7',
    description: 'A drop-out with only a later admission says which course it ends.',
  },
  ({ event, admissions, following }) =>
    event.status === DROPPED_OUT && admissions.length === 0 && !event.admittedOn && following && startsCourse(following)
      ? error(event.at('admittedOn'), say.whichCourse(following.rowNumber))
      : undefined,
);

const onlyADropOutHasAReason = eventRule(
  { code: 'ungedatabasen.reason', section: '1.2', description: 'A drop-out has a reason, and no other event has one.' },
  (event) => {
    if ((event.status === DROPPED_OUT) === (event.reason !== undefined)) return undefined;
    return error(event.at('reason'), event.reason ? say.strayReason : say.noReason);
  },
);

const aDropOutBeforeTheStartIsANoShow = courseRule(
  {
    code: 'ungedatabasen.no-show',
    section: '1.2',
    description: 'A drop-out before the start has reason 1, "Ej mødt".',
  },
  ({ event, admissions: [first] }) => {
    const start = event.admittedOn ?? first?.date;
    const isBeforeStart = event.status === DROPPED_OUT && start && event.date < start;
    if (!isBeforeStart || !event.reason || Number(event.reason) === Number(NO_SHOW)) return undefined;
    return warning(event.at('reason'), say.noShow(start), NO_SHOW);
  },
);

export const dropOutRules = [aDropOutSaysWhichCourseItEnds, onlyADropOutHasAReason, aDropOutBeforeTheStartIsANoShow];
