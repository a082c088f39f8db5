import { country } from '@/lib/core/fields/iso-kinds';
import { choice, printedText, text, withRole, type DecisionTree } from '@/lib/core/fields/kinds';
import { keysOf, wholeAddress, wholeName, type Fields, type Section } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { isCoOwner, shareFields } from './owner-share';

// The fields of the holder of an account or a depot, shared by the eKapital systems.

export const ownerStatuses = [
  { value: '0', label: t('Indlænding', 'Resident') },
  { value: '1', label: t('Valutaudlænding', 'Non-resident') },
  {
    value: '2',
    label: t('Forening, administrator eller flere end to ejere', 'Association, administrator or more than two owners'),
  },
  { value: '4', label: t('Indlænding, én af to ejere', 'Resident, one of two owners') },
  { value: '5', label: t('Valutaudlænding, én af to ejere', 'Non-resident, one of two owners') },
  { value: '7', label: t('Flygtning uden CPR-nummer', 'Refugee with no CPR number') },
  { value: 'F', label: t('Indlænding, én af flere end to ejere', 'Resident, one of more than two owners') },
  { value: 'V', label: t('Valutaudlænding, én af flere end to ejere', 'Non-resident, one of more than two owners') },
] as const;

const twoOwners = {
  label: t('To ejere', 'Two owners'),
  hint: t('Begge indberettes med de fulde beløb.', 'Both are reported with the full amounts.'),
};

const moreOwners = {
  label: t('Flere end to ejere', 'More than two owners'),
  hint: t(
    'Fra 2025. Hver ejer indberettes med sin ejerandel og de fulde beløb.',
    'From 2025. Each owner is reported with a share and the full amounts.',
  ),
};

const until2024 = t('Til og med 2024 også ved flere end to ejere.', 'Up to 2024, also for more than two owners.');

const howManyOwners = t('Hvor mange ejere har depotet?', 'How many owners does the custody account have?');

const whoIsTheHolder: DecisionTree = {
  text: t('Hvordan er ejeren registreret hos dig?', 'How is the owner registered with you?'),
  answers: [
    {
      label: t('Som hjemmehørende i Danmark (indlænding)', 'As a resident of Denmark'),
      hint: t('En person eller en virksomhed.', 'A person or a company.'),
      leadsTo: {
        text: howManyOwners,
        answers: [
          { label: t('Én ejer', 'One owner'), leadsTo: '0' },
          { ...twoOwners, leadsTo: '4' },
          { ...moreOwners, leadsTo: 'F' },
          {
            label: t(
              'En administrator eller en forening uden CVR-nummer',
              'An administrator, or an association with no CVR number',
            ),
            hint: until2024,
            leadsTo: '2',
          },
        ],
      },
    },
    {
      label: t('Som hjemmehørende i udlandet (valutaudlænding)', 'As a non-resident'),
      hint: t('En person eller en virksomhed.', 'A person or a company.'),
      leadsTo: {
        text: howManyOwners,
        answers: [
          {
            label: t('Én ejer eller en administrator', 'One owner, or an administrator'),
            hint: until2024,
            leadsTo: '1',
          },
          { ...twoOwners, leadsTo: '5' },
          { ...moreOwners, leadsTo: 'V' },
        ],
      },
    },
    {
      label: t('Som flygtning eller asylansøger uden CPR-nummer', 'As a refugee or asylum seeker with no CPR number'),
      leadsTo: '7',
    },
  ],
};

// The form sets no maximum lengths. These keep a holding on one page.
const name = withRole('name', printedText(100));
const addressNumber = withRole('address-number', printedText(20, 'short'));

export const identityFields = {
  holderNumber: {
    label: t('CPR- eller CVR-nummer', 'CPR or CVR number'),
    header: t('CPR/CVR', 'CPR/CVR'),
    aliases: ['CPR', 'CVR', 'CPR-nr.', 'Cpr-nr./se-nr./cvr-nr.'],
    help: t(
      'Kan udelades for en ejer i udlandet eller en forening uden nummer. For en flygtning skriver du fødselsdatoen og fire nuller: DDMMÅÅ0000.',
      'It can be left out for a non-resident, or an association with no number. For a refugee, enter the date of birth and four zeros: DDMMYY0000.',
    ),
    kind: text(20, 'medium'),
    need: 'by-rule',
  },
  ownerStatus: {
    label: t('Ejerstatuskode', 'Owner status'),
    aliases: ['Ejerstatus', 'Kode for depotets ejerforhold'],
    kind: { ...choice(ownerStatuses), question: whoIsTheHolder },
    need: 'always',
  },
} satisfies Fields;

const companyInBoth = t(
  'Er ejeren en virksomhed, så skriv navnet i begge felter.',
  'For a company, enter its name in both fields.',
);

