import { defineFiling, PREVIOUS, previousFilesStep } from '@/lib/core/definition/filing';
import { hasRoot } from '@/lib/core/definition/finished-file';
import { yearly } from '@/lib/core/definition/period';
import { dateOf } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { details } from './fields/details';
import { extras, namesOf, partyExtras, sellerExtras } from './fields/extras';
import { operators } from './fields/operators';
import { payouts } from './fields/payouts';
import { sellers } from './fields/sellers';
import { csvEvidence, guide, uploadSteps, xmlEvidence } from './guide';
import { notChecked } from './not-checked';

const ofAnyParty = namesOf(partyExtras);

export const filing = defineFiling({
  id: 'dac7',
  title: t('DAC7', 'DAC7'),
  purpose: t(
    'Digitale platformes årlige indberetning om deres sælgere og udlejere.',
    'The annual report that digital platforms make on their sellers and landlords.',
  ),
  authority: t('Skattestyrelsen', 'Skattestyrelsen'),
  gives: 'upload',
  helpPage: 'dac7',
  guide,
  details,
  reporter: {
    number: 'seNumber',
    name: 'operatorName',
    street: 'street',
    building: 'building',
    postCode: 'postCode',
    city: 'city',
    country: 'country',
  },
  period: { ...yearly, isCompared: true },
  tables: { sellers, payouts, operators, ...extras },
  steps: [
    {
      id: 'files',
      title: t('Dine filer', 'Your files'),
      help: t(
        'Træk årets udbetalinger og listen over sælgere herind, i hver sin fil eller samlet i én. Klarfil genkender Stripe, PayPal, Mangopay, Sharetribe Go og Dokan og spørger om resten.',
        "Drop the export of the year's payouts and the list of sellers here, or one file with both. Klarfil recognises Stripe, PayPal, Mangopay, Sharetribe Go and Dokan, and asks about the rest.",
      ),
      imports: ['payouts', 'sellers'],
      withoutFiles: [
        { label: t('Tast sælgere og kvartalssummer selv', 'Type sellers and quarterly sums by hand'), details: {} },
        { label: t('Vi har ingen sælgere at indberette', 'We have no sellers to report'), details: { report: 'nil' } },
      ],
    },
    {
      id: 'report',
      title: t('År og indberetning', 'Year and report'),
      more: {
        title: t('Indberetter du også for andre platforme?', 'Do you also report for other platforms?'),
        tables: ['operators'],
      },
    },
    {
      id: 'operator',
      title: t('Din virksomhed', 'Your company'),
      more: {
        title: t(
          'Har virksomheden flere adresser, navne eller numre?',
          'Do you have several addresses, names or numbers?',
        ),
        tables: ofAnyParty,
      },
    },
    { id: 'assuming', title: t('Hvem indberetter for din virksomhed?', 'Who reports for you?') },
    {
      id: 'sellers',
      title: sellers.title,
      table: 'sellers',
      more: {
        title: t(
          'Har en sælger flere konti, køretøjer eller adresser?',
          'Does a seller have several accounts, vehicles or addresses?',
        ),
        tables: [...namesOf(sellerExtras), ...ofAnyParty],
      },
    },
    { id: 'payouts', title: payouts.title, table: 'payouts' },
    {
      ...previousFilesStep,
      help: t(
        'Vælg årets godkendte CSV- eller XML-filer i den rækkefølge, de blev indberettet. Filer i arkivet er allerede med. Kladden skal indeholde alle årets sælgere: Mangler en sælger, bliver indberetningen om sælgeren slettet.',
        "Choose the year's accepted CSV or XML files in the order they were filed. Files in the archive are included already. The draft must hold all the year's sellers: if one is missing, the report on that seller is deleted.",
      ),
      when: ({ alreadyFiled }) => alreadyFiled === true,
    },
  ],
  chasing: {
    id: 'details-from-sellers',
    under: 'sellers',
    helpPage: 'sellers',
    title: t('Sælgernes oplysninger', "The sellers' details"),
  },
  uses(table, { report, source, alreadyFiled }) {
    if (table === PREVIOUS) return alreadyFiled !== false;
    if (table === 'payouts' && source === 'quarters') return false;
    if (table === 'operators') return report !== 'referred';
    return table in partyExtras || (report !== 'nil' && report !== 'referred');
  },
  deadline: ({ year }) => ({
    date: year === undefined ? undefined : dateOf(year + 1, 1, 31),
    text: t('Fristen er 31. januar året efter indkomståret.', 'It is due on 31 January after the income year.'),
  }),
  upload: ({ year }) => uploadSteps(year),
  evidence: ({ format }) => (format === 'xml' ? xmlEvidence : csvEvidence),
  notChecked,
  finished: {
    recognises: (file) =>
      'sheet' in file
        ? file.sheet.columns[0]?.get(0) === 'ROW_TYPE'
        : hasRoot(file, 'DPI_OECD', 'urn:oecd:ties:dpi:v1'),
  },
});

export type Dac7 = typeof filing;
