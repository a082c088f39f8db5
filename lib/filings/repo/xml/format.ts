import type { Counterparty, PaperKey } from '../fields/papers';

// The specification's lists of attributes, in its order, each with the field that fills it.

export type Attributes = Readonly<Record<string, string | undefined>>;

/** `refperio` is made of the year and the month, and `gadenavn` of the street and the house number. */
export const masterKeys = {
  loebenr: 'serial',
  refperio: 'month',
  idno: 'cvr',
  firmanavn: 'name',
  gadenavn: 'street',
  boks: 'box',
  postnr: 'postCode',
  by: 'city',
  tlf: 'phone',
} as const;

export const personKeys = { fuldtnavn: 'name', email: 'email', tlf: 'phone' } as const;

export const groups = ['medisinkode', 'udenisinkode'] as const;
export type Group = (typeof groups)[number];

type PaperKeys = Readonly<Record<string, PaperKey>>;

/** A file is written with one of the two names for the CVR number, and read with either. */
const identification: Record<Counterparty, PaperKeys> = {
  dkcvr: { cvrn: 'cvr', cvrnr: 'cvr' },
  dksektor: { sektorkode: 'sector' },
  valutaudl: { landekode: 'country', sektorkode: 'sector' },
};

const currencies: PaperKeys = { notval: 'quotedIn', handval: 'tradedIn' };

const description: Record<Group, PaperKeys> = {
  medisinkode: { ...currencies, isin: 'isin', papirnavn: 'name', boersid: 'exchange' },
  udenisinkode: {
    instrkode: 'instrument',
    udstsekt: 'issuerSector',
    udstland: 'issuerCountry',
    udststed: 'placeOfIssue',
    ...currencies,
    internkode: 'internalCode',
    papirnavn: 'name',
  },
};

export const paperKeys = (counterparty: Counterparty, group: Group): PaperKeys => ({
  ...identification[counterparty],
  depotstedmodpart: 'otherDepository',
  antalstk: 'quantity',
  nomvaerdi: 'nominalValue',
  markedsvaerdi: 'marketValue',
  ...description[group],
  forrtype: 'dealType',
  valdatospot: 'spotDate',
  valdatotermin: 'forwardDate',
  ordrenrspot: 'spotOrder',
  ordrenrtermin: 'forwardOrder',
  depotstedindb: 'ownDepository',
});

export const numberPattern = /^-?\d+(?:\.\d+)?$/;
