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
      help: t(
        'Kun hvis tilmeldingen har faget på flere niveauer.',
        'Only if the enrolment has the subject at several levels.',
      ),
    },
    date: { label: t('Dato', 'Date'), kind: date, need: 'always' },
    normHours: { label: t('Normtimer', 'Standard hours'), example: '7,4', kind: duration, need: 'always' },
    hoursPresent: {
      label: t('Timer til stede', 'Hours present'),
      help: t(
        'Normtimer minus fravær. Tomt, indtil fraværet kendes.',
        'Standard hours less absence. Empty until the absence is known.',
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
      'Én række for hver dag, en kursist har et fag. Spring trinnet over, hvis undervisningen ikke er begyndt.',
      'One row for each day that a participant has a subject. Skip the step if teaching has not begun.',
    ),
    item: t('tilstededag', 'attendance day'),
    sections: [
      { fields: ['id', 'code', 'level', 'date', 'normHours', 'hoursPresent', 'absence'] },
      { title: t('Hvor foregik det?', 'Where was it?'), fields: venue },
    ],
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
