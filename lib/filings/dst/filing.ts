import { defineFiling, type Filing, type Step } from '@/lib/core/definition/filing';
import { hasRoot } from '@/lib/core/definition/finished-file';
import { headerOf, keysOf, type Fields, type Form, type Table } from '@/lib/core/fields/table';
import { addDays } from '@/lib/values/calendar';
import { inEachLanguage, t } from '@/lib/values/wording';
import { envelopeFields, envelopeSections, type Envelope } from './fields/details';
import { surveyIds } from './fields/kinds';
import { answerHelp, beforeYouStart, notChecked, source, unconfirmed, uploadSteps } from './guide';
import { namespaces, RECORDS, type Delivery } from './model/delivery';
import { nextPeriod, firstDayOf, nameOf, periodText } from './model/period';

const FIGURES = 'figures';

function detailsOf({ frequency, surveyId = surveyIds.usual, columns, table }: Delivery): Form<Envelope> {
  const fields = envelopeFields(frequency, surveyId);
  if (table) return { fields, sections: envelopeSections };
  return {
    fields: { ...fields, ...columns },
    sections: [...envelopeSections, { step: FIGURES, fields: keysOf(columns) }],
  };
}

function tablesOf({ columns, table }: Delivery): Record<string, Table> {
  if (!table) return {};
  const fields: Fields = columns;
  const listed = Object.entries(fields)
    .filter(([key]) => table.listed.includes(key))
    .map(([key, field]) => ({ label: headerOf(field), fields: [key] }));
  const copies = [
    { label: t('Gem, og tilføj en række til samme borger', 'Save and add a row for this citizen'), fields: ['cpr'] },
  ];
  const sections = table.sections ?? [{ fields: keysOf(fields) }];
  const subject = { label: t('Borger', 'Citizen'), id: 'cpr' };
  return {
    [RECORDS]: { ...table, subject, fields, sections, listed, copies: keysOf(fields).length > 1 ? copies : undefined },
  };
}

const stepsOf = ({ table }: Delivery): Step[] => [
  { id: 'delivery', title: t('Periode', 'Period') },
  { id: 'municipality', title: t('Kommune', 'Municipality') },
  { id: 'contacts', title: t('Kontaktpersoner', 'Contacts') },
  table
    ? { id: RECORDS, title: table.title, table: RECORDS }
    : { id: FIGURES, title: t('Årets tal', "The year's figures") },
];

/** The filing of one delivery. */
export function filingOf(delivery: Delivery): Filing {
  const { number, name, frequency, elements } = delivery;
  return defineFiling({
    id: `dst-l${number.replace('.', '-')}`,
    title: inEachLanguage((language) => `${name[language]} (L${number})`),
    purpose: delivery.purpose,
    authority: t('Danmarks Statistik', 'Statistics Denmark'),
    gives: 'delivery',
    guide: { scope: delivery.scope, ...beforeYouStart },
    details: detailsOf(delivery),
    tables: tablesOf(delivery),
    steps: stepsOf(delivery),
    reporter: { number: 'cvr', contactName: 'professionalName', email: 'professionalEmail' },
    period: {
      // A test has a different period name, so that it never counts as the period's delivery.
      name: ({ period, test }) =>
        period && inEachLanguage((language) => nameOf(period)[language] + (test ? ' (test)' : '')),
      next: ({ period }) => ({ period: period && periodText(nextPeriod(period)) }),
      startNext: frequency.startNext,
      isCompared: true,
    },
    deadline: ({ period, test }) =>
      test
        ? {
            text: t(
              'En test har ingen frist og erstatter ikke den rigtige leverance.',
              'A test has no deadline, and does not replace the real delivery.',
            ),
          }
        : { date: period && addDays(firstDayOf(nextPeriod(period)), 9), text: frequency.due },
    upload: ({ version }) => uploadSteps(version),
    evidence: () => ({
      level: 'specification',
      source,
      unconfirmed: [...unconfirmed, ...(delivery.unconfirmed ?? [])],
    }),
    notChecked,
    finished: { recognises: (file) => hasRoot(file, elements.root, namespaces.delivery) },
    answer: { given: 'text', help: answerHelp },
  });
}
