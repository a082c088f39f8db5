import { count, pNumber, text, withRole, yesNo } from '@/lib/core/fields/kinds';
import type { Fields, Section } from '@/lib/core/fields/table';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import type { Frequency } from '../model/period';
import { company, email, municipality } from './kinds';

/** The three contacts of every delivery. `type` is their `ContactTypeName`. */
export const contacts = [
  {
    role: 'professional',
    type: 'Faglig ansvarlig',
    title: t('Fagligt ansvarlig', 'Subject contact'),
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
    title: t('Kvitteringsmodtager', 'Receipt recipient'),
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
const emailOf = ({ title }: { title: Wording }) => ({ ...labelled(title, t('Mail', 'Email')), kind: email });

export const envelopeFields = (frequency: Frequency, surveyId: string) =>
  ({
    period: frequency.field,
    test: {
      label: t('Er det en testleverance?', 'Is this a test delivery?'),
      help: t(
        'En test kommer ikke med i statistikken. Brug den fx, når kommunen skifter system.',
        'A test is not used in the statistics. Use one when the municipality changes its system, for instance.',
      ),
      kind: yesNo,
      fallback: 'nej',
      initial: 'nej',
    },
    version: {
      label: t('Version', 'Version'),
      help: t(
        'Skriv 1, første gang perioden sendes, og læg én til, hver gang den sendes igen. Send altid hele perioden.',
        'Write 1 the first time that the period is sent, and add one each time it is sent again. Always send the whole period.',
      ),
      kind: count(9999, 1),
      fallback: '1',
      initial: '1',
    },
    surveyId: {
      label: t('Tællingens id (SurveyID)', 'Survey id (SurveyID)'),
      help: t(
        `Står feltet tomt, bruges ${surveyId} fra specifikationens eksempel. Dens tabel nævner D100000, så spørg Danmarks Statistik, hvis filen afvises.`,
        `Left empty, it is ${surveyId}, from the specification's example. Its table gives D100000, so ask Statistics Denmark if the file is rejected.`,
      ),
      kind: text(50, 'medium'),
      fallback: surveyId,
    },
    municipality: { label: t('Kommune', 'Municipality'), kind: municipality, need: 'always' },
    cvr: { label: t('Kommunens CVR-nummer', "The municipality's CVR number"), kind: company, need: 'always' },
    pNumber: {
      label: t('Kommunens P-nummer', "The municipality's P-number"),
      help: t(
        'Produktionsenhedens 10 cifre. De står på cvr.dk.',
        'The 10 digits of the production unit. They are at cvr.dk.',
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
      'Det system (EOJ), oplysningerne kommer fra. Står felterne tomme, nævner filen Klarfil.',
      'The system (EOJ) that the data comes from. With these left empty, the file names Klarfil.',
    ),
    folded: true,
    fields: ['systemName', 'systemVersion'],
  },
  ...contacts.map(({ role, title, help }) => ({
    step: 'contacts',
    title,
    help,
    fields: [`${role}Name`, `${role}Email`] as const,
  })),
];
