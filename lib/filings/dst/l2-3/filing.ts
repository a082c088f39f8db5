import { t } from '@/lib/values/wording';
import { cpr } from '../fields/columns';
import { filingOf } from '../filing';
import { defineDelivery } from '../model/delivery';
import { monthly } from '../model/period';

export const delivery = defineDelivery({
  number: '2.3',
  chapter: 5,
  frequency: monthly,
  name: t('Plejehjem og plejebolig', 'Care homes'),
  purpose: t(
    'Kommunens månedlige status over beboere, der er visiteret til hjemmehjælp.',
    "A municipality's monthly status of the residents who are granted home help.",
  ),
  scope: [
    t(
      'Alle, der på en dag sidst i måneden bor på plejehjem, i plejebolig eller i friplejebolig og er visiteret til hjælp efter servicelovens § 83.',
      'Everybody who, on a day at the end of the month, lives in a care home (plejehjem, plejebolig or friplejebolig) and is granted help under section 83 of serviceloven.',
    ),
    t(
      'Det er handlekommunen, der indberetter.',
      'The report comes from the municipality that is responsible for the citizen (handlekommunen).',
    ),
    t(
      'Medtag ikke medindskrevne ægtefæller, midlertidige pladser, aflastningspladser eller beskyttede boliger.',
      'Leave out accompanying spouses, temporary or respite places, and sheltered housing.',
    ),
  ],
  elements: {
    root: 'AeldreLeveranceL2U3Struktur',
    collection: 'VisiteretTidPlejeboligFordeltNyStrukturSamling',
    record: 'VisiteretTidPlejeboligFordeltNyStruktur',
  },
  columns: { cpr },
  table: {
    title: t('Beboere', 'Residents'),
    help: t('Én række for hver beboer, kun med CPR-nummeret.', 'One row for each resident, with only the CPR number.'),
    item: t('beboer', 'resident'),
    listed: ['cpr'],
  },
});

export const filing = filingOf(delivery);
