import { error, warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { annulmentsOf, identityOf } from '../model/courses';
import { courseRule, eventRule, rowRule } from './rule';

const say = {
  noNumber: t(
    'Skriv hændelsesnummeret på den indberetning, der skal annulleres.',
    'Enter the event number of the report that is to be annulled.',
  ),
  strayNumber: t(
    'Rækken har et hændelsesnummer, men står som ny. Markér den som annullering eller som allerede indberettet.',
    'The row has an event number, but is listed as new. Mark it as an annulment, or as already reported.',
  ),
  annulled: (row: number) =>
    t(
      `Række ${row} annullerer en tilsvarende hændelse. Er det den samme, så markér den som allerede indberettet. Ellers bliver den tastet ind igen.`,
      `Row ${row} annuls an event just like this one. If it is the same event, mark it as already reported. Otherwise it will be typed in again.`,
    ),
};

const anAnnulmentHasItsNumber = rowRule('events')(
  { code: 'ungedatabasen.annulment-number', section: '1.4', description: 'An annulment has the number of its event.' },
  (event) =>
    event.isAnnulment && !event.isReported && !event.eventNumber
      ? error(event.at('eventNumber'), say.noNumber)
      : undefined,
);

const aNewEventHasNoNumber = eventRule(
  {
    code: 'ungedatabasen.has-number',
    section: '1.4, 7',
    description: 'A row with an event number is an annulment, or has been reported.',
  },
  (event) =>
    event.eventNumber && !event.isAnnulment && !event.isReported
      ? warning(event.at('eventNumber'), say.strayNumber)
      : undefined,
);

const whatIsAnnulledIsNotSentAgain = courseRule(
  {
    code: 'ungedatabasen.annulled-and-new',
    section: '1.4',
    description: 'What is annulled is not reported anew unchanged.',
  },
  ({ event }, data) => {
    const [annulment] = annulmentsOf(data).get(identityOf(event, data)) ?? [];
    return annulment && !event.eventNumber && annulment.reason === event.reason
      ? warning(event.at('isReported'), say.annulled(annulment.rowNumber))
      : undefined;
  },
);

export const annulmentRules = [anAnnulmentHasItsNumber, aNewEventHasNoNumber, whatIsAnnulledIsNotSentAgain];