export const addressFields = {
  firstName: {
    label: t('Fornavn', 'First name'),
    aliases: ['Fornavn(e)', 'Fornavn(e) på person', 'Fornavn(e)/Virksomhedens navn'],
    help: companyInBoth,
    kind: name,
    need: 'if-shown',
  },
  lastName: {
    label: t('Efternavn', 'Last name'),
    aliases: ['Efternavn på person', 'Efternavn/Virksomhedens navn'],
    kind: name,
    need: 'if-shown',
  },
  street: {
    label: t('Vej', 'Street'),
    aliases: ['Vejnavn', 'VEJNVN'],
    kind: withRole('words', printedText(100)),
    need: 'by-rule',
  },
  building: { label: t('Husnr.', 'House number'), kind: addressNumber, need: 'by-rule' },
  postCode: { label: t('Postnr.', 'Post code'), kind: addressNumber, need: 'by-rule' },
  city: {
    label: t('By', 'City'),
    aliases: ['Postdistrikt', 'Postdistrikt (bynavn)', 'Distrikt', 'POSTDISTRADR'],
    kind: name,
    need: 'if-shown',
  },
  country: {
    label: t('Land', 'Country'),
    header: t('Landekode', 'Country code'),
    aliases: [
      'Land',
      'Country',
      'LANDKOD',
      'Hjemlandsbetegnelse for valutaudlænding',
      'Hjemlandsbetegnelse for valutaudlænding - ISO-format',
    ],
    kind: country,
    need: 'by-rule',
  },
} satisfies Fields;

export const foreignFields = {
  tin: {
    label: t('Udenlandsk skattenummer (TIN)', 'Foreign tax number (TIN)'),
    header: t('TIN', 'TIN'),
    aliases: ['TINnr.'],
    kind: printedText(40, 'medium'),
  },
  tinType: {
    label: t('TIN-typekode', 'TIN type code'),
    aliases: ['TINnr.-typekode', 'TINNRTYPEKOD'],
    help: t(
      'Blanketten forklarer ikke koderne, så Klarfil kontrollerer ikke feltet.',
      'The form does not explain the codes, so Klarfil does not check this field.',
    ),
    kind: printedText(20, 'short'),
  },
  birthplace: { label: t('Fødselssted', 'Place of birth'), aliases: ['Fødested'], kind: name },
  birthCountry: {
    label: t('Fødeland', 'Country of birth'),
    aliases: ['Landekode for fødselsstat', 'Fødelands landekode'],
    kind: country,
  },
} satisfies Fields;

export const rareAddressFields = {
  careOf: { label: t('c/o-navn', 'c/o name'), kind: name },
  floor: { label: t('Etage', 'Floor'), kind: addressNumber },
  side: { label: t('Side', 'Side'), kind: addressNumber },
  postBox: {
    label: t('Postboks', 'Post box'),
    aliases: ['POSTBOXADR'],
    kind: withRole('address-number', printedText(40, 'medium')),
  },
  village: { label: t('Landsby', 'Village'), kind: name },
  houseName: { label: t('Husnavn', 'House name'), kind: name },
  flat: { label: t('Lejlighed/værelse', 'Flat or room'), aliases: ['Lejlighed/værelses nr.'], kind: addressNumber },
  region: { label: t('Egn/landsdel/stat', 'Region or state'), kind: name },
} satisfies Fields;

export const holderFields = {
  ...identityFields,
  ...addressFields,
  ...foreignFields,
  ...rareAddressFields,
  ...shareFields,
};

interface Holder {
  readonly ownerStatus?: string;
}

/** Status U occurs only in SKAT's letter of 2010. */
export const isNonResident = ({ ownerStatus }: Holder): boolean =>
  ownerStatus === '1' || ownerStatus === '5' || ownerStatus === 'U' || ownerStatus === 'V';

export const needsAddress = (holder: Holder): boolean => isNonResident(holder) || holder.ownerStatus === '7';

export const holderSplits = {
  wholeName: { ...wholeName, into: ['firstName', 'lastName'] },
  wholeAddress: { ...wholeAddress, into: ['street', 'building', 'postCode', 'city'] },
} as const;

export const holderSections: Section<typeof holderFields>[] = [
  { title: t('Ejer', 'Owner'), fields: ['ownerStatus', 'holderNumber'] },
  { fields: ['ownerShare'], when: isCoOwner },
  {
    fields: keysOf(addressFields),
    lines: [
      ['firstName', 'lastName'],
      ['street', 'building'],
      ['postCode', 'city'],
    ],
    when: needsAddress,
  },
  {
    title: t('Flere adressefelter', 'More address fields'),
    fields: keysOf(rareAddressFields),
    lines: [
      ['floor', 'side'],
      ['village', 'houseName'],
      ['flat', 'region'],
    ],
    when: needsAddress,
    folded: true,
  },
  {
    title: t('Udenlandsk skattenummer og fødested', 'Foreign tax number and place of birth'),
    fields: keysOf(foreignFields),
    folded: true,
    lines: [['birthplace', 'birthCountry']],
    when: isNonResident,
  },
];
