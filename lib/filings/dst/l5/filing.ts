import { date } from '@/lib/core/fields/kinds';
import { t } from '@/lib/values/wording';
import { column, cpr } from '../fields/columns';
import { filingOf } from '../filing';
import { defineDelivery } from '../model/delivery';
import { yearly } from '../model/period';

export const delivery = defineDelivery({
  number: '5',
  chapter: 8,
  frequency: yearly,
  name: t('Forebyggende hjemmebesøg', 'Preventive home visits'),
  purpose: t(
    'Kommunens årlige indberetning af alle gennemførte forebyggende besøg.',
    "A municipality's yearly report of every preventive visit made.",
  ),
  scope: [
    t(
      'Alle besøg efter servicelovens § 79 a, der er gennemført i årets løb.',
      'Every visit under section 79 a of the Social Services Act that was made during the year.',
    ),
    t(
      'Et stormøde tæller som et besøg for hver borger, der mødte op.',
      'A group meeting counts as a visit for each citizen who came.',
    ),
  ],
  elements: {
    root: 'AeldreLeveranceL5Struktur',
    collection: 'HjemmebesoegStrukturSamling',
    record: 'HjemmebesoegStruktur',
  },
  columns: {
    cpr,
    date: column({
      element: 'ForebyggendeHjemmebesoegDato',
      type: 'date',
      label: t('Dato', 'Date'),
      aliases: ['Besøgsdato', 'Dato for besøg', 'Date of visit'],
      example: '16-03-2025',
      kind: date,
      need: 'always',
    }),
  },
  table: {
    title: t('Besøg', 'Visits'),
    help: t('Én række for hvert besøg.', 'One row for each visit.'),
    item: t('besøg', 'visit'),
    listed: ['cpr', 'date'],
  },
});

export const filing = filingOf(delivery);
