import { date, text, withRole, yesNo } from '@/lib/core/fields/kinds';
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
    'Den sidste dag. Ved afbrydelse skriver du afbrydelsesdatoen.',
    'The last day. If it ended early, enter the day it ended.',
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
    'Udfyldes kun, hvis AUB allerede har fået oplysningerne fra en anden institution eller et andet system. Skriv det SE-nummer, de er indberettet under, og brug det id, AUB kender.',
    'Fill this in only if AUB already has these details from another institution or system. Enter the SE number that they were reported under, and use the id that AUB knows.',
  ),
  kind: seNumber,
} satisfies Field;

export const isChanged = {
  label: t('Ændret efter overdragelsen', 'Changed since the handover'),
  help: t(
    'En række, der er overdraget fra dit eget SE-nummer, sendes kun til AUB, hvis du svarer ja her.',
    'A row that was handed over from your own SE number is sent to AUB only if you answer yes here.',
  ),
  kind: yesNo,
} satisfies Field;

export const status = t('Status', 'Status');
