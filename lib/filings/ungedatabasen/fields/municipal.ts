import { email, phone } from '@/lib/core/fields/contact-kinds';
import { choice, date, line, withRole } from '@/lib/core/fields/kinds';
import { defineTable } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { listedPerson, youngPerson, person } from './events';
import { eventNumber } from './kinds';

export const contacts = defineTable(
  {
    ...person,
    contactName: {
      label: t('Kontaktperson', 'Contact'),
      aliases: ['KontaktNavn'],
      kind: withRole('name', line(200)),
      need: 'always',
    },
    email: { label: t('E-mail', 'Email'), aliases: ['KontaktMail', 'Mail'], kind: email, need: 'always' },
    phone: { label: t('Telefon', 'Phone'), aliases: ['KontaktTelefon', 'Tlf.'], kind: phone, need: 'always' },
  },
  {
    title: t('Kontaktpersoner', 'Contacts'),
    item: t('kontaktperson', 'contact'),
    help: t(
      'Én række for hver ung under 25 år, der har fået en kontaktperson i kommunen. Spring trinnet over, hvis der ikke er nogen.',
      'One row for each person under 25 who has been given a contact in the municipality. If there are none, skip this step.',
    ),
    subject: youngPerson,
    listed: [...listedPerson, { label: t('Kontaktperson', 'Contact'), fields: ['contactName'] }],
    sections: [
      { title: t('Den unge', 'The young person'), fields: ['cpr', 'name'] },
      { title: t('Hos kommunen', 'At the municipality'), fields: ['contactName', 'email', 'phone'] },
    ],
  },
);

export const wishes = defineTable(
  {
    ...person,
    education: {
      label: t('Uddannelsesønske', 'Preferred education'),
      header: t('Uddannelsesønske', 'Education wish'),
      aliases: ['UddannelsesOnsker'],
      help: t('En uddannelse eller et uddannelsesområde.', 'A course or a field of study.'),
      kind: withRole('words', line(200)),
      isSometimesNeeded: true,
    },
    job: {
      label: t('Jobønske', 'Preferred job'),
      header: t('Jobønske', 'Job wish'),
      aliases: ['JobOnsker'],
      help: t('Et erhverv eller et erhvervsområde.', 'An occupation, or a line of work.'),
      kind: withRole('words', line(200)),
      isSometimesNeeded: true,
    },
  },
  {
    title: t('Job- og uddannelsesønsker', 'Job and education preferences'),
    sheetName: t('Job- og uddannelsesønsker', 'Job and education wishes'),
    item: t('ønske', 'preference'),
    help: t(
      'Én række for hver ung under 30 år, der har nye eller ændrede ønsker. Spring trinnet over, hvis der ikke er nogen.',
      'One row for each person under 30 whose preferences are new or have changed. If there are none, skip this step.',
    ),
    subject: youngPerson,
    listed: [
      ...listedPerson,
      { label: t('Uddannelse', 'Education'), fields: ['education'] },
      { label: t('Job', 'Job'), fields: ['job'] },
    ],
    sections: [
      { fields: ['cpr', 'name'] },
      {
        title: t('Ønsker', 'Preferences'),
        help: t('Udfyld mindst ét af felterne.', 'Fill in at least one of these.'),
        fields: ['education', 'job'],
      },
    ],
  },
);

export const followUpKinds = [
  { value: 'kontakt', label: t('Kontakttid', 'Time of contact') },
  { value: 'tilbud', label: t('Tilbudstid', 'Time of offer') },
] as const;

export const followUps = defineTable(
  {
    ...person,
    action: {
      label: t('Hvad indberetter du?', 'What are you reporting?'),
      header: t('Type', 'Type'),
      kind: choice(followUpKinds),
      need: 'always',
    },
    date: {
      label: t('Dato for kontakten eller tilbuddet', 'Date of the contact or the offer'),
      header: t('Hændelsesdato', 'Event date'),
      aliases: ['Dato', 'Date'],
      kind: date,
      need: 'always',
    },
    droppedOutOn: { label: t('Afbrudsdato', 'Date of the drop-out'), kind: date, need: 'always' },
    dropOut: {
      label: t('Afbruddets hændelsesnummer', 'Event number of the drop-out'),
      aliases: ['Hændelsesnummer', 'Event number'],
      kind: eventNumber,
      need: 'by-rule',
    },
  },
  {
    title: t('Kontakt- og tilbudstid', 'Contacts and offers after a drop-out'),
    sheetName: t('Kontakt- og tilbudstid', 'Times of contact and offer'),
    item: t('kontakt eller tilbud', 'contact or offer'),
    help: t(
      'Én række for hver kontakt og hvert tilbud til en 15–17-årig efter et afbrud. Skoleskift og unge i fuldtidsarbejde skal ikke med.',
      'One row for each contact with, and each offer to, somebody aged 15–17 after a drop-out. Leave out changes of school, and those in full-time work.',
    ),
    subject: youngPerson,
    listed: [
      ...listedPerson,
      { label: t('Type', 'Type'), fields: ['action'] },
      { label: t('Dato', 'Date'), fields: ['date'] },
    ],
    sections: [{ fields: ['cpr', 'name', 'action', 'date', 'droppedOutOn', 'dropOut'] }],
  },
);
