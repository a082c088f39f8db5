import { count, decimal } from '@/lib/core/fields/kinds';
import { t } from '@/lib/values/wording';
import { column } from '../fields/columns';
import { filingOf } from '../filing';
import { defineDelivery } from '../model/delivery';
import { yearly } from '../model/period';

export const delivery = defineDelivery({
  number: '3',
  chapter: 6,
  frequency: yearly,
  name: t('Ventetid på plejebolig', 'Waiting for a care home'),
  purpose: t(
    'Kommunens årlige tal for frit boligvalg, venteliste og ventetid.',
    "A municipality's yearly figures for free choice of home, the waiting list and waiting times.",
  ),
  scope: [
    t(
      'Antallet af borgere på 67 år og derover, der i årets løb er visiteret til plejebolig eller plejehjem, opdelt efter, om de bruger det frie boligvalg.',
      'The number of citizens aged 67 or over who were granted a place in a care home during the year, split by whether they use their free choice of home.',
    ),
    t(
      'Den gennemsnitlige ventetid på den generelle venteliste. Du skal ikke oplyse CPR-numre.',
      'The average wait on the general waiting list. No CPR numbers are needed.',
    ),
  ],
  elements: { root: 'AeldreLeveranceL3Struktur', record: 'BoligValgStruktur' },
  columns: {
    freeChoice: column({
      element: 'BoligValgKommunen',
      type: 'integer',
      label: t('Borgere med frit boligvalg', 'Citizens with free choice of home'),
      help: t(
        'Antal borgere på 67 år og derover, der er visiteret i årets løb og selv vil vælge bolig. De er ikke omfattet af plejeboliggarantien.',
        'How many people aged 67 or over were granted a place during the year and want to choose their home. The care home guarantee does not cover them.',
      ),
      kind: count(),
      need: 'always',
    }),
    waitingList: column({
      element: 'VisiteretTilBoligVenteliste',
      type: 'integer',
      label: t('Borgere på den generelle venteliste', 'Citizens on the general waiting list'),
      help: t(
        'Antal borgere på 67 år og derover, der er visiteret i årets løb og ikke bruger det frie boligvalg.',
        'How many people aged 67 or over were granted a place during the year and do not use their free choice.',
      ),
      kind: count(),
      need: 'always',
    }),
    waitingDays: column({
      element: 'BoligVentelisteVentetid',
      type: 'decimal',
      label: t('Gennemsnitlig ventetid i dage', 'Average wait in days'),
      help: t(
        'Fra visitation til tilbud om bolig, for ældre på den generelle venteliste uanset alder. Borgere, der ikke har fået et tilbud senest 31. december, tæller først med året efter.',
        'From the decision to the offer of a home, for older people of any age on the general list. Anyone with no offer by 31 December counts in the following year.',
      ),
      example: '23,5',
      kind: decimal({ least: 0, example: 23.5 }),
      need: 'always',
    }),
  },
});

export const filing = filingOf(delivery);
