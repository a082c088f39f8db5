import { choice } from '@/lib/core/fields/kinds';
import { t } from '@/lib/values/wording';
import { column, cpr } from '../fields/columns';
import { filingOf } from '../filing';
import { defineDelivery } from '../model/delivery';
import { monthly } from '../model/period';

export const services = [
  {
    value: 'genoptraening',
    label: t('Genoptræning', 'Recovery training'),
    aliases: ['Retraining'],
    hint: t(
      'Efter sygdom, der ikke er behandlet under indlæggelse (§ 86, stk. 1).',
      'After an illness that was not treated in hospital (section 86(1)).',
    ),
  },
  {
    value: 'vedligeholdelsestraening',
    label: t('Vedligeholdelsestræning', 'Maintenance training'),
    hint: t(
      'For at bevare fysiske eller psykiske færdigheder (§ 86, stk. 2).',
      'To maintain physical or mental skills (section 86(2)).',
    ),
    aliases: ['Vedligeholdende træning', 'Vedligeholdelse'],
  },
  {
    value: 'rehabilitering',
    label: t('Rehabilitering', 'Rehabilitation'),
    hint: t('Et kort, tidsafgrænset forløb (§ 83 a).', 'A short programme with a set end (section 83 a).'),
  },
] as const;

export const delivery = defineDelivery({
  number: '4',
  chapter: 7,
  frequency: monthly,
  name: t('Træning', 'Training'),
  purpose: t(
    'Kommunens månedlige indberetning af borgere, der er visiteret til træning.',
    "A municipality's monthly report of the citizens who are granted training.",
  ),
  scope: [
    t(
      'Alle, der i månedens løb er visiteret til træning efter servicelovens § 86, også når ydelsen er på pause.',
      'Everybody who has been granted training under section 86 of the Social Services Act at some time in the month, even if the service is paused.',
    ),
    t(
      'Rehabilitering efter § 83 a kan indberettes her eller i leverancen Visiteret hjemmehjælp (L1.4).',
      'Rehabilitation under section 83 a may be reported here or under Home help granted (L1.4).',
    ),
    t(
      'Medtag ikke genoptræning efter sundhedslovens § 140.',
      'Leave out recovery training under section 140 of the Health Act.',
    ),
  ],
  elements: { root: 'AeldreLeveranceL4Struktur', collection: 'TraeningStrukturSamling', record: 'TraeningStruktur' },
  columns: {
    cpr,
    service: column({
      element: 'TraeningYdelseArt',
      type: 'enumeration',
      label: t('Ydelse', 'Service'),
      aliases: ['Ydelsestype', 'Træning', 'Træningsform'],
      kind: choice(services),
      need: 'always',
    }),
  },
  table: {
    title: t('Træningsforløb', 'Training programmes'),
    help: t(
      'Én række for hver type træning, en borger er visiteret til.',
      'One row for each type of training that a citizen has been granted.',
    ),
    item: t('forløb', 'programme'),
    listed: ['cpr', 'service'],
  },
});

export const filing = filingOf(delivery);
