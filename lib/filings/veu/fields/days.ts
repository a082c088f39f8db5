import { date, line, withRole } from '@/lib/core/fields/kinds';
import { defineTable } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { absence, duration, shortText } from './kinds';
import { code, enrolmentId, level, listedEnrolment } from './shared';

const venue = ['venue', 'street', 'room', 'postCode', 'city'] as const;

export const days = defineTable(
  {
    id: enrolmentId,
    code,
    level: {
      ...level,
      isSometimesNeeded: true,
      help: t(
        'Udfyldes kun, hvis kursisten er tilmeldt faget på flere niveauer.',
        'Fill this in only if the participant is enrolled in the subject at more than one level.',
      ),
    },
    date: { label: t('Dato', 'Date'), kind: date, need: 'always' },
    normHours: { label: t('Normtimer', 'Standard hours'), example: '7,4', kind: duration, need: 'always' },
    hoursPresent: {
      label: t('Timer til stede', 'Hours present'),
      help: t(
        'Normtimer minus fravær. Lad feltet stå tomt, indtil du kender fraværet.',
        'Standard hours less absence. Leave it empty until you know the absence.',
      ),
      kind: duration,
    },
    absence: { label: t('Fravær', 'Absence'), aliases: ['Fraverskode', 'Fraværskode'], kind: absence },
    venue: {
      label: t('Undervisningssted', 'Venue'),
      aliases: ['Navn'],
      kind: withRole('title', line(Infinity)),
      need: 'always',
    },
    street: {
      label: t('Gade', 'Street'),
      aliases: ['Adresse', 'Address'],
      kind: withRole('words', line(Infinity)),
      need: 'always',
    },
    room: { label: t('Lokale', 'Room'), aliases: ['Sted'], kind: withRole('address-number', shortText) },
    postCode: {
      label: t('Postnummer', 'Post code'),
      aliases: ['Postnr.'],
      kind: withRole('address-number', line(Infinity, 'short')),
      need: 'always',
    },
    city: {
      label: t('By', 'Town'),
      aliases: ['Postdistrikt', 'City'],
      kind: withRole('name', shortText),
      need: 'always',
    },
  },
  {
    title: t('Tilstededage', 'Attendance days'),
    help: t(
      'Én række for hver undervisningsdag i hvert af kursistens fag. Spring trinnet over, hvis undervisningen ikke er begyndt.',
      "One row for each day of teaching in each of a participant's subjects. Skip the step if teaching has not begun.",
    ),
    item: t('tilstededag', 'attendance day'),
    sections: [
      {
        fields: ['id', 'code', 'level', 'date', 'normHours', 'hoursPresent', 'absence'],
        lines: [
          ['code', 'level'],
          ['normHours', 'hoursPresent', 'absence'],
        ],
      },
      {
        title: t('Hvor foregik undervisningen?', 'Where did the teaching take place?'),
        fields: venue,
        lines: [
          ['venue', 'street', 'room'],
          ['postCode', 'city'],
        ],
      },
    ],
    subject: { label: t('Kursist', 'Participant'), id: 'id', namedIn: 'enrolments' },
    totals: { fields: ['hoursPresent', 'normHours'] },
    listed: [
      listedEnrolment,
      { label: code.label, fields: ['code'] },
      { label: t('Dato', 'Date'), fields: ['date'] },
      { label: t('Timer til stede', 'Hours present'), fields: ['hoursPresent'] },
    ],
    copies: [
      {
        label: t('Gem, og tilføj en dag i samme fag', 'Save and add a day of this subject'),
        fields: ['id', 'code', 'level', 'normHours', ...venue],
      },
    ],
  },
);
