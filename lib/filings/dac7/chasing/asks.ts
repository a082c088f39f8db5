import { birthDate, cpr, cvr } from '@/lib/core/fields/kinds';
import type { Cells, Field, Fields, Section } from '@/lib/core/fields/table';
import { t, type Wording } from '@/lib/values/wording';
import { sellers } from '../fields/sellers';

// What a seller can be asked for. Each name stands in links that have been sent, so none may change.

type Key = keyof typeof sellers.fields;

/** One of the list's fields, without the help that is written for the operator. */
function asked(key: Key, more: Partial<Field> = {}): Field {
  const { label, kind, example } = sellers.fields[key] as Field;
  return { label, kind, example, need: 'if-shown', ...more };
}

const optional = { need: undefined };

export interface Ask {
  /** How the message names it. */
  readonly name: Wording;
  /** How the page of sellers names it. */
  readonly label: Wording;
  readonly fields: Fields;
  /** One section of all the fields, unless it is given. */
  readonly sections?: readonly Section[];
  /** Cells that say which of the seller's rows the answer is for. */
  readonly fixed?: Cells;
}

const personName = {
  firstName: asked('firstName'),
  middleName: asked('middleName', optional),
  lastName: asked('lastName'),
};
const companyName = {
  companyName: asked('companyName', { label: t('Virksomhedens juridiske navn', "The company's legal name") }),
};
const dateOfBirth = { birthDate: asked('birthDate', { kind: birthDate }) };
const birthplace = { birthCity: asked('birthCity'), birthCountry: asked('birthCountry') };
const tinCountry = asked('tinCountry', {
  label: t('Land, der udsteder skattenummeret', 'Country that issues the tax number'),
});
const tinLabel = t('Skattenummer (TIN)', 'Tax number (TIN)');

const addressOf = (
  title: Wording,
  [street, building, postCode, city, country]: readonly [Key, Key, Key, Key, Key],
) => ({
  label: title,
  fields: {
    [street]: asked(street),
    [building]: asked(building, optional),
    [postCode]: asked(postCode, optional),
    [city]: asked(city),
    [country]: asked(country),
  },
  sections: [{ title, fields: [street, building, postCode, city, country] }],
});

export const asks = {
  /** For a seller who is not known to be a person or a company. */
  identity: {
    name: t(
      'Dit eller virksomhedens navn og CPR-, CVR- eller skattenummer',
      "Your or the company's name, and CPR, CVR or tax number",
    ),
    label: t('Navn og skattenummer', 'Name and tax number'),
    fields: {
      type: asked('type', {
        label: t('Sælger du som person eller som virksomhed?', 'Do you sell as a person or as a company?'),
      }),
      ...personName,
      ...companyName,
      tinCountry,
      tin: asked('tin'),
      ...dateOfBirth,
    },
    sections: [
      { fields: ['type'] },
      { fields: Object.keys(personName), when: ({ type }) => type === 'person' },
      { fields: ['companyName'], when: ({ type }) => type === 'entity' },
      { fields: ['tinCountry', 'tin'] },
      { fields: ['birthDate'], when: ({ type, tinCountry: issuer = 'DK' }) => type === 'person' && issuer !== 'DK' },
    ],
  },
  name: { name: t('Dit fulde navn', 'Your full name'), label: t('Navn', 'Name'), fields: personName },
  companyName: { name: companyName.companyName.label, label: t('Navn', 'Name'), fields: companyName },
  birthDate: {
    name: t('Din fødselsdato', 'Your date of birth'),
    label: t('Fødselsdato', 'Birth date'),
    fields: dateOfBirth,
  },
  cpr: {
    name: t('Dit CPR-nummer', 'Your CPR number'),
    label: t('CPR-nummer', 'CPR number'),
    fields: { tin: asked('tin', { label: t('CPR-nummer', 'CPR number'), kind: cpr, example: '010385-9891' }) },
  },
  cvr: {
    name: t('Virksomhedens CVR-nummer', "The company's CVR number"),
    label: t('CVR-nummer', 'CVR number'),
    fields: { tin: asked('tin', { label: t('CVR-nummer', 'CVR number'), kind: cvr }) },
  },
  personTin: {
    name: t(
      'Dit skattenummer (TIN) og det land, der har udstedt det. Har du ikke et, så i stedet din fødeby og dit fødeland',
      'Your tax number (TIN), and the country that issued it. If you have none, your city and country of birth instead',
    ),
    label: tinLabel,
    fields: { tinCountry, tin: asked('tin', { label: tinLabel, need: 'by-rule' }), ...birthplace },
    sections: [
      { fields: ['tinCountry', 'tin'] },
      {
        title: t('Hvis du ikke har et skattenummer', 'If you have no tax number'),
        fields: Object.keys(birthplace),
        when: ({ tin }) => tin === undefined,
      },
    ],
  },
  companyTin: {
    name: t(
      'Virksomhedens skattenummer (TIN) og det land, der har udstedt det',
      "The company's tax number (TIN), and the country that issued it",
    ),
    label: tinLabel,
    fields: { tinCountry, tin: asked('tin', { label: tinLabel }) },
  },
  birthplace: {
    name: t('Din fødeby og dit fødeland', 'Your city and country of birth'),
    label: t('Fødested', 'Place of birth'),
    fields: birthplace,
  },
  address: {
    name: t('Din fulde adresse med land', 'Your full address, with the country'),
    ...addressOf(t('Adresse', 'Address'), ['street', 'building', 'postCode', 'city', 'country']),
  },
  registration: {
    name: t(
      'Virksomhedens nummer i hjemlandets virksomhedsregister',
      "The company's number in its own country's business register",
    ),
    label: t('Registreringsnummer', 'Registration number'),
    fields: {
      registration: asked('registration'),
      registrationCountry: asked('registrationCountry'),
      registrationType: asked('registrationType'),
    },
  },
  account: {
    name: t('Nummeret på den konto, vi udbetaler til', 'The number of the account that we pay into'),
    label: t('Konto', 'Account'),
    fields: {
      account: asked('account', {
        label: t('Konto, du får udbetalt til', 'Account that you are paid into'),
        help: t('Reg.nr. og kontonummer eller IBAN.', 'Danish bank code and account number, or IBAN.'),
      }),
    },
  },
  propertyAddress: {
    name: t('Den fulde adresse på hver ejendom, du udlejer', 'The full address of each property that you let'),
    ...addressOf(t('Ejendommens adresse', "The property's address"), [
      'propertyStreet',
      'propertyBuilding',
      'propertyPostCode',
      'propertyCity',
      'propertyCountry',
    ]),
    fixed: { activity: 'property' },
  },
} satisfies Record<string, Ask>;

export type AskName = keyof typeof asks;

export const askNames = Object.keys(asks) as AskName[];

/** Those that this version knows, in the order that they are asked. */
export const asksNamed = (names: readonly string[]): Ask[] =>
  askNames.filter((name) => names.includes(name)).map((name) => asks[name]);

/** Anybody with a link can change what it asks for, so only what the reference vouches for is taken. */
export function cellsToTake(names: readonly string[], cells: Cells): Cells {
  const taken = asksNamed(names).flatMap(({ fields, fixed = {} }) => [
    ...Object.entries(cells).filter(([key]) => Object.hasOwn(fields, key)),
    ...Object.entries(fixed),
  ]);
  return Object.fromEntries(taken);
}
