import { country } from '@/lib/core/fields/iso-kinds';
import { choice, text, withRole } from '@/lib/core/fields/kinds';
import { keysOf, type Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { addressTypes, registrationTypes } from './codes';
import { addressNumber, line, mediumLine, paragraph, properName, taxNumber, title, words } from './kinds';

export const sellerId = {
  label: t('Sælger-id', 'Seller id'),
  aliases: ['Sælgernummer', 'Sælgernr.', 'Seller number', 'Seller no.'],
  kind: mediumLine,
};

export const commonAddressFields = {
  street: {
    label: t('Vej', 'Street'),
    aliases: ['Vejnavn', 'Gade', 'Gadenavn', 'ADDR_STREET'],
    kind: words,
    need: 'by-rule',
  },
  building: {
    label: t('Husnr.', 'House number'),
    aliases: ['Husnummer', 'House no.', 'ADDR_BUILDING'],
    kind: addressNumber,
    need: 'by-rule',
  },
  postCode: {
    label: t('Postnr.', 'Post code'),
    aliases: ['Postnummer', 'Postal code', 'Zip', 'Zip code', 'ADDR_POST_CODE'],
    kind: addressNumber,
    need: 'by-rule',
  },
  city: { label: t('By', 'City'), aliases: ['Bynavn', 'Town', 'ADDR_CITY'], kind: properName, need: 'by-rule' },
  country: {
    label: t('Land', 'Country'),
    aliases: ['Landekode', 'Country code', 'ADDR_COUNTRY'],
    kind: country,
    need: 'in-form',
    initial: 'DK',
  },
} satisfies Fields;

export const addressLines = [
  ['street', 'building'],
  ['postCode', 'city'],
] as const;
export const rareAddressLines = [
  ['floor', 'suite'],
  ['district', 'postBox'],
] as const;

export const rareAddressFields = {
  floor: { label: t('Etage', 'Floor'), aliases: ['ADDR_FLOOR'], kind: addressNumber },
  suite: {
    label: t('Dør eller værelse', 'Door or suite'),
    aliases: ['Dør', 'Værelse', 'ADDR_SUITE'],
    kind: addressNumber,
  },
  district: { label: t('Kommune', 'District'), aliases: ['Municipality', 'ADDR_DISTRICT'], kind: properName },
  postBox: {
    label: t('Postboks', 'Post box'),
    aliases: ['PO box', 'ADDR_POB'],
    kind: withRole('address-number', mediumLine),
  },
  subEntity: {
    label: t('Bydel eller region', 'Region'),
    aliases: ['Bydel', 'ADDR_COUNTRY_SUB_ENTITY'],
    help: t('Bruges ikke i danske adresser.', 'Not used in Danish addresses.'),
    kind: properName,
  },
  freeAddress: {
    label: t('Adresse som fritekst', 'Address as free text'),
    aliases: ['ADDR_FREE'],
    help: t(
      'Kun når adressen ikke kan deles op i vej, postnummer og by.',
      'Only when the address cannot be split into street, post code and city.',
    ),
    kind: paragraph,
  },
  addressType: {
    label: t('Adressetype', 'Address type'),
    aliases: ['ADDR_LEGAL_ADDRESS_TYPE'],
    kind: choice(addressTypes),
  },
} satisfies Fields;

export const addressFields = { ...commonAddressFields, ...rareAddressFields };
export const addressKeys = keysOf(addressFields);

const sameAsAddress = t(
  'Kun hvis det er et andet land end i adressen.',
  'Only if it is not the country of the address.',
);

export const tinFields = {
  tin: {
    label: t('CVR-nummer eller udenlandsk skattenummer (TIN)', 'CVR number or foreign tax number (TIN)'),
    header: t('TIN', 'TIN'),
    aliases: [
      'Skattenummer',
      'Skatteidentifikationsnummer',
      'CPR/CVR',
      'CPR/CVR-nr.',
      'CVR/CPR',
      'Tax number',
      'Tax id',
    ],
    help: t('Lad feltet stå tomt, hvis du ikke kender nummeret.', 'Leave it empty if you do not know the number.'),
    kind: taxNumber,
    need: 'by-rule',
  },
  tinCountry: {
    label: t('Land, der har udstedt skattenummeret', 'Country that issued the tax number'),
    header: t('TIN-land', 'TIN country'),
    aliases: ['TIN_ISSUED_BY'],
    help: sameAsAddress,
    kind: country,
  },
} satisfies Fields;

export const residence = {
  label: t('Skattemæssigt hjemland', 'Country of tax residence'),
  header: t('Hjemland', 'Residence'),
  aliases: ['Bopælsland'],
  help: sameAsAddress,
  kind: country,
};

export const vat = {
  label: t('Momsnummer', 'VAT number'),
  aliases: ['Momsnr.', 'Momsregistreringsnummer'],
  kind: mediumLine,
};

export const registrationFields = {
  registration: {
    label: t('Virksomhedens registreringsnummer', 'Business registration number'),
    header: t('Virksomhedsnummer', 'Business number'),
    aliases: ['IN'],
    help: t(
      'Nummeret i et virksomhedsregister. Et dansk CVR-nummer skal ikke gentages her.',
      'The number in a business register. A Danish CVR number need not be repeated here.',
    ),
    kind: mediumLine,
  },
  registrationCountry: {
    label: t('Land, der har udstedt registreringsnummeret', 'Country that issued the registration number'),
    header: t('Virksomhedsnummerets land', 'Business number country'),
    aliases: ['IN_ISSUED_BY'],
    kind: country,
  },
  registrationType: {
    label: t('Registreringsnummerets type', 'Type of registration number'),
    header: t('Virksomhedsnummerets type', 'Business number type'),
    aliases: ['IN_TYPE'],
    kind: choice(registrationTypes),
  },
} satisfies Fields;

export const accountFields = {
  account: {
    label: t('Konto, der er udbetalt til', 'Account paid into'),
    header: t('Konto', 'Account'),
    aliases: ['Kontonummer', 'Kontonr.', 'Bankkonto', 'IBAN', 'Account number', 'Bank account', 'RS_FI_ACCT_NUMBER'],
    help: t(
      'Reg.nr. og kontonummer eller IBAN. Skal med, hvis du kender det.',
      'Danish bank code and account number, or IBAN. It must be given if you know it.',
    ),
    example: '1234-0001234567',
    kind: line,
    isSometimesNeeded: true,
  },
  accountType: {
    label: t('Kontotype', 'Account type'),
    aliases: ['RS_FI_ACCT_NUMBER_TYPE'],
    help: t(
      'Klarfil genkender selv IBAN og danske kontonumre.',
      'Klarfil recognises IBANs and Danish account numbers itself.',
    ),
    kind: mediumLine,
  },
  accountHolder: {
    label: t('Kontohaver', 'Account holder'),
    aliases: ['RS_FI_ACCT_HOLDER_NAME'],
    help: t('Kun hvis det er en anden end sælgeren.', 'Only if it is not the seller.'),
    kind: properName,
  },
  accountInfo: {
    label: t('Andet om kontoen', 'Other account information'),
    aliases: ['RS_FI_OTHER_INFO'],
    kind: withRole('words', text(400)),
  },
} satisfies Fields;

/** A platform operator other than the one who files. */
export const otherOperatorFields = {
  name: {
    label: t('Juridisk navn', 'Legal name'),
    aliases: ['Navn', 'ORGANISATION_NAME'],
    kind: title,
    need: 'if-shown',
  },
  ...tinFields,
  residence,
  ...addressFields,
} satisfies Fields;
