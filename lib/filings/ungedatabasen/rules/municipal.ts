import { error, warning } from '@/lib/core/rules/rule';
import { dayFirst, type CalendarDate } from '@/lib/values/calendar';
import type { Place } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { todayOf } from '../model/courses';
import { ageOn } from '../model/dates';
import { rowRule } from './rule';

const say = {
  tooOld: (age: number, day: CalendarDate, limit: number) =>
    t(
      `Personen er ${age} år den ${dayFirst(day)}. Dette indberettes kun for unge under ${limit}. Ret rækken, eller fjern den.`,
      `The person is ${age} on ${dayFirst(day)}. This is reported only for those under ${limit}. Correct the row, or remove it.`,
    ),
  noWish: t(
    'Skriv et uddannelsesønske, et jobønske eller begge.',
    'Enter a preferred education, a preferred job, or both.',
  ),
  under15: t(
    'Personen var ikke fyldt 15 år. Pligten gælder kun 15–17-årige, så tjek rækken.',
    'The person had not turned 15. The duty is only for those aged 15–17, so check the row.',
  ),
  followUpDate: t(
    'Datoen bør ligge mellem afbruddet og i dag. Tjek begge datoer.',
    'The date should lie between the drop-out and today. Check both dates.',
  ),
  noDropOut: t(
    'Skriv hændelsesnummeret på det afbrud, som kommunen følger op på.',
    'Enter the event number of the drop-out that the municipality is following up.',
  ),
};

function tooOld(row: { cpr: string; at(key: 'cpr'): Place }, day: CalendarDate, limit: number) {
  const age = ageOn(day, row.cpr);
  return age < limit ? undefined : error(row.at('cpr'), say.tooOld(age, day, limit));
}

const aContactIsForSomebodyUnder25 = rowRule('contacts')(
  {
    code: 'ungedatabasen.contact-age',
    section: '2.1',
    description: 'A contact is reported only for somebody under 25.',
  },
  (row, { details }) => tooOld(row, details.reportDate, 25),
);

const wishesAreForSomebodyUnder30 = rowRule('wishes')(
  { code: 'ungedatabasen.wish-age', section: '2.2', description: 'Wishes are reported only for somebody under 30.' },
  (row, { details }) => tooOld(row, details.reportDate, 30),
);

const aWishNamesSomething = rowRule('wishes')(
  { code: 'ungedatabasen.wish-missing', section: '2.2', description: 'A wish names an education, a job or both.' },
  (row) => (row.education || row.job ? undefined : error(row.at('education'), say.noWish)),
);

const aFollowUpIsForAges15To17 = rowRule('followUps')(
  {
    code: 'ungedatabasen.follow-up-age',
    section: '2.4',
    description: 'A time of contact or offer is for somebody who has turned 15, and was not 18 at the drop-out.',
  },
  (row) =>
    tooOld(row, row.droppedOutOn, 18) ??
    (ageOn(row.date, row.cpr) < 15 ? warning(row.at('cpr'), say.under15) : undefined),
);

const aFollowUpComesAfterItsDropOut = rowRule('followUps')(
  {
    code: 'ungedatabasen.follow-up-date',
    section: '2.4',
    description: 'The contact or offer follows the drop-out, and has taken place.',
  },
  (row, data) =>
    row.date < row.droppedOutOn || row.date > todayOf(data) ? warning(row.at('date'), say.followUpDate) : undefined,
);

const aFollowUpNamesItsDropOut = rowRule('followUps')(
  {
    code: 'ungedatabasen.follow-up-reference',
    section: '2.4',
    description: 'A time of contact or offer refers to its drop-out.',
  },
  (row) => (row.dropOut ? undefined : error(row.at('dropOut'), say.noDropOut)),
);

export const municipalRules = [
  aContactIsForSomebodyUnder25,
  wishesAreForSomebodyUnder30,
  aWishNamesSomething,
  aFollowUpIsForAges15To17,
  aFollowUpComesAfterItsDropOut,
  aFollowUpNamesItsDropOut,
];
