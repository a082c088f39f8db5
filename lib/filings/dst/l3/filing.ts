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
    "A municipality's yearly figures for free choice of home, the waiting list and the wait.",
  ),
  scope: [
    t(
      'Antallet af borgere på 67 år og derover, der i årets løb er visiteret til plejebolig eller plejehjem, opdelt efter, om de bruger det frie boligvalg.',
      'The number of citizens aged 67 or over who were granted a care home during the year, by whether they use their free choice of home.',
    ),
    t(
      'Den gennemsnitlige ventetid på den generelle venteliste. Der er ingen CPR-numre med.',
      'The average wait on the general waiting list. There are no CPR numbers in it.',
    ),
  ],
  elements: { root: 'AeldreLeveranceL3Struktur', record: 'BoligValgStruktur' },
  columns: {
    freeChoice: column({
      element: 'BoligValgKommunen',
      type: 'integer',
      label: t('Borgere med frit boligvalg', 'Citizens with free choice of home'),
      help: t(
        'Antal borgere på 67 år og derover, der er visiteret i året og selv vil vælge bolig. De er ikke omfattet af plejeboliggarantien.',
        'How many people aged 67 or over were granted a home in the year and want to choose it. The care home guarantee does not cover them.',
      ),
      kind: count(),
      need: 'always',
    }),
    waitingList: column({
      element: 'VisiteretTilBoligVenteliste',
      type: 'integer',
      label: t('Borgere på den generelle venteliste', 'Citizens on the general waiting list'),
      help: t(
        'Antal borgere på 67 år og derover, der er visiteret i året og ikke bruger det frie boligvalg.',
        'How many people aged 67 or over were granted a home in the year and do not use their free choice.',
      ),
      kind: count(),
      need: 'always',
    }),
    waitingDays: column({
      element: 'BoligVentelisteVentetid',
      type: 'decimal',
      label: t('Gennemsnitlig ventetid i dage', 'Average wait in days'),
      help: t(
        'Fra visitation til tilbud om bolig, for ældre på den generelle venteliste uanset alder. Den, der ikke har fået et tilbud 31. december, tæller først med året efter.',
        'From the grant to the offer of a home, for the elderly of any age on the general list. Whoever has no offer by 31 December counts in the next year.',
      ),
      example: '23,5',
      kind: decimal({ least: 0 }),
      need: 'always',
    }),
  },
});

export const filing = filingOf(delivery);
