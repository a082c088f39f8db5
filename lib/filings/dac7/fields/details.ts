import { phone } from '@/lib/core/fields/contact-kinds';
import { choice, cvr, onlyWarning, year, yesNo } from '@/lib/core/fields/kinds';
import { defineForm, keysOf, type Fields, type Known } from '@/lib/core/fields/table';
import { monthOf, yearOf } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { nexuses } from './codes';
import { contactEmail, paragraph, rate, rates, title } from './kinds';
import {
  addressLines,
  commonAddressFields,
  otherOperatorFields,
  rareAddressFields,
  rareAddressLines,
  registrationFields,
  residence,
  tinFields,
  vat,
} from './party';
import { prefixed } from './prefixed';

const reports = choice([
  {
    value: 'sellers',
    label: t('Vores sælgere', 'Our sellers'),
    hint: t('Den almindelige indberetning.', 'The ordinary report.'),
  },
  {
    value: 'nil',
    label: t('At vi ingen sælgere har at indberette', 'That we have no sellers to report'),
    hint: t('En nulindberetning.', 'A nil report.'),
    aliases: ['Nulindberetning'],
  },
  {
    value: 'referred',
    label: t('At en anden platform indberetter vores sælgere', 'That another platform reports our sellers'),
    hint: t(
      'En henvisende indberetning. Den kræver en aftale med den anden platform.',
      'A referred report. It requires an agreement with the other platform.',
    ),
    aliases: ['Henvisende indberetning'],
  },
]);

const assumingName = t('Den anden operatør:', 'The other operator:');

const fields = {
  year: {
    label: t('Indkomstår', 'Income year'),
    help: t('Det år, sælgerne fik pengene.', 'The year in which the sellers were paid.'),
    kind: year,
    need: 'always',
    initial: (today) => String(yearOf(today) - (monthOf(today) === 12 ? 0 : 1)),
  },
  report: {
    label: t('Hvad vil du indberette?', 'What do you want to report?'),
    kind: reports,
    fallback: 'sellers',
    initial: 'sellers',
  },
  alreadyFiled: {
    label: t('Har du allerede indberettet for det år?', 'Have you filed for that year already?'),
    help: t(
      'Svarer du ja, sammenligner Klarfil med det, du har indberettet, og tager kun rettelserne med. Det samme sker, hvis arkivet har en afleveret fil for året.',
      'If you answer yes, Klarfil compares with what you filed, and writes only the corrections. The same happens if the archive holds a file that was handed in for the year.',
    ),
    kind: yesNo,
    need: 'in-form',
  },
  source: {
    label: t('Hvilke tal har du?', 'Which figures do you have?'),
    kind: choice([
      { value: 'quarters', label: t('Summer for hvert kvartal', 'Sums for each quarter') },
      {
        value: 'payouts',
        label: t('En liste over udbetalinger', 'A list of payouts'),
        hint: t('Så lægger Klarfil dem sammen pr. kvartal.', 'Klarfil then adds them up by quarter.'),
      },
    ]),
    need: 'in-form',
    initial: 'quarters',
  },
  onePerPayout: {
    label: t('Er hver udbetaling ét salg, én booking eller én opgave?', 'Is each payout one sale, booking or job?'),
    help: t(
      'En ugentlig udbetaling kan fx dække flere salg. Svarer du nej, skal hver linje have et antal.',
      'A weekly payout may cover several sales, for example. If you answer no, each line needs a count.',
    ),
    kind: yesNo,
    need: 'in-form',
  },
  amountsAreGross: {
    label: t('Er dine beløb opgjort før gebyr og skat?', 'Are your amounts before fees and taxes?'),
    help: t(
      'Skattestyrelsen skal have oplyst det, sælgeren fik udbetalt efter din provision, gebyrer og tilbageholdt skat (vederlaget). Svarer du ja, trækker Klarfil gebyr og skat fra beløbene.',
      'Skattestyrelsen wants what the seller received after your commission, fees and any tax withheld (the consideration). If you answer yes, Klarfil subtracts fees and taxes from your amounts.',
    ),
    kind: yesNo,
    need: 'in-form',
    fallback: 'nej',
  },
  includeSmallSellers: {
    label: t('Skal små varesælgere med alligevel?', 'Include small sellers of goods anyway?'),
    help: t(
      'En sælger, der kun har solgt varer, skal ikke indberettes ved under 30 salg og højst 2.000 euro på et år. Der er ingen bagatelgrænse for udlejning og tjenester.',
      'A seller who only sold goods need not be reported with fewer than 30 sales and no more than 2,000 euros in a year. There is no such threshold for rentals and services.',
    ),
    kind: yesNo,
    fallback: 'nej',
    initial: 'nej',
  },
  dkkPerEur: {
    label: t('Kroner pr. euro', 'Kroner per euro'),
    help: t(
      'Bruges til grænsen på 2.000 euro og til kvartaler med flere valutaer. 7,46 er et forslag, ikke en officiel kurs.',
      'Used for the threshold of 2,000 euros, and for quarters with several currencies. 7.46 is a suggestion, not an official rate.',
    ),
    kind: rate,
    fallback: '7,46',
    initial: '7,46',
  },
  dkkPer: {
    label: t('Kurser for andre valutaer', 'Rates for other currencies'),
    help: t('Kroner for én enhed, fx SEK 0,68; NOK 0,63', 'Kroner for one unit, for example SEK 0.68; NOK 0.63'),
    kind: rates,
  },
  format: {
    label: t('Filformat', 'File format'),
    kind: choice([
      {
        value: 'csv',
        label: t('CSV', 'CSV'),
        hint: t(
          'Det format, Skattestyrelsens vejledning beskriver.',
          "The format that Skattestyrelsen's guide describes.",
        ),
      },
      {
        value: 'xml',
        label: t('XML', 'XML'),
        hint: t(
          'Det internationale format OECD DPI 1.0. Vælg det kun, hvis TastSelv beder om XML.',
          'The international format OECD DPI 1.0. Choose it only if TastSelv asks for XML.',
        ),
      },
    ]),
    fallback: 'csv',
    initial: 'csv',
  },
  contact: {
    label: t('Kontaktperson', 'Contact person'),
    help: t('Hvem kan svare på spørgsmål om indberetningen?', 'Who can answer questions about the report?'),
    kind: paragraph,
  },
  restrictions: {
    label: t('Begrænsninger i brugen af oplysningerne', 'Restrictions on the use of the information'),
    help: t(
      'Kun hvis en lov begrænser, hvad oplysningerne må bruges til. Det er sjældent.',
      'Only if a law limits what the information may be used for, which is rare.',
    ),
    kind: paragraph,
  },

  operatorName: { label: t('Virksomhedens juridiske navn', "The company's legal name"), kind: title, need: 'always' },
  seNumber: {
    label: t('SE- eller CVR-nummer', 'SE or CVR number'),
    help: t(
      'Det nummer, virksomheden er registreret for DAC7 under.',
      'The number under which you are registered for DAC7.',
    ),
    kind: cvr,
    need: 'always',
  },
  platformName: {
    label: t('Platformens navn', 'Name of the platform'),
    help: t('Hvis kunderne kender virksomheden under et andet navn.', 'If customers know you by another name.'),
    kind: title,
  },
  ...commonAddressFields,
  ...rareAddressFields,
  addressType: { ...rareAddressFields.addressType, fallback: 'OECD304', initial: 'OECD304' },
  residence,
  tin: {
    ...tinFields.tin,
    label: t('Udenlandsk skattenummer (TIN)', 'Foreign tax number (TIN)'),
    help: t(
      'Kun hvis det skal stå i stedet for SE-nummeret.',
      'Only if it is to be reported instead of the SE number.',
    ),
    need: undefined,
  },
  tinCountry: tinFields.tinCountry,
  tinUnknown: {
    label: t(
      'Skal virksomheden indberettes uden skattenummer?',
      'Should the company be reported without a tax number?',
    ),
    kind: yesNo,
  },
  ...registrationFields,
  vat,
  nexus: {
    label: t('Hvorfor indberetter virksomheden til Danmark?', 'Why do you report to Denmark?'),
    kind: choice(nexuses),
  },

  ...prefixed('assuming', assumingName, otherOperatorFields),

  supportEmail: {
    label: t('E-mail, som sælgerne kan skrive til', 'Email that sellers can write to'),
    kind: contactEmail,
  },
  supportPhone: {
    label: t('Telefonnummer, som sælgerne kan ringe til', 'Phone number that sellers can call'),
    kind: onlyWarning(phone),
  },
} satisfies Fields;

