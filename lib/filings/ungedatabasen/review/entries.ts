import { headerOf } from '@/lib/core/fields/table';
import type { Summary, SummaryCell } from '@/lib/core/results/summary';
import { dayFirst } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { codeSets, labelIn, reasonText, statuses } from '../fields/codes';
import { events } from '../fields/events';
import { contacts, followUpKinds, followUps, wishes } from '../fields/municipal';
import { codeOf, activeEvents, type Event, type Input } from '../model/courses';
import { joinPhrases, labelled, personText } from './phrases';

type Line = readonly SummaryCell[];

export const annulment = t('Annullering', 'Annulment');

function eventLine(event: Event, { details }: Input): Line {
  const { fields } = events;
  const marks = (['isAtRisk', 'hasLeft', 'hasEguLevel'] as const).map((key) => event[key] && headerOf(fields[key]));
  const texts = (['schoolPeriod', 'speciality', 'placement'] as const).map((key) =>
    labelled(fields[key].label, event[key]),
  );
  return [
    personText(event),
    joinPhrases([joinPhrases([event.isAnnulment && annulment, labelIn(statuses, event.status)], ': '), ...marks]),
    dayFirst(event.date),
    joinPhrases([
      event.isAnnulment && labelled(fields.eventNumber.label, event.eventNumber),
      labelled(labelIn(codeSets, event.codeSet) ?? fields.code.label, codeOf(event)),
      labelled('Institution', event.institution ?? details.institution),
      labelled(t('Årsag', 'Reason'), event.reason && reasonText(event.reason)),
      ...texts,
    ]),
  ];
}

function municipalLines({ tables }: Input): Line[] {
  return [
    ...tables.contacts.map((row) => [
      personText(row),
      contacts.fields.contactName.label,
      '',
      joinPhrases([row.contactName, row.email, row.phone]),
    ]),
    ...tables.wishes.map((row) => [
      personText(row),
      t('Ønsker', 'Preferences'),
      '',
      joinPhrases((['education', 'job'] as const).map((key) => labelled(wishes.fields[key].label, row[key]))),
    ]),
    ...tables.followUps.map((row) => [
      personText(row),
      labelIn(followUpKinds, row.action) ?? '',
      dayFirst(row.date),
      labelled(followUps.fields.dropOut.label, row.dropOut) ?? '',
    ]),
  ];
}

/** Annulments come first, since a mistaken completion bars the admission that replaces it. */
export const eventsToEnter = (data: Input): Event[] =>
  [...data.tables.events.filter(({ isAnnulment }) => isAnnulment), ...activeEvents(data)].filter(
    ({ isReported }) => !isReported,
  );

/** All that is to be typed. */
export function entries(data: Input): Summary {
  return {
    title: t('Tasteark', 'Entry sheet'),
    help: t('Tast linjerne ind i denne rækkefølge.', 'Enter the lines in this order.'),
    columns: [t('Ung', 'Person'), t('Indberetning', 'Report'), t('Dato', 'Date'), t('Oplysninger', 'Details')],
    rows: [...eventsToEnter(data).map((event) => eventLine(event, data)), ...municipalLines(data)],
  };
}
