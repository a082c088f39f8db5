import { pNumber, text, withRole, yesNo } from '@/lib/core/fields/kinds';
import type { Fields, Section } from '@/lib/core/fields/table';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import type { Frequency } from '../model/period';
import { company, email, municipality, surveyIds, version } from './kinds';

/** The three contacts of every delivery. `type` is their `ContactTypeName`. */
export const contacts = [
  {
    role: 'professional',
    type: 'Faglig ansvarlig',
    title: t('Fagligt ansvarlig', 'Contact for the figures'),
    help: t('Kan svare på spørgsmål om tallene.', 'Can answer questions about the figures.'),
  },
  {
    role: 'technical',
    type: 'Teknisk ansvarlig',
    title: t('Teknisk ansvarlig', 'Technical contact'),
    help: t('Kan svare på spørgsmål om udtrækket og filen.', 'Can answer questions about the extract and the file.'),
  },
  {
    role: 'receipt',
    type: 'Kvitteringsmodtager',
    title: t('Modtager af kvitteringen', 'Recipient of the receipt'),
    help: t(
      'Får mailen om, at filen er indlæst eller afvist.',
      'Gets the email that says whether the file was accepted.',
    ),
  },
] as const;

const [professional, technical, receipt] = contacts;

const labelled = (title: Wording, label: Wording) => ({
  label: inEachLanguage((language) => `${title[language]}, ${label[language].toLowerCase()}`),
  need: 'always' as const,
});
const nameOf = ({ title }: { title: Wording }) => ({
  ...labelled(title, t('Navn', 'Name')),
  kind: withRole('name', text(100)),
});
const emailOf = ({ title }: { title: Wording }) => ({ ...labelled(title, t('E-mail', 'Email')), kind: email });

export const envelopeFields = (frequency: Frequency, surveyId: string) =>
  ({
    period: frequency.field,
    test: {
      label: t('Er det en testleverance?', 'Is this a test delivery?'),
      help: t(
        'En test kommer ikke med i statistikken. Send fx en test, når kommunen skifter system.',
        'A test is not used in the statistics. Send one when the municipality changes system, for example.',
      ),
      kind: yesNo,
      fallback: 'nej',
      initial: 'nej',
    },
    version: {
      label: t('Version', 'Version'),
      help: t(
        'Skriv 1, første gang du sender perioden, 2 anden gang og så videre. Send altid hele perioden.',
        'Enter 1 the first time you send the period, 2 the second time, and so on. Always send the whole period.',
      ),
      kind: version,
      fallback: '1',
      initial: '1',
    },
    surveyId: {
      label: t('Tællingens id (SurveyID)', 'Survey id (SurveyID)'),
      help: t(
        `Lad feltet stå tomt for at bruge ${surveyId}. Danmarks Statistiks specifikation nævner også ${surveyIds.inTable}, så spørg dem, hvis filen bliver afvist.`,
        `Leave it empty to use ${surveyId}. Statistics Denmark's specification also gives ${surveyIds.inTable}, so ask them if the file is rejected.`,
      ),
      kind: text(50, 'medium'),
      fallback: surveyId,
    },
    municipality: { label: t('Kommune', 'Municipality'), kind: municipality, need: 'always' },
    cvr: { label: t('Kommunens CVR-nummer', "The municipality's CVR number"), kind: company, need: 'always' },
    pNumber: {
      label: t('Kommunens P-nummer', "The municipality's P-number"),
      help: t(
        'Produktionsenhedens nummer på 10 cifre. Du finder det på cvr.dk.',
        'The 10-digit number of the production unit. You can find it at cvr.dk.',
      ),
      kind: pNumber,
      need: 'always',
    },
    systemName: { label: t('Omsorgssystemets navn', 'Name of the care system'), kind: withRole('title', text(50)) },
    systemVersion: {
      label: t('Omsorgssystemets version', 'Version of the care system'),
      kind: withRole('words', text(20, 'medium')),
    },
    professionalName: nameOf(professional),
    professionalEmail: emailOf(professional),
    technicalName: nameOf(technical),
    technicalEmail: emailOf(technical),
    receiptName: nameOf(receipt),
    receiptEmail: emailOf(receipt),
  }) as const satisfies Fields;

/** The details that all seven deliveries have. */
export type Envelope = ReturnType<typeof envelopeFields>;

export const envelopeSections: readonly Section<Envelope>[] = [
  { step: 'delivery', fields: ['period', 'test', 'version'] },
  { step: 'delivery', title: t('Teknisk indstilling', 'Technical setting'), folded: true, fields: ['surveyId'] },
  { step: 'municipality', fields: ['municipality', 'cvr', 'pNumber'] },
  {
    step: 'municipality',
    title: t('Omsorgssystem', 'Care system'),
    help: t(
      'Det system (EOJ), oplysningerne kommer fra. Lader du felterne stå tomme, står Klarfil som system i filen.',
      'The care record system that the data comes from. If you leave these empty, the file gives Klarfil as the system.',
    ),
    folded: true,
    fields: ['systemName', 'systemVersion'],
    lines: [['systemName', 'systemVersion']],
  },
  ...contacts.map(({ role, title, help }) => ({
    step: 'contacts',
    title,
    help,
    fields: [`${role}Name`, `${role}Email`] as const,
    lines: [[`${role}Name`, `${role}Email`] as const],
  })),
];
