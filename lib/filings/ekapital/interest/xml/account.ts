import type Big from 'big.js';
import type { Element } from '@/lib/output/xml-text';
import { danishNumber } from '@/lib/values/number';
import { isBeneficiary, isOfDepot, periodsOf, said, totalOf, type Account, type Period } from '../model/account';
import { deeds, deposits, type System } from '../systems';
import { branch, leaf } from './elements';
import { partyList } from './holder';

// The four schemas keep their shared elements in one order, and a field that a system lacks is undefined.

const money = (name: string, amount: Big | undefined) => leaf(name, amount && danishNumber(amount, 2));

/** The elements that the systems name differently. */
export function namesIn({ name }: System) {
  const dated = name === 'Pantebreve' ? 'Deponering' : 'Konto';
  return {
    accountNumber: name === 'Indlån' || name === 'Udlån' ? `${name}KontoNummer` : 'PantIdentifikationNummer',
    opened: `${dated}StartDato`,
    closed: `${dated}OphørDato`,
    balance: name === 'Indlån' ? 'IndlånKontoIndestående' : 'LånRestgældBeløb',
  };
}

const periodElement = (period: Period, system: System): Element => [
  'Kontoperiode',
  [
    money('RenteBeløb', said(period, 'interest')),
    leaf('PantebrevDepotID', said(period, 'depotId')),
    leaf('PantebrevDepotNummer', said(period, 'depotNumber')),
    leaf('KontantlånIndfriKode', said(period, 'redemption')),
    money('KontantlånKurstab', said(period, 'redemptionLoss')),
    money('ReservefondUdlodning', said(period, 'reservePayment')),
    money('KundeordningBeløb', said(period, 'loyaltyPayment')),
    leaf('LånForholdRestanceMarkering', said(period, 'isInArrears')),
    leaf('KontoperiodeOpstartDato', said(period, 'periodStart')),
    leaf('KontoperiodeOphørDato', said(period, 'periodEnd')),
    leaf('KontoTypeKode', said(period, 'accountType')),
    leaf('FlereEndToKontohavereIkkeAlleOplyst', said(period, 'hasUnnamedHolders')),
    partyList(
      'Kontohaver',
      period.filter((line) => !isBeneficiary(line)),
      system === deposits,
    ),
    partyList('Rentenyder', period.filter(isBeneficiary), system === deposits),
  ],
];

function periodList(account: Account, system: System): Element {
  const periods = (ofDepot: boolean) =>
    periodsOf(account)
      .filter((period) => isOfDepot(period) === ofDepot)
      .map((period) => periodElement(period, system));
  const sides = (): Element[] => [
    ['LånTager', [['KontoperiodeListe', periods(false)]]],
    ['Depothaver', [['KontoperiodeListe', periods(true)]]],
  ];
  const list: Element = ['KontoperiodeÅrsUltimoListe', system === deeds ? sides() : periods(false)];
  return system === deposits ? list : ['KontoperiodeValg', [list]];
}

/** What follows the ids in a new report or a correction. */
export function accountElements(account: Account, system: System): (Element | undefined)[] {
  const names = namesIn(system);
  return [
    leaf('NoteTekst', said(account, 'note')),
    branch('KontoDetaljer', [
      branch('Pengeinstitut', [
        leaf('BankRegistreringsnummer', said(account, 'regNumber')),
        leaf('BankKontoIBANNummer', said(account, 'iban')),
      ]),
      leaf(names.accountNumber, said(account, 'accountNumber')),
      branch('EjendomIdentifikationValg', [
        branch('IndenlandskEjendom', [leaf('BestemtFastEjendomBFENummer', said(account, 'propertyNumber'))]),
        branch('UdenlandskEjendom', [branch('EjendomLand', [leaf('LandKode', said(account, 'propertyCountry'))])]),
      ]),
      leaf(names.opened, said(account, 'opened')),
      leaf(names.closed, said(account, 'closed')),
      leaf('KontoValutaKode', said(account, 'currency')),
      leaf('IndlånKontoInddragelseSpærringDato', said(account, 'blocked')),
    ]),
    branch('Beløb', [
      money('RenteBeløb', totalOf(account, 'interest')),
      money(names.balance, said(account, 'balance')),
      money('RenteKalkuleretPræmieBeløb', said(account, 'premium')),
      money('LånKursværdi', said(account, 'marketValue')),
      money('KontantlånKurstab', totalOf(account, 'redemptionLoss')),
      money('ReservefondUdlodning', totalOf(account, 'reservePayment')),
      money('KundeordningBeløb', totalOf(account, 'loyaltyPayment')),
    ]),
    periodList(account, system),
  ];
}
