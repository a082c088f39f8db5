import {
  any,
  listOf,
  one,
  optional,
  some,
  type Content,
  type Layout,
  type Values,
} from '@/lib/core/authority-files/xml/layout';
import { codeAmong, textThat, xmlDate, type TextCheck } from '@/lib/core/authority-files/xml/text-checks';
import { readCell } from '@/lib/core/fields/cell';
import { cvr } from '@/lib/core/fields/kinds';
import { isRequired, type Field, type Fields } from '@/lib/core/fields/table';
import { verbatim } from '@/lib/values/convention';
import { t } from '@/lib/values/wording';
import { contacts } from '../fields/contacts';
import { details } from '../fields/details';
import { isin } from '../fields/kinds';
import { counterparties, papers, type Counterparty, type PaperKey } from '../fields/papers';

// REPO's file: the specification's attributes in its order, each with the field that fills it. The layout checks how a
// value is spelt, and the fields and rules check the value itself.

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

const paperKeys = (counterparty: Counterparty, group: Group): PaperKeys => ({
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

const filled = textThat(/\S/, t('udfyldt, eller attributten udeladt', 'filled in, or the attribute left out'));
const number = textThat(numberPattern, t('et tal som 1234.50', 'a number like 1234.50'));
const period = textThat(/^[12]\d{3}(?:0[1-9]|1[0-2])$/, t('år og måned som 202511', 'a year and month like 202511'));

/** A form accepts "Sverige" and "DK 1234 5674", but a file must have the code itself. */
function spelling(field: Field): TextCheck {
  const { kind } = field;
  if (kind.conventionAspect) return kind.conventionAspect === 'decimal' ? number : xmlDate;
  const isCoded = kind.options !== undefined || kind === cvr || kind === isin;
  return (text) => {
    const code = isCoded ? readCell(field, text, verbatim).value : undefined;
    return typeof code === 'string' ? codeAmong([code])(text) : undefined;
  };
}

function attributesOf(keys: Readonly<Record<string, string>>, fields: Fields): Content['attributes'] {
  const entries = Object.entries(keys).flatMap(([name, key]) => {
    const field = fields[key];
    if (!field) return [];
    const text: TextCheck = (given) => filled(given) ?? spelling(field)(given);
    // The CVR number has two names, so its field reports when it is missing.
    return [[name, { text, isRequired: isRequired(field) && !name.startsWith('cvrn') }] as const];
  });
  return Object.fromEntries(entries);
}

const masterdata = one('masterdata', {
  attributes: { ...attributesOf(masterKeys, details.fields), refperio: { text: period, isRequired: true } },
  children: [
    one('kontaktpersoner', [
      listOf('persons', any('person', { attributes: attributesOf(personKeys, contacts.fields) })),
    ]),
  ],
});

/** The papers are in one list for each kind of counterparty and group. */
export const paperLists = counterparties.flatMap(({ value: counterparty }) =>
  groups.map((group) => ({
    counterparty,
    group,
    key: `${counterparty} ${group}`,
    keys: paperKeys(counterparty, group),
  })),
);

const holdings = counterparties.map(({ value }) =>
  optional(value, {
    someOf: groups,
    children: paperLists
      .filter(({ counterparty }) => counterparty === value)
      .map(({ group, key, keys }) =>
        optional(group, [listOf(key, some('papir', { attributes: attributesOf(keys, papers.fields) }))]),
      ),
  }),
);

export const layout: Layout<Values> = one('REPO', {
  attributes: {
    version: { text: codeAmong(['1']), isRequired: true },
    language: { text: codeAmong(['danish', 'english']), isRequired: true },
  },
  children: [masterdata, ...holdings],
});
