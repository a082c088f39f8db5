import { choice, listOf, one, optional, some, type Layout } from '@/lib/core/authority-files/xml/layout';
import { rootOf } from '../filings';
import { deeds, deposits, hasField, type Key, type System } from '../systems';
import type { Edition } from '../years';
import * as is from './text-checks';

// The annual part of Skattestyrelsen's four schemas. A test compares it with the schemas themselves.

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

const countryCode = <K extends string>(key: K) => [one('LandKode', is.letters(2), key)];
const names = [
  one('PersonNavnForNavn', is.text(300), 'firstName'),
  one('PersonNavnEfterNavn', is.text(300), 'lastName'),
];
const chair = one('VirksomhedFormandAdministrator', is.boolean, 'isChair');
const cpr = one('PersonCPRNummer', is.cpr, 'holderNumber');

const birth = optional('FødselInformationStruktur', [
  optional('PersonFødselDato', is.date, 'birthDate'),
  optional('FødeStat', countryCode('birthCountry')),
  optional('PersonFødeSted', is.text(35), 'birthplace'),
]);

const taxNumber = optional('TINNummerStruktur', [
  one('TINNummer', is.text(25), 'tin'),
  one('UdstedendeLand', countryCode('tinCountry')),
]);

const danishAddress = optional('IndberetningDanskAdresseStruktur', [
  optional('AdresseVejNavn', is.text(100), 'street'),
  optional('AdresseFraHusNummer', is.integer(3), 'houseNumber'),
  optional('AdresseTilHusNummer', is.integer(3)),
  optional('AdresseFraHusBogstav', is.houseLetter, 'houseLetter'),
  optional('AdresseTilHusBogstav', is.houseLetter),
  optional('AdresseEtageTekst', is.text(2), 'floor'),
  optional('AdresseSideDørTekst', is.text(4), 'side'),
  optional('AdresseCONavn', is.text(300)),
  optional('AdressePostNummer', is.fourDigitNumber, 'postCode'),
  optional('AdressePostDistrikt', is.text(20), 'city'),
  optional('AdresseByNavn', is.text(300), 'village'),
  optional('AdressePostBox', is.integer(4), 'postBox'),
]);

const foreignAddress = optional('IndberetningUdenlandskAdresseStruktur', [
  optional('LandKode', is.letters(2), 'country'),
  optional('AdresseStruktureret', [
    optional('IndberetningUdenlandskAdresseVejNavn', is.text(70), 'street'),
    optional('IndberetningUdenlandskAdresseHusNummer', is.text(10), 'building'),
    optional('IndberetningUdenlandskAdresseSideDørTekst', is.text(10), 'side'),
    optional('IndberetningUdenlandskAdresseEtageTekst', is.text(5), 'floor'),
    optional('IndberetningUdenlandskAdressePostDistrikt', is.text(70), 'city'),
    optional('IndberetningUdenlandskAdressePostBoksNummer', is.text(20), 'postBox'),
    optional('IndberetningUdenlandskAdressePostNummer', is.text(15), 'postCode'),
    optional('IndberetningUdenlandskAdresseBy', is.text(70), 'town'),
    optional('IndberetningUdenlandskAdresseLandsdel', is.text(70), 'region'),
  ]),
  optional(
    'AdresseUstruktureret',
    [1, 2, 3, 4, 5, 6, 7].map((line) => optional(`AlternativAdresseAdresseLinie${line}`, is.text(70))),
  ),
]);

function identity(party: 'Kontohaver' | 'Rentenyder', system: System) {
  const isComplete = one(`${party}IdentifikationMulig`, is.boolean, 'isComplete');
  const resident = listOf('resident', one('Person', [cpr, chair]));
  const withoutCpr = listOf('withoutCpr', one(`${party}UdenCPRNummer`, [...names, birth, danishAddress]));
  const foreignPerson = one('Person', [
    { ...cpr, least: 0 },
    ...names,
    foreignAddress,
    birth,
    taxNumber,
    chair,
    isComplete,
  ]);
  const foreignCompany = one('Virksomhed', [
    optional('VirksomhedSENummer', is.seNumber, 'holderNumber'),
    one('VirksomhedNavnFirmaNavn', is.text(300), 'companyName'),
    foreignAddress,
    taxNumber,
    isComplete,
  ]);
  const person = system === deposits ? one('PersonValg', choice(resident, withoutCpr)) : resident;
  return one(
    `${party}Valg`,
    choice(
      one('IndlændingValg', choice(person, one('VirksomhedSENummer', is.seNumber, 'residentCvr'))),
      one(
        'ValutaudlændingValg',
        choice(listOf('foreignPerson', foreignPerson), listOf('foreignCompany', foreignCompany)),
      ),
      one(`${party}Ukendt`, is.empty, 'unknown'),
      one(`${party}Irrelevant`, is.empty, 'irrelevant'),
    ),
  );
}