const hasSellers = ({ report }: Known<typeof fields>) => report === 'sellers';
const isReferred = ({ report }: Known<typeof fields>) => report === 'referred';

export const details = defineForm(fields, [
  { step: 'report', fields: ['year', 'alreadyFiled', 'report'] },
  { step: 'report', fields: ['source'], when: hasSellers, answeredBy: 'payouts' },
  { step: 'report', fields: ['onePerPayout'], when: (known) => hasSellers(known) && known.source !== 'quarters' },
  { step: 'report', fields: ['amountsAreGross'], when: hasSellers, answeredBy: 'payouts' },
  {
    step: 'report',
    title: t('Små varesælgere og valutakurser', 'Small sellers of goods and exchange rates'),
    fields: ['includeSmallSellers', 'dkkPerEur', 'dkkPer'],
    folded: true,
  },
  {
    step: 'report',
    title: t('Filformat og besked til Skattestyrelsen', 'File format and message to Skattestyrelsen'),
    fields: ['format', 'contact', 'restrictions'],
    folded: true,
  },
  { step: 'operator', fields: ['operatorName', 'seNumber', 'platformName'] },
  {
    step: 'operator',
    title: t('Kontorets adresse', 'Office address'),
    fields: keysOf(commonAddressFields),
    lines: addressLines,
  },
  {
    step: 'operator',
    title: t('Flere adressefelter', 'More address fields'),
    fields: keysOf(rareAddressFields),
    lines: rareAddressLines,
    folded: true,
  },
  {
    step: 'operator',
    title: t('Andre numre og skatteforhold', 'Other numbers and tax details'),
    fields: ['vat', 'nexus', 'residence', 'tin', 'tinCountry', 'tinUnknown', ...keysOf(registrationFields)],
    folded: true,
  },
  {
    step: 'operator',
    title: t('Kontaktoplysninger til sælgerne', 'Contact details for the sellers'),
    help: t(
      'De står i dine mails og beskeder til sælgerne og kommer ikke med i filen.',
      'They appear in your emails and statements to the sellers, and do not go in the file.',
    ),
    fields: ['supportEmail', 'supportPhone'],
    folded: true,
  },
  {
    step: 'assuming',
    fields: ['assumingName', 'assumingTin', ...keysOf(prefixed('assuming', assumingName, commonAddressFields))],
    lines: [
      ['assumingStreet', 'assumingBuilding'],
      ['assumingPostCode', 'assumingCity'],
    ],
    when: isReferred,
  },
  {
    step: 'assuming',
    title: t('Skatteforhold og flere adressefelter', 'Tax details and more address fields'),
    fields: [
      'assumingTinCountry',
      'assumingResidence',
      ...keysOf(prefixed('assuming', assumingName, rareAddressFields)),
    ],
    when: isReferred,
    folded: true,
  },
]);
