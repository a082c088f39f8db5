import { date, text, withRole } from '@/lib/core/fields/kinds';
import type { Field, Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { email, id, seNumber } from './kinds';

// The fields that several of the forms have.

export const contactKeys = ['contactName', 'contactPhone', 'contactEmail'] as const;

export const contact = {
  contactName: {
    label: t('Kontaktpersonens navn', "Contact's name"),
    aliases: ['Kontaktperson', 'SammensatNavn'],
    example: 'Åse Prøvesen',
    kind: withRole('name', text(200)),
  },
  contactPhone: {
    label: t('Kontaktpersonens telefon', "Contact's phone"),
    aliases: ['TelefonNummerIdentifikator'],
    example: '70000000',
    kind: text(200, 'medium'),
  },
  contactEmail: {
    label: t('Kontaktpersonens e-mail', "Contact's email"),
    aliases: ['EmailAdresseIdentifikator', 'EmailAdressIdentifikator'],
    example: 'egu@example.dk',
    kind: email,
  },
} satisfies Fields;

export const start = {
  label: t('Startdato', 'Start date'),
  header: t('Start', 'Start'),
  aliases: ['Startdato', 'Start date', 'Fra', 'PeriodeStartDato'],
  kind: date,
  need: 'always',
} as const satisfies Field;

export const end = {
  label: t('Slutdato', 'End date'),
  header: t('Slut', 'End'),
  aliases: ['Slutdato', 'End date', 'Til', 'PeriodeSlutDato'],
  help: t(
    'Den sidste dag. Ved afbrydelse er det afbrydelsesdatoen.',
    'The last day. If it ended early, the day it ended.',
  ),
  kind: date,
  need: 'always',
} as const satisfies Field;

export const planId = {
  label: t('Plan-id', 'Plan id'),
  aliases: ['PlanIdentifikator'],
  example: 'P1',
  kind: id,
  need: 'in-form',
} as const;

export const handedOverFrom = {
  label: t('Overdraget fra', 'Handed over from'),
  help: t(
    'Kun hvis AUB allerede har rækken fra en anden institution eller et andet system: det SE-nummer, den er indberettet under. Id’et skal så være det, AUB kender.',
    'Only if AUB has the row already, from another institution or system: the SE number that it was reported under. The id must then be the one that AUB knows.',
  ),
  kind: seNumber,
} satisfies Field;

export const status = t('Status', 'Status');
