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
      label: t('Holdets navn', 'Class name'),
      header: t('Hold', 'Class'),
      aliases: ['Betegnelse', 'Holdbetegnelse'],
      kind: withRole('title', line(Infinity)),
      need: 'always',
    },
    quickNumber: {
      label: t('Kviknummer', 'Class look-up number'),
      header: t('Kviknummer', 'Quick number'),
      help: t('Det nummer, man søger holdet frem på.', 'The short number that is used to look the class up.'),
      kind: kinds.code,
      need: 'always',
    },
    principle: {
      label: t('Indberetningsprincip', 'Reporting principle'),
      help: t('Holdets type i skolens kursussystem.', 'The type of class in your course system.'),
      kind: kinds.principle,
      need: 'always',
    },
    teaching: { label: t('Undervisningsform', 'Form of teaching'), kind: kinds.teaching },
    isCancelled: { ...flag('Er holdet aflyst?', 'Is the class cancelled?'), header: t('Aflyst', 'Cancelled') },
    cpr: {
      label: t('Kursistens CPR-nummer', "The participant's CPR number"),
      header: t('CPR', 'CPR'),
      aliases: ['CPR-nummer', 'CPR-nr.', 'CPR number'],
      help: t('Lad feltet stå tomt, hvis pladsen kun er reserveret.', 'Leave it empty if the place is only reserved.'),
      example: '230690-9900',
      kind: cpr,
      need: 'by-rule',
    },
    seeks: {
      label: t('Hvad søger kursisten om?', 'What is the participant applying for?'),
      header: t('Søger om', 'Applies for'),
      aliases: ['HvadSoegesOm'],
      kind: kinds.seeks,
      isSometimesNeeded: true,
    },
    transport: {
      label: t('Befordring', 'Transport'),
      aliases: ['Befordringsvalg'],
      kind: kinds.transport,
      isSometimesNeeded: true,
    },
    worksAs: {
      label: t('Er kursisten lønmodtager eller selvstændig?', 'Is the participant an employee or self-employed?'),
      header: t('Arbejder som', 'Works as'),
      kind: kinds.worksAs,
      isSometimesNeeded: true,
    },
    isPaid: {
      label: t('Får kursisten løn under kurset?', 'Is the participant paid during the course?'),
      header: t('Løn under kursus?', 'Paid during the course?'),
      kind: yesNo,
      isSometimesNeeded: true,
    },
    taxCard: { label: t('Skattekort', 'Tax card'), kind: kinds.taxCard, isSometimesNeeded: true },
    losesPay: {
      label: t(
        'Har kursisten løntab i alle undervisningstimerne?',
        'Does the participant lose pay for all the hours of teaching?',
      ),
      header: t('Løntab', 'Loss of pay'),
      kind: yesNo,
    },
    isWeatherBound: {
      label: t('Er kursisten omfattet af vejrlig?', 'Is the participant laid off because of bad weather?'),
      header: t('Omfattet af vejrlig?', 'Laid off for bad weather?'),
      kind: yesNo,
    },
    education: {
      label: t('Afsluttet uddannelse', 'Completed education'),
      kind: kinds.education,
      isSometimesNeeded: true,
    },
    background: {
      label: t('Uddannelsesbaggrund', 'Educational background'),
      kind: withRole('words', line(Infinity)),
      isSometimesNeeded: true,
    },
    finishedRecently: {
      label: t(
        'Er uddannelsen afsluttet inden for de sidste 5 år?',
        'Was the education completed in the last 5 years?',
      ),
      header: t('Uddannelsen afsluttet inden for 5 år?', 'Education completed within 5 years?'),
      aliases: ['UddannelseAfsluttet5Aar'],
      kind: yesNo,
      isSometimesNeeded: true,
    },
    usedRecently: {
      label: t('Er uddannelsen brugt inden for de sidste 5 år?', 'Has the education been used in the last 5 years?'),
      header: t('Uddannelsen brugt inden for 5 år?', 'Education used within 5 years?'),
      aliases: ['UddannelseAnvendt5Aar'],
      kind: yesNo,
      isSometimesNeeded: true,
    },
    employer: {
      label: t('Arbejdsgiverens CVR-nummer', "The employer's CVR number"),
      header: t('CVR', 'CVR'),
      aliases: ['CVRnr', 'CVR-nummer', 'CVR number'],
      example: '87654338',
      kind: cvr,
      isSometimesNeeded: true,
    },
    pNumber: {
      label: t('Arbejdsgiverens P-nummer', "The employer's P-number"),
      header: t('P-nummer', 'P-number'),
      kind: pNumber,
      isSometimesNeeded: true,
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
        'Et ja svarer til at fjerne rækken med dens fag og dage. Når AUB har fået besked, kan det ikke fortrydes.',
        'Answering yes is the same as removing the row with its subjects and days. Once AUB has been told, it cannot be undone.',
      ),
      kind: yesNo,
    },
  },
  {
    title: t('Tilmeldinger', 'Enrolments'),
    help: t(
      'Én række pr. tilmelding til et hold. Tag dem alle med hver gang. Mangler en tilmelding, får AUB besked om, at den er slettet.',
      'One row per enrolment in a class. Include them all each time. If one is missing, AUB is told that it has been deleted.',
    ),
    item: t('tilmelding', 'enrolment'),
    sections: [
      {
        title: t('Tilmelding', 'Enrolment'),
        fields: ['id', 'start', 'end', 'enrolledAs', 'isGvu'],
        lines: [
          ['start', 'end'],
          ['enrolledAs', 'isGvu'],
        ],
      },
      {
        title: t('Hold', 'Class'),
        fields: classKeys,
        lines: [
          ['className', 'quickNumber'],
          ['principle', 'teaching'],
        ],
      },
      { title: t('Sletning', 'Deletion'), folded: true, fields: ['isDeleted'] },
      {
        title: t('Kursist og ansøgning', 'Participant and application'),
        startsPage: true,
        help: t(
          'Svar på det, du ved. Klarfil viser bagefter, hvad der mangler, før ansøgningen er komplet.',
          'Answer what you know. Klarfil then shows what is missing before the application is complete.',
        ),
        fields: ['cpr', 'seeks'],
        lines: [['cpr', 'seeks']],
      },
      ...(['transport', 'worksAs', 'isPaid', 'taxCard'] as const).map(followUp),
      { fields: ['losesPay', 'isWeatherBound'], lines: [['losesPay', 'isWeatherBound']] },
      {
        title: t('Arbejdsgiver', 'Employer'),
        help: t(
          'Har kursisten en arbejdsgiver, skal du udfylde både CVR-nummer og P-nummer.',
          'If the participant has an employer, enter both the CVR number and the P-number.',
        ),
        fields: ['employer', 'pNumber', 'employerPhone'],
        lines: [['employer', 'pNumber']],
      },
      { title: t('Uddannelse', 'Education'), startsPage: true, fields: ['education'] },
      ...(['background', 'finishedRecently', 'usedRecently'] as const).map(followUp),
    ],
    subject: { label: t('Kursist', 'Participant'), name: ['cpr'], id: 'id' },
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
