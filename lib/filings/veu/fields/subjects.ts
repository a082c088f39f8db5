import { line, withRole } from '@/lib/core/fields/kinds';
import { defineTable } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { duration, quantity } from './kinds';
import { code, enrolmentId, flag, level, listedEnrolment, period } from './shared';

const traits = ['isInFkb', 'isRemote', 'isAtCompany', 'isContract', 'isMultiplan', 'isCertificate'] as const;
const durations = ['expectedDays', 'lengthInDays', 'normDays', 'hoursPerDay'] as const;

export const subjects = defineTable(
  {
    id: enrolmentId,
    code,
    level: { ...level, need: 'always' },
    subjectName: {
      label: t('Fagets navn', 'Subject name'),
      header: t('Fag', 'Subject'),
      aliases: ['Betegnelse'],
      kind: withRole('title', line(Infinity)),
      need: 'always',
    },
    ...period,
    expectedDays: {
      label: t('Forventede tilstededage', 'Expected days of attendance'),
      aliases: ['ForventedeAntalTilstededage', 'ForventedeAntalTilstedede dage'],
      kind: quantity,
      need: 'always',
    },
    lengthInDays: { label: t('Varighed i dage', 'Length in days'), aliases: ['VarighedDage'], kind: quantity },
    normDays: { label: t('Normerede dage', 'Standard days'), aliases: ['NormeretVarighed'], kind: quantity },
    hoursPerDay: { label: t('Timer pr. dag', 'Hours per day'), example: '7,4', kind: duration },
    isInFkb: {
      ...flag('Inden for FKB?', 'Within FKB?'),
      help: t(
        'FKB står for fælles kompetencebeskrivelse.',
        'FKB is the joint description of competences that a course can belong to.',
      ),
    },
    isRemote: flag('Fjernundervisning?', 'Distance learning?'),
    isAtCompany: flag('Undervisning på virksomheden?', 'Taught at the company?', 'ForegårUndervisningPaaVirksomheden'),
    isContract: flag('AMU-kontraktuddannelse?', 'AMU contract training?', 'Kontraktuddannelse'),
    isMultiplan: flag('Multiplankursus?', 'Multiplan course?', 'Multiplan'),
    isCertificate: flag('Certifikatkursus?', 'Certificate course?'),
  },
  {
    title: t('Fag', 'Subjects'),
    help: t(
      'Én række for hvert fag i hver tilmelding. En ansøgning uden fag er ukomplet.',
      'One row for each subject of each enrolment. An application with no subject is incomplete.',
    ),
    item: t('fag', 'subject'),
    sections: [
      {
        fields: ['id', 'code', 'level', 'subjectName', 'start', 'end'],
        lines: [
          ['code', 'level', 'subjectName'],
          ['start', 'end'],
        ],
      },
      {
        title: t('Varighed', 'Length'),
        fields: durations,
        lines: [
          ['expectedDays', 'lengthInDays'],
          ['normDays', 'hoursPerDay'],
        ],
      },
      { title: t('Undervisningen', 'The teaching'), fields: traits, lines: [traits] },
    ],
    subject: { label: t('Kursist', 'Participant'), id: 'id', namedIn: 'enrolments' },
    listed: [
      listedEnrolment,
      { label: t('Fag', 'Subject'), fields: ['code', 'subjectName'] },
      { label: period.start.label, fields: ['start'] },
    ],
    copies: [
      {
        label: t('Gem, og tilføj faget til en anden tilmelding', 'Save and add the subject to another enrolment'),
        fields: ['code', 'level', 'subjectName', 'start', 'end', ...durations, ...traits],
      },
    ],
  },
);
