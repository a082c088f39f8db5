import { defineTable, keysOf, wholeAddress, wholeName, type Fields, type Known } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { activityFields, commonPropertyAddress, rarePropertyAddress } from './activity';
import { email, sentDateFields } from './chasing';
import { exclusion } from './exclusion';
import { amountNames, figureFields, figureKeys, figureLabels } from './figures';
import { birthplaceFields, commonIdentity, identityKeys, rareIdentity } from './identity';
import {
  addressLines,
  commonAddressFields,
  rareAddressFields,
  rareAddressLines,
  registrationFields,
  sellerId,
} from './party';
import { sellerWords } from './payout-import';

const fields = {
  ...commonIdentity,
  ...activityFields,
  ...rareIdentity,
  ...rarePropertyAddress,
  email,
  exclusion,
  ...sentDateFields,
} satisfies Fields;

const sentDates = keysOf(sentDateFields);

const figures = [...keysOf(figureFields), 'rentedDays', 'grossIncome'] as const;

type Answers = Known<typeof fields>;

const isPerson = ({ type }: Answers) => type === 'person';
const isEntity = ({ type }: Answers) => type === 'entity';
const rentsProperty = ({ activity }: Answers) => activity === 'property';
const rentsTransport = ({ activity }: Answers) => activity === 'transport';

