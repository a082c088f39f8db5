import { country, currency } from '@/lib/filing/iso-kinds';
import { birthDate, choice, count, kind } from '@/lib/filing/kinds';
import { defineTable, keysOf, wholeAddress, wholeName, type Fields, type Known } from '@/lib/filing/table';
import { rejected } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import { activities, propertyTypes, sellerTypes } from './codes';
import { figureFields, figureKeys } from './figures';
import {
  accountFields,
  commonAddressFields,
  grossIncomeFields,
  line,
  mediumLine,
  rareAddressFields,
  registrationFields,
  residence,
  sellerId,
  tinFields,
  vat,
  vehicleFields,
} from './party';
import { prefixed } from './prefixed';

const commonIdentity = {
  sellerId: {
    ...sellerId,
    help: t(
      'Jeres eget nummer på sælgeren. Det samler sælgerens rækker og kommer ikke med i filen.',
      "Your own number for the seller. It ties the seller's rows together and does not go in the file.",
    ),
    need: 'always',
    serial: 'S',
  },
  type: {
    label: t('Er sælgeren en person eller en virksomhed?', 'Is the seller a person or a company?'),
    header: t('Type', 'Type'),
    aliases: ['Sælgertype', 'Seller type'],
    kind: choice(sellerTypes),
    need: 'always',
  },
  firstName: {
    label: t('Fornavn', 'First name'),
    aliases: ['Given name', 'RS_NM_FIRST_NAME'],
    kind: line,
    need: 'in-form',
  },
  lastName: {
    label: t('Efternavn', 'Last name'),
    aliases: ['Surname', 'RS_NM_LAST_NAME'],
    kind: line,
    need: 'in-form',
  },
  companyName: {
    label: t('Virksomhedsnavn', 'Company name'),
    aliases: ['Firmanavn', 'Juridisk navn', 'Legal name', 'ORGANISATION_NAME'],
    kind: line,
    need: 'in-form',
  },
  tin: {
    ...tinFields.tin,
    label: t(
      'CPR-nummer, CVR-nummer eller udenlandsk skattenummer (TIN)',
      'CPR number, CVR number or foreign tax number (TIN)',
    ),
  },
  birthDate: {
    label: t('Fødselsdato', 'Birth date'),
    aliases: ['Date of birth', 'RS_BIRTH_DATE'],
    help: t('Kun nødvendig, når sælgeren ikke har et CPR-nummer.', 'Needed only when the seller has no CPR number.'),
    example: '22-10-1979',
    kind: birthDate,
    need: 'by-rule',
  },
  ...commonAddressFields,
  account: accountFields.account,
} satisfies Fields;

const birthplaceFields = {
  birthCity: {
    label: t('Fødeby', 'City of birth'),
    aliases: ['Fødested', 'RS_BIRTH_PLACE_CITY'],
    kind: line,
    need: 'by-rule',
  },
  birthCountry: {
    label: t('Fødeland', 'Country of birth'),
    aliases: ['RS_BIRTH_COUNTRY'],
    kind: country,
    need: 'by-rule',
  },
  birthDistrict: {
    label: t('Bydel i fødebyen', 'District of birth'),
    aliases: ['RS_BIRTH_PLACE_CITY_SUB_ENTITY'],
    kind: line,
  },
  birthFormerCountry: {
    label: t('Fødelandets tidligere navn', 'Former name of the country of birth'),
    aliases: ['RS_BIRTH_FORMER_COUNTRY_NAME'],
    kind: line,
  },
} satisfies Fields;

const rareIdentity = {
  middleName: { label: t('Mellemnavn', 'Middle name'), aliases: ['RS_NM_MIDDLE_NAME'], kind: line },
  suffix: { label: t('Titel', 'Title'), aliases: ['RS_NM_GENERAL_SUFFIX'], kind: mediumLine },
  ...birthplaceFields,
  tinCountry: tinFields.tinCountry,
  residence,
  vat,
  ...registrationFields,
  establishment: {
    label: t('Fast driftssted', 'Permanent establishment'),
    aliases: ['RS_PERM_ESTABLISHMENT'],
    help: t('Et EU-land, som aktiviteten drives fra.', 'An EU country from which the activity is carried on.'),
    kind: country,
  },
  ...rareAddressFields,
  accountType: accountFields.accountType,
  accountHolder: accountFields.accountHolder,
  accountInfo: accountFields.accountInfo,
  filedAs: {
    label: t('Tidligere indberettet som', 'Filed before as'),
    help: t(
      'Kun ved en rettelse, når Klarfil spørger: sælgerens id i den tidligere fil, eller "ny".',
      'Only in a correction, when Klarfil asks: the id of the seller in the earlier file, or "new".',
    ),
    kind: line,
  },
} satisfies Fields;

