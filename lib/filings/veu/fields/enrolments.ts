import { cpr, cvr, line, pNumber, withRole, yesNo } from '@/lib/core/fields/kinds';
import { defineTable } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { appliesWhen, type Answers } from './application';
import * as kinds from './kinds';
import { enrolmentId, flag, period } from './shared';

/** A question with an answer stays visible, since the list may include it even when it does not apply. */
const followUp = <Key extends keyof typeof appliesWhen>(key: Key) => ({
  fields: [key],
  when: (answers: Answers & { readonly [Own in Key]?: unknown }) =>
    appliesWhen[key](answers) || answers[key] !== undefined,
});

const classKeys = ['className', 'quickNumber', 'principle', 'teaching', 'isCancelled'] as const;

export const enrolments = defineTable(
  {
    id: enrolmentId,
    ...period,
    enrolledAs: { label: t('Tilmeldingstype', 'Type of enrolment'), kind: kinds.enrolledAs, need: 'always' },
    isGvu: {
      ...flag('Del af en grunduddannelse for voksne (GVU)?', 'Part of a basic education for adults (GVU)?'),
      header: t('GVU', 'GVU'),
    },
    className: {
      label: t('Holdets betegnelse', "The class's name"),
      header: t('Hold', 'Class'),
      aliases: ['Betegnelse', 'Holdbetegnelse'],
      kind: withRole('title', line(Infinity)),
      need: 'always',
    },
    quickNumber: {
      label: t('Kviknummer', 'Quick number'),
      help: t('Det nummer, holdet kan søges frem på.', 'The number that the class is looked up by (kviknummer).'),
      kind: kinds.code,
      need: 'always',
    },
    principle: {
      label: t('Indberetningsprincip', 'Reporting principle'),
      help: t('Holdets type i jeres kursussystem.', 'The type of class in your course system.'),
      kind: kinds.principle,
      need: 'always',
    },
    teaching: { label: t('Undervisningsform', 'Form of teaching'), kind: kinds.teaching },
    isCancelled: { ...flag('Er holdet aflyst?', 'Is the class cancelled?'), header: t('Aflyst', 'Cancelled') },
    cpr: {
      label: t('Kursistens CPR-nummer', "The participant's CPR number"),
      header: t('CPR', 'CPR'),
      aliases: ['CPR-nummer', 'CPR-nr.', 'CPR number'],
      help: t('Tomt, hvis pladsen kun er reserveret.', 'Empty if the place is only reserved.'),
      example: '230690-9900',
      kind: cpr,
      need: 'by-rule',
    },
    seeks: {
      label: t('Hvad søges der om?', 'What is applied for?'),
      header: t('Søger om', 'Applies for'),
      aliases: ['HvadSoegesOm'],
      kind: kinds.seeks,
    },
    transport: {
      label: t('Befordring', 'Transport'),
      aliases: ['Befordringsvalg'],
      kind: kinds.transport,
    },
    worksAs: { label: t('Arbejder som', 'Works as'), kind: kinds.worksAs },
    isPaid: { label: t('Løn under kursus?', 'Paid during the course?'), kind: yesNo },
    taxCard: { label: t('Skattekort', 'Tax card'), kind: kinds.taxCard },
    losesPay: {
      label: t('Løntab for alle undervisningstimer?', 'Loss of pay for all the hours of teaching?'),
      header: t('Løntab', 'Loss of pay'),
      kind: yesNo,
    },
    isWeatherBound: { label: t('Omfattet af vejrlig?', 'Laid off for bad weather?'), kind: yesNo },
    education: { label: t('Afsluttet uddannelse', 'Completed education'), kind: kinds.education },
    background: { label: t('Uddannelsesbaggrund', 'Educational background'), kind: withRole('words', line(Infinity)) },
    finishedRecently: {
      label: t('Uddannelsen afsluttet inden for 5 år?', 'Education completed within 5 years?'),
      aliases: ['UddannelseAfsluttet5Aar'],
      kind: yesNo,
    },
    usedRecently: {
      label: t('Uddannelsen brugt inden for 5 år?', 'Education used within 5 years?'),
      aliases: ['UddannelseAnvendt5Aar'],
      kind: yesNo,
    },
    employer: {
      label: t('Arbejdsgiverens CVR-nummer', "The employer's CVR number"),
      header: t('CVR', 'CVR'),
      aliases: ['CVRnr', 'CVR-nummer', 'CVR number'],
      example: '87654338',
      kind: cvr,
    },
    pNumber: {
      label: t('Arbejdsgiverens P-nummer', "The employer's P-number"),
      header: t('P-nummer', 'P-number'),
      kind: pNumber,
    },
    employerPhone: {
      label: t('Arbejdsgiverens telefon', "The employer's phone"),
      aliases: ['Telefonnummer', 'Telefon', 'Phone'],
      kind: kinds.code,
    },
    isDeleted: {
      label: t('Er tilmeldingen slettet?', 'Is the enrolment deleted?'),
      header: t('Slettet', 'Deleted'),
      help: t(
        'Det samme som at fjerne rækken med dens fag og dage. Når AUB har fået besked, kan det ikke gøres om.',
        'The same as removing the row with its subjects and days. Once AUB has been told, it cannot be undone.',
      ),
      kind: yesNo,
    },
  },
  {
    title: t('Tilmeldinger', 'Enrolments'),
    help: t(
      'Én række pr. tilmelding til et hold. Tag dem alle med hver gang: en tilmelding, der mangler, meldes slettet.',
      'One row per enrolment in a class. Include them all each time: one that is missing is reported as deleted.',
    ),
    item: t('tilmelding', 'enrolment'),
    sections: [
      { fields: ['id', 'start', 'end', 'enrolledAs', 'isGvu'] },
      { title: t('Hold', 'Class'), fields: classKeys },
      {
        title: t('Kursist og ansøgning', 'Participant and application'),
        help: t(
          'Svar på det, du ved. Klarfil viser bagefter, hvad der mangler, før ansøgningen er komplet.',
          'Answer what you know. Klarfil then shows what is missing before the application is complete.',
        ),
        fields: ['cpr', 'seeks'],
      },
      ...(['transport', 'worksAs', 'isPaid', 'taxCard'] as const).map(followUp),
      { fields: ['losesPay', 'isWeatherBound', 'education'] },
      ...(['background', 'finishedRecently', 'usedRecently'] as const).map(followUp),
      { title: t('Arbejdsgiver', 'Employer'), fields: ['employer', 'pNumber', 'employerPhone'] },
      { title: t('Sletning', 'Deletion'), folded: true, fields: ['isDeleted'] },
    ],
    listed: [
      { label: t('Kursist', 'Participant'), fields: ['cpr'] },
      { label: t('Hold', 'Class'), fields: ['className'] },
      { label: period.start.label, fields: ['start'] },
      { label: t('Søger om', 'Applies for'), fields: ['seeks'] },
    ],
    copies: [
      {
        label: t('Gem, og tilføj en tilmelding til samme hold', 'Save and add an enrolment in this class'),
        fields: [...classKeys, 'start', 'end'],
      },
    ],
  },
);
