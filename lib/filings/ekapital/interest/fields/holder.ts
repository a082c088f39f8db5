import { country } from '@/lib/core/fields/iso-kinds';
import { choice, line, withRole } from '@/lib/core/fields/kinds';
import type { Field, Fields, Known, Section } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { addressFields, foreignFields, identityFields, rareAddressFields } from '../../holder';
import { birthDay, cprOrCvr, usuallyNo } from './kinds';

// The schemas have no owner status. They tell holders apart by the structure that each is written in.
const holderKinds = [
  {
    value: 'indlænding',
    label: t('Person eller virksomhed i Danmark', 'Person or company in Denmark'),
    aliases: ['Resident'],
  },
  { value: 'udenlandsk person', label: t('Person i udlandet', 'Person abroad') },
  { value: 'udenlandsk virksomhed', label: t('Virksomhed i udlandet', 'Company abroad') },
  {
    value: 'uden CPR',
    label: t('Flygtning eller asylansøger uden CPR-nummer', 'Refugee or asylum seeker with no CPR number'),
    aliases: ['Flygtning', 'Refugee'],
  },
  { value: 'ukendt', label: t('Kan ikke identificeres', 'Cannot be identified'), aliases: ['Unknown'] },
  {
    value: 'irrelevant',
    label: t('Skal ikke identificeres', 'Does not need to be identified'),
    aliases: ['Is not to be identified'],
    hint: t(
      'Vælg kun dette, når årets vejledning siger, at kunden ikke skal oplyses.',
      "Choose this only if the year's guide says to leave the customer unnamed.",
    ),
  },
] as const;

type HolderKind = (typeof holderKinds)[number]['value'];

/** eKapital's shared field, with the length from these schemas. */
const limited = <F extends Field<string>>(field: F, longest: number) => ({
  ...field,
  kind: withRole(field.kind.role, line(longest, field.kind.size)),
});

export const holderFields = {
  holderKind: {
    label: t('Hvem er kunden?', 'Who is the customer?'),
    header: t('Kundetype', 'Kind of customer'),
    help: t('Det er kundens bopæl 31. december, der gælder.', 'Go by where the customer lived on 31 December.'),
    kind: choice(holderKinds),
    fallback: 'indlænding',
    initial: 'indlænding',
  },
  holderNumber: {
    ...identityFields.holderNumber,
    help: t('Kan udelades for en kunde i udlandet.', 'It can be left out for a customer abroad.'),
    kind: cprOrCvr,
  },
  firstName: { ...limited(addressFields.firstName, 300), help: undefined },
  lastName: limited(addressFields.lastName, 300),
  companyName: {
    label: t('Virksomhedens navn', 'Company name'),
    aliases: ['Firmanavn'],
    kind: withRole('title', line(300)),
    need: 'if-shown',
  },
  street: limited(addressFields.street, 70),
  building: limited(addressFields.building, 10),
  postCode: limited(addressFields.postCode, 15),
  city: limited(addressFields.city, 70),
  country: addressFields.country,
  tin: { ...foreignFields.tin, kind: line(25, 'medium') },
  tinCountry: {
    label: t('Land, der har udstedt skattenummeret', 'Country that issued the tax number'),
    header: t('TIN-land', 'TIN country'),
    help: t('Udfyldes kun, hvis det ikke er bopælslandet.', 'Fill this in only if it is not the country of residence.'),
    kind: country,
  },
  isIncomplete: {
    label: t(
      'Mangler der oplysninger om kunden, som du forgæves har prøvet at skaffe?',
      "Are any of the customer's details missing, even though you have tried to get them?",
    ),
    header: t('Oplysninger kan ikke skaffes', 'Details cannot be had'),
    ...usuallyNo,
  },
  birthDate: { label: t('Fødselsdato', 'Date of birth'), kind: birthDay },
  birthplace: limited(foreignFields.birthplace, 35),
  birthCountry: foreignFields.birthCountry,
  floor: limited(rareAddressFields.floor, 5),
  side: limited(rareAddressFields.side, 10),
  postBox: limited(rareAddressFields.postBox, 20),
  village: limited(rareAddressFields.village, 70),
  region: limited(rareAddressFields.region, 70),
  isChair: {
    label: t(
      'Står personen som formand eller administrator for en forening, et bo eller lignende uden eget nummer?',
      'Is the person listed as the chair or administrator of a body with no number of its own, such as an association or an estate?',
    ),
    header: t('Formand eller administrator', 'Chair or administrator'),
    ...usuallyNo,
  },
} satisfies Fields;

/** Only deposits have a structure for a resident with no CPR number. */
export const holderKindOfLoans = {
  ...holderFields.holderKind,
  kind: choice<HolderKind>(holderKinds.filter(({ value }) => value !== 'uden CPR')),
};

const isOneOf =
  (...kinds: HolderKind[]) =>
  ({ holderKind }: Known<typeof holderFields>) =>
    holderKind !== undefined && kinds.includes(holderKind);

export const isAbroad = isOneOf('udenlandsk person', 'udenlandsk virksomhed');
const mayHaveNumber = isOneOf('indlænding', 'udenlandsk person', 'udenlandsk virksomhed');
const mayBeChair = isOneOf('indlænding', 'udenlandsk person');
const isNamedPerson = isOneOf('udenlandsk person', 'uden CPR');
const hasAddress = isOneOf('udenlandsk person', 'udenlandsk virksomhed', 'uden CPR');

export const holderSections: Section<typeof holderFields>[] = [
  { fields: ['holderNumber'], when: mayHaveNumber },
  { fields: ['firstName', 'lastName'], lines: [['firstName', 'lastName']], when: isNamedPerson },
  { fields: ['companyName'], when: isOneOf('udenlandsk virksomhed') },
  {
    fields: ['street', 'building', 'postCode', 'city'],
    lines: [
      ['street', 'building'],
      ['postCode', 'city'],
    ],
    when: hasAddress,
  },
  {
    fields: ['country', 'region', 'tin', 'tinCountry'],
    lines: [
      ['country', 'region'],
      ['tin', 'tinCountry'],
    ],
    when: isAbroad,
  },
  {
    fields: ['birthDate', 'birthplace', 'birthCountry'],
    lines: [['birthDate', 'birthplace', 'birthCountry']],
    when: isNamedPerson,
  },
  { fields: ['isIncomplete'], when: isAbroad },
  {
    title: t('Flere adressefelter', 'More address fields'),
    fields: ['floor', 'side', 'postBox', 'village'],
    lines: [
      ['floor', 'side'],
      ['postBox', 'village'],
    ],
    when: hasAddress,
    folded: true,
  },
  {
    title: t('Formand eller administrator', 'Chair or administrator'),
    fields: ['isChair'],
    when: mayBeChair,
    folded: true,
  },
];