/** What every row of one seller must say alike. */
export const identityKeys = keysOf({ ...commonIdentity, ...rareIdentity });

const bfeNumber = kind(
  (text) =>
    /^(?:0*[1-9]\d{0,9}|[1-9]\d{0,2}(?:[., ]\d{3}){1,2})$/.test(text)
      ? { value: text.replace(/^0+|\D/g, '') }
      : rejected(
          'dac7.bfe-format',
          t('Et BFE-nummer består kun af cifre, fx 4560004.', 'A BFE number has only digits, like 4560004.'),
        ),
  { size: 'medium' },
);

const propertyName = t('Ejendom', 'Property');
const commonPropertyAddress = prefixed('property', propertyName, commonAddressFields);
const rarePropertyAddress = prefixed('property', propertyName, rareAddressFields);

const fields = {
  ...commonIdentity,
  activity: {
    label: t('Hvad har sælgeren tjent penge på?', 'What did the seller earn money from?'),
    header: t('Aktivitet', 'Activity'),
    kind: choice(activities),
    need: 'by-rule',
  },
  currency: {
    label: t('Valuta', 'Currency'),
    aliases: ['Valutakode'],
    kind: currency,
    need: 'by-rule',
    initial: 'DKK',
  },
  ...figureFields,
  propertyId: {
    label: t('Ejendom-id', 'Property id'),
    aliases: ['Ejendoms-id'],
    help: t(
      'Jeres eget nummer på ejendommen. Det kommer ikke med i filen.',
      'Your own number for the property. It does not go in the file.',
    ),
    kind: mediumLine,
  },
  ...commonPropertyAddress,
  propertyType: {
    label: t('Ejendomstype', 'Property type'),
    aliases: ['RS_ACT_PROP_TYPE'],
    kind: choice(propertyTypes),
  },
  rentedDays: {
    label: t('Udlejningsdage', 'Days rented'),
    aliases: ['Rented days', 'RS_ACT_RENTED_DAYS'],
    help: t('Skal med, hvis I kender antallet.', 'It must be given if you know it.'),
    kind: count(9999),
  },
  bfe: {
    label: t('BFE-nr.', 'BFE number'),
    aliases: ['BFE', 'BFE-nummer', 'RS_ACT_DK_REAL_PROP_REG_NUM'],
    example: '4560004',
    kind: bfeNumber,
  },
  ...grossIncomeFields,
  ...vehicleFields,
  otherPropertyType: {
    label: t('Anden ejendomstype', 'Other property type'),
    aliases: ['RS_ACT_OTHER_PROP_TYPE'],
    kind: line,
    need: 'by-rule',
  },
  landRegistration: {
    label: t('Matrikelnummer', 'Land registration number'),
    aliases: ['Matrikelnr.', 'RS_ACT_LAND_REG_NUM'],
    help: t(
      'Eller et andet ejendomsnummer. Skal med, hvis I kender det.',
      'Or another property number. It must be given if you know it.',
    ),
    kind: mediumLine,
  },
  ...rareIdentity,
  ...rarePropertyAddress,
} satisfies Fields;

type Answers = Known<typeof fields>;

const isPerson = ({ type }: Answers) => type === 'person';
const isEntity = ({ type }: Answers) => type === 'entity';
const rentsProperty = ({ activity }: Answers) => activity === 'property';
const rentsTransport = ({ activity }: Answers) => activity === 'transport';

