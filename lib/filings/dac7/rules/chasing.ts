import { warning } from '@/lib/core/rules/rule';
import { danishDate, dayFirst } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { owesDetails } from '../chasing/lacking';
import { dueFor, sentDatesOf } from '../chasing/schedule';
import { isReported, type Candidate } from '../model/candidates';
import { candidateRule } from './subjects';

// Rules about the dates of the request and the reminders. They are in no filed file, so none is an error.

const say = {
  inFuture: t(
    'Datoen ligger i fremtiden, så den tæller ikke endnu. Skriv den dag, beskeden blev sendt.',
    'The date is in the future, so it does not count yet. Enter the day on which the message was sent.',
  ),
  earlierMissing: t(
    'Rykkeren tæller ikke, for datoen for beskeden før den mangler. Skriv også den dato.',
    'The reminder does not count, because the message before it has no date. Enter that date too.',
  ),
  beforeEarlier: (earlier: string) =>
    t(
      `Rykkeren tæller ikke, for den er dateret tidligere end beskeden før den (${earlier}). Ret en af datoerne.`,
      `The reminder does not count, because it is dated earlier than the message before it (${earlier}). Correct one of the dates.`,
    ),
  overdue: (lastDay: string) =>
    t(
      `Sælgeren mangler stadig at give oplysninger efter to rykkere, og de 60 dage udløb ${lastDay}. Du skal lukke sælgerens konto eller tilbageholde udbetalingerne, til du har fået oplysningerne. Sælgeren skal stadig indberettes.`,
      `The seller has still not given the details after two reminders, and the 60 days ended on ${lastDay}. You must close the seller's account or withhold payment until you have the details. The seller must still be reported.`,
    ),
};

const hasDates = ({ rows }: Candidate) =>
  rows.some(({ known }) => known.requested ?? known.firstReminder ?? known.secondReminder);

const theDatesAreInOrder = candidateRule(
  {
    code: 'dac7.reminder-order',
    section: 'BEK 1253/2022 § 47',
    description: 'The request and the two reminders should be dated in that order, and not in the future.',
  },
  (candidate, { now }) =>
    (hasDates(candidate) ? sentDatesOf(candidate.rows) : []).map(({ key, row, date }, index, all) => {
      if (!row || !date) return undefined;
      if (date > danishDate(now)) return warning(row.at(key), say.inFuture);
      if (index === 0) return undefined;
      const earlier = all[index - 1]?.date;
      if (!earlier) return warning(row.at(key), say.earlierMissing);
      return date < earlier ? warning(row.at(key), say.beforeEarlier(dayFirst(earlier))) : undefined;
    }),
);

const aSilentSellerIsStopped = candidateRule(
  {
    code: 'dac7.sixty-days-passed',
    section: 'BEK 1253/2022 § 47',
    description: 'A seller who still lacks a detail after both reminders and 60 days from the request gets a warning.',
  },
  (candidate, { now }) => {
    if (!isReported(candidate) || !hasDates(candidate)) return undefined;
    const { rows } = candidate;
    const { step, lastDay } = dueFor(rows, danishDate(now));
    return step === 'enforce' && lastDay && owesDetails(candidate)
      ? warning(rows[0].at('secondReminder'), say.overdue(dayFirst(lastDay)))
      : undefined;
  },
);

export const chasingRules = [theDatesAreInOrder, aSilentSellerIsStopped];
