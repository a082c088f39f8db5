import { date, yesNo } from '@/lib/core/fields/kinds';
import { t } from '@/lib/values/wording';
import * as kinds from './kinds';

// The fields that several of the tables have.

export const enrolmentId = {
  label: t('Tilmeldingens id', 'Enrolment id'),
  header: t('HoplGUID', 'HoplGUID'),
  aliases: [
    'Tilmelding',
    'Tilmeldings-id',
    'Enrolment',
    'Enrolment id',
    'HOPL-id',
    'HopGuid',
    'HoplGUIDIdentifikator',
    'HopGuidIdentifikator',
  ],
  help: t(
    'Id’et på 32 tegn fra Styrelsen for It og Læring (STIL). Det kaldes også HoplGUID.',
    'The 32-character id from the Agency for IT and Learning (STIL). It is also called HoplGUID.',
  ),
  example: '3F2A9C1E7B4D4E0F8A6B5C4D3E2F1A01',
  kind: kinds.hoplGuid,
  need: 'always',
} as const;

export const period = {
  start: { label: t('Startdato', 'Start date'), aliases: ['Start', 'Fra'], kind: date, need: 'always' },
  end: { label: t('Slutdato', 'End date'), aliases: ['Slut', 'End', 'Til'], kind: date, need: 'always' },
} as const;

/** A question that the specification wants a J or an N for. */
export const flag = (da: string, en: string, ...aliases: string[]) =>
  ({ label: t(da, en), aliases, kind: yesNo, need: 'always' }) as const;

export const listedEnrolment = { label: t('Tilmelding', 'Enrolment'), fields: ['id'] } as const;
export const level = { label: t('Niveau', 'Level'), kind: kinds.shortText };
export const code = {
  label: t('Fagkode', 'Subject code'),
  aliases: ['Skolefagskode'],
  kind: kinds.code,
  need: 'always',
} as const;
