import { defineFiling } from '@/lib/filing/declaration';
import { dateOf } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { details } from './fields/details';
import { extras } from './fields/extras';
import { operators } from './fields/operators';
import { sellers } from './fields/sellers';
import { csvEvidence, guide, uploadSteps } from './guide';

const ofAnyParty = ['tins', 'residences', 'addresses', 'names', 'registrations'] as const;
const ofSellers = ['accounts', 'vehicles', 'establishments'] as const;

export const filing = defineFiling({
  id: 'dac7',
  title: t('DAC7', 'DAC7'),
  purpose: t(
    'Digitale platformes årlige indberetning om deres sælgere og udlejere.',
    "Digital platforms' yearly report on their sellers and landlords.",
  ),
  authority: t('Skattestyrelsen', 'Skattestyrelsen'),
  guide,
  details,
  caption: ['operatorName', 'year'],
  tables: { sellers, operators, ...extras },
  steps: [
    {
      id: 'report',
      title: t('År og indberetning', 'Year and report'),
      more: {
        title: t('Indberetter I også for andre platforme?', 'Do you also report for other platforms?'),
        tables: ['operators'],
      },
    },
    {
      id: 'operator',
      title: t('Jeres virksomhed', 'Your company'),
      more: {
        title: t('Har I flere adresser, navne eller numre?', 'Do you have several addresses, names or numbers?'),
        tables: ofAnyParty,
      },
    },
    { id: 'assuming', title: t('Hvem indberetter for jer?', 'Who reports for you?') },
    {
      id: 'sellers',
      title: sellers.title,
      table: 'sellers',
      more: {
        title: t(
          'Har en sælger flere konti, køretøjer eller adresser?',
          'Does a seller have several accounts, vehicles or addresses?',
        ),
        tables: [...ofSellers, ...ofAnyParty],
      },
    },
  ],
  uses(table, { report }) {
    if (table === 'operators') return report !== 'referred';
    return ofAnyParty.some((name) => name === table) || (report !== 'nil' && report !== 'referred');
  },
  deadline: ({ year }) => ({
    date: year === undefined ? undefined : dateOf(year + 1, 1, 31),
    text: t('Fristen er 31. januar året efter indkomståret.', 'It is due on 31 January after the income year.'),
  }),
  upload: ({ year }) => uploadSteps(year),
  evidence: () => csvEvidence,
});

export type Dac7 = typeof filing;
