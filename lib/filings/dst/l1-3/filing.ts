import { choice, clockTime } from '@/lib/core/fields/kinds';
import { t } from '@/lib/values/wording';
import { column, cpr, supplier, visitTypes } from '../fields/columns';
import { endColumns, startColumns } from '../fields/date-and-time';
import { filingOf } from '../filing';
import { defineDelivery } from '../model/delivery';
import { monthly } from '../model/period';

export const services = [
  { value: 'personlig', label: t('Personlig pleje', 'Personal care'), aliases: ['Pleje', 'Personlig hjælp'] },
  { value: 'praktisk', label: t('Praktisk hjælp', 'Practical help') },
  { value: 'madservice', label: t('Madservice', 'Meal service'), aliases: ['Mad'] },
] as const;

const replacement = {
  value: 'erstatning',
  label: t('Erstatning', 'Replacement'),
  hint: t(
    'Kommunen har flyttet besøget. Bruges ikke, når borgeren selv har meldt fra.',
    'The municipality moved the visit. Do not use it if the citizen cancelled.',
  ),
  aliases: ['Erstatningsbesøg'],
} as const;

export const delivery = defineDelivery({
  number: '1.3',
  chapter: 3,
  frequency: monthly,
  name: t('Leveret hjemmehjælp', 'Home help given'),
  purpose: t(
    'Kommunens månedlige indberetning af alle hjemmehjælpsbesøg.',
    "A municipality's monthly report of each home help visit.",
  ),
  scope: [
    t(
      'Alle leverede eller planlagte besøg i borgerens eget hjem efter servicelovens § 83, også midlertidig hjælp og nødkald.',
      "Every visit made or planned in a citizen's own home under section 83 of the Social Services Act, including temporary help and emergency calls.",
    ),
    t(
      'Medtag kun den tid, der er brugt hos eller på borgeren. Vejtid tæller ikke med.',
      'Include only the time spent with or on behalf of the citizen. Travel time does not count.',
    ),
    t(
      'Medtag ikke aflyste besøg eller borgere med tilskud efter § 95.',
      'Leave out cancelled visits and citizens with a grant under section 95.',
    ),
  ],
  elements: {
    root: 'AeldreLeveranceL1U3Struktur',
    collection: 'HjemmehjaelpLeveretStrukturSamling',
    record: 'HjemmehjaelpLeveretStruktur',
  },
  columns: {
    cpr,
    supplier,
    start: column({
      element: 'LeveretStartDatoTid',
      type: 'dateTime',
      label: t('Start', 'Start'),
      aliases: ['Starttid', 'Starttidspunkt', 'Fra', 'Start time'],
      help: t('Dato og klokkeslæt i dansk tid.', 'The date and the time of day, in Danish time.'),
      example: '16-03-2025 13:00',
      kind: clockTime,
      need: 'always',
    }),
    end: column({
      element: 'LeveretSlutDatoTid',
      type: 'dateTime',
      label: t('Slut', 'End'),
      aliases: ['Sluttid', 'Sluttidspunkt', 'Til', 'End time'],
      example: '16-03-2025 13:30',
      kind: clockTime,
      need: 'always',
    }),
    service: column({
      element: 'HjemmehjaelpTypeKategori',
      type: 'enumeration',
      label: t('Ydelse', 'Service'),
      aliases: ['Ydelsestype'],
      help: t(
        'Et akut besøg uden en bestemt ydelse regnes som personlig pleje.',
        'An unplanned (acute) visit with no set service counts as personal care.',
      ),
      kind: choice(services),
      need: 'always',
    }),
    visitType: column({
      element: 'HjemmehjaelpBesoegKategori',
      type: 'enumeration',
      label: t('Besøgstype', 'Type of visit'),
      aliases: ['HjemmehjælpBesøgsKategori', 'Besøgskategori'],
      kind: choice([visitTypes.planned, replacement, visitTypes.acute]),
      need: 'always',
    }),
  },
  table: {
    title: t('Besøg', 'Visits'),
    help: t(
      'Én række for hver ydelse i et besøg. Har et besøg flere ydelser, skal de have samme starttid og hver sin sluttid.',
      'One row for each service in a visit. Services in the same visit share a start time, and each has its own end time.',
    ),
    item: t('besøg', 'visit'),
    importing: { datesAndTimes: { start: startColumns, end: endColumns } },
    listed: ['cpr', 'start', 'end', 'service'],
  },
});

export const filing = filingOf(delivery);
