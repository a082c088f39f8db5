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
    "A municipality's monthly report of the residents who have been granted home help.",
  ),
  scope: [
    t(
      'Alle, der på en dag sidst i måneden bor på plejehjem, i plejebolig eller i friplejebolig og er visiteret til hjælp efter servicelovens § 83.',
      'Everybody who, on a day at the end of the month, lives in a care home (plejehjem, plejebolig or friplejebolig) and has been granted help under section 83 of the Social Services Act.',
    ),
    t(
      'Det er handlekommunen, der indberetter.',
      "The municipality that is responsible for the citizen's care makes the report.",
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
    help: t(
      'Én række for hver beboer. Du skal kun oplyse CPR-nummeret.',
      'One row for each resident. Only the CPR number is needed.',
    ),
    item: t('beboer', 'resident'),
    listed: ['cpr'],
  },
});

export const filing = filingOf(delivery);