export function layoutOf(system: System, { hasBbrProperty = false }: Partial<Edition> = {}) {
  const own = namesIn(system);
  /** Leaves an element out for a system that lacks its field. */
  const ifOwn = <V>(element: Layout<V>) => hasField(system, element.key as Key) && element;
  const oneUnlessDeposit = system === deposits ? optional : one;
  const interest = oneUnlessDeposit('RenteBeløb', is.amount, 'interest');
  const payments = [
    ifOwn(optional('KontantlånKurstab', is.amount, 'redemptionLoss')),
    ifOwn(optional('ReservefondUdlodning', is.amount, 'reservePayment')),
    ifOwn(optional('KundeordningBeløb', is.unsigned, 'loyaltyPayment')),
  ];

  function period(isOfDepot: boolean) {
    const holder = some('KontohaverOplysninger', [
      !isOfDepot && ifOwn(optional('LånForholdGældEftergivelseKode', is.integer(1), 'forgiveness')),
      hasField(system, 'foreignPropertyNumber') &&
        optional('UdenlandskEjendom', [one('EjendomNummer', is.integer(6), 'foreignPropertyNumber')]),
      identity('Kontohaver', system),
    ]);
    const beneficiary = some('RentenyderOplysninger', [identity('Rentenyder', system)]);
    return some('Kontoperiode', [
      interest,
      isOfDepot && one('PantebrevDepotID', is.text(15), 'depotId'),
      isOfDepot && one('PantebrevDepotNummer', is.text(15), 'depotNumber'),
      ifOwn(optional('KontantlånIndfriKode', is.text(1, 0), 'redemption')),
      ...payments,
      ifOwn(one('LånForholdRestanceMarkering', is.boolean, 'isInArrears')),
      optional('KontoperiodeOpstartDato', is.date, 'periodStart'),
      optional('KontoperiodeOphørDato', is.date, 'periodEnd'),
      ifOwn(one('KontoTypeKode', is.text(10), 'accountType')),
      one('FlereEndToKontohavereIkkeAlleOplyst', is.boolean, 'hasUnnamedHolders'),
      one('KontohaverListe', [listOf('holders', holder)]),
      (isOfDepot || system === deposits) && optional('RentenyderListe', [listOf('beneficiaries', beneficiary)]),
    ]);
  }
  const periods = listOf('periods', period(false));
  const year = one('KontoperiodeÅrsUltimoListe', [
    system === deeds ? one('LånTager', [one('KontoperiodeListe', [periods])]) : periods,
    system === deeds && one('Depothaver', [one('KontoperiodeListe', [listOf('depotPeriods', period(true))])]),
  ]);

  const bank = [
    one('BankRegistreringsnummer', is.regNumber, 'regNumber'),
    ifOwn(one('BankKontoIBANNummer', is.text(34), 'iban')),
  ];
  const property = choice(
    one('IndenlandskEjendom', [
      !hasBbrProperty && one('BestemtFastEjendomBFENummer', is.integer(10), 'propertyNumber'),
      hasBbrProperty && one('KommuneNummer', is.municipality, 'municipality'),
      hasBbrProperty && one('EjendomNummer', is.integer(6), 'bbrNumber'),
    ]),
    one('UdenlandskEjendom', [one('EjendomLand', countryCode('propertyCountry'))]),
  );
  const ids = one('IndberetningIdentifikatorStruktur', [
    one('IndberetningID', is.text(50), 'id'),
    optional('RettelseID', [one('IndberetningID', is.text(50), 'corrects')]),
  ]);

  const report = one('RetbarKontoOplysninger', [
    ids,
    optional('NoteTekst', is.text(500), 'note'),
    one('KontoDetaljer', [
      hasField(system, 'regNumber') && optional('Pengeinstitut', bank),
      one(own.accountNumber, is.text(15), 'accountNumber'),
      hasField(system, 'propertyNumber') && optional('EjendomIdentifikationValg', property),
      one(own.opened, is.date, 'opened'),
      optional(own.closed, is.date, 'closed'),
      one('KontoValutaKode', is.letters(3), 'currency'),
      ifOwn(optional('IndlånKontoInddragelseSpærringDato', is.date, 'blocked')),
    ]),
    oneUnlessDeposit('Beløb', [
      interest,
      optional(own.balance, is.amount, 'balance'),
      ifOwn(optional('RenteKalkuleretPræmieBeløb', is.amount, 'premium')),
      ifOwn(optional('LånKursværdi', is.amount, 'marketValue')),
      ...payments,
    ]),
    system === deposits ? year : one('KontoperiodeValg', [year]),
  ]);

  return one(rootOf(system), [
    one('Indberetningsperiode', [one('IndkomstÅr', is.fourDigitNumber, 'year')]),
    one('Indberetningspligtig', [one('VirksomhedSENummer', is.seNumber, 'seNumber')]),
    one('KontoID', is.accountId, 'accountId'),
    one('IndberetningValg', choice(listOf('invalidation', one('Invalidering', [ids])), listOf('report', report))),
  ]);
}
