import { choice, clockTime, text, withRole } from '@/lib/core/fields/kinds';
import type { Option } from '@/lib/values/option';
import { t } from '@/lib/values/wording';
import { column, cpr, supplier, visitTypes } from '../fields/columns';
import { startColumns } from '../fields/date-and-time';
import { surveyIds } from '../fields/kinds';
import { filingOf } from '../filing';
import { defineDelivery } from '../model/delivery';
import { monthly } from '../model/period';

const area = (code: string, da: string, en: string): Option => ({
  value: `${code} ${da}`,
  label: t(da, en),
  aliases: [code, String(Number(code))],
});

export const areas = [
  area('01', 'Aktivitet', 'Activity'),
  area('02', 'Ernæring', 'Nutrition'),
  area('03', 'Hud og slimhinder', 'Skin and mucous membranes'),
  area('04', 'Kommunikation', 'Communication'),
  area('05', 'Psykosociale forhold', 'Psychosocial matters'),
  area('06', 'Respiration og cirkulation', 'Respiration and circulation'),
  area('07', 'Seksualitet', 'Sexuality'),
  area('08', 'Smerter og sanseindtryk', 'Pain and the senses'),
  area('09', 'Søvn og hvile', 'Sleep and rest'),
  area('10', 'Viden og udvikling', 'Knowledge and development'),
  area('11', 'Udskillelse af affaldsstoffer', 'Excretion'),
  area(
    '12',
    'Observation af virkning og evt. bivirkning af given behandling',
    'Observing the effects and any side effects of treatment',
  ),
  area('13', 'Akut', 'Acute'),
  area('99', 'Andet', 'Other'),
];

export const delivery = defineDelivery({
  number: '101.1',
  chapter: 9,
  frequency: monthly,
  surveyId: surveyIds.nursing,
  name: t('Hjemmesygepleje', 'Home nursing'),
  purpose: t(
    'Kommunens månedlige indberetning af hver ydelse i hjemmesygeplejen.',
    "A municipality's monthly report of each home nursing service.",
  ),
  scope: [
    t(
      'Alle leverede eller planlagte ydelser efter sundhedslovens § 138, hvad enten de gives hjemme, på plejehjem, i klinik eller på botilbud.',
      'Every service given or planned under section 138 of the Health Act, whether at home, in a care home, at a clinic or in supported housing.',
    ),
    t('Medtag ikke aflyste besøg.', 'Leave out cancelled visits.'),
  ],
  unconfirmed: [
    t(
      'Stavningen af "02 Ernæring" og "09 Søvn og hvile". Nogle bogstaver er ulæselige i specifikationens skema, så Klarfil følger dens tabel.',
      'The spelling of "02 Ernæring" and "09 Søvn og hvile". Some letters are garbled in the specification\'s schema, so Klarfil follows its table.',
    ),
  ],
  elements: {
    root: 'SundhedsLeveranceL101U1Struktur',
    collection: 'HjemmesygeplejeBesoegStrukturSamling',
    record: 'HjemmesygeplejeBesoegStruktur',
  },
  columns: {
    cpr,
    supplier,
    start: column({
      element: 'HjemmesygeplejeBesoegDatoTid',
      type: 'dateTime',
      label: t('Start', 'Start'),
      aliases: ['Starttid', 'Starttidspunkt', 'Tidspunkt', 'Start time'],
      help: t('Dato og klokkeslæt i dansk tid.', 'The date and the time of day, in Danish time.'),
      example: '16-03-2025 13:00',
      kind: clockTime,
      need: 'always',
    }),
    visitType: column({
      element: 'HjemmesygeplejeBesoegKategori',
      type: 'enumeration',
      label: t('Besøgstype', 'Type of visit'),
      aliases: ['Besøgskategori'],
      kind: choice([visitTypes.planned, visitTypes.acute]),
      need: 'always',
    }),
    area: column({
      element: 'HjemmesygeplejeTypeKategori',
      type: 'enumeration',
      label: t('Ydelsesområde', 'Area of nursing'),
      aliases: ['Område', 'Area'],
      kind: choice(areas),
      need: 'always',
    }),
    serviceName: column({
      element: 'HjemmesygeplejeType2Kategori',
      type: 'text',
      label: t('Ydelsesbetegnelse', 'Name of the service'),
      aliases: ['Betegnelse', 'Ydelsesnavn'],
      help: t('Ydelsens navn i omsorgssystemet.', 'What the service is called in the care system.'),
      kind: withRole('title', text(100)),
    }),
  },
  table: {
    title: t('Ydelser', 'Services'),
    help: t(
      'Én række for hver ydelse. Ydelser i samme besøg har samme starttid.',
      'One row for each service. Services in the same visit share a start time.',
    ),
    item: t('ydelse', 'service'),
    importing: { datesAndTimes: { start: startColumns } },
    listed: ['cpr', 'start', 'visitType', 'area'],
  },
});

export const filing = filingOf(delivery);
