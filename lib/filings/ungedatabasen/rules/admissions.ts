import { error, warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { ADMITTED, repeatable } from '../fields/codes';
import { codeOf, startsCourse, type Event } from '../model/courses';
import { addMonths } from '../model/dates';
import { courseRule, eventRule } from './rule';

const say = {
  early: t(
    'Startdatoen ligger over tre måneder ude i fremtiden. STIL ønsker ikke optag så tidligt, så vent med at indberette, hvis du kan.',
    'The start is over three months away. STIL does not want admissions that early, so wait before reporting it if you can.',
  ),
  completed: (row: number) =>
    t(
      `Uddannelsen er gennemført i række ${row}, så Ungedatabasen afviser et nyt optag. Ret koden eller datoen, eller annullér gennemførelsen, hvis den er indberettet ved en fejl.`,
      `The course is completed in row ${row}, so Ungedatabasen rejects a new admission. Correct the code or the date, or annul the completion if it was reported by mistake.`,
    ),
  admitted: (row: number) =>
    t(
      `Den unge er allerede optaget i række ${row}. Indberet ikke optaget igen, heller ikke efter en pause eller et systemskift.`,
      `The person has already been admitted in row ${row}. Do not report the admission again, not even after a break or a change of system.`,
    ),
  speciality: t(
    'Specialet er allerede ændret én gang i forløbet, og det bør kun ske én gang. Tjek, om rækken skal med.',
    'The speciality has been changed once in this course already, and should be only once. Check whether the row belongs.',
  ),
  placement: t(
    'Kommunen får kun praktikstedet at vide, hvis det indberettes sammen med det første optag. Slet det her.',
    'The municipality is told of a work placement only if it is reported with the first admission. Delete it here.',
  ),
};

const differs = (a: Event, b: Event, key: 'speciality' | 'schoolPeriod') => a[key] !== b[key];

const anAdmissionIsWithinThreeMonths = eventRule(
  {
    code: 'ungedatabasen.early-admission',
    section: '1.4',
    description: 'An admission is best reported no more than three months ahead.',
  },
  (event, { details }) =>
    startsCourse(event) && event.date > addMonths(details.reportDate, 3)
      ? warning(event.at('date'), say.early)
      : undefined,
);

const noAdmissionFollowsACompletion = courseRule(
  {
    code: 'ungedatabasen.admitted-after-completion',
    section: '1.3, 7',
    description:
      'No admission follows a completion for the same person, main institution and code, but for the 27 listed codes.',
  },
  ({ event, completion }) =>
    completion && event.status === ADMITTED && !repeatable[event.codeSet]?.includes(codeOf(event))
      ? error(event.at('status'), say.completed(completion.rowNumber))
      : undefined,
);

const anOpenCourseIsNotAdmittedAgain = courseRule(
  {
    code: 'ungedatabasen.admitted-again',
    section: '1.1, 1.2, 1.4',
    description: 'An open course gets no new admission, but for a new speciality or, at FGU, a new school period.',
  },
  ({ event, admissions: earlier, duplicate }) => {
    const last = earlier.at(-1);
    if (!last || duplicate || !startsCourse(event) || differs(event, last, 'speciality')) return undefined;
    if (event.courseKind === 'FGU' && differs(event, last, 'schoolPeriod')) return undefined;
    return warning(event.at('status'), say.admitted(last.rowNumber));
  },
);

const aSpecialityChangesOnce = courseRule(
  {
    code: 'ungedatabasen.speciality-again',
    section: '1.1',
    description: 'Outside FGU, a speciality is updated only once.',
  },
  ({ event, admissions: earlier }) => {
    const last = earlier.at(-1);
    if (!last || !startsCourse(event) || event.courseKind === 'FGU') return undefined;
    return differs(event, last, 'speciality') && earlier.some((one) => differs(one, last, 'speciality'))
      ? warning(event.at('speciality'), say.speciality)
      : undefined;
  },
);

const aPlacementComesWithTheFirstAdmission = courseRule(
  {
    code: 'ungedatabasen.late-placement',
    section: '1.1',
    description: 'A work placement comes with the first admission.',
  },
  ({ event, admissions: [first] }) =>
    event.placement && event.placement !== first?.placement && (first || !startsCourse(event))
      ? warning(event.at('placement'), say.placement)
      : undefined,
);

export const admissionRules = [
  anAdmissionIsWithinThreeMonths,
  noAdmissionFollowsACompletion,
  anOpenCourseIsNotAdmittedAgain,
  aSpecialityChangesOnce,
  aPlacementComesWithTheFirstAdmission,
];
