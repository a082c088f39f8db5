import { error, note, warning } from '@/lib/core/rules/rule';
import { dayFirst, type CalendarDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { ADMITTED } from '../fields/codes';
import { codeOf, todayOf } from '../model/courses';
import { ageOn } from '../model/dates';
import { courseRule, detailsRule, eventRule, filingRule, rowRule } from './rule';

const say = {
  nothing: t(
    'Der er ikke noget nyt at indberette eller beregne. Tilføj en række, eller indlæs et regneark.',
    'There is nothing new to report or work out. Add a row, or import a spreadsheet.',
  ),
  otherDay: (day: CalendarDate) =>
    t(
      `Alderen er beregnet pr. ${dayFirst(day)}. Ret datoen, hvis du indberetter i dag.`,
      `Ages are worked out as at ${dayFirst(day)}. Change the date if you are reporting today.`,
    ),
  age: (age: number) =>
    t(
      `Personen er ${age} år på indberetningsdagen. Kun 15–29-årige indberettes. Ret CPR-nummeret, eller fjern rækken.`,
      `The person is ${age} on the day of reporting. Only those aged 15–29 are reported. Correct the CPR number, or remove the row.`,
    ),
  abroad: t(
    'Unge med adresse i udlandet indberettes ikke, heller ikke med afbrud eller gennemførelse. Fjern rækken.',
    'People with an address abroad are not reported, not even as dropped out or completed. Remove the row.',
  ),
  future: t(
    'Ungedatabasen afviser afbrud og gennemførelser frem i tiden. Ret datoen, eller vent med at indberette, til det er sket.',
    'Ungedatabasen rejects drop-outs and completions in the future. Correct the date, or wait to report it until it has happened.',
  ),
  zeroRestored: (code: string) =>
    t(
      `Koden er læst som ${code}, for forberedende aktiviteter har fire cifre.`,
      `The code was read as ${code}, since preparatory activities have four digits.`,
    ),
  repeated: (row: number) =>
    t(`Samme hændelse står i række ${row}. Fjern den ene.`, `The same event is in row ${row}. Remove one of them.`),
};

const thereIsSomethingNew = filingRule(
  { code: 'ungedatabasen.empty', section: '1', description: 'There is something to report or work out.' },
  (data) => {
    const { events, ...others } = data.tables;
    if (events.some(({ known }) => !known.isReported) || Object.values(others).some(({ length }) => length > 0))
      return undefined;
    return error({ table: 'events' }, say.nothing);
  },
);

const agesAreForToday = detailsRule(
  {
    code: 'ungedatabasen.other-day',
    section: '1',
    description: 'A note says so when ages are worked out for another day than today.',
  },
  (details, data) =>
    details.reportDate === todayOf(data)
      ? undefined
      : note(details.at('reportDate'), say.otherDay(details.reportDate), dayFirst(todayOf(data))),
);

const thePersonIs15To29 = eventRule(
  { code: 'ungedatabasen.age', section: '1', description: 'On the day of reporting, the person is 15 and not yet 30.' },
  (event, { details }) => {
    const age = ageOn(details.reportDate, event.cpr);
    if (age >= 15 && age < 30) return undefined;
    return error(event.at('cpr'), say.age(age));
  },
);

const thePersonLivesInDenmark = eventRule(
  { code: 'ungedatabasen.abroad', section: '1, 1.4', description: 'The person lives in Denmark.' },
  (event) => (event.livesAbroad ? error(event.at('livesAbroad'), say.abroad) : undefined),
);

const onlyAnAdmissionIsInTheFuture = eventRule(
  { code: 'ungedatabasen.future', section: '1.2, 1.3', description: 'No drop-out or completion lies in the future.' },
  (event, data) =>
    event.status !== ADMITTED && event.date > todayOf(data) ? error(event.at('date'), say.future) : undefined,
);

const aPreparatoryCodeHasFourDigits = rowRule('events')(
  {
    code: 'ungedatabasen.zero-restored',
    section: '1.3',
    description: 'A preparatory code that has lost its leading zero gets it back, with a note.',
  },
  (event) => (codeOf(event) === event.code ? undefined : note(event.at('code'), say.zeroRestored(codeOf(event)))),
);

const anEventStandsOnce = courseRule(
  { code: 'ungedatabasen.repeated', section: '7', description: 'An event stands only once.' },
  ({ event, duplicate }) => (duplicate ? warning(event.at('status'), say.repeated(duplicate.rowNumber)) : undefined),
);

export const eventRules = [
  thereIsSomethingNew,
  agesAreForToday,
  thePersonIs15To29,
  thePersonLivesInDenmark,
  onlyAnAdmissionIsInTheFuture,
  aPreparatoryCodeHasFourDigits,
  anEventStandsOnce,
];