export const sellers = defineTable(fields, {
  title: t('Sælgere', 'Sellers'),
  item: t('sælger', 'seller'),
  help: t(
    'Én række pr. sælger og aktivitet. Udlejer sælgeren flere ejendomme, får hver ejendom sin række. Alle udlejere på en kontrakt skal med. Ved du ikke, hvem af dem der fik pengene, så skriv hele beløbet hos hver.',
    'One row per seller and activity. Where a seller lets several properties, each has its own row. Every owner on a rental contract must be included. If you cannot tell which of them got the money, give the whole amount for each.',
  ),
  // An export of payouts names its seller on every line.
  repeatsWithout: figures,
  importing: {
    main: [
      { target: 'sellerId', label: t('Sælger-id', 'Seller id') },
      { target: 'wholeName', label: t('Navn', 'Name') },
      { target: 'tin', label: t('CPR-, CVR- eller skattenummer', 'CPR, CVR or tax number') },
      { target: 'wholeAddress', label: t('Adresse', 'Address') },
    ],
    toldBy: {
      groups: [
        ['tin', 'wholeAddress', 'street', 'city'],
        ['wholeName', 'lastName', 'companyName', 'tin'],
      ],
      besidePayments: 'tin',
      decisive: keysOf(figureFields),
    },
    headerWords: {
      tin: ['cpr', 'cvr', 'tin', 'ssn', 'skattenummer'],
      email: ['email', 'mail'],
      wholeName: ['navn', 'name', 'ejer', 'owner'],
      wholePropertyAddress: ['ejendom', 'bolig', 'husets', 'sommerhus', 'feriehus', 'property', 'listing'],
      wholeAddress: ['adresse', 'address'],
      sellerId: [...sellerWords, 'id', 'nr', 'nummer', 'user', 'bruger'],
    },
    lenient: ['email', 'exclusion', ...sentDates],
    alternatives: {
      tin: [
        ['CPR', 'CPR-nr.', 'CPR-nummer', 'CPR number', 'Personnr.', 'Personnummer'],
        ['CVR', 'CVR-nr.', 'CVR-nummer', 'CVR number'],
      ],
    },
    firstIsKept: ['email', ...sentDates],
    merging: {
      by: 'sellerId',
      perRow: keysOf({ ...activityFields, ...rarePropertyAddress }),
      rowBy: ['activity', 'propertyId'],
    },
  },
  subject: { label: t('Sælger', 'Seller'), name: ['firstName', 'lastName', 'companyName'], id: 'sellerId' },
  totals: {
    fields: amountNames.flatMap((name) => figureKeys.map((keys) => keys[name])),
    currency: 'currency',
    derived: t('Udbetalt i året', 'Paid in the year'),
  },
  listed: [
    { label: sellerId.label, fields: ['sellerId'] },
    { label: t('Navn', 'Name'), fields: ['firstName', 'lastName', 'companyName'] },
    { label: t('Aktivitet', 'Activity'), fields: ['activity', 'propertyId'] },
    {
      label: figureLabels.consideration,
      fields: [...figureKeys.map((keys) => keys.consideration), 'currency'],
      add: true,
    },
  ],
  splits: {
    wholeName: { ...wholeName, into: ['firstName', 'lastName', 'companyName'], isAutomatic: true },
    wholeAddress: { ...wholeAddress, into: ['street', 'building', 'postCode', 'city'], isAutomatic: true },
    wholePropertyAddress: {
      ...wholeAddress,
      label: t('Ejendommens hele adresse', "The property's whole address"),
      aliases: ['Ejendommens adresse', 'Ejendom adresse', 'Property address'],
      into: ['propertyStreet', 'propertyBuilding', 'propertyPostCode', 'propertyCity'],
    },
  },
  copies: [{ label: t('Gem, og tilføj endnu en aktivitet', 'Save and add another activity'), fields: identityKeys }],
  sections: [
    { title: t('Sælger', 'Seller'), fields: ['sellerId', 'type'] },
    {
      fields: ['firstName', 'middleName', 'lastName'],
      lines: [['firstName', 'middleName', 'lastName']],
      when: isPerson,
    },
    { fields: ['companyName'], when: isEntity },
    { fields: ['tin'] },
    { fields: ['birthDate'], when: isPerson },
    {
      title: t('Fødested og titel', 'Place of birth and title'),
      help: t(
        'Fødeby og fødeland skal udfyldes, hvis du ikke kender skattenummeret.',
        'The city and country of birth are needed if you do not know the tax number.',
      ),
      fields: [...keysOf(birthplaceFields), 'suffix'],
      lines: [
        ['birthCity', 'birthCountry'],
        ['birthDistrict', 'birthFormerCountry'],
      ],
      when: isPerson,
      folded: true,
    },
    {
      title: t('Registreringsnummer og fast driftssted', 'Registration number and permanent establishment'),
      fields: [...keysOf(registrationFields), 'establishment'],
      help: t(
        'Registreringsnummeret skal med, hvis virksomheden er udenlandsk.',
        'The registration number is needed if the company is foreign.',
      ),
      when: isEntity,
      folded: true,
    },
    {
      title: t('Adresse og konto', 'Address and account'),
      startsPage: true,
      fields: keysOf(commonAddressFields),
      lines: addressLines,
    },
    {
      title: t('Flere adressefelter', 'More address fields'),
      fields: keysOf(rareAddressFields),
      lines: rareAddressLines,
      folded: true,
    },
    { fields: ['account', 'email'] },
    {
      title: t('Mere om konto og skatteforhold', 'More account and tax details'),
      fields: ['accountType', 'accountHolder', 'accountInfo', 'vat', 'tinCountry', 'residence', 'filedAs'],
      folded: true,
    },
    {
      title: t('Anmodning og rykkere', 'Request and reminders'),
      help: t(
        'Hvornår har du bedt sælgeren om oplysninger, der mangler? Datoerne kommer ikke med i filen.',
        'When did you ask the seller for missing details? The dates do not go in the file.',
      ),
      fields: sentDates,
      folded: true,
    },
    { title: t('Undtaget fra indberetning', 'Excluded from the report'), fields: ['exclusion'], folded: true },
    {
      title: t('Aktivitet og beløb', 'Activity and amounts'),
      help: t(
        'Antal er salg, bookinger eller opgaver. Gebyr er din provision og dine gebyrer, og skat er fx turistskat, som du har opkrævet. Lad et kvartal stå tomt, hvis der ikke skete noget, eller hvis tallene kommer fra listen over udbetalinger.',
        'The count is sales, bookings or jobs. Fees are your commission and charges, and taxes are those you collected, such as tourist tax. Leave a quarter empty if nothing happened, or if its figures come from the list of payouts.',
      ),
      startsPage: true,
      fields: ['activity', 'currency'],
    },
    ...figureKeys.map(({ quarter, count, consideration, fees, taxes }) => ({
      title: t(`${quarter}. kvartal`, `Quarter ${quarter}`),
      fields: [count, consideration, fees, taxes],
      sideBySide: true,
    })),
    {
      title: t('Ejendom', 'Property'),
      startsPage: true,
      fields: ['propertyId', ...keysOf(commonPropertyAddress), 'landRegistration', 'rentedDays', 'propertyType'],
      lines: [
        ['propertyStreet', 'propertyBuilding'],
        ['propertyPostCode', 'propertyCity'],
        ['rentedDays', 'propertyType'],
      ],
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
        "Voluntary. With both a BFE number and the gross rental income, Skattestyrelsen can pre-fill the income on the owner's tax assessment.",
      ),
      fields: ['bfe'],
      when: rentsProperty,
    },
    {
      title: t('Køretøj', 'Vehicle'),
      startsPage: true,
      help: t(
        'Frivilligt og kun for danske sælgere. Med oplysningerne kan indtægten fortrykkes på sælgerens årsopgørelse.',
        "Voluntary, and only for Danish sellers. With these details, Skattestyrelsen can pre-fill the income on the seller's tax assessment.",
      ),
      fields: ['vehicleCategory', 'vehicleRegistration'],
      when: rentsTransport,
    },
    { fields: ['grossIncome'], when: (row) => rentsProperty(row) || rentsTransport(row) },
    { fields: ['vehicleCurrency'], when: rentsTransport },
  ],
});
