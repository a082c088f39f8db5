import { withRole } from '@/lib/core/fields/kinds';
import { email, phone } from '@/lib/core/fields/contact-kinds';
import { defineTable } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { line } from './kinds';

export const contacts = defineTable(
  {
    name: {
      label: t('Fulde navn', 'Full name'),
      aliases: ['Navn', 'Kontaktperson', 'fuldtnavn'],
      example: 'Ida Prøvesen',
      kind: withRole('name', line),
      need: 'always',
    },
    email: {
      label: t('E-mail', 'Email'),
      aliases: ['Mail', 'E-mailadresse'],
      example: 'ida@example.com',
      kind: email,
      need: 'always',
    },
    phone: {
      label: t('Telefon', 'Phone'),
      aliases: ['Telefonnummer', 'Phone number', 'tlf'],
      example: '12 34 56 78',
      kind: phone,
      need: 'always',
    },
  },
  {
    title: t('Kontaktpersoner', 'Contacts'),
    item: t('kontaktperson', 'contact'),
    help: t(
      'Angiv 1 til 10 personer, som Nationalbanken kan kontakte om indberetningen.',
      'Add 1 to 10 people whom Nationalbanken can contact about the report.',
    ),
    subject: { label: t('Kontaktperson', 'Contact'), name: ['name'] },
    listed: [
      { label: t('Navn', 'Name'), fields: ['name'] },
      { label: t('E-mail', 'Email'), fields: ['email'] },
      { label: t('Telefon', 'Phone'), fields: ['phone'] },
    ],
    sections: [{ fields: ['name', 'email', 'phone'] }],
  },
);