export const sellers = defineTable(fields, {
  title: t('Sælgere', 'Sellers'),
  item: t('sælger', 'seller'),
  help: t(
    'Én række pr. sælger og aktivitet. Udlejer sælgeren flere ejendomme, får hver ejendom sin række. Alle, der står på en lejekontrakt, skal med.',
    'One row per seller and activity. Where a seller lets several properties, each has its own row. Everybody on a rental contract must be included.',
  ),
  listed: [
    { label: sellerId.label, fields: ['sellerId'] },
    { label: t('Navn', 'Name'), fields: ['firstName', 'lastName', 'companyName'] },
    { label: t('Aktivitet', 'Activity'), fields: ['activity', 'propertyId'] },
    {
      label: t('Vederlag', 'Consideration'),
      fields: [...figureKeys.map((keys) => keys.consideration), 'currency'],
      add: true,
    },
  ],
  splits: {
    wholeName: { ...wholeName, into: ['firstName', 'lastName', 'companyName'] },
    wholeAddress: { ...wholeAddress, into: ['street', 'building', 'postCode', 'city'] },
    wholePropertyAddress: {
      ...wholeAddress,
      label: t('Ejendommens hele adresse', "The property's whole address"),
      aliases: ['Ejendommens adresse', 'Ejendom adresse', 'Property address'],
      into: ['propertyStreet', 'propertyBuilding', 'propertyPostCode', 'propertyCity'],
    },
  },
  copies: [{ label: t('Gem, og tilføj en aktivitet mere', 'Save and add another activity'), fields: identityKeys }],
  sections: [
    { fields: ['sellerId', 'type'] },
    { fields: ['firstName', 'middleName', 'lastName'], when: isPerson },
    { fields: ['companyName'], when: isEntity },
    { fields: ['tin'] },
    { fields: ['birthDate'], when: isPerson },
    {
      title: t('Fødested', 'Place of birth'),
      help: t('Skal udfyldes, når skattenummeret ikke kendes.', 'Needed when the tax number is not known.'),
      fields: keysOf(birthplaceFields),
      when: isPerson,
      folded: true,
    },
    { title: t('Sælgerens adresse', "The seller's address"), fields: keysOf(commonAddressFields) },
    { title: t('Flere adressefelter', 'More address fields'), fields: keysOf(rareAddressFields), folded: true },
    { fields: ['account'] },
    {
      title: t('Mere om konto og skatteforhold', 'More on account and tax matters'),
      fields: ['accountType', 'accountHolder', 'accountInfo', 'vat', 'tinCountry', 'residence', 'filedAs'],
      folded: true,
    },
    { title: t('Titel', 'Title'), fields: ['suffix'], when: isPerson, folded: true },
    {
      title: t('Registreringsnummer og fast driftssted', 'Registration number and permanent establishment'),
      fields: [...keysOf(registrationFields), 'establishment'],
      when: isEntity,
      folded: true,
    },
    {
      title: t('Aktivitet og beløb', 'Activity and amounts'),
      help: t(
        'Antal er salg, bookinger eller opgaver. Gebyr og skat er det, I har tilbageholdt. Lad et kvartal stå tomt, hvis der ikke skete noget, eller hvis tallene kommer fra udbetalinger.',
        'The count is sales, bookings or jobs. Fees and taxes are what you withheld. Leave a quarter empty if nothing happened, or if its figures come from payouts.',
      ),
      fields: ['activity', 'currency'],
    },
    ...figureKeys.map(({ quarter, count, consideration, fees, taxes }) => ({
      title: t(`${quarter}. kvartal`, `Quarter ${quarter}`),
      fields: [count, consideration, fees, taxes],
      sideBySide: true,
    })),
    {
      title: t('Den udlejede ejendom', 'The property that was let'),
      fields: ['propertyId', ...keysOf(commonPropertyAddress), 'landRegistration', 'rentedDays', 'propertyType'],
      when: rentsProperty,
    },
    {
      fields: ['otherPropertyType'],
      when: (row) => rentsProperty(row) && (row.propertyType === 'DPI910' || row.otherPropertyType !== undefined),
    },
    {
      title: t('Flere felter til ejendommens adresse', "More fields for the property's address"),
      fields: keysOf(rarePropertyAddress),
      when: rentsProperty,
      folded: true,
    },
    {
      title: t('Dansk fritidsbolig', 'Danish holiday home'),
      help: t(
        'Frivilligt. Med både BFE-nummer og bruttolejeindtægt kan indtægten fortrykkes på ejerens årsopgørelse.',
        "Voluntary. With both a BFE number and the gross rental income, the income can be filled in on the owner's tax assessment.",
      ),
      fields: ['bfe'],
      when: rentsProperty,
    },
    {
      title: t('Køretøj', 'Vehicle'),
      help: t('Frivilligt, og kun for danske sælgere.', 'Voluntary, and only for Danish sellers.'),
      fields: ['vehicleCategory', 'vehicleRegistration'],
      when: rentsTransport,
    },
    { fields: ['grossIncome'], when: (row) => rentsProperty(row) || rentsTransport(row) },
    { fields: ['vehicleCurrency'], when: rentsTransport },
  ],
});
